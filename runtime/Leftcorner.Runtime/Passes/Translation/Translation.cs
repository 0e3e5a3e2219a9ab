namespace Leftcorner;

/// <summary>One translation of a sentence.</summary>
public sealed class Translation
{
    internal Translation(string text, double score, ParseTree tree, IReadOnlyList<AlignedWord> alignment) =>
        (Text, Score, Tree, Alignment) = (text, score, tree, alignment);

    /// <summary>The sentence in the target language.</summary>
    public string Text { get; }

    /// <summary>The sum over the source's words of the size of the rule that chose each one's translation, less ½ where that rule tests a class.</summary>
    public double Score { get; }

    /// <summary>The cost of the analysis, which decides between equal scores.</summary>
    public double Cost => Tree.Cost;

    /// <summary>The analysis of the source.</summary>
    public ParseTree Tree { get; }

    /// <summary>Whether the sentence had no analysis, so that robust parsing translated it piece by piece.</summary>
    public bool IsFragments => Tree.Node.Kind == Forest.NodeKind.Fragments;

    /// <summary>The words of <see cref="Text"/> in order, each with its source. A word that is translated by nothing has an empty span.</summary>
    public IReadOnlyList<AlignedWord> Alignment { get; }

    /// <summary>The part of <see cref="Text"/> that a phrase or word of <see cref="Tree"/> became, or null if a target left it out.</summary>
    public (int Start, int End)? SpanOf(ParseTree source)
    {
        HashSet<ParseTree> within =
        [
            .. (source ?? throw new ArgumentNullException(nameof(source))).DescendantsAndSelf(),
        ];
        var words = Alignment.Where(word => within.Contains(word.Source)).ToList();
        words = words.Exists(word => word.Start < word.End) ? words.FindAll(word => word.Start < word.End) : words;
        return words.Count == 0 ? null : (words[0].Start, words[^1].End);
    }

    /// <inheritdoc/>
    public override string ToString() => Text;
}

/// <summary>A word of a translation, and where it came from.</summary>
/// <param name="Start">Where it starts in the translation.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Source">The source word, or the phrase of a lexical rule, that it translates. For an inserted word, the phrase whose rule inserted it.</param>
/// <param name="IsInserted">Whether it stands for no word of the source.</param>
public sealed record AlignedWord(int Start, int End, ParseTree Source, bool IsInserted)
{
    /// <summary>The rule that chose the word, as it is written. Null if the word stands for itself.</summary>
    public string? Rule { get; init; }

    /// <summary>That rule's grammar file.</summary>
    public string? File { get; init; }

    /// <summary>Its line, counted from 1, or 0.</summary>
    public int Line { get; init; }
}
