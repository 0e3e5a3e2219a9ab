namespace EnglishToJapanese.Learning;

/// <summary>One way in which an expression was translated.</summary>
/// <param name="Word">The translation of its head.</param>
/// <param name="Other">That of its other word, if it has one of its own.</param>
/// <param name="Link">What joins the two: a particle, or the form of a complement.</param>
/// <param name="Particle">The particle of its open object.</param>
internal sealed record Rendering(string Word, string Other = "", string Link = "", string? Particle = null)
{
    public string Text => Other + (Link is [< '\u0080', ..] ? "" : Link) + Word;

    /// <summary>
    /// A particle that the word can follow: の needs a noun, as in の世話をする, and a verb takes only one を.
    /// </summary>
    public string Fit(string? particle, string otherwise) =>
        (particle ?? otherwise) switch
        {
            "の" when Word.AsSpan(1).IndexOfAny("をがに") < 0 => otherwise,
            "を"
                when Word.Contains("をす", StringComparison.Ordinal)
                    || Word.Contains("をして", StringComparison.Ordinal) => "の",
            "を" when Word.Contains('を') => "に",
            var fitting => fitting,
        };
}

/// <summary>The best translation of an expression.</summary>
/// <param name="Key">The expression.</param>
/// <param name="Best">Its translation.</param>
/// <param name="Support">How many of its renderings agree with that, counting the like in part.</param>
/// <param name="Seen">How often it occurred.</param>
internal sealed record Choice<TKey>(TKey Key, Rendering Best, double Support, int Seen);

/// <summary>Gathers the renderings of expressions, and picks for each the one most like all the others.</summary>
internal sealed class Tally<TKey>
    where TKey : notnull
{
    private const int MostCandidates = 12;

    private readonly Dictionary<TKey, List<Rendering?>> seen = [];

    /// <summary>Counts an occurrence, whether or not its rendering is clear.</summary>
    public void Add(TKey key, Rendering? rendering) => seen.At(key).Add(rendering);

    public void Add(TKey key, string? word, string? particle = null) =>
        Add(key, word is null ? null : new Rendering(word, Particle: particle));

    public int Seen(TKey key) => seen.GetValueOrDefault(key)?.Count ?? 0;

    public int Times(TKey key, string word) =>
        seen.GetValueOrDefault(key)?.Count(rendering => rendering?.Word == word) ?? 0;

    public IEnumerable<TKey> Keys => seen.Keys;

    public IEnumerable<Choice<TKey>> Choices() => seen.Keys.Select(Choose).OfType<Choice<TKey>>();

    public Choice<TKey>? Choose(TKey key)
    {
        var kinds = seen.GetValueOrDefault(key, [])
            .OfType<Rendering>()
            .GroupBy(rendering => rendering with { Particle = null })
            .OrderByDescending(kind => kind.Count())
            .Select(kind =>
                (
                    Rendering: kind.Key,
                    Count: kind.Count(),
                    Particles: kind.Select(rendering => rendering.Particle).OfType<string>()
                )
            )
            .ToList();
        if (kinds.Count == 0)
        {
            return null;
        }

        var (best, support) = kinds
            .Take(MostCandidates)
            .Select(kind =>
                (kind, Support: kinds.Sum(other => other.Count * Likeness(kind.Rendering, other.Rendering)))
            )
            .MaxBy(kind => kind.Support);
        string? particle = Commonest(best.Particles)
            ?? Commonest(
                kinds.Where(kind => Likeness(kind.Rendering, best.Rendering) > 0.2).SelectMany(kind => kind.Particles)
            );
        return new(key, best.Rendering with { Particle = particle }, support, seen[key].Count);
    }

    private static string? Commonest(IEnumerable<string> texts) =>
        texts.CountBy(text => text).OrderByDescending(count => count.Value).FirstOrDefault().Key;

    /// <summary>
    /// The square of the share of text that two renderings have in common at their start, or in a run at their end.
    /// </summary>
    private static double Likeness(Rendering first, Rendering second)
    {
        var (a, b) = (first.Text, second.Text);
        int shared =
            a.Contains(b, StringComparison.Ordinal) || b.Contains(a, StringComparison.Ordinal)
                ? Math.Min(a.Length, b.Length)
                : a.AsSpan().CommonPrefixLength(b);
        return first == second ? 1 : 0.9 * Math.Pow(2.0 * shared / (a.Length + b.Length), 2);
    }
}
