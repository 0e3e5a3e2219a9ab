using System.CommandLine;
using System.Text.Json;
using Leftcorner;
using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var files = new Argument<string[]>("FILE");
var format = new Option<string>("--format");
var count = new Option<bool>("--count");
var tokens = new Option<bool>("--tokens");
var robust = new Option<bool>("--robust");
var best = new Option<int>("--best") { DefaultValueFactory = _ => 1 };
var guide = new Option<string>("--guide");
var check = new Command("check") { files };
var expand = new Command("expand") { files, format, count };
var parse = new Command("parse") { files, format, tokens, best, guide, robust };
check.SetAction(line => Compile(line) is null ? 1 : 0);
expand.SetAction(line =>
{
    var rules = Compile(line)!.Expand();
    foreach (string text in line.GetValue(count) ? [rules.Count()?.ToString(null, null) ?? "infinite"]
        : rules.List().Select(rule => line.GetValue(format) == "json" ? JsonSerializer.Serialize(new { mother = rule.Mother, daughters = rule.Daughters }) : rule.Text))
    {
        Console.WriteLine(text);
    }
});
parse.SetAction(line =>
{
    var references = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll").Append(typeof(Parser).Assembly.Location);
    var image = new MemoryStream();
    var emitted = CSharpCompilation.Create("G", [CSharpSyntaxTree.ParseText(Compile(line)!.Source)], references.Select(path => MetadataReference.CreateFromFile(path)),
        new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release)).Emit(image);
    Console.Error.Write(string.Join("\n", emitted.Diagnostics));
    var parser = (Parser)Activator.CreateInstance(System.Reflection.Assembly.Load(image.ToArray()).GetType("GParser")!)!;
    var arcs = line.GetValue(guide) is { } path ? File.OpenText(path) : null;
    while (Console.ReadLine() is { } input)
    {
        var result = parser.Parse(input, new() { Pretokenized = line.GetValue(tokens), Robust = line.GetValue(robust), Guide = arcs is null ? null : new ListedArcs(JsonSerializer.Deserialize<double[][]>(arcs.ReadLine()!)!) });
        Console.WriteLine(JsonSerializer.Serialize(new
        {
            input,
            count = arcs is not null && result.Success ? null : result.Count.ToString(),
            analyses = result.Trees.Take(line.GetValue(best)).Select(tree => new { tree = tree.ToString(), cost = tree.Cost, violations = tree.Violations.Select(v => v.ToString()) }),
            error = result.Error is { } error ? new { offset = error.Offset, found = error.Found, expected = error.Expected, message = error.Message } : null,
            stats = new { constituents = result.Statistics.Constituents, edges = result.Statistics.Edges },
        }));
    }
});
return new RootCommand { check, expand, parse }.Parse(args).Invoke();

CompiledGrammar? Compile(System.CommandLine.ParseResult line)
{
    var result = GrammarCompiler.Compile(new([.. line.GetValue(files)!.Select(Read)], path => File.Exists(path) ? Read(path) : null, new("", "GParser")) { OmitTypes = true });
    Console.Error.Write(string.Concat(result.Diagnostics.Select(diagnostic => diagnostic + "\n")));
    return result.Grammar;

    static SourceFile Read(string path) => new(path, File.ReadAllText(path));
}

internal sealed class ListedArcs(double[][] listed) : IDependencyGuide
{
    public void Suggest(IReadOnlyList<Token> words, ArcTable arcs) => Array.ForEach(listed, arc => arcs.Add((int)arc[0], (int)arc[1], arc[2]));
}
