using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Chart;

/// <summary>One result of running rule code.</summary>
internal struct RuleOutcome(int row, int value)
{
    /// <summary>The transition or final that was tried.</summary>
    public readonly int Row = row;

    /// <summary>The value of the edge or constituent that it leads to.</summary>
    public readonly int Value = value;
    public Breach Breach;

    /// <summary>For a daughter, how many of its values clashed.</summary>
    public int Clashes;

    /// <summary>For a condition, the value of its own variables.</summary>
    public int Bindings;

    /// <summary>For a condition, how many solutions came before this one.</summary>
    public int Ordinal;
}

/// <summary>A run of outcomes in a <see cref="RuleMemo"/>.</summary>
internal readonly struct OutcomeRange(int first, int end)
{
    public readonly int First = first;
    public readonly int End = end;
}

/// <summary>
/// Memoises rule code. The same values meet the same rules over many spans, so each outcome is worked out once a
/// sentence.
/// </summary>
internal sealed class RuleMemo
{
    /// <summary>A command makes fewer calls than this, and hardly ever the same one twice.</summary>
    private const int FewCalls = 48;

    public Pool<RuleOutcome> Outcomes = new(64);

    private Pool<Call> calls = new(64);
    private HashIndex index = new();

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public int Size => Outcomes.Count / 4;

    public long Bytes => Outcomes.Bytes + calls.Bytes + index.Bytes;

    public void Clear()
    {
        Outcomes.Count = 0;
        calls.Count = 0;
        index.Clear();
    }

    /// <summary>
    /// Finds the outcomes of an earlier call. If there was none, the caller adds the outcomes now, and then calls
    /// <see cref="Remember"/>.
    /// </summary>
    public bool TryRecall(int row, int edgeValue, int argument, out OutcomeRange outcomes)
    {
        int hash = HashIndex.Hash(row, edgeValue, argument, 0);
        int slot = index.FirstSlot(hash);
        while (index.Next(hash, ref slot, out int known))
        {
            ref var call = ref calls[known];
            if (call.Row == row && call.EdgeValue == edgeValue && call.Argument == argument)
            {
                outcomes = new(call.FirstOutcome, call.OutcomeEnd);
                return true;
            }
        }

        index.Insert(slot, hash, calls.Add(new(row, edgeValue, argument, Outcomes.Count)));
        outcomes = default;
        return false;
    }

    /// <summary>
    /// The same for a call that only unifies, and so may safely be made twice. The first few are not looked up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRecallUnification(int row, int edgeValue, int argument, out OutcomeRange outcomes)
    {
        if (calls.Count >= FewCalls)
        {
            return TryRecall(row, edgeValue, argument, out outcomes);
        }

        calls.Add(new(row, edgeValue, argument, Outcomes.Count));
        outcomes = default;
        return false;
    }

    /// <summary>Gives the outcomes that were added for the latest call.</summary>
    public OutcomeRange Remember()
    {
        ref var call = ref calls[calls.Count - 1];
        call.OutcomeEnd = Outcomes.Count;
        return new(call.FirstOutcome, call.OutcomeEnd);
    }

    private struct Call(int row, int edgeValue, int argument, int firstOutcome)
    {
        public readonly int Row = row;
        public readonly int EdgeValue = edgeValue;
        public readonly int Argument = argument;
        public readonly int FirstOutcome = firstOutcome;
        public int OutcomeEnd = firstOutcome;
    }
}
