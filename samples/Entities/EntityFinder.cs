using Entities.Numbers;
using Entities.Times;
using Leftcorner.Times;

namespace Entities;

/// <summary>
/// Picks the parser for a language and a kind. A parser holds no state, so making one costs next to nothing.
/// </summary>
public static class EntityFinder
{
    /// <exception cref="FormatException">There is no grammar for the language.</exception>
    public static IReadOnlyList<Entity> Find(string text, string language, EntityKind kind, TimeContext context)
    {
        string plain = WithoutRegion(language);
        string prose = WithoutAddresses(text);
        return kind == EntityKind.Time ? TimesOf(plain).Find(prose, context) : NumbersOf(plain).Find(prose, kind);
    }

    public static bool HasTimes(string language) => WithoutRegion(language) is "en" or "ja";

    private static string WithoutRegion(string language) => language.Split('-', '_')[0].ToLowerInvariant();

    /// <summary>Blanks what follows "://" in a web address, where "30%20" is no percentage and "3am" no time.</summary>
    private static string WithoutAddresses(string text)
    {
        if (!text.Contains("://", StringComparison.Ordinal))
        {
            return text;
        }

        char[] prose = text.ToCharArray();
        bool isInAddress = false;
        for (int i = 0; i < prose.Length; i++)
        {
            isInAddress = text.AsSpan(i).StartsWith("://") || (isInAddress && text[i] is > ' ' and <= '~');
            prose[i] = isInAddress ? ' ' : text[i];
        }

        return new(prose);
    }

    private static TimeFinder TimesOf(string language) =>
        language switch
        {
            "en" => new(new Times.EnglishParser()),
            "ja" => new(new Times.JapaneseParser()),
            _ => throw new FormatException($"Times are found in en and ja, and not in '{language}'."),
        };

    private static NumberFinder NumbersOf(string language) =>
        language switch
        {
            "de" => new(new GermanParser()),
            "en" => new(new Numbers.EnglishParser()),
            "es" => new(new SpanishParser()),
            "fr" => new(new FrenchParser()),
            "ja" => new(new Numbers.JapaneseParser()),
            "zh" => new(new ChineseParser()),
            _ => throw new FormatException($"Numbers are found in de, en, es, fr, ja and zh, and not in '{language}'."),
        };
}
