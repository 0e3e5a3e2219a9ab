using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Works out the edit for each word that can follow a prefix, and orders them.
/// </summary>
/// <param name="request">The prefix, at the level of matching at which it goes on.</param>
/// <param name="words">The viable words and classes.</param>
/// <param name="endings">The spellings of those that are written against the prefix's last word, in order.</param>
internal sealed class CompletionItems(Request request, List<Candidate> words, string[] endings)
{
    private readonly string prefix = request.Input.Text;
    private readonly GrammarWords grammarWords = GrammarWords.Of(request.Grammar);

    /// <summary>What can be typed, which the name of an open word cannot.</summary>
    public IReadOnlyList<Suggestion> Suggestions()
    {
        var grammar = request.Grammar;
        List<Suggestion> all = [];
        ulong[] ofClasses = grammarWords.NewSet();
        foreach (var candidate in words)
        {
            if (!candidate.IsClass)
            {
                all.Add(SuggestionOf(candidate.Start, candidate.Word));
            }
            else if (candidate.Word.Symbol < grammar.FirstOpenWord)
            {
                foreach (int member in grammar.List(grammar.ClassOf(candidate.Word.Symbol).Members))
                {
                    grammarWords.Add(ofClasses, member);
                }
            }
        }

        bool isInOrder = all.Count == 0 && endings.Length == 0;
        all.AddRange(grammarWords.InOrder(ofClasses).ConvertAll(word => SuggestionOf(prefix.Length, word)));
        if (isInOrder)
        {
            return all.AsReadOnly();
        }

        all.Sort(
            static (left, right) =>
                left.Start != right.Start ? left.Start - right.Start : string.CompareOrdinal(left.Text, right.Text)
        );
        return [.. all.Where((suggestion, index) => index == 0 || suggestion != all[index - 1])];
    }

    /// <summary>
    /// First come the words of which most has been typed, then those that lead to the cheapest sentence, and then those
    /// that leave it the fewest words to go.
    /// </summary>
    public IReadOnlyList<CompletionItem> Ranked(CompletionRanking ranking)
    {
        var grammar = request.Grammar;
        List<Offer> offers = new(words.Count);
        bool hasSeveralPositions = false;
        for (int i = 0; i < words.Count; i++)
        {
            var candidate = words[i];
            hasSeveralPositions |= candidate.From != words[0].From;
            if (!candidate.IsClass)
            {
                offers.Add(new(ItemOf(candidate, candidate.Word), ranking.CostOf(i), ranking.GroupOf(i)));
                continue;
            }

            foreach (int member in grammar.List(grammar.ClassOf(candidate.Word.Symbol).Members))
            {
                offers.Add(new(ItemOf(candidate, grammarWords[member]), ranking.CostOf(i), ranking.GroupOf(i)));
            }
        }

        // A word comes twice if it can leave two positions. Two lists may share an entry, and two placeholders a name.
        List<CompletionItem> items = new(offers.Count);
        HashSet<CompletionItem> seen = [];
        foreach (var offer in StableSort.Sorted(offers, Offer.BestFirst))
        {
            bool mayRepeat = hasSeveralPositions || offer.Item.Kind != CompletionItemKind.Word;
            if (!mayRepeat || seen.Add(offer.Item))
            {
                items.Add(offer.Item);
            }
        }

        return items.AsReadOnly();
    }

    /// <summary>Whether two pieces of text are written with a space between them.</summary>
    private static bool TakesSpace(string before, string after)
    {
        int last = before.Length - (before is [_, .., >= '\uDC00' and <= '\uDFFF'] ? 2 : 1);
        bool isUnspaced = IsUnspaced(after, 0) || IsUnspaced(before, last);
        bool opens = Punctuation.IsQuote(before[last]) ? IsInsideQuotes(before) : Punctuation.MayOpen(before[last]);
        bool closes = Punctuation.IsQuote(after[0])
            ? IsInsideQuotes(before) || after is ['\'' or '’', _, ..]
            : Punctuation.MayClose(after[0]);
        bool trails = after.Length == 1 && (Punctuation.IsPause(after[0]) || Characters.EndsSentence(after[0]));
        return !(isUnspaced || opens || closes || trails || Punctuation.BeginsSentence(before[last]));
    }

    /// <summary>
    /// Languages differ in which way quotes face, so they are counted. One between letters is an apostrophe.
    /// </summary>
    private static bool IsInsideQuotes(string text)
    {
        bool IsLetter(int index) => index >= 0 && index < text.Length && char.IsLetter(text[index]);
        bool IsQuote(int index) => Punctuation.IsQuote(text[index]) && !(IsLetter(index - 1) && IsLetter(index + 1));
        return Enumerable.Range(0, text.Length).Count(IsQuote) % 2 == 1;
    }

    /// <summary>Whether a character belongs to an unspaced script, as its marks and punctuation do.</summary>
    private static bool IsUnspaced(string text, int index) =>
        Characters.IsUnspaced(Characters.CodePointAt(text.AsSpan(), index, out _));

    private bool IsEnding(ListedWord word) =>
        endings.Length > 0 && Array.BinarySearch(endings, word.Spelling, StringComparer.Ordinal) >= 0;

    /// <summary>An ending is offered as the whole word, so that an editor does not put a space before it.</summary>
    private Suggestion SuggestionOf(int start, ListedWord word)
    {
        if (start < prefix.Length || !IsEnding(word))
        {
            return new(start, word.Spelling);
        }

        while (start > 0 && !char.IsWhiteSpace(prefix[start - 1]))
        {
            start--;
        }

        string stem = prefix.Substring(start);
        return new(start, stem + word.Spelling);
    }

    private CompletionItem ItemOf(Candidate candidate, ListedWord word)
    {
        bool isOpen = word.Symbol >= request.Grammar.FirstOpenWord;
        var kind = CompletionItemKind.Word;
        if (isOpen)
        {
            kind = candidate.IsClass ? CompletionItemKind.Placeholder : CompletionItemKind.Entry;
        }

        string space = NeedsSpace(candidate.Start, word) ? " " : "";
        string typed = kind == CompletionItemKind.Placeholder ? "" : word.Spelling;
        return new(kind, word.Spelling, candidate.Start, prefix.Length, space + typed)
        {
            OpenWord = isOpen
                ? request.Grammar.String(request.Grammar.Terminal(word.Symbol).Spelling).TrimStart('$')
                : null,
            Value = word.Note?.Value,
        };
    }

    private bool NeedsSpace(int start, ListedWord word)
    {
        bool followsWord = start == prefix.Length && prefix is [.., char last] && !char.IsWhiteSpace(last);
        return followsWord && !IsEnding(word) && (request.Pretokenized || TakesSpace(prefix, word.Spelling));
    }

    private sealed class Offer(CompletionItem item, double cost, int group)
    {
        private readonly bool isPlaceholder = item.Kind == CompletionItemKind.Placeholder;
        private readonly double cost = cost;
        private readonly int group = group;

        public CompletionItem Item => item;

        public static int BestFirst(Offer left, Offer right)
        {
            int order = left.Item.Start - right.Item.Start;
            order = order != 0 ? order : left.isPlaceholder.CompareTo(right.isPlaceholder);
            order = order != 0 ? order : left.cost.CompareTo(right.cost);
            order = order != 0 ? order : StringComparer.OrdinalIgnoreCase.Compare(left.Item.Label, right.Item.Label);
            return order != 0 ? order : left.group - right.group;
        }
    }
}
