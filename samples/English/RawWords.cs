using System.Text.RegularExpressions;
using Leftcorner.Treebanks;

namespace Leftcorner.Samples.English;

/// <summary>Splits raw text into tagged words, and finds them in it again.</summary>
internal static partial class RawWords
{
    /// <summary>
    /// The model's words, except that an option or variable, as in <c>--all</c>, <c>-F</c> or <c>$*</c>, is one noun.
    /// The treebanks have none to learn from.
    /// </summary>
    public static IReadOnlyList<Token> Of(string text, DependencyModel model)
    {
        if (Code().Split(text) is not { Length: > 1 } pieces)
        {
            return model.Tag(text);
        }

        return model.Tag([
            .. pieces.SelectMany(
                (piece, i) =>
                    i % 2 == 1 ? [new(piece, "NOUN", "NN")] : model.Tag(piece).Select(word => new Token(word.Text))
            ),
        ]);
    }

    public static bool IsCode(Token word) => Code().IsMatch(word.Text);

    public static int[] StartsOf(IReadOnlyList<Token> words, string text)
    {
        int[] starts = new int[words.Count];
        for (int i = 0; i < starts.Length; i++)
        {
            starts[i] = text.IndexOf(
                words[i].Text,
                i == 0 ? 0 : starts[i - 1] + words[i - 1].Text.Length,
                StringComparison.Ordinal
            );
        }

        return starts;
    }

    [GeneratedRegex(@"(?<=^|[\s(])(--?[A-Za-z][A-Za-z0-9-]*|\$(?:[*@#?]|[A-Za-z_]\w*))")]
    private static partial Regex Code();
}
