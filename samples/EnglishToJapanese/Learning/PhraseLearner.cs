using static EnglishToJapanese.Learning.GrammarFile;

namespace EnglishToJapanese.Learning;

/// <summary>
/// Learns set phrases: adverbials such as "at once", compounds such as "post office", and predicates such as "in a
/// hurry".
/// </summary>
internal sealed class PhraseLearner(Corpus corpus, WordLearner lexicon)
{
    private const int Longest = 5;

    private readonly Tally<(string Category, string Text)> phrases = new();
    private readonly Dictionary<string, string?> literalHeads = [];

    public void Observe(SentencePair pair, EnglishWord word)
    {
        var (first, last) = word.Extent;
        if (
            word.Pos == Pos.Noun
            && word.Index > 0
            && pair.Words[word.Index - 1] is { Pos: Pos.Noun or Pos.Adj or Pos.Verb } before
            && before.Head == word
        )
        {
            // An adjective that has a word of its own is left to a pattern.
            var stretch = pair.Find(before.Index, word.Index);
            bool fused = before.Pos != Pos.Adj || pair.Find(before) is null || pair.Find(word) is null;
            Add(
                word.Text == word.Lemma ? "N(sg)" : "N(pl)",
                before.Index,
                word.Index,
                fused ? pair.AsNoun(stretch) : null
            );
        }

        if (word.HasCopula && word.Preposition is { } preposition && word.Pos is not null)
        {
            Add(
                "AP(F)",
                preposition.Index,
                word.Index,
                pair.AsPredicate(pair.Find(preposition.Index, word.Index), word, keepPassive: true)
            );
        }
        else if (
            word.Head is { } head
            && (head.Pos != Pos.Noun || head.HasCopula)
            && !word.HasCopula
            && !word.HasSubject | word.Pos == Pos.Noun
        )
        {
            bool argument =
                word.IsNominal
                && word.Preposition is null
                && (
                    PredicateLearner.Objects(head).Contains(word)
                    || (
                        word.Index < head.Index
                        && !head.Dependents.Exists(next =>
                            next.IsNominal && next.Index > word.Index && next.Index < head.Index
                        )
                    )
                );
            if (!argument && (word.Pos != Pos.Verb || pair.Words.ElementAtOrDefault(last + 1)?.Text == ","))
            {
                Add("Adv", first, last, pair.AsAdverb(pair.Find(first, last)));
                literalHeads[pair.Text(first, last)] =
                    word.Preposition is not null
                    && word.Pos == Pos.Noun
                    && word.Dependents.TrueForAll(next => next.IsGrammatical || next.Pos == Pos.Adj)
                        ? lexicon.Default(Pos.Noun, word.Lemma)
                        : null;
            }
            else if (
                word.Pos != Pos.Verb
                && word.Dependents.Exists(next =>
                    next.Tag == "DET"
                    && !next.IsGrammatical
                    && next.Text is not ("this" or "that" or "no" or "these" or "those" or "any" or "some")
                )
            )
            {
                Add("NP(_)", first, last, pair.AsNoun(pair.Find(first, last)));
            }
        }

        void Add(string category, int from, int to, string? rendering)
        {
            var words = pair.Words[from..(to + 1)];
            if (
                words.Length is >= 2 and <= Longest
                && (!words[^1].IsDay || words[^2].IsGrammatical)
                && words.All(part =>
                    part.Text.All(char.IsAsciiLetter)
                    && part.FineTag is not ("PRP" or "PRP$" or ['W', ..])
                    && part.Lemma is not ("not" or "no" or "never")
                )
            )
            {
                // A word that is not linked would be lost, unless the phrase is common enough to be an idiom.
                string text = pair.Text(from, to);
                phrases.Add(
                    (category, text),
                    corpus.Count(text) < 5 && words.Any(part => !part.IsGrammatical && pair.Find(part) is null)
                        ? null
                        : rendering
                );
            }
        }
    }

    public void Write(GrammarFile words)
    {
        foreach (var ((category, text), best, support, seen) in phrases.Choices())
        {
            int occurrences = corpus.Count(text);
            bool literal =
                category == "Adv"
                && literalHeads[text] is { } head
                && best.Word.Contains(head, StringComparison.Ordinal);
            if (
                support >= 1.5
                && support >= 0.15 * occurrences
                && seen >= 0.3 * occurrences
                && !literal
                && !corpus.HasSentence(text)
            )
            {
                string daughters = string.Join(
                    ", ",
                    text.Split(' ').Select((word, i) => Quote(word) + (i == 0 ? "@" + Quote(text) : ""))
                );
                words.Add(
                    "Set phrases",
                    $"{category} --> {daughters} => {(category == "AP(F)" ? $"Inflect({Quote(best.Word)}, F)" : Quote(best.Word))}",
                    Cost(seen, occurrences)
                );
            }
        }
    }
}
