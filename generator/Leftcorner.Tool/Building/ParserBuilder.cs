using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Tool.Building;

/// <summary>Does what a project's build does: the grammar to C#, and that with the user's C# to an assembly. It reports the diagnostics of both.</summary>
internal sealed class ParserBuilder(Sources sources, TextWriter error)
{
    private readonly List<string> reported = [],
        includes = [];

    public bool HasCSharp => sources.Files.Any(file => file.IsCSharp);

    private string DefaultClass =>
        CSharpNames.Pascal(GrammarFiles.GrammarName(sources.Files.First(file => !file.IsCSharp).Path) + "_parser");

    /// <summary>The first step alone. It gives null after an error.</summary>
    public CompiledGrammar? Compile() => Compile(new("", DefaultClass), omitTypes: false);

    /// <summary>The test statements of a grammar that builds.</summary>
    public IReadOnlyList<GrammarTest> Tests() => Compile(new("", DefaultClass), omitTypes: !HasCSharp)!.Tests;

    /// <summary>Both steps. It gives null after an error.</summary>
    public BuiltParser? Build()
    {
        var project = new CSharpProject(sources.Files.Where(file => file.IsCSharp).Select(Decode));
        var name = project.FindParser(DefaultClass);
        if (
            Compile(name, omitTypes: !HasCSharp) is not { } grammar
            || project.Emit(grammar.Source, name, Report) is not { } image
        )
        {
            return null;
        }

        string className = $"{name.Namespace}.{name.Class}".TrimStart('.').Replace("@", "");
        return new(image, className, grammar.UsesTags, string.Concat(reported), [.. includes.Distinct()]);
    }

    private CompiledGrammar? Compile(ParserName name, bool omitTypes)
    {
        var input = new GrammarInput([.. sources.Files.Where(file => !file.IsCSharp).Select(Decode)], Include, name)
        {
            OmitTypes = omitTypes,
            Limits = new() { Transitions = sources.MaxTransitions ?? CompilerLimits.Default.Transitions },
        };
        var result = GrammarCompiler.Compile(input);
        foreach (var diagnostic in result.Diagnostics)
        {
            Report(diagnostic.ToString());
        }

        return result.Grammar;
    }

    private SourceFile Decode(InputFile file) => new(file.Path, sources.TextOf(file));

    private SourceFile? Include(string path)
    {
        includes.Add(path);
        return sources.Find(path) is { } file ? Decode(file) : null;
    }

    private void Report(string diagnostic)
    {
        reported.Add(diagnostic + error.NewLine);
        error.Write(reported[^1]);
    }
}
