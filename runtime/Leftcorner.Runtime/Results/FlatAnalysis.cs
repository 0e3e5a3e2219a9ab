using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Results;

/// <summary>
/// Runs the builders straight from the moves of a <see cref="DeterministicRun"/> over a text, with no forest and no
/// trees. They run in the order, and are given the values, that <see cref="TypedTrees"/> would give them.
/// </summary>
internal sealed unsafe class FlatAnalysis(DeterministicRun run)
{
    public readonly BuiltObjects Objects = new();

    private readonly SoleAnalysis analysis = run.Analysis;

    /// <summary>The object that the call gives to builders, while they run.</summary>
    public object? Context { get; private set; }

    /// <summary>Runs the builders, unless one of them reads trees.</summary>
    public bool TryBuild<T>(IFlatBuilders builders, object? context, out T sentence)
    {
        if (NeedsTrees(builders))
        {
            sentence = default!;
            return false;
        }

        try
        {
            Context = context;
            BuildAll(builders);
            sentence = Objects.Get<T>(analysis.Root);
            return true;
        }
        finally
        {
            Context = null;
            Objects.Clear();
        }
    }

    public int SymbolOf(int move) => analysis.Moves[move].Symbol;

    /// <summary>The first daughter of a phrase that a name picks, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pick(int phrase, Reference reference, int name)
    {
        var moves = analysis.Moves.Items;
        int first = None;
        for (int daughter = phrase - 1; daughter != None; daughter = moves[daughter].Earlier)
        {
            if (IsPicked(moves[daughter], reference, name))
            {
                first = daughter;
            }
        }

        return first;
    }

    public IReadOnlyList<T> All<T>(int phrase, Reference reference, int name, Func<Part, T> read)
    {
        var moves = analysis.Moves.Items;
        Span<int> lastFirst = stackalloc int[phrase];
        int count = 0;
        for (int daughter = phrase - 1; daughter != None; daughter = moves[daughter].Earlier)
        {
            if (IsPicked(moves[daughter], reference, name))
            {
                lastFirst[count] = daughter;
                count++;
            }
        }

        var picked = new T[count];
        for (int i = 0; i < count; i++)
        {
            picked[i] = read(new(this, lastFirst[count - 1 - i]));
        }

        return new ReadOnlyCollection<T>(picked);
    }

    /// <inheritdoc cref="Part.HeadOrFirst"/>
    public int HeadOrFirst(int phrase, Func<int, bool> isWanted)
    {
        var moves = analysis.Moves.Items;
        int first = None;
        int count = 0;
        for (int daughter = phrase - 1; daughter != None; daughter = moves[daughter].Earlier)
        {
            if (IsDaughter(moves[daughter]) && isWanted(moves[daughter].Symbol))
            {
                first = daughter;
                count++;
            }
        }

        int head = count > 1 ? HeadOf(phrase) : None;
        return head != None && isWanted(moves[head].Symbol) ? head : first;
    }

    /// <summary>The number, text or object of an open word.</summary>
    public T ValueOf<T>(int word)
    {
        ref var arc = ref run.Lattice.Arcs[analysis.Moves[word].Row];
        return OpenValues.As<T>(run.Grammar, arc, run.Lattice.Text);
    }

    /// <summary>One of the variables that a phrase's builder names. They follow its fields.</summary>
    public Term VariableOf(int phrase, int index)
    {
        ref var move = ref analysis.Moves[phrase];
        return analysis.Read(move.Value + run.Grammar.Categories[move.Symbol].Fields + index);
    }

    public string TextOf(int move)
    {
        ref var taken = ref analysis.Moves[move];
        if (taken.Kind == MoveKind.Word && run.Lattice.Arcs[taken.Row].Note?.Token is { } missingMark)
        {
            return missingMark.Text;
        }

        var (start, end) = SpanOf(move);
        return run.Lattice.Text.Substring(start, end - start);
    }

    private static bool IsDaughter(in TakenMove move) => move.Kind is MoveKind.Word or MoveKind.Phrase;

    private bool NeedsTrees(IFlatBuilders builders)
    {
        foreach (ref var move in analysis.Moves.Span)
        {
            if (move.Kind == MoveKind.Phrase && builders.ReadsTrees(BuilderOf(move)))
            {
                return true;
            }
        }

        return false;
    }

    private void BuildAll(IFlatBuilders builders)
    {
        var moves = analysis.Moves.Span;
        Objects.Begin(moves.Length);
        for (int move = 0; move < moves.Length; move++)
        {
            if (moves[move].Kind == MoveKind.Phrase)
            {
                builders.Build(BuilderOf(moves[move]), new(this, move));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BuilderOf(in TakenMove phrase) =>
        TypedTrees.BuilderOf(run.Grammar, phrase.Symbol, run.Grammar.Finals[phrase.Row].Action);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPicked(in TakenMove move, Reference reference, int name)
    {
        if (reference == Reference.Symbol)
        {
            return move.Symbol == name && IsDaughter(move);
        }

        bool mayBePicked = reference == Reference.Label || move.Symbol == name;
        return mayBePicked
            && IsDaughter(move)
            && run.Grammar.LabelOf(move.Transition).IsPickedBy(reference, name, move.Symbol);
    }

    /// <inheritdoc cref="ParseTree.Head"/>
    private int HeadOf(int phrase)
    {
        var moves = analysis.Moves.Items;
        int marked = None;
        int first = None;
        for (int daughter = phrase - 1; daughter != None; daughter = moves[daughter].Earlier)
        {
            var (start, end) = IsDaughter(moves[daughter]) ? SpanOf(daughter) : default;
            if (start < end)
            {
                bool isMarked = (run.Grammar.LabelOf(moves[daughter].Transition).Marks & DaughterMarks.Head) != 0;
                marked = isMarked ? daughter : marked;
                first = daughter;
            }
        }

        return marked == None ? first : marked;
    }

    /// <summary>
    /// Where a move's words lie in the text. They are the moves just before it that end after its start.
    /// </summary>
    private (int Start, int End) SpanOf(int move)
    {
        var moves = analysis.Moves.Items;
        int start = None;
        int end = None;
        for (int word = move; word >= 0 && moves[word].End > moves[move].Start; word--)
        {
            if (moves[word].Kind != MoveKind.Word)
            {
                continue;
            }

            ref var arc = ref run.Lattice.Arcs[moves[word].Row];
            end = end == None ? arc.End : end;
            start = arc.Start < arc.End ? arc.Start : start;
        }

        return start == None ? default : (start, end);
    }
}

/// <summary>The builders of a parser that can run them without trees.</summary>
internal interface IFlatBuilders
{
    /// <summary>Whether a builder names its <c>phrase</c>, or a daughter that is a node.</summary>
    bool ReadsTrees(int builder);

    void Build(int builder, Part phrase);
}
