using System.Text;

namespace Leftcorner.Samples.English.Maker;

/// <summary>Spells the parts of statements.</summary>
internal static class GrammarText
{
    private const int Width = 150;

    public static bool IsPlain(string word) => word.Length > 1 && word.All(char.IsAsciiLetterLower);

    public static string Head(string category, string lemma) =>
        IsPlain(lemma) ? $"{category}@{lemma}" : $"{category}@\"{lemma}\"";

    public static string Markers(IEnumerable<string> markers) =>
        string.Join('|', markers.Order(StringComparer.Ordinal).Select(marker => $"\"{marker}\""));

    public static string Cost(double cost) => cost == 0 ? "" : FormattableString.Invariant($" cost {cost:0.##}");

    /// <summary>A statement for each distinct ending, naming all the heads that have it.</summary>
    public static IEnumerable<string> Grouped(string keyword, IEnumerable<(string Head, string Ending)> statements) =>
        statements
            .GroupBy(statement => statement.Ending, statement => statement.Head)
            .Select(same => $"{keyword} {List(same)}{same.Key}.");

    public static string List(IEnumerable<string> items)
    {
        var text = new StringBuilder();
        int lineStart = 0;
        foreach (string item in items.Order(StringComparer.Ordinal))
        {
            bool isFull = text.Length - lineStart + item.Length > Width;
            lineStart = isFull ? text.Length : lineStart;
            text.Append(
                    text.Length == 0 ? ""
                    : isFull ? ",\n  "
                    : ", "
                )
                .Append(item);
        }

        return text.ToString();
    }
}
