using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Emit.Prolog;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler;

/// <summary>A grammar that has no error: its parser's C#, and the other forms in which it can be written.</summary>
public sealed class CompiledGrammar
{
    private readonly CompilerLimits limits;

    internal CompiledGrammar(
        Grammar model,
        IReadOnlyList<RuleShape> rules,
        Automata automata,
        string source,
        CompilerLimits limits
    )
    {
        Model = model;
        Rules = rules;
        Automata = automata;
        Source = source;
        this.limits = limits;
    }

    /// <summary>The parser's C#.</summary>
    public string Source { get; }

    public IReadOnlyList<GrammarTest> Tests =>
        [.. Model.Statements.OfType<TestStatement>().Select(statement => statement.Test)];

    /// <summary>Whether the grammar matches tokens by their tags, so that raw text needs a tagger first.</summary>
    public bool UsesTags => Model.OpenWords.Any(open => open.Kind == OpenWordKind.Tag);

    /// <summary>The categories that build an object.</summary>
    public IEnumerable<string> TypedCategories =>
        Model.Categories.Where(category => category.Type is not null).Select(category => category.Name);

    /// <summary>The open words that a program fills, each with its <c>$</c>.</summary>
    public IEnumerable<string> Lists => ListWords.Select(list => list.Name);

    /// <summary>Whether the grammar itself, and not a library, gives a list values other than strings.</summary>
    public bool HasTypedLists =>
        ListWords.Any(list => list.Declaration is { Library: null, Type.Text: not "string" })
        && Model.LibraryName is null;

    /// <summary>Whether it is or includes a library that is not shipped, whose C# may need assemblies.</summary>
    public bool UsesLibraries { get; internal init; }

    private IEnumerable<OpenWord> ListWords => Model.OpenWords.Where(open => open.Kind == OpenWordKind.List);

    internal Grammar Model { get; }

    internal IReadOnlyList<RuleShape> Rules { get; }

    internal Automata Automata { get; }

    /// <summary>The C# of the objects that tests expect, as <see cref="ExpectedObjects"/> describes it.</summary>
    public string WriteExpectedObjects(ParserName parser) => ExpectedObjects.Write(Model, parser);

    /// <summary>The lines of a DCG for SWI-Prolog that accepts the same sentences, lazily.</summary>
    public IEnumerable<string> ToProlog() => new DcgWriter(Model, Automata).Lines();

    /// <summary>Builds the automata again, with each numbered condition at each of its places.</summary>
    /// <exception cref="InvalidOperationException">That passes a limit.</exception>
    public OrderedRules Expand(CancellationToken cancellation = default)
    {
        try
        {
            return new(Model, Rules, limits, cancellation);
        }
        catch (LimitException limit)
        {
            var diagnostic = new Diagnostic(Descriptors.Limit, limit.Location, limit.Message);
            throw new InvalidOperationException(diagnostic.ToString(), limit);
        }
    }
}
