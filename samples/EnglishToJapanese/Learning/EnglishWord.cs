using System.Text.RegularExpressions;
using Leftcorner;
using Leftcorner.Treebanks;

namespace EnglishToJapanese.Learning;

/// <summary>A word of an English sentence, in its dependency tree.</summary>
internal sealed partial class EnglishWord(int index, string text, string tag, string fineTag)
{
    public int Index => index;

    public string Text { get; } = text;

    /// <summary>The universal part of speech.</summary>
    public string Tag => tag;

    /// <summary>The Penn Treebank tag.</summary>
    public string FineTag => fineTag;

    public string Lemma { get; private set; } = text;

    public EnglishWord? Head { get; private set; }

    public List<EnglishWord> Dependents { get; } = [];

    public Pos? Pos =>
        tag switch
        {
            "NOUN" or "PROPN" => Learning.Pos.Noun,
            "VERB" => Learning.Pos.Verb,
            "ADJ" => Learning.Pos.Adj,
            "ADV" or "INTJ" => Learning.Pos.Adv,
            _ => null,
        };

    public bool IsNominal => tag is "NOUN" or "PROPN" or "PRON" or "NUM" || (tag == "DET" && Head?.Index < index);

    /// <summary>Whether Japanese seldom gives it a word of its own.</summary>
    public bool IsGrammatical =>
        tag is "AUX" or "ADP" or "PART" or "PUNCT" or "SCONJ" or "CCONJ" || Text is "the" or "a" or "an";

    /// <summary>Whether it is a day that the tagger calls a noun, though it is mostly an adverb.</summary>
    public bool IsDay => Text is "today" or "tomorrow" or "yesterday" or "tonight";

    public bool IsNegative =>
        Lemma
            is "not"
                or "no"
                or "never"
                or "nothing"
                or "nobody"
                or "none"
                or "hardly"
                or "scarcely"
                or "seldom"
                or "neither"
                or "without";

    public bool IsPersonal => Text is "me" or "you" or "him" or "her" or "us" or "them" && fineTag == "PRP";

    public EnglishWord? Preposition => Dependents.Find(word => word.Tag == "ADP" && word.Index < index);

    public bool HasCopula => Pos != Learning.Pos.Verb && Has("be");

    public bool IsPassive => fineTag == "VBN" && (Has("be") || !Has("have"));

    public bool HasSubject =>
        Dependents.Exists(word => word.Index < index && word.IsNominal && word.Preposition is null);

    /// <summary>The first and last word of its subtree, final punctuation aside.</summary>
    public (int First, int Last) Extent
    {
        get
        {
            var (first, last) = (this, this);
            while (first.Dependents.Find(word => word.Tag != "PUNCT") is { } left && left.Index < first.Index)
            {
                first = left;
            }

            while (last.Dependents.FindLast(word => word.Tag != "PUNCT") is { } right && right.Index > last.Index)
            {
                last = right;
            }

            return (first.Index, last.Index);
        }
    }

    /// <summary>Tags and parses a line of the corpus, which is in lower case and splits "don't" as "don 't".</summary>
    public static ConlluSentence Parse(string line, DependencyModel model)
    {
        string[] texts = Negation()
            .Replace(line, " n't")
            .Replace("cannot", "can not")
            .Replace("o 'clock", "o'clock")
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var tokens = model.Tag([
            .. texts.Select(
                (text, i) => new Token(i == 0 || text == "i" ? char.ToUpperInvariant(text[0]) + text[1..] : text)
            ),
        ]);
        return ConlluSentence.FromTokens(tokens).WithDependencies(model.PredictHeads(tokens));
    }

    public static EnglishWord[] Read(ConlluSentence sentence, WordNet wordNet)
    {
        EnglishWord[] words =
        [
            .. sentence
                .ToTokens()
                .Select((token, i) => new EnglishWord(i, token.Text.ToLowerInvariant(), token.Tags[0], token.Tags[^1])),
        ];
        foreach (var word in words)
        {
            word.Head = sentence.Words[word.Index].Head is > 0 and int head ? words[head - 1] : null;
            word.Head?.Dependents.Add(word);
            word.Lemma = word switch
            {
                { Tag: "AUX" or "VERB", Text: "'s" or "'m" or "'re" } => "be",
                { Text: "'ve" } => "have",
                { Text: "n't" } => "not",
                { Text: "ca" or "could" } => "can",
                { Tag: "AUX" or "VERB" } => wordNet.Lemma(
                    Learning.Pos.Verb,
                    word.Text,
                    word.FineTag is not ("VB" or "VBP")
                ),
                { Pos: Learning.Pos.Noun } => wordNet.Lemma(
                    Learning.Pos.Noun,
                    word.Text,
                    word.FineTag == "NNS" && wordNet.Frequency(Learning.Pos.Noun, word.Text) < 3
                ),
                _ => null,
            } ?? word.Text;
        }

        return words;
    }

    public bool Has(string lemma) => Dependents.Exists(word => word.Lemma == lemma);

    [GeneratedRegex(@"n 't\b")]
    private static partial Regex Negation();
}
