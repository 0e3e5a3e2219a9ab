namespace Leftcorner.Tool.Drawing;

/// <summary>
/// What a drawing writes at a node: a word, or a category with its label and the values that are bound, as in
/// <c>subject:np(sg)[case=nom]</c>.
/// </summary>
internal static class NodeLabel
{
    /// <summary>How many characters of the values are shown.</summary>
    private const int LongestValues = 48;

    public static string Of(ParseTree node)
    {
        if (node.IsWord)
        {
            return Terminal.Printable(node.Text);
        }

        string name = node.Label is null ? node.Category : $"{node.Label}:{node.Category}";
        string values = Shorten(ArgumentsOf(node) + FeaturesOf(node));
        return Terminal.Printable(name + values);
    }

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

    private static string Shorten(string values)
    {
        string shown = string.Concat(values.EnumerateRunes().Take(LongestValues));
        return shown == values ? shown : shown + "…";
    }
}
