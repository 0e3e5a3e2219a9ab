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
    private const string TypedListReason = "A list of the grammar has a type.";

    private readonly List<string> reported = [];
    private readonly GrammarSources grammars = new(sources);

    public bool HasCSharp => CSharpFiles.Any();

    private IEnumerable<InputFile> CSharpFiles => sources.Files.Where(file => file.IsCSharp);

    /// <summary>The class is named for the first grammar file: <c>Home.idlp</c> gives <c>HomeParser</c>.</summary>
    private string UsualClass => CSharpNames.Pascal(GrammarFiles.GrammarName(grammars.Own[0].Path) + "_parser");

    /// <summary>The first step alone. It gives null after an error.</summary>
    public CompiledGrammar? Compile() => Compile(new("", UsualClass), omitTypes: false, Report);

    /// <summary>The test statements of the grammar. There are none if it has an error.</summary>
    public IReadOnlyList<GrammarTest> Tests() => Compile(new("", UsualClass), omitTypes: true, Report)?.Tests ?? [];

    /// <summary>Both steps. It gives null after an error.</summary>
    public BuiltParser? Build()
    {
        var user = new UserCode(CSharpFiles.Select(grammars.Decode));
        var name = user.FindParser(UsualClass);

        // Without C# files, the types that the grammar names may not be there to be built.
        if (Compile(name, omitTypes: !HasCSharp, Report) is not { } grammar)
        {
            return null;
        }

        if (HasCSharp)
        {
            return Emit(grammar, user, name, hasTypes: true, Report);
        }

        // A list without its type holds strings, and what is printed for those must not change.
        List<string> obstacles = grammar.HasTypedLists ? [TypedListReason] : [];
        if (obstacles.Count == 0 && grammar.TypedCategories.Any())
        {
            var typed = Compile(name, omitTypes: false, report: _ => { })!;
            if (Emit(typed, user, name, hasTypes: true, obstacles.Add) is { } withObjects)
            {
                return withObjects;
            }
        }

        return Emit(grammar, user, name, hasTypes: false, Report) is { } built
            ? built with
            {
                WhyNoObjects = grammar.TypedCategories.Any() ? obstacles[0] : "",
            }
            : null;
    }

    /// <summary>The full name of the class, without the <c>@</c> that C# puts before a keyword.</summary>
    private static string NameForReflection(ParserName name)
    {
        string fullName = $"{name.Namespace}.{name.Class}".TrimStart('.');
        return fullName.Replace("@", "");
    }

    private BuiltParser? Emit(
        CompiledGrammar grammar,
        UserCode user,
        ParserName name,
        bool hasTypes,
        Action<string> report
    )
    {
        var project = new CSharpProject(user, name)
        {
            HasUsersCode = hasTypes,
            Assemblies = grammar.UsesLibraries ? sources.Libraries.Assemblies.Values : [],
        };
        bool hasTests = hasTypes && sources.WithExpectedObjects;
        string[] generated = hasTests ? [grammar.Source, grammar.WriteExpectedObjects(name)] : [grammar.Source];
        if (project.Emit(generated, report) is not { } image)
        {
            return null;
        }

        return new(image, NameForReflection(name), grammar.UsesTags, string.Concat(reported), grammars.Asked)
        {
            UsesLibraries = grammar.UsesLibraries,
            TypedCategories = hasTypes ? [.. grammar.TypedCategories] : [],
            Lists = [.. grammar.Lists],
        };
    }

    private CompiledGrammar? Compile(ParserName name, bool omitTypes, Action<string> report)
    {
        var input = new GrammarInput(grammars.Own, grammars.Find, name)
        {
            OmitTypes = omitTypes,
            Limits = new() { Transitions = sources.MaxTransitions ?? CompilerLimits.Default.Transitions },
            Libraries = grammars.Libraries,
        };
        var result = GrammarCompiler.Compile(input);
        foreach (var diagnostic in result.Diagnostics)
        {
            report(diagnostic.ToString());
        }

        if (result.Diagnostics.Count > 0)
        {
            var ids = result.Diagnostics.Select(diagnostic => diagnostic.Descriptor.Id).Distinct();
            Report($"For examples, run: leftcorner help {string.Join(' ', ids)}");
        }

        return result.Grammar;
    }

    private void Report(string diagnostic)
    {
        string line = diagnostic + error.NewLine;
        reported.Add(line);
        error.Write(line);
    }
}
