using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>A statement of a grammar. It never changes: lowering makes new ones.</summary>
public abstract record Statement(Location Location)
{
    /// <summary>The written statement that lowering made this one from, or null if this one is written.</summary>
    public Statement? Source { get; internal init; }

    /// <summary>The included library that it belongs to, or null if it is the grammar's own.</summary>
    internal string? Library { get; init; }

    /// <summary>The written statement that this one is, or was made from.</summary>
    public Statement AsWritten() => Source ?? this;

    /// <summary>The categories and words that it gives values to or places in a rule, in their order.</summary>
    internal IEnumerable<SymbolUse> SymbolUses() =>
        this switch
        {
            Rule rule => rule.Uses,
            StartStatement start => [start.Category],
            OrderStatement order => order.Terms.OfType<Daughter>().Select(term => term.Symbol),
            _ => [],
        };
}

/// <summary>
/// Text that a reader has reported an error in and could not take as a statement. Later stages check the rest of the
/// grammar, and allow for whatever this might say.
/// </summary>
public sealed record BrokenStatement(Location Location) : Statement(Location)
{
    /// <summary>
    /// Whether it may stand for names that its text does not show, as an <c>include</c> or garbled text does.
    /// </summary>
    internal bool HidesNames { get; init; }

    /// <summary>The category that it begins a rule for, if that much could be read.</summary>
    internal Word? Mother { get; init; }
}
