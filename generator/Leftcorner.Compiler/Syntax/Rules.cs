using System.Text.RegularExpressions;
using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

internal enum SymbolKind
{
    Category,
    Word,

    /// <summary>A word that is described and not listed. Its name begins with <c>$</c>.</summary>
    OpenWord,
}

/// <summary>A category or word with its values. <c>Arguments</c> is null where it is written bare.</summary>
internal sealed record SymbolUse(
    SymbolKind Kind,
    string Name,
    IReadOnlyList<Term>? Arguments,
    IReadOnlyList<Feature> Features,
    Location Location
)
{
    public IEnumerable<Term> Values =>
        Arguments is null && Features.Count == 0
            ? []
            : (Arguments ?? []).Concat(Features.Select(feature => feature.Value));
}

/// <summary>A part of a rule's body.</summary>
internal abstract record Element(Location Location)
{
    public virtual IReadOnlyList<Element> Parts => [];

    public IEnumerable<Element> DescendantsAndSelf() =>
        Parts.Count == 0 ? [this] : Walk.Down(this, element => element.Parts);
}

/// <summary>A word, or with <c>#</c> a class of words, that a head or function word must be.</summary>
internal sealed record WordTest(string Text, bool IsClass, Location Location);

internal sealed record Daughter(SymbolUse Symbol, Location Location) : Element(Location)
{
    public string? Label { get; init; }

    public bool IsHead { get; init; }

    public bool IsFunction { get; init; }

    /// <summary>What follows <c>@</c>: a test of the head word, or on a quoted word its lemma.</summary>
    public WordTest? HeadWord { get; init; }

    public WordTest? FunctionWord { get; init; }

    /// <summary>The name by which a target or builder refers to it.</summary>
    public string Name => Label ?? Symbol.Name;
}

/// <summary>A built-in goal by its operator or name, or a C# method. <c>Outputs</c> lists the arguments marked <c>out</c>.</summary>
internal sealed record Goal(
    string Name,
    IReadOnlyList<Term> Arguments,
    IReadOnlyList<int> Outputs,
    bool IsNegated,
    Location Location
)
{
    public GoalKind Kind =>
        Name switch
        {
            "=" => GoalKind.Unify,
            "\\=" or "==" or "\\==" => GoalKind.Compare,
            "<" or ">" or "=<" or ">=" or "=:=" or "=\\=" => GoalKind.CompareNumbers,
            "is" => GoalKind.Is,
            "member" => GoalKind.Member,
            "var" or "nonvar" => GoalKind.Inspect,
            "true" or "fail" => GoalKind.Truth,
            _ => GoalKind.Method,
        };
}

internal enum GoalKind
{
    Unify,
    Compare,
    CompareNumbers,
    Is,
    Member,
    Inspect,
    Truth,
    Method,
}

internal sealed record Condition(string? Number, IReadOnlyList<Goal> Goals, Location Location) : Element(Location);

/// <summary>Parts joined by commas or, if <c>IsChain</c>, by <c>&lt;&lt;</c>.</summary>
internal sealed record Sequence(IReadOnlyList<Element> Items, bool IsChain, Location Location) : Element(Location)
{
    public override IReadOnlyList<Element> Parts => Items;
}

internal sealed record Choice(IReadOnlyList<Element> Alternatives, Location Location) : Element(Location)
{
    public override IReadOnlyList<Element> Parts => Alternatives;
}

internal sealed record Optional(Element Body, Location Location) : Element(Location)
{
    public override IReadOnlyList<Element> Parts => [Body];
}

internal sealed record Repetition(Element Body, bool AtLeastOnce, Location Location) : Element(Location)
{
    public override IReadOnlyList<Element> Parts => [Body];
}

/// <summary>One alternative of a written rule. Its location is that alternative's, with the mother if it is the first.</summary>
internal sealed record Rule(SymbolUse Mother, Element Body, bool IsOrdered, Location Location) : Statement(Location)
{
    public double Cost { get; init; }

    /// <summary>What follows <c>=&gt;</c>, if that is a translation.</summary>
    public Target? Target { get; init; }

    /// <summary>What follows <c>=&gt;</c>, if that is C# in braces.</summary>
    public Code? Builder { get; init; }

    /// <summary>How the compiler made the rule, if the user did not write it.</summary>
    public string? Origin { get; init; }

    public bool IsNltk { get; init; }

    /// <summary>Tells a rule from all others, including those made from it.</summary>
    public (Location, string?) Identity => (Location, Origin);

    public IEnumerable<Daughter> Daughters => Body.DescendantsAndSelf().OfType<Daughter>();

    public IEnumerable<Condition> Conditions => Body.DescendantsAndSelf().OfType<Condition>();

    /// <summary>The values by which the target inflects its words, or the variables that the builder names.</summary>
    public IEnumerable<Term> Extras =>
        Builder is null
            ? Target?.Words.SelectMany(word => word.Arguments) ?? []
            : Uses.SelectMany(use => use.Values)
                .Concat(Conditions.SelectMany(condition => condition.Goals).SelectMany(goal => goal.Arguments))
                .SelectMany(term => term.DescendantsAndSelf())
                .OfType<Variable>()
                .Where(variable => !variable.IsAnonymous && Builder.Mentions(variable.Name))
                .GroupBy(variable => variable.Name)
                .Select(uses => uses.First());

    public IEnumerable<SymbolUse> Uses => Daughters.Select(daughter => daughter.Symbol).Prepend(Mother);
}

/// <summary>C# from a grammar file.</summary>
internal sealed record Code(string Text, Location Location)
{
    /// <summary>Whether a name stands in it as a whole word, and not as a member of something else.</summary>
    public bool Mentions(string name) => Regex.IsMatch(Text, $@"(?<![\w.]){Regex.Escape(name)}(?!\w)");
}

internal sealed record Target(IReadOnlyList<TargetPiece> Pieces, Location Location)
{
    public IEnumerable<TargetWord> Words =>
        Pieces.SelectMany(piece => new[] { piece.Word, piece.FunctionWord }).OfType<TargetWord>();
}

/// <summary>A quoted word to insert, or a daughter with the translations of its head and function words.</summary>
internal sealed record TargetPiece(string? Daughter, TargetWord? Word, TargetWord? FunctionWord, Location Location)
{
    /// <summary>The number, from 1, of the parentheses that it stands in, or 0.</summary>
    public int Group { get; init; }

    /// <summary>Whether the copies of its daughter are written last to first. Only the compiler's own rules ask for that.</summary>
    public bool IsReversed { get; init; }
}

/// <summary>A word of the target language. With <c>Method</c>, a C# method gives its form from the arguments.</summary>
internal sealed record TargetWord(string Text, string? Method, IReadOnlyList<Term> Arguments, Location Location);
