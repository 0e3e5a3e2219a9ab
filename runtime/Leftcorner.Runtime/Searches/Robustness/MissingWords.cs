using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Searches.Guidance;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Makes arcs for words that may have been left out. Any word could be missing anywhere, so it reads the chart of a
/// search without them, and proposes only what some rule there could use.
/// </summary>
internal sealed unsafe class MissingWords(Request request, SearchSpace searched, Budget budget)
{
    /// <summary>A category that is supplied has no value, so a word that would serve comes first.</summary>
    private const double CategoryFactor = 1.25;

    /// <summary>The rest of a phrase says much, so by default this comes before a guess at a word of it.</summary>
    public const double PhraseFactor = 6.0 / 7;

    private readonly GrammarTables grammar = request.Grammar;
    private readonly Lattice lattice = searched.Lattice;
    private readonly EdgeChart chart = searched.Chart;

    /// <summary>An arc of no width for each word or lexical category that a rule lacks at a position.</summary>
    public List<Arc> BetweenWords()
    {
        var wanted = WantedByEdges().Concat(WantedAsLeftCorners()).Distinct();
        int[] offsets = OffsetsOfPositions();
        return [.. wanted.Select(gap => Supplied(gap.Symbol, gap.Position, offsets[gap.Position]))];
    }

    /// <summary>An arc for each quoted phrase that the input has but for one word.</summary>
    public List<Arc> InsidePhrases()
    {
        List<Arc> arcs = [];
        new TypedSpans(request, lattice, budget).Visit(span =>
        {
            List<NearPhrase> found = [];
            bool mayGoOn = ListedPhrases.Of(grammar).Shortened.FindNear(span.Key, most: 0, found, budget);
            arcs.AddRange(found.Select(near => Completed(span, near.Phrase)));
            return mayGoOn;
        });
        return arcs;
    }

    private static Violation Lack(string what, int offset) =>
        new(ViolationKind.Missing, offset, offset, $"{what} seems to be missing here.");

    private IEnumerable<(int Position, int Symbol)> WantedByEdges()
    {
        for (int entry = 0; entry < chart.Count; entry++)
        {
            var edge = chart[entry];
            if (edge.IsConstituent || edge.Start == edge.End)
            {
                continue;
            }

            foreach (var next in TransitionsFrom(edge.Symbol).Where(next => MayBeMissing(next.Symbol)))
            {
                yield return (edge.End, next.Symbol);
            }
        }
    }

    /// <summary>The first daughters of the rules whose second daughter is there.</summary>
    private IEnumerable<(int Position, int Symbol)> WantedAsLeftCorners()
    {
        var entries = Enumerable.Range(0, chart.Count).Select(entry => chart[entry]);
        var phrases = entries.Where(key => key.IsConstituent).Select(key => (Symbol: key.Category, key.Start));
        var words = lattice.Arcs.ToArray().Select(arc => (arc.Symbol, Start: arc.From));
        var startsOf = phrases.Concat(words).Distinct().ToLookup(found => found.Symbol, found => found.Start);
        return from category in Enumerable.Range(0, grammar.CategoryCount)
            from corner in TransitionsFrom(InitialStateOf(category))
            where MayBeMissing(corner.Symbol)
            from second in TransitionsFrom(corner.Target)
            from position in startsOf[second.Symbol]
            select (position, corner.Symbol);
    }

    private int InitialStateOf(int category) => grammar.Categories[category].Initial;

    /// <summary>A strict rule has none, since it can lack no word.</summary>
    private TransitionRow[] TransitionsFrom(int state)
    {
        if (state == TableFormat.None || grammar.Has(grammar.States[state].Mother, CategoryTraits.Strict))
        {
            return [];
        }

        int first = grammar.States[state].Transitions;
        int count = grammar.States[state + 1].Transitions - first;
        budget.Spend(count);
        return new ReadOnlySpan<TransitionRow>(grammar.Transitions + first, count).ToArray();
    }

    /// <summary>
    /// One listed word may be missing, or a category that can be one word. The word before free text may not, or any
    /// text would be a sentence.
    /// </summary>
    private bool MayBeMissing(int symbol)
    {
        if (symbol < grammar.CategoryCount)
        {
            return (grammar.Categories[symbol].Traits & CategoryTraits.Lexical) != 0;
        }

        bool isOneWord = symbol < grammar.FirstOpenWord && grammar.ClassOf(symbol).Length == 1;
        return isOneWord && !WordKinds.MayPrecedeGuess(grammar, symbol);
    }

    /// <summary>For each position, where the word before it ends, or else where the word after it starts.</summary>
    private int[] OffsetsOfPositions()
    {
        int[] offsets = new int[lattice.Length + 1];
        Arc[] arcs = [.. lattice.Arcs.Span, .. lattice.Words.Span];
        foreach (var arc in arcs)
        {
            offsets[arc.From] = arc.Start;
        }

        foreach (var arc in arcs.Where(arc => arc.Start < arc.End))
        {
            offsets[arc.To] = arc.End;
        }

        return offsets;
    }

    private Arc Supplied(int symbol, int position, int offset)
    {
        bool isCategory = symbol < grammar.CategoryCount;
        string text = isCategory
            ? $"<{grammar.CategoryName(symbol)}>"
            : grammar.String(grammar.Terminal(symbol).Spelling);
        var violation = isCategory ? Lack(text, offset) : Lack($"\"{text}\"", offset) with { Correction = text };
        double cost = grammar.MissingCost * (isCategory ? CategoryFactor : 1);
        return new()
        {
            From = position,
            To = position,
            Symbol = symbol,
            Start = offset,
            End = offset,
            Note = new RepairNote(new() { Token = new(text) }, violation, cost),
        };
    }

    private Arc Completed(TypedSpan span, Phrase phrase)
    {
        string[] words = phrase.Spelling.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        string omitted = words.ElementAtOrDefault(phrase.OmittedWord) ?? phrase.Spelling;
        int wordsBefore = Math.Min(phrase.OmittedWord, span.Words.Length);
        int offset = wordsBefore == 0 ? span.Words[0].Start : span.Words[wordsBefore - 1].End;
        var violation = Lack($"\"{omitted}\"", offset) with { Correction = omitted };
        var arc = span.Arc;
        var note = new RepairNote(arc.Note, violation, grammar.MissingCost * PhraseFactor)
        {
            Correction = phrase.Spelling,
        };
        return arc with { Symbol = phrase.Symbol, Note = note };
    }
}
