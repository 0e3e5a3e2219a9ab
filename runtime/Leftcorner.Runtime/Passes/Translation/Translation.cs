namespace Leftcorner;

/// <summary>One translation of a sentence.</summary>
public sealed class Translation
{
    internal Translation(string text, double score, ParseTree tree, IReadOnlyList<AlignedWord> alignment)
    {
        Text = text;
        Score = score;
        Tree = tree;
        Alignment = alignment;
    }

    /// <summary>The sentence in the target language.</summary>
    public string Text { get; }

    /// <summary>
    /// The sum over the source's words of the size of the rule that chose each one's translation, less ½ where that
    /// rule tests a class.
    /// </summary>
    public double Score { get; }

    /// <summary>The cost of the analysis, which decides between equal scores.</summary>
    public double Cost => Tree.Cost;

    /// <summary>The analysis of the source.</summary>
    public ParseTree Tree { get; }

    /// <summary>Whether the sentence had no analysis, so that robust parsing translated it piece by piece.</summary>
    public bool IsFragments => Tree.Node.Kind == Forest.NodeKind.Fragments;

    /// <summary>
    /// The words of <see cref="Text"/> in order, each with its source. A word that is translated by nothing has an
    /// empty span.
    /// </summary>
    public IReadOnlyList<AlignedWord> Alignment { get; }

    /// <summary>
    /// The part of <see cref="Text"/> that a phrase or word of <see cref="Tree"/> became, or null if a target left it
    /// out.
    /// </summary>
    public (int Start, int End)? SpanOf(ParseTree source)
    {
        if (source is null)
        {
            throw new ArgumentNullException(nameof(source));
        }

        // It is one pass over a tree and an alignment that have been paid for.
        Tree.Derivation.Request.Cancellation.ThrowIfCancellationRequested();
        HashSet<ParseTree> within = [.. source.DescendantsAndSelf()];
        var words = Alignment.Where(word => within.Contains(word.Source)).ToList();
        if (words.Count == 0)
        {
            return null;
        }

        // An empty word lies before the space that follows it, so it bounds the span only where all are empty.
        var first = words.Find(HasText) ?? words[0];
        var last = words.FindLast(HasText) ?? words[^1];
        return (first.Start, last.End);
    }

    /// <inheritdoc/>
    public override string ToString() => Text;

    private static bool HasText(AlignedWord word) => word.Start < word.End;
}
