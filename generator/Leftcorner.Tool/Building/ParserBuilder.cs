using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Tool.Building;

/// <summary>
/// Does what a project's build does, in two steps: the grammar to C#, and that with the user's C# to an assembly. It
/// reports the diagnostics of both.
/// </summary>
internal sealed class ParserBuilder(Sources sources, TextWriter error)
{
    private readonly List<string> reported = [];
    private readonly List<string> includes = [];

    public bool HasCSharp => CSharpFiles.Any();

    private IEnumerable<InputFile> CSharpFiles => sources.Files.Where(file => file.IsCSharp);

    private IEnumerable<InputFile> Grammars => sources.Files.Where(file => !file.IsCSharp);

    /// <summary>The class is named for the first grammar file: <c>Home.idlp</c> gives <c>HomeParser</c>.</summary>
    private string UsualClass => CSharpNames.Pascal(GrammarFiles.GrammarName(Grammars.First().Path) + "_parser");

    /// <summary>The first step alone. It gives null after an error.</summary>
    public CompiledGrammar? Compile() => Compile(new("", UsualClass), omitTypes: false);

    /// <summary>The test statements of a grammar that is known to build.</summary>
    public IReadOnlyList<GrammarTest> Tests() => Compile(new("", UsualClass), omitTypes: !HasCSharp)!.Tests;

    /// <summary>Both steps. It gives null after an error.</summary>
    public BuiltParser? Build()
    {
        var user = new UserCode(CSharpFiles.Select(Decode));
        var name = user.FindParser(UsualClass);

        // Without C# files, the types that the grammar names are not there to be built.
        var grammar = Compile(name, omitTypes: !HasCSharp);
        if (grammar is null)
        {
            return null;
        }

        byte[]? image = CSharpProject.Emit(grammar.Source, user, name, Report);
        if (image is null)
        {
            return null;
        }

        return new(image, NameForReflection(name), grammar.UsesTags, string.Concat(reported), [.. includes.Distinct()]);
    }

    /// <summary>The full name of the class, without the <c>@</c> that C# puts before a keyword.</summary>
    private static string NameForReflection(ParserName name)
    {
        string fullName = $"{name.Namespace}.{name.Class}".TrimStart('.');
        return fullName.Replace("@", "");
    }

    private CompiledGrammar? Compile(ParserName name, bool omitTypes)
    {
        var input = new GrammarInput([.. Grammars.Select(Decode)], Include, name)
        {
            OmitTypes = omitTypes,
            Limits = new() { Transitions = sources.MaxTransitions ?? CompilerLimits.Default.Transitions },
        };
        var result = GrammarCompiler.Compile(input);
        foreach (var diagnostic in result.Diagnostics)
        {
            Report(diagnostic.ToString());
        }

        if (result.Diagnostics.Count > 0)
        {
            var ids = result.Diagnostics.Select(diagnostic => diagnostic.Descriptor.Id).Distinct();
            Report($"For examples, run: leftcorner help {string.Join(' ', ids)}");
        }

        return result.Grammar;
    }

    private SourceFile Decode(InputFile file) => new(file.Path, sources.TextOf(file));

    private SourceFile? Include(string path)
    {
        includes.Add(path);
        var file = sources.Find(path);
        return file is null ? null : Decode(file);
    }

    private void Report(string diagnostic)
    {
        string line = diagnostic + error.NewLine;
        reported.Add(line);
        error.Write(line);
    }
}
