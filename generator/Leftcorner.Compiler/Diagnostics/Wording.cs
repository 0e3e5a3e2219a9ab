using Leftcorner.Shared;

namespace Leftcorner.Compiler.Diagnostics;

/// <summary>Phrases that several messages share.</summary>
internal static class Wording
{
    /// <summary>" Did you mean 'x'?" for the nearest of some names, or else the given advice.</summary>
    public static string Suggest(string name, IEnumerable<string> known, string otherwise)
    {
        string lower = name.ToLowerInvariant();
        int most = Math.Max(1, (name.Length + 1) / 3);
        var (nearest, _) = known
            .Select(candidate =>
                (candidate, Distance: EditDistance.Between(lower.AsSpan(), candidate.ToLowerInvariant().AsSpan(), most))
            )
            .Where(near => near.Distance <= most && near.Distance < name.Length)
            .OrderBy(near => near.Distance)
            .FirstOrDefault();
        return nearest is null ? $" {otherwise}" : $" Did you mean '{nearest}'?";
    }

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items) =>
        items.ToList() is { Count: > 1 } all
            ? $"{string.Join(", ", all.Take(all.Count - 1))} and {all[all.Count - 1]}"
            : string.Concat(items);

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
