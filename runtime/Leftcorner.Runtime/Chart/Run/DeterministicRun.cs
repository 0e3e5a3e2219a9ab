using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// BUP as Prolog runs it: depth first, on one stack and one heap, with no chart. The link and look-ahead tests nearly
/// always leave one step. Where they leave several, each is tried in turn, and a wrong one fails within a few words.
/// The run tries them all, so it proves that a sentence has no analysis or just one. It gives the sentence up to the
/// chart if it finds a second, or takes more steps than a sentence of that length should.
/// </summary>
/// <remarks>
/// A recognizer drives it, and calls itself to go on from each step. That recursion is as deep as the stack of moves,
/// which has a small fixed size. Only generated code uses this.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed unsafe class DeterministicRun
{
    /// <summary>The most words, phrases and conditions in an analysis.</summary>
    internal const int MostMoves = 256;

    /// <summary>A run that is given up has then cost about half of what the chart will.</summary>
    private const int StepsPerPosition = 48;

    /// <summary>What any run may take besides. A lone number may begin very many rules, in the chart too.</summary>
    private const int StepsToBegin = 512;

    /// <summary>Above so many moves, each asks whether the thread's stack has room.</summary>
    private const int ShallowMoves = 40;

    /// <summary>However they share their parts, so few cells make no large value.</summary>
    private const int FewCells = 32;

    internal readonly SoleAnalysis Analysis = new();

    private readonly Move[] moves = new Move[MostMoves];

    // For each position, the words that leave it.
    private readonly ulong[] nextWords = new ulong[MostMoves];

    // The moves are pinned during a run. The lowest is the goal that wants a sentence.
    private Move* root;
    private Move* endOfShallow;

    private RuleMachine? machine;
    private TableRecognizer? tableRecognizer;
    private bool seeksAnalysis;
    private int stepsLeft;
    private int phrases;
    private RunVerdict verdict;

    // Whether a second analysis ends where the kept one does. One that ends later may yet outdo both.
    private bool hasRival;

    internal DeterministicRun(Lattice lattice) => Lattice = lattice;

    /// <summary>The instructions that unify, in a grammar with values or conditions.</summary>
    public Unifier Unifier { get; private set; } = null!;

    /// <summary>The goal at the beginning, which wants a sentence.</summary>
    public Edge Sentence => new(root);

    internal IRuleCode Code { get; private set; } = null!;

    internal GrammarTables Grammar { get; private set; } = null!;

    internal Lattice Lattice { get; }

    internal Budget Budget { get; private set; } = null!;

    internal int Start { get; private set; }

    internal RuleMachine Machine => machine!;

    /// <summary>Whether the verdict is settled, so that the steps still to be tried come to nothing.</summary>
    internal bool HasStopped { get; private set; }

    internal ParseStatistics Statistics { get; private set; }

    internal long Bytes => (machine?.Bytes ?? 0) + (tableRecognizer?.Bytes ?? 0) + Analysis.Bytes;

    /// <summary>The words that leave the place where a goal is waiting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NextWords WordsAt(Edge goal)
    {
        int position = goal.Move->End;
        return new(this, goal.Move, Lattice.FirstArc(position), Lattice.FirstArc(position + 1));
    }

    /// <summary>Ends an edge's rule, and gives its mother.</summary>
    /// <param name="edge">The edge.</param>
    /// <param name="category">The mother's category.</param>
    /// <param name="final">The final by which the rule ends.</param>
    /// <param name="value">The address of the mother's first field.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Corner Finish(Edge edge, int category, int final, int value = 0)
    {
        Move* goal = edge.Move->Parent;
        Move* phrase = PushInPlace(edge.Move, MoveKind.Phrase);
        phrase->Goal = goal;
        phrase->Symbol = category;
        phrase->Row = final;
        phrase->Value = value;
        phrases++;
        if (category == Start && goal == root && (phrase->Next & RunMasks.End) != 0)
        {
            Accept(phrase);
        }

        return new(phrase);
    }

    /// <summary>Moves an edge over a condition that holds.</summary>
    /// <param name="edge">The edge.</param>
    /// <param name="transition">The condition's transition.</param>
    /// <param name="variables">The address of the first of the condition's variables.</param>
    public Edge Pass(Edge edge, int transition, int variables = 0)
    {
        Move* solution = PushInPlace(edge.Move, MoveKind.Condition);
        solution->Goal = edge.Move;
        solution->Symbol = TableFormat.Condition;
        solution->Value = variables;
        solution->HeadWord = edge.Move->HeadWord;
        solution->FunctionWord = edge.Move->FunctionWord;
        return new Corner(solution).Advance(transition);
    }

    /// <summary>Begins a rule for a goal without a left corner, since it is empty or begins with a condition.</summary>
    /// <param name="goal">The goal.</param>
    /// <param name="state">The initial state of the rule's mother.</param>
    public Edge Seed(Edge goal, int state)
    {
        Move* seed = PushInPlace(goal.Move, MoveKind.Seed);
        seed->Goal = goal.Move;
        seed->Row = state;
        seed->HeadWord = 0;
        seed->FunctionWord = 0;
        return new Corner(seed).Start(None);
    }

    /// <summary>Whether the daughter that an edge has just taken passes its rule's word tests and joins.</summary>
    public bool Admits(Edge edge) => DaughterTests.Admits(Grammar, Lattice, edge.Move);

    /// <summary>Puts an open word's number, text or object on the heap, and gives its address.</summary>
    public int ValueOf(Corner word)
    {
        ref var arc = ref Lattice.Arcs[word.Move->Row];
        if (OpenValues.TryReadDigits(Grammar, arc, Lattice.Text, out int number))
        {
            return Machine.Heap.Add(Cell.Make(Cell.Integer, number));
        }

        Machine.Converter.ForgetVariables();
        return Machine.Converter.Write(OpenValues.Of(Grammar, arc, Lattice.Text));
    }

    /// <summary>Looks for the analyses of the lattice.</summary>
    /// <param name="code">The grammar.</param>
    /// <param name="start">The category that the whole input must be.</param>
    /// <param name="forAnalysis">Whether the analysis will be read. If not, any will do.</param>
    /// <param name="budget">What the work counts against.</param>
    internal RunVerdict Run(IRuleCode code, int start, bool forAnalysis, Budget budget)
    {
        // Values are never copied here, so only the chart can hold them to a limit that has been lowered.
        if (Lattice.Length >= MostMoves || budget.Limits.HasSmallValues)
        {
            return RunVerdict.GivenUp;
        }

        seeksAnalysis = forAnalysis;
        Begin(code, start, budget);
        long stepsBefore = budget.Steps;
        long allowance = Math.Min(StepsToBegin + (StepsPerPosition * (Lattice.Length + 1)), budget.Room);
        stepsLeft = (int)allowance;
        try
        {
            Recognize();
        }
        catch (ParseLimitException)
        {
            verdict = RunVerdict.GivenUp;
        }

        if (verdict == RunVerdict.GivenUp || hasRival)
        {
            budget.Steps = stepsBefore;
            return RunVerdict.GivenUp;
        }

        Statistics = new(phrases, allowance - stepsLeft);
        budget.Spend(Statistics.Edges);
        return verdict;
    }

    /// <summary>The recognizer of a parser whose code has none.</summary>
    internal void RecognizeByTables() => (tableRecognizer ??= new(this)).Recognize();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Corner Read(Move* goal, int index)
    {
        ref var arc = ref Lattice.Arcs[index];
        Move* word = Push(goal, MoveKind.Word, arc.To, nextWords[arc.To]);
        word->Goal = goal;
        word->Symbol = arc.Symbol;
        word->Row = index;
        return new(word);
    }

    /// <summary>Gives goals the caller's context, if the grammar can have any.</summary>
    internal void GiveContext(object? context) => machine?.Unifier.GivenContext = context;

    internal int HeightOf(Move* move) => (int)(move - root);

    /// <summary>Lets go of everything that belongs to the caller.</summary>
    internal void Release()
    {
        Code = null!;
        Budget = null!;
        machine?.CountAgainst(null!);
        machine?.ForgetObjects();
    }

    private static bool HasRoomOnStack()
    {
#if NET
        return RuntimeHelpers.TryEnsureSufficientExecutionStack();
#else
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return true;
        }
        catch (InsufficientExecutionStackException)
        {
            return false;
        }
#endif
    }

    private void Begin(IRuleCode code, int start, Budget budget)
    {
        Code = code;
        Grammar = code.Tables;
        Budget = budget;
        Start = start;
        verdict = RunVerdict.NoSentence;
        hasRival = false;
        HasStopped = false;
        phrases = 0;
        if (!Grammar.Has(GrammarTraits.Plain))
        {
            (machine ?? NewMachine()).BeginRun(Grammar, Budget);
        }

        FindNextWords();
    }

    private RuleMachine NewMachine()
    {
        machine = new();
        Unifier = machine.Unifier;
        return machine;
    }

    private void FindNextWords()
    {
        var grammar = Grammar;
        var next = nextWords.AsSpan(0, Lattice.Length + 1);
        var arcs = Lattice.Arcs.Span;
        ulong* masks = grammar.OwnRunMasks;
        int arc = 0;
        for (int position = 0; position < next.Length; position++)
        {
            ulong words = 0;
            for (; arc < arcs.Length && arcs[arc].From == position; arc++)
            {
                int symbol = arcs[arc].Symbol;
                words |= masks is null ? RunMasks.OfWordClass(grammar.Terminal(symbol).Class) : masks[symbol];
            }

            next[position] = words;
        }

        foreach (int end in Lattice.Ends.Span)
        {
            next[end] |= RunMasks.End;
        }
    }

    private ulong LinkOfStart()
    {
        if (Grammar.OwnRunMasks is not null)
        {
            return Grammar.OwnRunMasks[Start];
        }

        // Categories share the bits of a mask as the words of a row do.
        ref readonly var row = ref Grammar.Categories[Start].Link;
        ulong link = 0;
        for (int i = 0; i < row.Length; i++)
        {
            link |= Grammar.Bits[row.Offset + i];
        }

        return link;
    }

    private void Recognize()
    {
        fixed (Move* lowest = moves)
        {
            root = lowest;
            endOfShallow = lowest + ShallowMoves;
            root->Next = nextWords[0];
            Sentence.Await(state: None, LinkOfStart());
            Code.Recognize(this);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Move* PushInPlace(Move* top, MoveKind kind) => Push(top, kind, top->End, top->Next);

    /// <summary>Once the run has stopped no word comes next, so every test of the recognizer fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Move* Push(Move* top, MoveKind kind, int end, ulong next)
    {
        Move* move = top + 1;
        stepsLeft--;
        if ((stepsLeft < 0 || move >= endOfShallow) && !MayPush(move))
        {
            move = root + MostMoves - 1;
            next = 0;
        }

        Debug.Assert(move > root && move < root + MostMoves, "The move lies inside the stack.");
        move->Kind = kind;
        move->End = end;
        move->Next = next;
        return move;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MayPush(Move* move)
    {
        if (!HasStopped && (stepsLeft < 0 || HeightOf(move) >= MostMoves || !HasRoomOnStack()))
        {
            GiveUp();
        }

        return !HasStopped;
    }

    /// <summary>Of the analyses that end at different places, only those with the latest end count.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Accept(Move* sentence)
    {
        int latestEnd = verdict == RunVerdict.Sentence ? Analysis.End : None;
        if (sentence->End < latestEnd)
        {
            return;
        }

        bool hasValues = !Grammar.Has(GrammarTraits.Plain);
        int mark = hasValues ? Machine.Heap.Mark : 0;
        if (FitsStartStatement(sentence))
        {
            // Terms that share their parts can be vast, and whether one passes the limit is for the chart to say.
            if (hasValues && Machine.Heap.HasBuiltStructure && Machine.Heap.Count > FewCells)
            {
                Machine.Copier.CheckSizeOfHeap();
            }

            if (!seeksAnalysis)
            {
                Stop(RunVerdict.Sentence);
            }
            else if (sentence->End == latestEnd)
            {
                hasRival = true;
                if (latestEnd == Lattice.Ends[0])
                {
                    GiveUp();
                }
            }
            else
            {
                hasRival = false;
                verdict = RunVerdict.Sentence;
                Analysis.Keep(root, sentence, hasValues ? machine : null);
            }
        }

        if (hasValues)
        {
            Machine.Heap.Undo(mark);
        }
    }

    private bool FitsStartStatement(Move* sentence)
    {
        int test = Start == Grammar.Settings.Start ? Grammar.Settings.StartOperation : None;
        return test == None || Code.Run(test, Unifier, sentence->Value);
    }

    private void GiveUp() => Stop(RunVerdict.GivenUp);

    private void Stop(RunVerdict reached)
    {
        verdict = reached;
        HasStopped = true;
        endOfShallow = root;

        // A move that sees no words has none above it that is still to go on.
        for (Move* move = root; move < root + MostMoves && move->Next != 0; move++)
        {
            move->Next = 0;
        }
    }
}
