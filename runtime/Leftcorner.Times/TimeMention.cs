namespace Leftcorner.Times;

/// <summary>
/// A time in running text. The span leaves out a word that only shows it to be one, as "at" in "at seven".
/// </summary>
/// <param name="Value">What it says.</param>
/// <param name="Start">Where it starts in the text, in UTF-16 units.</param>
/// <param name="End">Where the text after it starts.</param>
public sealed record TimeMention(TimeExpression Value, int Start, int End)
{
    /// <summary>
    /// For a grammar's builder: the mention that a phrase makes, without the words at its edges that are labelled
    /// <c>cue</c>.
    /// </summary>
    public static TimeMention Of(TimeExpression value, ParseTree phrase)
    {
        ArgumentNullException.ThrowIfNull(phrase);
        return new(
            value,
            EdgeOf(phrase, isLast: false)?.Start ?? phrase.Start,
            EdgeOf(phrase, isLast: true)?.End ?? phrase.End
        );
    }

    /// <summary>The first or last word that is no cue.</summary>
    private static ParseTree? EdgeOf(ParseTree tree, bool isLast)
    {
        if (tree.Label == "cue")
        {
            return null;
        }

        int count = tree.Children.Count;
        for (int i = 0; i < count; i++)
        {
            if (EdgeOf(tree.Children[isLast ? count - 1 - i : i], isLast) is { } word)
            {
                return word;
            }
        }

        return tree.IsWord ? tree : null;
    }
}
