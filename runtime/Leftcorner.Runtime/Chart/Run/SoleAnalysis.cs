using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner.Chart;

/// <summary>A <see cref="Move"/> of a finished analysis, with the edge that took it.</summary>
internal struct TakenMove
{
    public MoveKind Kind;
    public int Symbol;

    /// <summary>A word's arc, a phrase's final, or a seed's state.</summary>
    public int Row;
    public int Start;
    public int End;
    public int Value;
    public int Transition;

    /// <summary>The move that the same rule took before this one, or none.</summary>
    public int Earlier;
}

/// <summary>
/// The analysis that a <see cref="CodeGeneration.DeterministicRun"/> has found, as a flat list of moves. Each phrase
/// follows its last daughter, and the whole sentence comes last.
/// </summary>
internal sealed unsafe class SoleAnalysis
{
    public Pool<TakenMove> Moves = new(32);

    // The run takes its bindings back as it looks for another analysis. These are their addresses and cells, by turns.
    private Pool<int> bindings = new(32);
    private RuleMachine? machine;
    private bool isRebound;

    public int Root => Moves.Count - 1;

    /// <summary>The position at which the sentence ends.</summary>
    public int End => Moves[Root].End;

    public long Bytes => Moves.Bytes + bindings.Bytes;

    /// <summary>Copies the moves above the lowest, up to a whole sentence.</summary>
    public void Keep(Move* lowest, Move* sentence, RuleMachine? withValues)
    {
        Moves.Count = 0;
        Moves.Extend((int)(sentence - lowest));
        Move* move = lowest;
        foreach (ref var taken in Moves.Span)
        {
            move++;
            taken.Kind = move->Kind;
            taken.Symbol = move->Symbol;
            taken.Row = move->Row;
            taken.Start = move->Goal->End;
            taken.End = move->End;
            taken.Value = move->Value;
            taken.Transition = move->Transition;
            taken.Earlier = move->BeginsRule ? TableFormat.None : (int)(move->Goal - lowest) - 1;
        }

        machine = withValues;
        isRebound = false;
        bindings.Count = 0;
        machine?.Heap.ListBindings(ref bindings);
    }

    /// <summary>Reads some terms of the heap with all that the whole analysis binds.</summary>
    public Term[] Read(int first, int count) => Rebound().Converter.Read(first, count);

    /// <inheritdoc cref="Read(int, int)"/>
    public Term Read(int address) => Rebound().Converter.ReadCell(machine!.Heap.Resolve(address));

    private RuleMachine Rebound()
    {
        if (!isRebound)
        {
            for (int i = 0; i < bindings.Count; i += 2)
            {
                machine!.Heap[bindings[i]] = bindings[i + 1];
            }

            isRebound = true;
            machine!.Converter.ForgetVariables();
        }

        return machine!;
    }
}
