using EnglishToJapanese.Inflection;
using static EnglishToJapanese.Learning.GrammarFile;

namespace EnglishToJapanese.Learning;

/// <summary>
/// Learns lexical rules: each open-class word's default translation, and the cost of each of its parts of speech.
/// </summary>
internal sealed class WordLearner
{
    private const int CommonInWordNet = 6;

    // The written grammar says what these do, and a plain adverb or adjective would lose their force.
    private static readonly HashSet<string> Written =
    [
        .. "not n't never when where why how there as no so too more most than o'clock please up out off ago hardly scarcely seldom rarely".Split(
            ' '
        ),
        .. "be much many few little other own all some any such enough able about in on by to of for a i the one".Split(
            ' '
        ),
        .. "today tomorrow yesterday tonight very".Split(' '),
    ];

    // The corpus mostly has these inside idioms, so the written grammar gives their sense as adverbs on their own.
    private static readonly string[] WrittenAdverbs =
        "then back away far long longer once twice ever even first however yet anywhere around outside upstairs easily aloud".Split(
            ' '
        );

    private readonly Corpus corpus;
    private readonly WordNet wordNet;
    private readonly Edict edict;
    private readonly Tally<(Pos Pos, string Lemma)> words = new();
    private readonly Tally<string> modifiers = new(),
        plurals = new(),
        participles = new();
    private readonly Dictionary<(Pos, string Text), int> uses = [];
    private readonly Dictionary<(Pos Pos, string Lemma), string> defaults = [];

    public WordLearner(Corpus corpus, WordNet wordNet, Edict edict)
    {
        (this.corpus, this.wordNet, this.edict) = (corpus, wordNet, edict);
        foreach (var pair in corpus.Pairs)
        {
            Array.ForEach(pair.Words, word => Observe(pair, word));
        }

        foreach (
            var key in words.Keys.Union(wordNet.Common(1).Where(IsWorthARule)).Where(key => IsWord(key.Pos, key.Lemma))
        )
        {
            // One or two sightings may be a wrong link or a free translation, so the dictionary has the last word on
            // those.
            var choice = words.Choose(key);
            bool trusted = choice is not null && (choice.Support >= 1.5 || InDictionary(key.Lemma, choice.Best.Word));
            if (
                (
                    (trusted ? null : edict.Translate(key.Pos, key.Lemma, corpus.CountJapanese))
                    ?? choice?.Best.Word
                    ?? Derived(key.Pos, key.Lemma)
                ) is
                { } translation
            )
            {
                defaults[key] = translation;
            }
        }
    }

    public int Count => defaults.Count;

    public IEnumerable<string> Nouns => defaults.Keys.Where(key => key.Pos == Pos.Noun).Select(key => key.Lemma);

    public string? Default(Pos pos, string lemma) => defaults.GetValueOrDefault((pos, lemma));

    public int Seen(Pos pos, string lemma) => words.Seen((pos, lemma));

    /// <summary>Whether a translation has more to go on than one sentence: a second one, or the dictionary.</summary>
    public bool IsAttested(Pos pos, string lemma, string word) =>
        word == Default(pos, lemma) || words.Times((pos, lemma), word) > 1 || InDictionary(lemma, word);

    public string? Modifier(string adjective) =>
        modifiers.Choose(adjective) is { Support: >= 2 } choice ? choice.Best.Word
        : Default(Pos.Adj, adjective) is { } word ? Conjugator.Inflect(word, "attributive")
        : null;

    /// <summary>Whether a past participle has a rule as an adjective, as "surprised" does.</summary>
    public bool IsAdjective(string word) =>
        Default(Pos.Adj, word) is not null || participles.Choose(word) is { Support: >= 2 };

    public void Write(GrammarFile file)
    {
        foreach (var ((pos, lemma), word) in defaults)
        {
            switch (pos)
            {
                case Pos.Noun:
                    string plural = EnglishForms.Plural(lemma, wordNet);
                    file.Add("Nouns", $"N(sg) --> {Quote(lemma)} => {Quote(word)}", CostOf(pos, lemma, lemma));
                    if (wordNet.Has(pos, lemma) && Default(pos, plural) is null)
                    {
                        file.Add(
                            "Nouns",
                            $"N(pl) --> {Quote(plural)}@{Word(lemma)} => {Quote(plurals.Choose(lemma) is { Support: >= 4 } own ? own.Best.Word : word)}",
                            CostOf(pos, plural, lemma)
                        );
                    }

                    break;
                case Pos.Verb:
                    foreach (var (form, text) in EnglishForms.OfVerb(lemma, wordNet).Union(RegularPast(lemma)))
                    {
                        file.Add(
                            "Verbs",
                            $"V({form}, F) --> {Quote(text)}@{Word(lemma)} => Inflect({Quote(word)}, F)",
                            CostOf(pos, text, lemma)
                        );
                    }

                    break;
                case Pos.Adj:
                    file.Add(
                        "Adjectives",
                        $"A(F) --> {Quote(lemma)} => Inflect({Quote(word)}, F)",
                        CostOf(pos, lemma, lemma)
                    );
                    file.Add(
                        "Adjectives",
                        $"Mod --> {Quote(lemma)} => {Quote(Modifier(lemma)!)}",
                        CostOf(pos, lemma, lemma)
                    );
                    WriteDegrees(file, lemma, word);
                    break;
                default:
                    file.Add("Adverbs", $"Adv --> {Quote(lemma)} => {Quote(word)}", CostOf(pos, lemma, lemma));
                    break;
            }
        }

        foreach (
            var (text, best, support, seen) in participles
                .Choices()
                .Where(choice => Default(Pos.Adj, choice.Key) is null && IsAdjective(choice.Key))
        )
        {
            file.Add(
                "Participles as adjectives",
                $"A(F) --> {Quote(text)} => Inflect({Quote(best.Word)}, F)",
                Cost(support, seen) / 2
            );
        }
    }

    /// <summary>
    /// Rare words that the corpus lacks are left out, to keep the translator quick to build. A verb costs five rules.
    /// </summary>
    private bool IsWorthARule((Pos Pos, string Lemma) word) =>
        corpus.Count(word.Lemma) > 0
        || wordNet.Frequency(word.Pos, word.Lemma) >= (word.Pos == Pos.Verb ? CommonInWordNet : 3);

    /// <summary>The dictionary may list a word without its last letters, as 勉強 for 勉強する.</summary>
    private bool InDictionary(string lemma, string word) =>
        Enumerable.Range(0, Math.Min(3, word.Length)).Any(cut => edict.Pairs(lemma, word[..^cut]));

    /// <summary>A regular past that the corpus uses beside an irregular one, as "worked" beside "wrought".</summary>
    private (string, string)[] RegularPast(string verb) =>
        EnglishForms.WithEnding(verb, "ed") is var text
        && uses.ContainsKey((Pos.Verb, text))
        && wordNet.Lemma(Pos.Verb, text, true) == verb
            ? [("past", text), ("en", text)]
            : [];

    private void WriteDegrees(GrammarFile file, string adjective, string word)
    {
        if (
            adjective.Length > 6
            || wordNet.Frequency(Pos.Adj, adjective) < CommonInWordNet
            || adjective.EndsWith("er", StringComparison.Ordinal)
            || adjective.EndsWith("st", StringComparison.Ordinal)
        )
        {
            return;
        }

        foreach (var (ending, degree) in new[] { ("er", ""), ("est", "一番") })
        {
            string text = wordNet
                .IrregularForms(Pos.Adj, adjective)
                .FirstOrDefault(form => form.EndsWith(ending, StringComparison.Ordinal))
                ?? EnglishForms.WithEnding(adjective, ending);
            if (Default(Pos.Adj, text) is null)
            {
                file.Add(
                    "Adjectives",
                    $"A(F) --> {Quote(text)}@{Word(adjective)} => Inflect({Quote(degree + word)}, F)",
                    3
                );
            }
        }
    }

    private void Observe(SentencePair pair, EnglishWord word)
    {
        if (word.Pos is not { } pos)
        {
            return;
        }

        var stretch = pair.Find(word);
        uses.Increase((pos, word.Text));
        words.Add(
            (pos, word.Lemma),
            pos switch
            {
                Pos.Noun => pair.AsNoun(stretch),
                Pos.Adv => pair.AsAdverb(stretch),
                _ => word.Has("can") && pos == Pos.Verb ? null : pair.AsPredicate(stretch, word, pos == Pos.Adj),
            }
        );
        if (pos == Pos.Adj && word.Head is { Pos: Pos.Noun } noun && noun.Index > word.Index)
        {
            modifiers.Add(word.Lemma, pair.AsModifier(stretch));
        }
        else if (pos == Pos.Noun && word.Text != word.Lemma)
        {
            plurals.Add(word.Lemma, pair.AsNoun(stretch));
        }
        else if (word.IsPassive && word.Has("be"))
        {
            participles.Add(word.Text, pair.AsPredicate(stretch, word, keepPassive: true));
        }
    }

    /// <summary>
    /// Leaves out the tagger's slips: a part of speech that WordNet denies a word, or that the word hardly ever has.
    /// </summary>
    private bool IsWord(Pos pos, string lemma) =>
        lemma.All(c => char.IsAsciiLetter(c) || c == '-')
        && lemma.Length > 1
        && !Written.Contains(lemma)
        && !(pos == Pos.Adv && WrittenAdverbs.Contains(lemma))
        && (
            wordNet.Has(pos, lemma)
            || (
                pos != Pos.Verb
                && uses.GetValueOrDefault((pos, lemma)) * 2 > corpus.Count(lemma)
                && wordNet.Lemma(Pos.Verb, lemma, true) is null
            )
        )
        && (
            Seen(pos, lemma) * 50 >= corpus.Count(lemma)
            || corpus.Count(lemma) < 5
            || (
                corpus.Count(lemma) < 100
                && wordNet.Frequency(pos, lemma) * 3 > Enum.GetValues<Pos>().Sum(any => wordNet.Frequency(any, lemma))
            )
        );

    /// <summary>An adverb in -ly, from its adjective.</summary>
    private string? Derived(Pos pos, string lemma) =>
        pos == Pos.Adv
        && lemma is [.. var stem, 'l', 'y']
        && edict.Translate(Pos.Adj, stem, corpus.CountJapanese) is { } adjective
            ? Conjugator.Inflect(adjective, "adverb")
            : null;

    /// <summary>−log P(part of speech | spelling), with WordNet's counts as one more sighting.</summary>
    private double CostOf(Pos pos, string text, string lemma)
    {
        double all = Enum.GetValues<Pos>()
            .Sum(other => wordNet.Lemma(other, text, false) is { } known ? 1 + wordNet.Frequency(other, known) : 0);
        return Cost(
            uses.GetValueOrDefault((pos, text)) + Math.Min(1, (1 + wordNet.Frequency(pos, lemma)) / Math.Max(1, all)),
            corpus.Count(text) + 1
        );
    }
}
