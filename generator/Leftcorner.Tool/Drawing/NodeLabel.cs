using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Drawing;

/// <summary>
/// What a drawing writes at a node: a word, or a category with its label and the values that are bound, as in
/// <c>subject:np(sg)[case=nom]</c>. A list's entry has its value too, as in <c>torch = "brass"</c>.
/// </summary>
internal static class NodeLabel
{
    /// <summary>How many characters of the values are shown.</summary>
    private const int LongestValues = 48;

    /// <summary>More of an entry's value is shown, since only that tells two entries of one name apart.</summary>
    private const int LongestEntry = 120;

    public static string Of(ParseTree node, TreeValues lists)
    {
        if (node.IsWord)
        {
            return Terminal.Printable(node.Text + ValueOfEntry(node, lists));
        }

        string name = node.Label is null ? node.Category : $"{node.Label}:{node.Category}";
        string values = Shorten(ArgumentsOf(node) + FeaturesOf(node), LongestValues);
        return Terminal.Printable(name + values);
    }

    /// <summary>An entry that is its own value needs nothing more.</summary>
    private static string ValueOfEntry(ParseTree word, TreeValues lists) =>
        lists.ValueOfEntry(word) is { } value && !word.Text.Equals(word.Arguments[0].Value)
            ? $" = {Shorten(value.ToString()!, LongestEntry)}"
            : "";

    private static string ArgumentsOf(ParseTree phrase)
    {
        if (phrase.Arguments.All(argument => argument.Kind == TermKind.Unbound))
        {
            return "";
        }

        return $"({string.Join(", ", phrase.Arguments)})";
    }

    private static string FeaturesOf(ParseTree phrase)
    {
        if (phrase.Features.Count == 0)
        {
            return "";
        }

        var features = phrase.Features.Select(feature => $"{feature.Key}={feature.Value}");
        return $"[{string.Join(", ", features)}]";
    }

    private static string Shorten(string values, int longest)
    {
        string shown = string.Concat(values.EnumerateRunes().Take(longest));
        return shown == values ? shown : shown + "…";
    }
}
