using System.ComponentModel;
using System.Runtime.CompilerServices;
using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// The machine that generated rule code drives. A term is the address of a cell in its heap, and a rule's variables are
/// slots that hold addresses. Only generated code uses this.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Unifier
{
    private GrammarTables grammar = null!;
    private Pool<int> heap = new(256);
    private Pool<int> trail = new(64);
    private Pool<int> pairs = new(32);
    private Pool<int> walk = new(32);

    internal Unifier() { }

    internal int[] Slots { get; set; } = [];

    /// <summary>Whether a clash is counted and passed over, as robust parsing wants, where it would otherwise fail.</summary>
    internal bool IsLenient { get; set; }

    internal int Clashes { get; set; }

    /// <summary>The first two cells that clashed since <see cref="Clashes"/> was 0.</summary>
    internal (int Found, int Wanted) FirstClash { get; private set; }

    /// <summary>Makes an unbound variable.</summary>
    public int Fresh() => Fresh(1);

    /// <summary>The term in a slot.</summary>
    public int Slot(int slot) => Slots[slot];

    /// <summary>Matches a variable's first occurrence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Take(int slot, int term)
    {
        Slots[slot] = term;
        return true;
    }

    /// <summary>Matches a variable's later occurrence.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Same(int slot, int term) => Unify(term, Slots[slot]);

    /// <summary>Matches a constant.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Is(int term, int constant)
    {
        int cell = Resolve(term);
        if (cell == constant)
        {
            return true;
        }

        return Cell.Tag(cell) == Cell.Reference ? Bind(cell, constant) : Clash(cell, constant);
    }

    /// <summary>Matches a compound, building it if the term is unbound, and gives the address of its first field.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Open(int term, int functor, out int fields)
    {
        int cell = Resolve(term);
        fields = Cell.Payload(cell) + 1;
        if (Cell.Tag(cell) == Cell.Structure && heap[fields - 1] == functor)
        {
            return true;
        }

        int built = Cell.Make(Cell.Structure, heap.Add(functor));
        fields = Fresh(Cell.Arity(functor));
        return Cell.Tag(cell) == Cell.Reference ? Bind(cell, built) : Clash(cell, built);
    }

    /// <summary>Unifies two terms, with the occurs check.</summary>
    public bool Unify(int first, int second)
    {
        for (pairs.Count = 0; ; (second, first) = (pairs.Pop(), pairs.Pop()))
        {
            int a = Resolve(first),
                b = Resolve(second);
            bool unified =
                a == b
                || (
                    Cell.Tag(a) == Cell.Reference ? BindChecked(a, b)
                    : Cell.Tag(b) == Cell.Reference ? BindChecked(b, a)
                    : PushFields(a, b) || Clash(a, b)
                );
            if (!unified || pairs.Count == 0)
            {
                return unified;
            }
        }
    }

    /// <summary>Where bindings stand now.</summary>
    public int Mark() => trail.Count;

    /// <summary>Takes back the bindings made since a mark, and passes on the result of the test that made them.</summary>
    public bool Undo(int mark, bool result = true)
    {
        while (trail.Count > mark)
        {
            int address = trail.Pop();
            heap[address] = Cell.Make(Cell.Reference, address);
        }

        return result;
    }

    /// <summary>Begins a parse.</summary>
    internal void Reset(GrammarTables tables, int mostCells)
    {
        grammar = tables;
        largestValue = mostCells;
        IsLenient = false;
        if (Slots.Length != tables.Settings.Slots)
        {
            Slots = new int[tables.Settings.Slots];
        }

        Values.Clear();
        ForgetForeigners();
        Begin();
    }

    /// <summary>Empties the heap and the slots.</summary>
    internal void Begin()
    {
        heap.Count = trail.Count = 0;
        Slots.AsSpan().Fill(TableFormat.None);
    }

    /// <summary>Makes a run of unbound variables.</summary>
    internal int Fresh(int count)
    {
        int first = heap.Extend(count);
        for (int address = first; address < first + count; address++)
        {
            heap[address] = Cell.Make(Cell.Reference, address);
        }

        return first;
    }

    /// <summary>The cell that a term stands for. It is a reference only if the term is unbound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Resolve(int address)
    {
        var cells = heap.Items;
        int cell = cells[address];
        while (Cell.Tag(cell) == Cell.Reference && Cell.Payload(cell) != address)
        {
            address = Cell.Payload(cell);
            cell = cells[address];
        }

        return cell;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Bind(int variable, int cell)
    {
        heap[Cell.Payload(variable)] = cell;
        trail.Add(Cell.Payload(variable));
        return true;
    }

    private bool BindChecked(int variable, int cell) =>
        Cell.Tag(cell) == Cell.Structure && Occurs(variable, cell) ? Clash(variable, cell) : Bind(variable, cell);

    private bool Occurs(int variable, int structure)
    {
        for (walk.Count = 0; ; structure = walk.Pop())
        {
            int functor = Cell.Payload(structure);
            for (int i = Cell.Arity(heap[functor]); i > 0; i--)
            {
                int cell = Resolve(functor + i);
                if (cell == variable)
                {
                    return true;
                }

                if (Cell.Tag(cell) == Cell.Structure)
                {
                    walk.Add(cell);
                }
            }

            if (walk.Count == 0)
            {
                return false;
            }
        }
    }

    /// <summary>Queues the fields of two structures pair by pair, if they have one functor.</summary>
    private bool PushFields(int a, int b)
    {
        int left = Cell.Payload(a),
            right = Cell.Payload(b);
        if (Cell.Tag(a) != Cell.Structure || Cell.Tag(b) != Cell.Structure || heap[left] != heap[right])
        {
            return false;
        }

        for (int i = Cell.Arity(heap[left]); i > 0; i--)
        {
            if (heap[left + i] != heap[right + i])
            {
                pairs.Add(left + i);
                pairs.Add(right + i);
            }
        }

        return true;
    }

    private bool Clash(int found, int wanted)
    {
        if (IsLenient && Clashes++ == 0)
        {
            FirstClash = (found, wanted);
        }

        return IsLenient;
    }
}
