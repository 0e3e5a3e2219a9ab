using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Finds which next words leave a viable prefix, and what the cheapest sentence with each costs. It carries a chart on
/// over the candidates, and then over a loop of all words. That is the intersection of the grammar with a finite
/// automaton, and <see cref="OutsideCosts"/> goes back from its sentences to the candidates.
/// </summary>
internal sealed unsafe class Continuations(PrefixChart chart)
{
    public static readonly ArcNote Wildcard = new() { IsWildcard = true };

    private readonly PrefixTable table = chart.Table;
    private readonly PrefixSteps steps = chart.Steps;

    // The candidates at one position, as a chain for each symbol. A link is one more than an index, and 0 ends it.
    private Pool<int> lastOfSymbol = new(0);
    private Pool<int> earlierOfSymbol = new(0);
    private readonly OutsideCosts outside = new(chart.Table, chart.Steps);

    /// <summary>Every edge of a plain grammar can be finished unless it needs an empty list.</summary>
    public bool EveryEdgeFinishes(Vocabulary vocabulary) =>
        chart.Request.Grammar.Has(GrammarTraits.Plain)
        && chart.Placeholders is null
        && vocabulary.EmptyLists().Length == 0;

    /// <summary>The candidates that can be part of a sentence.</summary>
    public List<Candidate> Viable(List<Candidate> candidates, Vocabulary vocabulary)
    {
        double[] costs = EveryEdgeFinishes(vocabulary) ? FreeIfRead(candidates) : Costs(candidates, vocabulary);
        List<Candidate> viable = new(candidates.Count);
        for (int i = 0; i < costs.Length; i++)
        {
            if (!double.IsPositiveInfinity(costs[i]))
            {
                viable.Add(candidates[i]);
            }
        }

        return viable;
    }

    /// <summary>
    /// What the cheapest sentence with each candidate costs, which is infinite if there is none. The values among the
    /// unseen words may be endless, so it tries ever harsher restrictions, as <see cref="Speculation"/> does.
    /// </summary>
    public double[] Costs(List<Candidate> candidates, Vocabulary vocabulary)
    {
        if (candidates.Count == 0)
        {
            return [];
        }

        var request = chart.Request;
        var budget = steps.Budget;
        var endings = ShortestEndings.Of(request, vocabulary);
        foreach (int depth in Restriction.Depths)
        {
            if (depth == Restriction.KeepsNothing)
            {
                break;
            }

            var trial = Restriction.TrialBudget(budget, candidates.Count, steps.Size);
            try
            {
                return Speculate(candidates, endings, depth, trial);
            }
            catch (ParseLimitException)
            {
                // The next try keeps less of each value.
            }
            finally
            {
                budget.Steps += trial.Steps;
                steps.Attach(request.Code, budget);
            }

            chart.Refill(budget);
        }

        return Speculate(candidates, endings, Restriction.KeepsNothing, budget);
    }

    /// <summary>The latest position before another that a candidate leaves and an edge reads from, or none.</summary>
    private int PositionBefore(int later, List<Candidate> candidates)
    {
        steps.Budget.Spend(candidates.Count);
        int latest = None;
        foreach (var candidate in candidates)
        {
            int from = candidate.From;
            if (from < later && from > latest && table.LastReaderAt(from) != None)
            {
                latest = from;
            }
        }

        return latest;
    }

    private double[] FreeIfRead(List<Candidate> candidates)
    {
        var grammar = chart.Request.Grammar;
        double[] costs = ShortestEndings.Infinities(candidates.Count);
        for (int from = PositionBefore(int.MaxValue, candidates); from != None; from = PositionBefore(from, candidates))
        {
            fixed (ulong* classes = chart.ClassesAt(from))
            {
                for (int i = 0; i < costs.Length; i++)
                {
                    int wordClass = grammar.Terminal(candidates[i].Word.Symbol).Class;
                    costs[i] = candidates[i].From == from && BitSets.Has(classes, wordClass) ? 0 : costs[i];
                }
            }
        }

        return costs;
    }

    private double[] Speculate(List<Candidate> candidates, ShortestEndings endings, int depth, Budget budget)
    {
        // Restrictions and placeholders spare the values just after a candidate, which then need a column of their own.
        bool keepsValuesWhole = depth == ValueCopier.AnyDepth;
        bool sharesColumn = keepsValuesWhole && chart.Placeholders is null;
        int afterCandidate = chart.Length + 1;
        try
        {
            steps.Attach(chart.Request.Code, budget);
            steps.ValueDepth = depth;
            steps.Unseen = sharesColumn ? endings : null;
            chart.Conditions.Reset(chart.Request.Grammar, firstUnseen: afterCandidate + 1, keepsValuesWhole);
            table.KeepsDerivations = true;
            foreach (var candidate in candidates)
            {
                chart.Words.Lattice.Arcs.Add(candidate.ToArc());
            }

            steps.AddWildcards();
            ReadCandidates(candidates);
            steps.Close(mayBegin: null, mayEnd: null);
            if (!sharesColumn)
            {
                steps.Unseen = endings;
                ReadUnseenWordsAt(afterCandidate);
                steps.Close(mayBegin: null, mayEnd: null);
            }

            return outside.OfArcs(table.FirstEntry(afterCandidate), firstArc: chart.Words.Count, candidates.Count);
        }
        finally
        {
            table.Reopen(afterCandidate);
            chart.Words.RemoveMadeUpArcs();
        }
    }

    private void ReadUnseenWordsAt(int position)
    {
        var placeholders = chart.Placeholders;
        placeholders?.Survey(chart.Request.Grammar, steps.Budget);
        foreach (var (goal, edge) in placeholders?.ReadingAt(position, steps.Budget) ?? [])
        {
            steps.EndPlaceholder(goal, edge, Child.None, Liberty.Cost);
        }

        for (int edge = table.LastReaderAt(position); edge != None; edge = table.Entries[edge].Next)
        {
            if (placeholders?.IsOutside(edge) ?? true)
            {
                steps.ReadUnseenWords(edge);
            }
        }
    }

    private void ReadCandidates(List<Candidate> candidates)
    {
        var grammar = chart.Request.Grammar;
        chart.Placeholders?.Survey(grammar, steps.Budget);
        earlierOfSymbol.Clear(candidates.Count + 1);
        for (int from = PositionBefore(int.MaxValue, candidates); from != None; from = PositionBefore(from, candidates))
        {
            lastOfSymbol.Clear(grammar.SymbolCount);
            for (int link = 1; link <= candidates.Count; link++)
            {
                if (candidates[link - 1].From == from)
                {
                    ref int last = ref lastOfSymbol[candidates[link - 1].Word.Symbol];
                    earlierOfSymbol[link] = last;
                    last = link;
                }
            }

            for (int edge = table.LastReaderAt(from); edge != None; edge = table.Entries[edge].Next)
            {
                ReadChainedCandidates(edge);
            }

            foreach (var (goal, edge) in chart.Placeholders?.ReadingAt(from, steps.Budget) ?? [])
            {
                int link = lastOfSymbol[PlaceholderGoals.SymbolOf(grammar, table.Goals[goal].Category)];
                if (link != 0)
                {
                    steps.EndPlaceholder(goal, edge, Child.OfWord(chart.Words.Count + link - 1), cost: 0);
                }
            }
        }
    }

    private void ReadChainedCandidates(int edge)
    {
        var grammar = chart.Request.Grammar;
        var rest = steps.OnWords(edge);
        steps.Budget.Steps += rest.End - rest.First;
        while (!rest.IsEmpty)
        {
            var onWord = rest.FirstGroup(grammar);
            int symbol = grammar.Transitions[onWord.First].Symbol;
            for (int link = lastOfSymbol[symbol]; link != 0; link = earlierOfSymbol[link])
            {
                steps.Read(edge, onWord, chart.Words.Count + link - 1);
                steps.Budget.Check(steps.Size);
            }

            rest = new(onWord.End, rest.End);
        }
    }
}
