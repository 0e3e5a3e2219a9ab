using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>An edge or constituent in the chart.</summary>
internal struct Entry
{
    public EdgeKey Key;

    /// <summary>The latest of its backpointers.</summary>
    public int LastBackpointer;

    /// <summary>The next entry that is queued at its end, and later the next constituent of its goal.</summary>
    public int Next;

    /// <summary>How many entries with values lie below it on the same words.</summary>
    public int Depth;
}

/// <summary>
/// The entries of an <see cref="EdgeChart"/>, each stored once. Another derivation of an entry only adds a backpointer
/// to it, which is called local ambiguity packing.
/// </summary>
internal sealed unsafe class EdgeTable
{
    public Pool<Entry> Entries = new(128);
    public Pool<Backpointer> Backpointers = new(128);

    private HashIndex index = new();
    private GrammarTables grammar = null!;
    private bool keepsBackpointers;
    private int mostGrowth;

    /// <summary>The end of the last word that an edge has read.</summary>
    public int Furthest { get; private set; }

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => Entries.Count + ((long)Backpointers.Count / 2);

    public long Bytes => Entries.Bytes + Backpointers.Bytes + index.Bytes;

    public void Reset(GrammarTables tables, in ChartSetup setup)
    {
        grammar = tables;
        keepsBackpointers = setup.KeepsBackpointers;
        mostGrowth = setup.Budget.Limits.ValueGrowth;
        Entries.Count = 0;
        Backpointers.Count = 0;
        Furthest = 0;
        index.Clear();
    }

    /// <summary>Notes that an edge has read up to a position.</summary>
    public void Reach(int position) => Furthest = Math.Max(Furthest, position);

    /// <summary>Gives the entry that a step leads to. A new one is the last.</summary>
    public int Enter(in Step step)
    {
        int entry = FindOrAdd(step);
        if (keepsBackpointers)
        {
            int latest = Backpointers.Extend(1);
            ref var backpointer = ref Backpointers[latest];
            backpointer.CopyFrom(step.Source);
            backpointer.Next = Entries[entry].LastBackpointer;
            Entries[entry].LastBackpointer = latest;
        }

        return entry;
    }

    /// <summary>Likewise, but it records no backpointer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindOrAdd(in Step step)
    {
        ref readonly var key = ref step.Key;
        int hash = HashIndex.Hash(
            key.Symbol + (key.FunctionWord << 20),
            (key.Start << 16) + key.End,
            key.Value + (key.HeadWord << 16),
            key.Annotation
        );
        int slot = index.FirstSlot(hash);
        while (index.Next(hash, ref slot, out int known))
        {
            if (Entries[known].Key.IsSameAs(key))
            {
                return known;
            }
        }

        int entry = Entries.Extend(1);
        ref var added = ref Entries[entry];
        added.Key.CopyFrom(key);
        added.LastBackpointer = None;
        added.Next = None;
        added.Depth = Math.Max(DepthOver(step.Source.First, key), DepthOver(step.Source.Second, key));

        // A round of growth counts twice, once into the edge and once into its constituent.
        if (added.Depth / 2 > mostGrowth)
        {
            throw EndlessGrowth(key);
        }

        index.Insert(slot, hash, entry);
        Reach(key.End);
        return entry;
    }

    /// <summary>A rule such as <c>s(f(X)) --> s(X)</c> builds new entries for ever on the same words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DepthOver(Child child, in EdgeKey key)
    {
        if (!child.IsEntry)
        {
            return 0;
        }

        ref var below = ref Entries[child.Entry];
        if (below.Key.Start != key.Start || below.Key.End != key.End)
        {
            return 0;
        }

        bool mayBeInLoop = key.IsConstituent || below.Key.IsConstituent || key.Symbol == below.Key.Symbol;
        return mayBeInLoop && below.Key.Value != ValueStore.Empty ? below.Depth + 1 : below.Depth;
    }

    private ParseLimitException EndlessGrowth(in EdgeKey key)
    {
        int category = key.IsConstituent ? key.Category : grammar.States[key.Symbol].Mother;
        string cause = $"A value of '{grammar.CategoryName(category)}' keeps growing while no word is read";
        return new(nameof(ParseLimits.ValueGrowth), mostGrowth, cause);
    }
}
