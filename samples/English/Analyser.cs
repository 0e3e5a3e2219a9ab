namespace Leftcorner.Samples.English;

/// <summary>A sentence of raw text, its words, and their analyses.</summary>
internal sealed record Analysis(string Text, IReadOnlyList<Token> Words, ParseResult Result);

/// <summary>Parses raw text. Where the tagger's tags give a poor analysis, it tries others that the lexicon allows, and lets grammar and frames choose.</summary>
internal sealed class Analyser(TreebankSample sample, Lexicon lexicon)
{
    public const int MostCharacters = 10_000;

    /// <summary>Sentences of up to so many words get the widest beam, and get second thoughts about their tags.</summary>
    private const int Short = 20, Long = 60;

    /// <summary>How many taggings are varied, and how many words are parsed in the variants of each.</summary>
    private const int Rounds = 3, WordsEachRound = 400;

    /// <summary>What a tagging pays for each tag that is not the tagger's or that the lexicon lacks, for each violation, and for a statement without a verb.</summary>
    private static readonly double Retagging = Program.Knob("RT", 2), Unlisted = 5, Violation = 4, Verbless = 3;

    // Frames count for more than on a treebank's own tags, since the guide has seen few of the lexicon's verbs.
    private readonly ParseOptions narrow = sample.Options with { Beam = Program.Knob("NB", 3), FrameWeight = Program.Knob("RW", 2.5) };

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

        return new(text, best.Words, best.Words.Count > Long ? best.Result : sample.Parse(best.Words, narrow with { Beam = best.Words.Count <= Short ? 8 : 6 }));
    }

    private static string KeyOf(IEnumerable<Token> words) => string.Join(' ', words.SelectMany(word => word.Tags));

    private static (string Upos, string Xpos) GuessFor(string unknown) =>
        unknown is [.., 'e', 'd'] ? ("VERB", "VBD") : char.IsUpper(unknown[0]) ? ("PROPN", "NNP") : unknown is [.., 's'] ? ("VERB", "VBZ") : ("NOUN", "NN");

    /// <summary>Gives one more word another tag, those that the lexicon likes best first. The tagger fills in the rest around it.</summary>
    private IEnumerable<Tagging> Variants(Tagging tagging, HashSet<string> seen) => tagging.Words
        .SelectMany((word, i) => tagging.Forced.Contains(i) ? [] : OtherTags(word).Select(other => (Place: i, Other: other, Gain: Rarity(word) - Rarity(other))))
        .OrderByDescending(change => change.Gain)
        .Select(change => (change.Place, Words: sample.Model.Tag([.. tagging.Words.Select((word, i) =>
            i == change.Place ? change.Other : tagging.Forced.Contains(i) || RawWords.IsCode(word) ? word : new(word.Text))])))
        .Where(variant => seen.Add(KeyOf(variant.Words))).Take(WordsEachRound / tagging.Words.Count)
        .Select(variant => Try(variant.Words, [.. tagging.Forced, variant.Place]));

    private Tagging Try(IReadOnlyList<Token> words, int[] forced)
    {
        // A variant is of use only if the grammar accepts it.
        var result = sample.Parse(words, forced.Length == 0 || words.Count <= Short ? narrow : narrow with { Robust = false });
        bool lacksVerb = words is [_, _, _, .., { Text: "." }] && !words.Any(word => word.Tags[1] is "VB" or "VBD" or "VBP" or "VBZ" or "MD");
        double faults = (Violation * result.Violations.Count) + (lacksVerb ? Verbless : 0) + (Retagging * forced.Length) + words.Sum(Rarity);
        return new(words, forced, result, (result.Best?.Cost ?? double.PositiveInfinity) + faults);
    }

    private bool IsDoubtful(Tagging tagging) => tagging.Words.Count > 0 && (tagging.Result.Violations.Count > 0 || tagging.Words.Any(word => Rarity(word) > 1.2)
        || tagging.Result.Readings.FirstOrDefault() is not { Misfits: 0, Frames: [{ Subject: not null }, ..] } || tagging.Result.Best!.Cost > tagging.Words.Count * Program.Knob("PW", 0.7));

    /// <summary>What it costs for a word to have its tag and not another that it can have. The lexicon does not know names, numbers or interjections.</summary>
    private double Rarity(Token word)
    {
        var tags = lexicon.TagsOf(word.Text).ToList();
        int own = tags.Where(tag => tag.Xpos == word.Tags[1] || (tag.Upos == word.Tags[0] && tag.Upos is not ("NOUN" or "VERB"))).Sum(tag => tag.Count);
        bool isListed = word.Tags[0] is "NOUN" or "VERB" or "ADJ" or "ADP" or "AUX" or "DET" or "SCONJ" || (word.Tags[0] == "PROPN" && char.IsLower(word.Text[0]));
        return tags.Count == 0 || !isListed ? 0 : own == 0 ? Unlisted : Math.Clamp(0.4 * Math.Log((double)tags.Max(tag => tag.Count) / own), 0, 2);
    }

    private IEnumerable<Token> OtherTags(Token word)
    {
        var tags = lexicon.TagsOf(word.Text).ToList();
        var others = tags.Count > 0 ? tags.Where(tag => tag.Count * 300 >= tags.Max(other => other.Count)).Select(tag => (tag.Upos, tag.Xpos))
            : word.Text.All(char.IsLetter) ? [GuessFor(word.Text)] : [];
        return others.Where(tag => tag != (word.Tags[0], word.Tags[1])).Select(tag => new Token(word.Text, tag.Upos, tag.Xpos));
    }

    private sealed record Tagging(IReadOnlyList<Token> Words, int[] Forced, ParseResult Result, double Cost);
}
