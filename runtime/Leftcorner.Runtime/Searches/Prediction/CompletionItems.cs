using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Ranks the words that can follow a prefix, and works out the edit for each. First come those of which most has been
/// typed, then those that lead to the cheapest sentence, and then those that leave it the fewest words to go.
/// </summary>
/// <param name="request">The prefix, at the level of matching at which it goes on.</param>
/// <param name="words">The viable words.</param>
/// <param name="endings">The spellings of those that are written against the last word of the prefix.</param>
internal sealed class CompletionItems(Request request, List<Candidate> words, HashSet<string> endings)
{
    /// <summary>Costs that agree in this many decimals are a tie, in whatever order they were added up.</summary>
    private const int Decimals = 7;

    private readonly string prefix = request.Input.Text;

    public IReadOnlyList<CompletionItem> Make()
    {
        var classes = words.GroupBy(word => (word.From, request.Grammar.Terminal(word.Word.Symbol).Class)).ToList();
        double[] costs = CheapestSentences(classes.ConvertAll(members => members.First()));
        var priced = classes.SelectMany(
            (members, index) => members.Select(word => (Item: ItemOf(word), Cost: costs[index]))
        );
        return
        [
            .. priced
                .OrderBy(offer => offer.Item.Start)
                .ThenBy(offer => offer.Item.Kind == CompletionItemKind.Placeholder)
                .ThenBy(offer => Math.Round(offer.Cost, Decimals))
                .ThenBy(offer => offer.Item.Label, StringComparer.OrdinalIgnoreCase)
                .Select(offer => offer.Item)
                .Distinct(),
        ];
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

    /// <summary>For each candidate, what the cheapest sentence costs that goes on with any word of its class.</summary>
    private double[] CheapestSentences(List<Candidate> candidates)
    {
        double[] costs = new double[candidates.Count];
        if (candidates.Count < 2)
        {
            return costs;
        }

        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        try
        {
            workspace.Scan(request, ScanPurpose.Prefix);
            var continuations = new Continuations(request, workspace, new(request.Code, workspace.Budget));
            var forest = continuations.Sentences(candidates.ConvertAll(word => word.For(word.Word, isClass: true)));
            double[] ofWords = WordCosts.Of(forest, workspace.Budget);
            costs.AsSpan().Fill(double.PositiveInfinity);
            for (int word = 0; word < ofWords.Length; word++)
            {
                if (forest.Words[word].Start < 0)
                {
                    costs[~forest.Words[word].Start] = ofWords[word];
                }
            }
        }
        catch (ParseLimitException)
        {
            // The words are known to be viable, and are worth offering unranked.
        }

        return costs;
    }

    private CompletionItem ItemOf(Candidate candidate)
    {
        var word = candidate.Word;
        bool isOpen = word.Symbol >= request.Grammar.FirstOpenWord;
        var kind = CompletionItemKind.Word;
        if (isOpen)
        {
            kind = candidate.IsClass ? CompletionItemKind.Placeholder : CompletionItemKind.Entry;
        }

        string space = NeedsSpace(candidate) ? " " : "";
        string typed = kind == CompletionItemKind.Placeholder ? "" : word.Spelling;
        return new(kind, word.Spelling, candidate.Start, prefix.Length, space + typed)
        {
            OpenWord = isOpen
                ? request.Grammar.String(request.Grammar.Terminal(word.Symbol).Spelling).TrimStart('$')
                : null,
            Value = word.Note?.Value,
        };
    }

    private bool NeedsSpace(Candidate candidate)
    {
        bool followsWord = candidate.Start == prefix.Length && prefix is [.., char last] && !char.IsWhiteSpace(last);
        if (!followsWord || endings.Contains(candidate.Word.Spelling))
        {
            return false;
        }

        return request.Pretokenized || TakesSpace(prefix, candidate.Word.Spelling);
    }
}
