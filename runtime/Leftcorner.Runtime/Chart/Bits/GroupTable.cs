using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

// The structs of the bit chart have fields, since the JIT would compile each property by itself before the first parse.

/// <summary>
/// The edges of one state, or the constituents of one category, with one end and starts in one block.
/// </summary>
internal struct Group
{
    /// <summary>A bit for each start in the block.</summary>
    public ulong Origins;

    /// <summary>The starts of a constituent that have not been put to use yet.</summary>
    public ulong Pending;

    /// <summary>A state, or the number of states plus a category.</summary>
    public int Symbol;
    public int End;
    public int Block;
    public int LastCause;

    /// <summary>A group is read as soon as it is made, and one that was copied into place would be read late.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int symbol, int end, int block)
    {
        Origins = 0;
        Pending = 0;
        Symbol = symbol;
        End = end;
        Block = block;
        LastCause = None;
    }
}

/// <summary>
/// The backpointer of a group. The first child has the group's starts, and the second starts where the first ends. A
/// constituent's cause is a finished edge, with no transition.
/// </summary>
internal readonly struct Cause(int next, Child first, Child second, int transition)
{
    public readonly int Next = next;
    public readonly Child First = first;
    public readonly Child Second = second;
    public readonly int Transition = transition;
}

/// <summary>
/// The entries of a <see cref="BitChart"/>. It is filled for one end and one block of starts at a time.
/// </summary>
internal sealed unsafe class GroupTable
{
    public Pool<Group> Groups = new(256);
    public Pool<Cause> Causes = new(256);

    /// <summary>The constituents that have pending starts.</summary>
    public Pool<int> Finished = new(32);

    // The group of each symbol. It is never cleared, and counts only if that group is in the open block and agrees.
    private int[] groupOf = [];
    private GrammarTables grammar = null!;
    private bool keepsCauses;

    private ulong* mayEnd;
    private int end;
    private int block;
    private int firstOfBlock;

    public long Bytes => Groups.Bytes + Causes.Bytes + Finished.Bytes + ((long)groupOf.Length * sizeof(int));

    public int OpenBlock => block;

    public void Reset(GrammarTables tables, bool forForest)
    {
        grammar = tables;
        keepsCauses = forForest;
        Groups.Count = 0;
        Causes.Count = 0;
        Finished.Count = 0;
        if (groupOf.Length < tables.StateCount + tables.CategoryCount)
        {
            groupOf = new int[tables.StateCount + tables.CategoryCount];
        }
    }

    /// <summary>Begins the groups of an end and a block.</summary>
    /// <param name="position">The end.</param>
    /// <param name="startBlock">The block.</param>
    /// <param name="followed">
    /// The categories that the next word can follow. It stays pinned while edges are added.
    /// </param>
    public void Open(int position, int startBlock, ulong* followed)
    {
        end = position;
        block = startBlock;
        mayEnd = followed;
        firstOfBlock = Groups.Count;
    }

    /// <summary>Makes an earlier group one of the open block. All others must have been closed.</summary>
    public void Reopen(int group)
    {
        groupOf[Groups[group].Symbol] = group;
        firstOfBlock = 0;
    }

    public void Close(int group) => groupOf[Groups[group].Symbol] = None;

    /// <summary>Whether the next word can follow a category.</summary>
    public bool MayEnd(int category) => BitSets.Has(mayEnd, category);

    /// <summary>The group of a symbol in the open block, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int symbol)
    {
        int group = groupOf[symbol];
        bool isCurrent = group >= firstOfBlock && group < Groups.Count && Groups[group].Symbol == symbol;
        return isCurrent ? group : None;
    }

    /// <summary>
    /// Adds edges in a state, and their constituents if the state is final and the next word can follow. With no
    /// transition, the cause has been recorded before.
    /// </summary>
    public void AddEdges(int state, ulong origins, Child first, Child second, int transition)
    {
        Debug.Assert((uint)state < grammar.StateCount, "The state exists, and so there is a row after it.");
        int edge = Find(state);
        bool isNew = edge == None;
        if (isNew)
        {
            edge = Add(state);
        }

        ref var edges = ref Groups[edge];
        if (keepsCauses && transition != None)
        {
            edges.LastCause = Causes.Add(new(edges.LastCause, first, second, transition));
        }

        ulong fresh = origins & ~edges.Origins;
        edges.Origins |= fresh;
        StateRow* row = grammar.States + state;
        if (fresh != 0 && row->Finals < row[1].Finals && BitSets.Has(mayEnd, row->Mother))
        {
            AddConstituents(grammar.StateCount + row->Mother, fresh, edge, isNew);
        }
    }

    /// <summary>Adds edges or constituents whose causes are recorded at another time.</summary>
    public void AddWithoutCause(int symbol, ulong origins)
    {
        if (symbol < grammar.StateCount)
        {
            AddEdges(symbol, origins, Child.None, Child.None, None);
        }
        else
        {
            AddConstituents(symbol, origins, None, isNewEdge: false);
        }
    }

    /// <summary>It multiplies where it could branch, since the kinds of group follow no predictable pattern.</summary>
    public ParseStatistics Statistics()
    {
        var groups = Groups.Items;
        StateRow* states = grammar.States;
        int stateCount = grammar.StateCount;
        long constituents = 0;
        long unfinished = 0;
        for (int i = 0; i < Groups.Count; i++)
        {
            int symbol = groups[i].Symbol;
            int starts = BitSets.Count(groups[i].Origins);
            int isEdge = symbol < stateCount ? 1 : 0;
            StateRow* state = states + (symbol * isEdge);
            int goesOn = state->Transitions < state[1].Transitions ? 1 : 0;
            constituents += starts * (1 - isEdge);
            unfinished += starts * (isEdge & goesOn);
        }

        return new(constituents, constituents + unfinished);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddConstituents(int symbol, ulong origins, int edge, bool isNewEdge)
    {
        int index = Find(symbol);
        if (index == None)
        {
            index = Add(symbol);
        }

        ref var constituents = ref Groups[index];
        if (keepsCauses && isNewEdge)
        {
            constituents.LastCause = Causes.Add(new(constituents.LastCause, Child.OfEntry(edge), Child.None, None));
        }

        ulong fresh = origins & ~constituents.Origins;
        if (fresh != 0 && constituents.Pending == 0)
        {
            Finished.Add(index);
        }

        constituents.Origins |= fresh;
        constituents.Pending |= fresh;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(int symbol)
    {
        int group = Groups.Extend(1);
        Groups[group].Begin(symbol, end, block);
        groupOf[symbol] = group;
        return group;
    }
}
