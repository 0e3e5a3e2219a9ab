using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Lays out a <see cref="RuleFilter"/> as <see cref="Table.StateSets"/> and its offsets.</summary>
internal sealed class RuleFilterTables
{
    /// <summary>A grammar with more states times classes of words than this does without.</summary>
    private const int MostLookAhead = 4_000_000;

    private readonly Dictionary<PackedTable, int> offsetOfSet = [];
    private readonly List<int> offsets = [];
    private readonly List<ulong> sets = [];

    public RuleFilterTables(IReadOnlyList<Automaton> automata, WordTables words)
    {
        var states = automata.SelectMany(automaton => automaton.States).ToList();
        if ((long)states.Count * words.Classes.Count > MostLookAhead || RuleFilter.For(automata) is not { } filter)
        {
            return;
        }

        Add(filter.GoingOnAtEnd());
        foreach (var readings in words.Classes)
        {
            Add(filter.GoingOnBefore([.. readings.Select(reading => (reading.State, reading.Row.Target))]));
        }

        states.ForEach(state => Add(filter.LinkOf(state)));
    }

    /// <summary>The filter only saves time, so it is left out if the tables have no room for it.</summary>
    public void WriteTo(TableSet tables, long room)
    {
        long size = (((long)sets.Count * sizeof(ulong)) + (offsets.Count * sizeof(int))) / sizeof(char);
        tables.Add(Table.StateSetOffsets, size <= room ? offsets : []);
        tables.Add(Table.StateSets, size <= room ? sets : []);
    }

    private void Add(BitSet set)
    {
        var key = PackedTable.Of("", set.Words);
        if (!offsetOfSet.TryGetValue(key, out int offset))
        {
            offset = sets.Count;
            offsetOfSet.Add(key, offset);
            sets.AddRange(set.Words);
        }

        offsets.Add(offset);
    }
}
