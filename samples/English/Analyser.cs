namespace Leftcorner.Samples.English;

/// <summary>A sentence of raw text, its words, and their analyses.</summary>
internal sealed record Analysis(string Text, IReadOnlyList<Token> Words, ParseResult Result);

/// <summary>
/// Parses raw text. Where the tagger's tags give a poor analysis, it tries others that the lexicon allows, and lets
/// grammar and frames choose.
/// </summary>
internal sealed class Analyser(TreebankSample sample, Lexicon lexicon)
{
    public const int MostCharacters = 10_000;

    /// <summary>
    /// Sentences of up to so many words get the widest beam, and get second thoughts about their tags.
    /// </summary>
    private const int Short = 20,
        Long = 60;

    /// <summary>How many taggings are varied, and how many words are parsed in the variants of each.</summary>
    private const int Rounds = 3,
        WordsEachRound = 400;

    /// <summary>
    /// What a tagging pays for each tag that is not the tagger's or that the lexicon lacks, and for each violation.
    /// </summary>
    private const double Retagging = 2,
        Unlisted = 5,
        Violation = 4;

    // Frames count for more than on a treebank's own tags, since the guide has seen few of the lexicon's verbs.
    private readonly ParseOptions narrow = sample.Options with { Beam = 3, FrameWeight = 2.5 };

    public Analysis Analyse(string text)
    {
        var best = Try(RawWords.Of(text, sample.Model), []);
        List<Tagging> waiting = [best];
        HashSet<string> seen = [KeyOf(best.Words)];
        for (int round = 0; round < Rounds && best.Words.Count <= Long && IsDoubtful(best); round++)
        {
            // Two wrong tags may hide each other, so a short sentence goes on from a variant even if it was no better.
            if (waiting.MinBy(tagging => tagging.Cost) is not { } next || (next != best && best.Words.Count > Short))
            {
                break;
            }

            waiting.Remove(next);
            waiting.AddRange(Variants(next, seen));
            best = waiting.Prepend(best).MinBy(tagging => tagging.Cost)!;
        }

        var result =
            best.Words.Count > Long
                ? best.Result
                : sample.Parse(best.Words, narrow with { Beam = best.Words.Count <= Short ? 8 : 6 });
        return new(text, best.Words, Overruled(best.Words, result) ?? result);
    }

    private static bool IsConjunction(Token word) => word.Tags[0] == "CCONJ";

    /// <summary>
    /// A statement has a verb, and "do" at the head of a question is an auxiliary wherever it can be.
    /// </summary>
    private static double Oddness(IReadOnlyList<Token> words) =>
        words switch
        {
            [_, _, _, .., { Text: "." }]
                when !words.Any(word => word.Tags[1] is "VB" or "VBD" or "VBP" or "VBZ" or "MD") => 3,
            [.., { Text: "?" }]
                when words.FirstOrDefault(word => word.Tags[0] is "VERB" or "AUX") is { Tags: ["VERB", ..] } verb
                    && verb.Text.ToLowerInvariant() is "do" or "does" or "did" => 8,
            _ => 0,
        };

    /// <summary>
    /// A participle that keeps an object, as in "the team sent a letter", is nearly always a past tense.
    /// </summary>
    private static double GardenPaths(ParseResult result) =>
        6
        * (
            result
                .Best?.ToFrames()
                .Count(frame =>
                    frame is { Voice: Voice.Passive, Auxiliaries: [], Subject: { IsLinked: true, Role: "goal" } }
                    && frame["object"] is { Marker: null }
                )
            ?? 0
        );

    private static string KeyOf(IEnumerable<Token> words) => string.Join(' ', words.SelectMany(word => word.Tags));

    private static (string Upos, string Xpos) GuessFor(string unknown) =>
        unknown is [.., 'e', 'd'] ? ("VERB", "VBD")
        : char.IsUpper(unknown[0]) ? ("PROPN", "NNP")
        : unknown is [.., 's'] ? ("VERB", "VBZ")
        : ("NOUN", "NN");

    /// <summary>
    /// The guide has seen hardly any gapping, and few double objects without an article between them. Where its
    /// analysis strains the frames, they may overrule it, if one of those mends that.
    /// </summary>
    private ParseResult? Overruled(IReadOnlyList<Token> words, ParseResult result)
    {
        // Only verbs have categories. A noun seldom has a goal, or a person for a modifier.
        static int Strain(FrameReading reading) =>
            reading.Misfits
            + reading.Frames.Count(frame =>
                frame.Category is null && (frame["goal"] is not null || frame["of"] is { Marker: null })
            );
        static int Rare(FrameReading reading) =>
            reading.Frames.Count(frame => frame.IsRestored) + reading.Frames.Count(frame => frame.Category == "dv");

        return
            words.Count <= Short
            && result.Violations.Count == 0
            && result.Readings.FirstOrDefault() is { } first
            && Strain(first) > 0
            && sample.Parse(words, narrow with { Beam = 16, FrameWeight = 10 }) is var other
            && other.Readings.FirstOrDefault() is { } reading
            && Strain(reading) < Strain(first)
            && Rare(reading) > Rare(first)
            ? other
            : null;
    }

    /// <summary>
    /// Gives one more word another tag, those that the lexicon likes best first. The tagger fills in the rest around
    /// it.
    /// </summary>
    private IEnumerable<Tagging> Variants(Tagging tagging, HashSet<string> seen) =>
        tagging
            .Words.SelectMany(
                (word, i) =>
                    tagging.Forced.Contains(i) || (i > 0 && word.Tags[0] == "PROPN" && char.IsUpper(word.Text[0]))
                        ? []
                        : OtherTags(word).Select(other => (Place: i, Other: other, Gain: Rarity(word) - Rarity(other)))
            )
            .OrderByDescending(change => change.Gain)
            .Select(change =>
                (
                    change.Place,
                    Words: sample.Model.Tag([
                        .. tagging.Words.Select(
                            (word, i) =>
                                i == change.Place ? change.Other
                                : tagging.Forced.Contains(i) || RawWords.IsCode(word) ? word
                                : new(word.Text)
                        ),
                    ])
                )
            )
            .Where(variant => seen.Add(KeyOf(variant.Words)))
            .Take(WordsEachRound / tagging.Words.Count)
            .Select(variant => Try(variant.Words, [.. tagging.Forced, variant.Place]));

    private Tagging Try(IReadOnlyList<Token> words, int[] forced)
    {
        // A variant is of use only if the grammar accepts it.
        var result = sample.Parse(
            words,
            forced.Length == 0 || words.Count <= Short ? narrow : narrow with { Robust = false }
        );
        double faults =
            (Violation * result.Violations.Count)
            + Oddness(words)
            + GardenPaths(result)
            + (Retagging * forced.Length)
            + words.Sum(Rarity);
        return new(words, forced, result, (result.Best?.Cost ?? double.PositiveInfinity) + faults);
    }

    private bool IsDoubtful(Tagging tagging) =>
        tagging.Words.Count > 0
        && (
            tagging.Result.Violations.Count > 0
            || Oddness(tagging.Words) + GardenPaths(tagging.Result) > 0
            || tagging.Words.Any(word => IsConjunction(word) || Rarity(word) > 1.2)
            || tagging.Result.Readings.FirstOrDefault() is not { Misfits: 0, Frames: [{ Subject: not null }, ..] }
            || tagging.Result.Best!.Cost > tagging.Words.Count * 0.5
        );

    /// <summary>
    /// What it costs for a word to have its tag and not another that it can have. The lexicon does not know names,
    /// numbers or interjections.
    /// </summary>
    private double Rarity(Token word)
    {
        var tags = lexicon.TagsOf(word.Text).ToList();
        int own = tags.Where(tag =>
                tag.Xpos == word.Tags[1] || (tag.Upos == word.Tags[0] && tag.Upos is not ("NOUN" or "VERB"))
            )
            .Sum(tag => tag.Count);
        bool isListed =
            word.Tags[0] is "NOUN" or "VERB" or "ADJ" or "ADV" or "ADP" or "AUX" or "DET" or "SCONJ"
            || (word.Tags[0] == "PROPN" && char.IsLower(word.Text[0]));
        return tags.Count == 0 || !isListed ? 0
            : own == 0 ? Unlisted
            : Math.Clamp(0.4 * Math.Log((double)tags.Max(tag => tag.Count) / own), 0, 2);
    }

    private IEnumerable<Token> OtherTags(Token word)
    {
        var tags = lexicon.TagsOf(word.Text).ToList();
        var others =
            tags.Count > 0
                ? tags.Where(tag => tag.Count * 300 >= tags.Max(other => other.Count))
                    .Select(tag => (tag.Upos, tag.Xpos))
            : word.Text.All(char.IsLetter) ? [GuessFor(word.Text)]
            : [];
        return others
            .Where(tag => tag != (word.Tags[0], word.Tags[1]))
            .Select(tag => new Token(word.Text, tag.Upos, tag.Xpos));
    }

    private sealed record Tagging(IReadOnlyList<Token> Words, int[] Forced, ParseResult Result, double Cost);
}
