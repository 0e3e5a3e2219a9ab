using Leftcorner.CodeGeneration;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Bellman-Ford over a grammar's automata: what it costs at least to finish an edge with words that have not been
/// given. That is known in advance for each state from which no value, condition or word test can be reached, other
/// than inside a category that a <see cref="CategoryProbe"/> has settled. It depends only on the grammar and on which
/// word lists are empty.
/// </summary>
internal sealed unsafe class ShortestEndings
{
    /// <summary>For how many different sets of empty lists a grammar keeps its costs.</summary>
    private const int MostKept = 8;

    /// <summary>The cost of a state that is not known in advance. It is below all others, and so it spreads.</summary>
    private const double Unknown = double.NegativeInfinity;

    private readonly GrammarTables grammar;
    private readonly string emptyLists;
    private readonly double[] ofState;
    private readonly double[] ofWord;
    private readonly bool[] isProbed;

    private ShortestEndings(Request request, Vocabulary vocabulary, string empty)
    {
        grammar = request.Grammar;
        emptyLists = empty;
        ofWord = Infinities(grammar.SymbolCount);
        foreach (int symbol in vocabulary.Representatives())
        {
            ofWord[symbol] = Liberty.Cost * grammar.ClassOf(symbol).Length;
        }

        ofState = new double[grammar.StateCount];
        isProbed = new bool[grammar.StateCount];
        TakePlaceholdersForWords();
        Relax();
        if (Probe(request))
        {
            Relax();
        }
    }

    /// <summary>Threads that race work out the same costs.</summary>
    public static ShortestEndings Of(Request request, Vocabulary vocabulary)
    {
        var grammar = request.Grammar;
        string empty = vocabulary.EmptyLists();
        var kept = grammar.ShortestEndings as ShortestEndings[] ?? [];
        foreach (var known in kept)
        {
            if (known.emptyLists == empty)
            {
                return known;
            }
        }

        var latest = new ShortestEndings[Math.Min(kept.Length + 1, MostKept)];
        latest[0] = new(request, vocabulary, empty);
        Array.Copy(kept, 0, latest, 1, latest.Length - 1);
        grammar.ShortestEndings = latest;
        return latest[0];
    }

    /// <summary>Whether the end of a rule gives its mother a value, or runs code that may fail.</summary>
    public static bool BuildsValue(GrammarTables grammar, int mother, int final) =>
        grammar.Categories[mother].Fields > 0 || grammar.Finals[final].Operation != None;

    public static double[] Infinities(int count)
    {
        double[] costs = new double[count];
        costs.AsSpan().Fill(double.PositiveInfinity);
        return costs;
    }

    /// <summary>It is infinite for an empty list, and for a word for which another of its class stands.</summary>
    public double OfWord(int symbol) => ofWord[symbol];

    /// <summary>Whether the cost of finishing from a state is known. It is infinite if nothing can finish.</summary>
    public bool KnowsState(int state, out double cost)
    {
        cost = ofState[state];
        return cost > Unknown;
    }

    public bool KnowsCategory(int category, out double cost)
    {
        int initial = grammar.Categories[category].Initial;
        cost = initial == None ? double.PositiveInfinity : ofState[initial];
        return cost > Unknown;
    }

    /// <summary>Whether a category's cost is unknown, though its mother could not tell its phrases apart.</summary>
    public bool IsWorthProbing(int category) =>
        grammar.Categories[category].Fields == 0
        && !grammar.Has(GrammarTraits.TestsWords)
        && !KnowsCategory(category, out _);

    /// <summary>A placeholder may have any values, as an open word may, so nothing inside it need be tried.</summary>
    private void TakePlaceholdersForWords()
    {
        for (int category = 0; category < grammar.CategoryCount; category++)
        {
            ref readonly var row = ref grammar.Categories[category];
            if (grammar.Has(category, CategoryTraits.Placeholder) && row.Initial != None)
            {
                ofState[row.Initial] = Liberty.Cost;
                isProbed[row.Initial] = true;
            }
        }
    }

    /// <summary>Gives the first states of some categories their costs, and says whether there were any.</summary>
    private bool Probe(Request request)
    {
        double[]? least = CategoryProbe.Costs(request, this, isHopeful: true);
        double[]? most = least is null ? null : CategoryProbe.Costs(request, this, isHopeful: false);
        bool hasSettled = false;
        for (int category = 0; most is not null && category < most.Length; category++)
        {
            if (IsWorthProbing(category) && least![category] == most[category])
            {
                int initial = grammar.Categories[category].Initial;
                ofState[initial] = most[category];
                isProbed[initial] = true;
                hasSettled = true;
            }
        }

        return hasSettled;
    }

    private void Relax()
    {
        for (int state = 0; state < ofState.Length; state++)
        {
            ofState[state] = isProbed[state] ? ofState[state] : double.PositiveInfinity;
        }

        bool changed = true;
        while (changed)
        {
            changed = false;
            for (int state = ofState.Length - 1; state >= 0; state--)
            {
                double cost = grammar.Has(GrammarTraits.TestsWords) ? Unknown : CheapestFrom(state);
                if (cost < ofState[state] && !isProbed[state])
                {
                    ofState[state] = cost;
                    changed = true;
                }
            }
        }
    }

    private double CheapestFrom(int index)
    {
        StateRow* state = grammar.States + index;
        double least = double.PositiveInfinity;
        for (int final = state->Finals; final < state[1].Finals; final++)
        {
            least = Math.Min(least, BuildsValue(grammar, state->Mother, final) ? Unknown : grammar.Finals[final].Cost);
        }

        for (int transition = state->Transitions; transition < state[1].Transitions; transition++)
        {
            ref readonly var row = ref grammar.Transitions[transition];
            ref readonly var label = ref grammar.Labels[row.Label];
            if (row.Symbol == Condition || label.Operation != None || !KnowsState(row.Target, out double rest))
            {
                return Unknown;
            }

            double daughter = ofWord[row.Symbol];
            if (row.Symbol < grammar.CategoryCount && !KnowsCategory(row.Symbol, out daughter))
            {
                return Unknown;
            }

            if ((label.Marks & DaughterMarks.EmptyAtSeam) == 0)
            {
                least = Math.Min(least, daughter + rest);
            }
        }

        return least;
    }
}
