using System.Text.RegularExpressions;

namespace Leftcorner.Samples.Tests.EnglishToJapanese;

public partial class LearnedFileTests
{
    [Fact]
    public void ThereAreThousandsOfWordsAndPatterns()
    {
        var words = Rules("words")
            .Select(rule => Lemma().Match(rule))
            .Where(match => match.Success)
            .Select(match => match.Groups[1].Value);

        Assert.InRange(words.Distinct().Count(), 3_000, int.MaxValue);
        Assert.InRange(Rules("patterns").Count(), 1_000, int.MaxValue);
        Assert.Contains(Rules("categories"), rule => rule.Contains("@#", StringComparison.Ordinal));
    }

    /// <summary>
    /// A rule holds a sentence if the words that it names, in their order, are all the words of that sentence.
    /// </summary>
    [SkippableFact]
    public void NoRuleHoldsASentenceOfTheCorpus()
    {
        HashSet<string> sentences =
        [
            .. File.ReadLines(Require.Shared("data/enja/train.en")).Select(line => line.TrimEnd(' ', '.', '?', '!')),
        ];

        Assert.Equal(
            "take care of",
            WordsOf("""VT(E, F, の) --> ^V(E, F)@take, Tail@"care of" => Tail@"" V@世話をする.""")
        );
        Assert.Equal("at once", WordsOf("""Adv --> "at"@"at once", "once" => "すぐに"."""));
        Assert.Empty(
            ((string[])["words", "patterns", "categories"])
                .SelectMany(Rules)
                .Where(rule => !rule.StartsWith("Tail", StringComparison.Ordinal))
                .Select(WordsOf)
                .Where(words => words.Contains(' ', StringComparison.Ordinal))
                .Intersect(sentences)
        );
    }

    private static IEnumerable<string> Rules(string name) =>
        File.ReadLines(Repository.PathOf($"samples/EnglishToJapanese/EnglishToJapanese.learned.{name}.tg"))
            .Where(line => line.Contains("-->", StringComparison.Ordinal));

    private static string WordsOf(string rule) =>
        string.Join(
            ' ',
            Named().Matches(rule.Split("-->")[1].Split("=>")[0]).Select(match => match.Groups["word"].Value)
        );

    [GeneratedRegex("""^(?:N\(sg\)|V\(base, F\)|A\(F\)|Adv) --> "([^"]+)"(?:@\w+)? =>""")]
    private static partial Regex Lemma();

    [GeneratedRegex("""@?"(?<word>[^"]+)"(?:@(?:"[^"]+"|\w+))?|@(?<word>#?\w+)""")]
    private static partial Regex Named();
}
