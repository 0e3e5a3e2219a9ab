namespace Leftcorner.Compiler.Syntax;

/// <summary>How a language writes its numbers: a line of the shipped file <c>languages.tsv</c>.</summary>
/// <param name="Library">The library that has its number words.</param>
/// <param name="DecimalMark">What stands before a fraction in digits.</param>
/// <param name="SpellsOrdinals">Whether the library has ordinals in words, and not only in digits.</param>
internal sealed record NumberLanguage(string Library, string DecimalMark, bool SpellsOrdinals)
{
    public const string LibraryPrefix = "Leftcorner.Numbers.";

    private static readonly Lazy<Dictionary<string, NumberLanguage>> ByTag = new(ReadAll);

    /// <summary>The tags that name a language and no region or script.</summary>
    public static IEnumerable<string> PlainTags => ByTag.Value.Keys.Where(tag => !tag.Contains('-'));

    /// <summary>A tag that is not listed loses its last part until it is, so <c>de-AT</c> is <c>de</c>.</summary>
    public static NumberLanguage? Find(string tag)
    {
        string[] parts = tag.Split('-', '_');
        for (int count = parts.Length; count > 0; count--)
        {
            if (ByTag.Value.TryGetValue(string.Join("-", parts, 0, count), out var language))
            {
                return language;
            }
        }

        return null;
    }

    private static Dictionary<string, NumberLanguage> ReadAll()
    {
        Dictionary<string, NumberLanguage> all = new(StringComparer.OrdinalIgnoreCase);
        foreach (string line in ShippedLibraries.FileAt("Leftcorner/Numbers/languages.tsv").Text.Split('\n'))
        {
            if (line.TrimEnd().Split('\t') is [[not '#', ..] tag, var library, var decimalMark, var ordinals])
            {
                all.Add(tag, new(LibraryPrefix + library, decimalMark, SpellsOrdinals: ordinals == "words"));
            }
        }

        return all;
    }
}
