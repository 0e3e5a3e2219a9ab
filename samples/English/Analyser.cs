namespace Leftcorner.Samples.English;

/// <summary>A sentence of raw text, its words, and their analyses.</summary>
internal sealed record Analysis(string Text, IReadOnlyList<Token> Words, ParseResult Result);

/// <summary>Parses raw text. Where the tagger's tags give a poor analysis, it tries the others that the lexicon allows, and lets grammar and frames choose.</summary>
internal sealed class Analyser(TreebankSample sample, Lexicon lexicon)
{
    public const int MostCharacters = 10_000;

    /// <summary>Up to this many words, a sentence gets a wide beam and second thoughts about its tags.</summary>
    private const int Short = 20;

    private static readonly double Retagging = Program.Knob("RT", 2), Unlisted = 5, Violation = 4, Verbless = 3;

    private static readonly (string Word, string Upos, string Xpos)[] FunctionWords =
    [
        ("her", "PRON", "PRP"), ("her", "PRON", "PRP$"), ("to", "ADP", "IN"), ("to", "PART", "TO"), ("that", "PRON", "WDT"), ("that", "SCONJ", "IN"), ("that", "DET", "DT"),
        ("did", "AUX", "VBD"), ("does", "AUX", "VBZ"), ("do", "AUX", "VBP"), ("had", "AUX", "VBD"), ("has", "AUX", "VBZ"), ("have", "AUX", "VBP"), ("like", "ADP", "IN"),
    ];

    private readonly ParseOptions narrow = sample.Options with { Beam = Program.Knob("NB", 3), FrameWeight = Program.Knob("RW", 2.5) };

    public Analysis Analyse(string text)
    {
        var best = Try(sample.Model.Tag(text));
        Dictionary<int, Token> forced = [];
        for (int round = 1; round <= 2 && best.Words.Count <= Short && IsDoubtful(best); round++)
        {
            var words = best.Words;
            var (place, rival) = words.SelectMany((word, i) => forced.ContainsKey(i) ? [] : OtherTags(word).Select(other => (i, other)))
                .Select(change => (change.i, Tagging: Try(sample.Model.Tag([.. words.Select((word, i) => i == change.i ? change.other : forced.GetValueOrDefault(i) ?? new(word.Text))]), round)))
                .Prepend((i: -1, Tagging: best)).MinBy(tried => tried.Tagging.Cost);
            if (place < 0)
            {
                break;
            }

            (best, forced[place]) = (rival, rival.Words[place]);
        }

        return new(text, best.Words, best.Words.Count <= Short ? sample.Parse(best.Words, narrow with { Beam = Program.Knob("WB", 8) }) : best.Result);
    }

    private Tagging Try(IReadOnlyList<Token> words, int changes = 0)
    {
        var result = sample.Parse(words, narrow);
        bool lacksVerb = words is [_, _, _, .., { Text: "." }] && !words.Any(word => word.Tags[1] is "VB" or "VBD" or "VBP" or "VBZ" or "MD");
        double faults = (Violation * result.Violations.Count) + (lacksVerb ? Verbless : 0) + (Retagging * changes) + words.Sum(Rarity);
        return new(words, result, (result.Best?.Cost ?? double.PositiveInfinity) + faults);
    }

    private bool IsDoubtful(Tagging tagging) => tagging.Result.Violations.Count > 0 || tagging.Words.Any(word => Rarity(word) == Unlisted)
        || tagging.Result.Readings.FirstOrDefault() is not { Misfits: 0, Frames: [{ Subject: not null }, ..] } || tagging.Result.Best!.Cost > tagging.Words.Count * Program.Knob("PW", 0.5);

    /// <summary>What it costs for a word to have its tag and not another that it can have.</summary>
    private double Rarity(Token word)
    {
        var tags = lexicon.TagsOf(word.Text).ToList();
        int own = tags.Find(tag => tag.Xpos == word.Tags[1]).Count;
        bool isOpen = word.Tags[0] is "NOUN" or "VERB" or "ADJ" || (word.Tags[0] == "PROPN" && char.IsLower(word.Text[0]));
        return tags.Count == 0 || !isOpen ? 0 : own == 0 ? Unlisted : Math.Min(2, 0.4 * Math.Log((double)tags.Max(tag => tag.Count) / own));
    }

    private IEnumerable<Token> OtherTags(Token word) => (word.Tags[0] is "NOUN" or "PROPN" or "VERB" or "ADJ" or "ADV" or "X" or "INTJ" || word.Text is "like" or "had" or "has" or "have"
            ? lexicon.TagsOf(word.Text).Select(tag => (tag.Upos, tag.Xpos)).DefaultIfEmpty(GuessFor(word.Text)) : [])
        .Concat(FunctionWords.Where(known => known.Word.Equals(word.Text, StringComparison.OrdinalIgnoreCase)).Select(known => (known.Upos, known.Xpos)))
        .Where(tag => tag != (word.Tags[0], word.Tags[1])).Select(tag => new Token(word.Text, tag.Upos, tag.Xpos));

    private static (string Upos, string Xpos) GuessFor(string unknown) =>
        unknown is [.., 'e', 'd'] ? ("VERB", "VBD") : char.IsUpper(unknown[0]) ? ("PROPN", "NNP") : unknown is [.., 's'] ? ("VERB", "VBZ") : ("NOUN", "NN");

    private sealed record Tagging(IReadOnlyList<Token> Words, ParseResult Result, double Cost);
}
