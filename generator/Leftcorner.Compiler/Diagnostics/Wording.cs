using Leftcorner.Shared;

namespace Leftcorner.Compiler.Diagnostics;

/// <summary>Phrases that several messages share.</summary>
internal static class Wording
{
    /// <summary>" Did you mean 'x'?" for the nearest of some names, or else a space and the given advice.</summary>
    public static string Suggest(string name, IEnumerable<string> known, string otherwise) =>
        Nearest(name, known) is { } nearest ? $" Did you mean '{nearest}'?" : $" {otherwise}";

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        if (all.Count <= 1)
        {
            return string.Concat(all);
        }

        return $"{string.Join(", ", all.Take(all.Count - 1))} and {all[all.Count - 1]}";
    }

    /// <summary>"1 argument", "2 arguments".</summary>
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>The first of the names that are the fewest edits away, if about a third of the letters do.</summary>
    private static string? Nearest(string name, IEnumerable<string> known)
    {
        string lower = name.ToLowerInvariant();
        int mostEdits = Math.Max(1, (name.Length + 1) / 3);

        // A name that must have every letter changed is not a misspelling.
        int fewestEdits = Math.Min(mostEdits + 1, name.Length);
        string? nearest = null;
        foreach (string candidate in known)
        {
            int edits = EditDistance.Between(lower.AsSpan(), candidate.ToLowerInvariant().AsSpan(), mostEdits);
            if (edits < fewestEdits)
            {
                fewestEdits = edits;
                nearest = candidate;
            }
        }

        return nearest;
    }
}
