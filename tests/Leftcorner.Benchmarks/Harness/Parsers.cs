using System.Reflection;
using Leftcorner.Compiler;
using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Leftcorner.Benchmarks.Harness;

/// <summary>Builds parsers when the benchmark runs, since the large grammars are not part of the repository.</summary>
internal static class Parsers
{
    private static int built;

    /// <summary>Compiles the C# that the generator would write, and gives the assembly's path.</summary>
    public static string Build(string grammarPath, Filters filters = Filters.All) =>
        Compile(Read(grammarPath) with { Filters = filters });

    /// <summary>This stands apart so that the other overload also runs on a release that has no such choice.</summary>
    public static string Build(string grammarPath, RecognizerKind recognizer) =>
        Compile(Read(grammarPath) with { Recognizer = recognizer });

    public static Parser Load(string assemblyPath) =>
        (Parser)Activator.CreateInstance(Assembly.LoadFrom(assemblyPath).GetType("G")!, nonPublic: true)!;

    private static GrammarInput Read(string grammarPath) =>
        new([new(grammarPath, File.ReadAllText(grammarPath))], _ => null, new("", "G"));

    private static string Compile(GrammarInput input)
    {
        var result = GrammarCompiler.Compile(input);
        var references = new[]
        {
            typeof(object).Assembly,
            Assembly.Load("System.Runtime"),
            typeof(Parser).Assembly,
        }.Select(assembly => MetadataReference.CreateFromFile(assembly.Location));
        string name = $"Parser{built++}",
            path = Scratch.PathOf(name + ".dll");
        var source = CSharpSyntaxTree.ParseText(
            result.Grammar?.Source ?? throw new BenchmarkException(string.Join('\n', result.Diagnostics))
        );
        var emitted = CSharpCompilation
            .Create(
                name,
                [source],
                references,
                new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release)
            )
            .Emit(path);
        return emitted.Success ? path : throw new BenchmarkException(string.Join('\n', emitted.Diagnostics));
    }
}
