using Leftcorner.CodeGeneration;

namespace Leftcorner.Tool.Values;

/// <summary>Reads the values that one parser's trees stand for.</summary>
/// <param name="typedCategories">The categories whose objects the parser can build.</param>
/// <param name="lists">The names of its word lists, each with its <c>$</c>.</param>
internal sealed class TreeValues(IReadOnlyCollection<string> typedCategories, IReadOnlyCollection<string> lists)
{
    public static TreeValues None { get; } = new([], []);

    /// <summary>Runs a phrase's builders. It gives null if its category has no type, or it has no value.</summary>
    public BuiltObject? ObjectOf(ParseTree phrase)
    {
        if (!typedCategories.Contains(phrase.Category) || !HasValue(phrase))
        {
            return null;
        }

        // The analysis is sound whatever its builders do, so their fault is only a part of what is shown.
        try
        {
            return new(ShapeReader.Of(TypedTrees.Built<object?>(phrase)), Fault: null);
        }
        catch (Exception fault)
        {
            return new(Shape: null, Faults.Describe(fault));
        }
    }

    /// <summary>
    /// To tell this of a repaired analysis may take its builders, whose fault is shown with its object.
    /// </summary>
    public static bool HasValue(ParseTree tree)
    {
        try
        {
            return tree.HasValue;
        }
        catch (Exception fault) when (fault is not ParseLimitException)
        {
            return true;
        }
    }

    /// <summary>The words of a tree that are entries of a list.</summary>
    public IEnumerable<ParseTree> EntriesIn(ParseTree tree) =>
        lists.Count == 0 ? [] : tree.DescendantsAndSelf().Where(IsEntry);

    /// <summary>The value of a list's entry, or null if the node is none.</summary>
    public Shape? ValueOfEntry(ParseTree node) => IsEntry(node) ? ShapeReader.Of(node.Arguments[0]) : null;

    /// <summary>A quoted word may be spelt as a list is named, but it has no value.</summary>
    private bool IsEntry(ParseTree node) => node.IsWord && lists.Contains(node.Category) && node.Arguments.Count == 1;
}

/// <summary>The object of an analysis, or else what its builders threw.</summary>
internal sealed record BuiltObject(Shape? Shape, string? Fault)
{
    /// <summary>One line for a person to read.</summary>
    public override string ToString() =>
        Terminal.Printable(Shape is null ? $"No value, because a builder failed. {Fault}" : $"Value: {Shape}");
}
