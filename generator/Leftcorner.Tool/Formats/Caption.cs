using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>The heading of a drawn tree, such as "Analysis 2 of 5, cost 0.5".</summary>
internal static class Caption
{
    /// <summary>Whether the heading would say more than that this is an analysis.</summary>
    public static bool IsInformative(Parsed parsed, ParseTree tree)
    {
        bool isAmbiguous = parsed.Count is not (null or "0" or "1");
        return isAmbiguous || tree.Cost != 0;
    }

    /// <summary>The index counts the line's analyses from 0.</summary>
    public static string Of(Parsed parsed, int index, ParseTree tree)
    {
        string kind = tree.Violations.Count > 0 ? "Relaxed analysis" : "Analysis";
        string caption = $"{kind} {index + 1}";

        // Relaxed analyses are not counted, so a line that has only those has the count 0.
        if (parsed.Count is not (null or "0"))
        {
            caption += $" of {parsed.Count}";
        }

        if (tree.Cost != 0)
        {
            caption += $", cost {tree.Cost:0.###}";
        }

        return caption;
    }
}
