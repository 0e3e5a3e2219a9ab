using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Makes an arc for each word, phrase or list entry that some words of the input may be a misspelling of. Which of
/// them was meant is left to the grammar. The scanner must have found its words.
/// </summary>
internal sealed class SpellingCorrector(Request request, Scanner scanner, Budget budget)
{
    /// <summary>How many spellings one span may be taken for.</summary>
    private const int MostCorrections = 8;

    /// <summary>
    /// How much dearer it is to take a known word for another: by default, just less than to drop it.
    /// </summary>
    private const double KnownWordFactor = 2.9;

    /// <summary>
    /// The letters of the longest ending that a misspelt stem may have, and of the shortest such stem.
    /// </summary>
    private const int LongestEnding = 8;
    private const int ShortestStem = 3;

    private readonly GrammarTables grammar = request.Grammar;
    private readonly Lattice lattice = scanner.Lattice;
    private readonly TypedSpans spans = new(request, scanner.Lattice, budget);
    private readonly KnownStretches known = new(request.Grammar, scanner.Lattice);
    private readonly List<Arc> corrections = [];

    public List<Arc> FindAll()
    {
        bool areKnownTokens = request.Input.Words is not null && lattice.Words.ToArray().All(known.Have);
        if (areKnownTokens)
        {
            return corrections;
        }

        spans.Visit(span =>
        {
            if (IsMark(span.Words[0]))
            {
                return false;
            }

            if (request.Input.Words is null && grammar.Has(GrammarTraits.JoinsWords) && !IsKnown(span))
            {
                CorrectStems(span);
            }

            return Correct(span, isStem: false);
        });
        return corrections;
    }

    private bool IsKnown(TypedSpan span) => Array.TrueForAll(span.Words, word => IsMark(word) || known.Have(word));

    private bool IsMark(Arc word) =>
        Characters.KindAt(lattice.TextOf(word) + " ", 0, out _) is CharacterKind.Punctuation or CharacterKind.Space;

    /// <summary>"lihgts" may be "light" and an ending, so each beginning of the last word is tried too.</summary>
    private void CorrectStems(TypedSpan span)
    {
        var last = span.Words[^1];
        for (int seam = Math.Max(last.From + ShortestStem, last.To - LongestEnding); seam < last.To; seam++)
        {
            var stem = last with { To = seam, End = scanner.Pieces[seam - 1].End };
            if (spans.Of([.. span.Words.Take(span.Words.Length - 1), stem]) is { } shorter)
            {
                Correct(shorter, isStem: true);
            }
        }
    }

    /// <summary>Says whether a longer span could have a correction.</summary>
    private bool Correct(TypedSpan span, bool isStem)
    {
        var near = FindNear(span.Key, out bool mayGoOn);
        bool isKnown = !isStem && IsKnown(span);
        if (IsMark(span.Words[^1]) || (isKnown && !MayBeAnotherWord(span, near)))
        {
            return mayGoOn;
        }

        var spellings = near.Where(found => !isStem || JoinsNext(found.Phrase.Symbol))
            .Where(found => !isKnown || MayReplaceKnownWord(found))
            .Where(found => Slip.IsPlausible(span.Key, found.Phrase.Key, found.Distance))
            .GroupBy(found => (found.Distance, Rarity: Slip.Rarity(span.Key, found.Phrase.Key), found.Phrase.Key))
            .OrderBy(spelling => (spelling.Key.Distance, spelling.Key.Rarity))
            .Take(MostCorrections)
            .ToList();
        foreach (var spelling in spellings)
        {
            var (distance, rarity, _) = spelling.Key;
            double factor = isKnown ? KnownWordFactor : (1 + distance) / 2.0;
            bool isRarer = distance == spellings[0].Key.Distance && rarity > spellings[0].Key.Rarity;
            corrections.AddRange(spelling.Select(found => ArcFor(span, found.Phrase, factor, isRarer)));
            budget.Check(corrections.Count);
        }

        return mayGoOn;
    }

    /// <summary>
    /// "turn in the lamp" has a slip, though "in" is a word. But the name of one thing is never taken for that of
    /// another, and nor is a token that the caller has vouched for.
    /// </summary>
    private bool MayBeAnotherWord(TypedSpan span, List<NearPhrase> near) =>
        request.Input.Words is null
        && Characters.KindAt(span.Text, 0, out _) == CharacterKind.Letter
        && !near.Exists(found => found is { Distance: 0, Phrase.Note: not null });

    /// <summary>"the" is not taken for a "then" after which free text would swallow all that is wrong.</summary>
    private bool MayReplaceKnownWord(NearPhrase found) =>
        found.Distance == 1 && !WordKinds.MayPrecedeGuess(grammar, found.Phrase.Symbol);

    private bool JoinsNext(int symbol) => (grammar.ClassOf(symbol).Traits & WordTraits.JoinsNext) != 0;

    private List<NearPhrase> FindNear(string key, out bool mayGoOn)
    {
        List<NearPhrase> near = [];
        mayGoOn = ListedPhrases.Of(grammar).Whole.FindNear(key, Slip.MostEdits, near, budget);
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            if (!WordKinds.Is(grammar, symbol, OpenWordKind.List))
            {
                continue;
            }

            List<NearPhrase> entries = [];
            foreach (var list in request.Code.ListsOf(symbol - grammar.FirstOpenWord))
            {
                mayGoOn |= list.Sorted.FindNear(key, Slip.MostEdits, entries, budget);
            }

            // An entry that two lists have is one reading.
            HashSet<(string, Term?)> seen = [];
            var distinct = entries.Where(entry => seen.Add((entry.Phrase.Key, entry.Phrase.Note?.Value)));
            near.AddRange(distinct.Select(entry => entry with { Phrase = entry.Phrase with { Symbol = symbol } }));
        }

        return near;
    }

    private Arc ArcFor(TypedSpan span, Phrase meant, double factor, bool isRarer)
    {
        var arc = span.Arc;
        var violation = Slip.Violation(arc.Start, arc.End, span.Text, meant.Spelling);
        var note = new RepairNote(arc.Note, violation, grammar.Settings.Relaxations.Spelling * factor)
        {
            Value = meant.Note?.Value,
            Correction = meant.Spelling,
        };
        return arc with { Symbol = meant.Symbol, Note = note, Cost = arc.Cost + (isRarer ? Liberty.Cost : 0) };
    }
}
