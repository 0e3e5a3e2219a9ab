using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Earley's algorithm for the beginning of a sentence. Given another text for the same parser and options, it keeps its
/// columns up to the first that the difference touches.
/// </summary>
internal sealed unsafe class PrefixChart : IDisposable
{
    /// <summary>Values outlive their columns. The chart starts afresh when it has this many beyond its size.</summary>
    private const int MostSpareValues = 10_000;

    [ThreadStatic]
    private static PrefixChart? spare;

    public readonly PrefixTable Table = new();
    public readonly PrefixWords Words = new();
    public readonly PrefixSteps Steps;
    public readonly Continuations Continuations;
    public readonly UnseenConditions Conditions = new();

    private PlaceholderGoals? placeholders;
    private Pool<ulong> classes = new(0);
    private bool weighs;
    private bool isEmpty = true;
    private long valuesOfText;

    /// <param name="weighs">Whether it finds what entries cost, which only ranking needs.</param>
    public PrefixChart(bool weighs)
    {
        this.weighs = weighs;
        Steps = new(Table, Words.Lattice);
        Continuations = new(this);
    }

    /// <summary>The text that it was last filled with.</summary>
    public Request Request { get; private set; } = null!;

    /// <summary>The last position of that.</summary>
    public int Length => Words.Lattice.Length;

    /// <summary>Null unless the grammar has placeholders.</summary>
    public PlaceholderGoals? Placeholders =>
        Request.Grammar.Has(GrammarTraits.HasPlaceholders) ? placeholders ??= new(Table) : null;

    /// <summary>Takes this thread's chart, empty, until it is disposed.</summary>
    public static PrefixChart Borrow(bool weighs)
    {
        var chart = spare ?? new(weighs);
        spare = null;
        chart.weighs = weighs;
        return chart;
    }

    /// <summary>Parses the lattice that a workspace has scanned for a request.</summary>
    /// <param name="request">The request.</param>
    /// <param name="workspace">The workspace.</param>
    /// <param name="begun">The words that will be tried at other positions than the lattice's ends.</param>
    public void Fill(Request request, Workspace workspace, List<Candidate> begun)
    {
        Request = request;
        int firstChange = Words.Replace(request.Grammar, workspace.Lattice, begun, workspace.Budget);
        long mostValues = Math.Min(MostSpareValues, request.Limits.ChartSize / 8) + (2 * valuesOfText);
        if (isEmpty || Steps.Rules.Machine.Values.Size > mostValues)
        {
            Refill(workspace.Budget);
            return;
        }

        Table.Reopen(Math.Min(Math.Min(firstChange, Table.FirstShortcut), Table.Position));
        FillColumns(workspace.Budget);
    }

    /// <summary>Parses the same words from their beginning, and so forgets all values that are not in use.</summary>
    public void Refill(Budget budget)
    {
        Table.Reset(Request.Grammar, weighs);
        Steps.Reset(
            new(Request.Code, Words.Lattice, Request.Start, budget) { Leniency = Conditions, KeepsBackpointers = false }
        );
        isEmpty = false;
        FillColumns(budget);
        valuesOfText = Steps.Rules.Machine.Values.Size;
    }

    /// <summary>Whether a sentence ends at one of a lattice's ends.</summary>
    public bool HasSentence(Lattice lattice)
    {
        foreach (int end in lattice.Ends.Span)
        {
            for (int entry = Table.FirstEntry(end); entry < Table.FirstEntry(end + 1); entry++)
            {
                if (Steps.IsSentence(entry))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// The word classes that some edge can read at a position, with each placeholder in place of its words. The set
    /// holds until the next call.
    /// </summary>
    /// <param name="position">The position.</param>
    /// <param name="extendsPlaceholders">Whether a placeholder counts that is whole already, but may go on.</param>
    public ReadOnlySpan<ulong> ClassesAt(int position, bool extendsPlaceholders = false)
    {
        var grammar = Request.Grammar;
        classes.Clear((grammar.WordClassCount >> BitSets.WordShift) + 1);
        var found = classes.Span;
        var goals = Placeholders;
        if (goals is not null)
        {
            AddPlaceholdersAt(position, goals, extendsPlaceholders);
        }

        for (int edge = Table.LastReaderAt(position); edge != TableFormat.None; edge = Table.Entries[edge].Next)
        {
            if (goals?.IsOutside(edge) == false)
            {
                continue;
            }

            var onWords = Steps.OnWords(edge);
            Steps.Budget.Spend(onWords.End - onWords.First);
            for (int transition = onWords.First; transition < onWords.End; transition++)
            {
                BitSets.Add(found, grammar.Terminal(grammar.Transitions[transition].Symbol).Class);
            }
        }

        return found;
    }

    /// <summary>Lets go of all that is the caller's, and gives the chart back to the thread.</summary>
    public void Dispose()
    {
        Request = null!;
        isEmpty = true;
        Words.Release();
        Steps.Rules.Attach(null!, null!);
        Steps.Rules.Machine.ForgetObjects();
        if (Table.Bytes + Words.Bytes + Steps.Rules.Bytes <= Workspace.MostBytesKept / 8)
        {
            spare = this;
        }
    }

    private void AddPlaceholdersAt(int position, PlaceholderGoals goals, bool extendsPlaceholders)
    {
        var grammar = Request.Grammar;
        goals.Survey(grammar, Steps.Budget);
        foreach (var (goal, _) in goals.ReadingAt(position, Steps.Budget))
        {
            if (extendsPlaceholders || !goals.IsFinishedAt(goal, position))
            {
                int symbol = PlaceholderGoals.SymbolOf(grammar, Table.Goals[goal].Category);
                BitSets.Add(classes.Span, grammar.Terminal(symbol).Class);
            }
        }
    }

    private void FillColumns(Budget budget)
    {
        Steps.Attach(Request.Code, budget);
        Conditions.Reset(Request.Grammar, firstUnseen: int.MaxValue, keepsValuesWhole: true);
        if (Table.Position == 0)
        {
            Table.Predict(Request.Start);
        }

        PrefixShortcuts? shortcuts = null;
        fixed (ulong* lookAhead = Words.LookAhead)
        {
            for (int position = Table.Position; position <= Length; position++)
            {
                for (int arc = Words.FirstArcTo(position); arc < Words.FirstArcTo(position + 1); arc++)
                {
                    Read(arc);
                }

                shortcuts ??= MayHaveLongChain(position) ? new(this) : null;
                ulong* mayBegin = lookAhead + Words.LookAheadAt(position);
                Steps.Close(mayBegin, mayEnd: mayBegin + Request.Grammar.SetWords, shortcuts);
            }
        }
    }

    private bool MayHaveLongChain(int position) =>
        position > 0 && Shortcuts.MayPay(position, Table.FirstEntry(position) - Table.FirstEntry(position - 1));

    private void Read(int arc)
    {
        var grammar = Request.Grammar;
        int from = Words.Lattice.Arcs[arc].From;
        int symbol = Words.Lattice.Arcs[arc].Symbol;

        // Free text has an arc from every position, and few of them want it.
        if (symbol >= grammar.FirstOpenWord && !new OpenWordSet(Table.OpenWordsAt(from)).Contains(symbol))
        {
            return;
        }

        var budget = Steps.Budget;
        for (int edge = Table.LastReaderAt(from); edge != TableFormat.None; edge = Table.Entries[edge].Next)
        {
            budget.Steps++;
            var transitions = Steps.OnWords(edge).On(grammar, symbol);
            if (!transitions.IsEmpty)
            {
                Steps.Read(edge, transitions, arc);
            }
        }

        budget.Check(Steps.Size);
    }
}
