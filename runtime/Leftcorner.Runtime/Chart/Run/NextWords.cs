using System.ComponentModel;
using System.Runtime.CompilerServices;
using Leftcorner.Chart;

namespace Leftcorner.CodeGeneration;

/// <summary>Each reading of the input where a goal is waiting, for a <c>foreach</c> of generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct NextWords
{
    private readonly DeterministicRun run;
    private readonly Move* goal;
    private readonly int endOfArcs;
    private int arc;

    internal NextWords(DeterministicRun run, Move* goal, int firstArc, int endOfArcs)
    {
        this.run = run;
        this.goal = goal;
        this.endOfArcs = endOfArcs;
        arc = firstArc - 1;
    }

    /// <summary>Reads the word in hand.</summary>
    public readonly Corner Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => run.Read(goal, arc);
    }

    /// <summary>Gives this, which is its own enumerator.</summary>
    public readonly NextWords GetEnumerator() => this;

    /// <summary>Goes on to the next word, and says whether there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        arc++;
        return arc < endOfArcs;
    }
}
