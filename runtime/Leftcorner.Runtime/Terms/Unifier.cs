using System.ComponentModel;
using System.Runtime.CompilerServices;
using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// The instructions that generated rule code is written in. A term is the address of a cell on a heap, and a rule's
/// variables are slots that hold addresses. Only generated code uses this.
/// </summary>
/// <remarks>
/// A large grammar calls the matching instructions from thousands of places, so they are kept from being inlined.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Unifier
{
    private readonly RuleMachine machine;
    private readonly TermHeap heap;
    private readonly Atoms atoms;
    private readonly Unification unification;
    private readonly OrderHistory history;

    internal Unifier(RuleMachine machine)
    {
        this.machine = machine;
        heap = machine.Heap;
        atoms = machine.Atoms;
        unification = machine.Unification;
        history = new(heap, unification);
    }

    /// <summary>The caller's context, while rule code runs for a call that has one.</summary>
    internal object? GivenContext { get; set; }

    /// <summary>
    /// Adds, subtracts, multiplies, divides or takes the modulus. The result is null if there is none.
    /// </summary>
    public static decimal? Calculate(decimal? left, char operation, decimal? right)
    {
        try
        {
            return operation switch
            {
                '+' => left + right,
                '-' => left - right,
                '*' => left * right,
                _ when right == 0 => null,
                '/' => left / right,
                _ => ((left % right) + right) % right,
            };
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    /// <summary>The sign of a difference, or null if either side is no number.</summary>
    public static int? Compare(decimal? left, decimal? right) => right is null ? null : left?.CompareTo(right.Value);

    /// <summary>Makes an unbound variable.</summary>
    public int Fresh() => heap.AddVariables(1);

    /// <summary>Makes a run of unbound variables, and gives the address of the first.</summary>
    public int Fresh(int count) => heap.AddVariables(count);

    /// <summary>Makes a term of a constant.</summary>
    public int Constant(int constant) => heap.Add(constant);

    /// <summary>Gives a term another address, just after that of the term which was made or kept last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Keep(int term) => heap.Add(term == TableFormat.None ? Cell.EmptyList : heap[term]);

    /// <summary>The term in a slot.</summary>
    public int Slot(int slot) => machine.Slots[slot];

    /// <summary>Matches a variable's first occurrence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Take(int slot, int term)
    {
        machine.Slots[slot] = term;
        return true;
    }

    /// <summary>Matches a variable's later occurrence.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Same(int slot, int term) => unification.Unify(term, machine.Slots[slot]);

    /// <summary>Matches a constant.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Is(int term, int constant)
    {
        int cell = heap.Resolve(term);
        return cell == constant || unification.BindOrClash(cell, constant);
    }

    /// <summary>Matches a compound, building it if the term is unbound, and gives its first field's address.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Open(int term, int functor, out int fields)
    {
        int cell = heap.Resolve(term);
        if (Cell.IsStructure(cell) && heap.FunctorOf(cell) == functor)
        {
            fields = Cell.Payload(cell) + 1;
            return true;
        }

        int built = heap.AddStructure(functor);
        fields = Cell.Payload(built) + 1;
        return unification.BindOrClash(cell, built);
    }

    /// <summary>Unifies two terms, with the occurs check.</summary>
    public bool Unify(int first, int second) => unification.Unify(first, second);

    /// <summary>Where bindings stand now.</summary>
    public int Mark() => heap.Mark;

    /// <summary>
    /// Takes back the bindings made since a mark, and passes on the result of the test that made them.
    /// </summary>
    public bool Undo(int mark, bool result = true)
    {
        heap.Undo(mark);
        return result;
    }

    /// <summary>Makes a list of a term and another list.</summary>
    public int Prepend(int head, int tail) => heap.Add(heap.AddPair(heap.Resolve(head), heap.Resolve(tail)));

    /// <summary>Whether two terms are the same without binding anything.</summary>
    public bool Identical(int first, int second)
    {
        int mark = heap.Mark;
        bool identical = unification.Unify(first, second) && heap.Mark == mark;
        heap.Undo(mark);
        return identical;
    }

    /// <summary>Whether a term is anything but a variable.</summary>
    public bool IsBound(int term) => !Cell.IsVariable(heap.Resolve(term));

    /// <summary>A term's number, or null if it is none.</summary>
    public decimal? Number(int term)
    {
        int cell = heap.Resolve(term);
        if (Cell.Tag(cell) == Cell.Integer)
        {
            return Cell.Payload(cell);
        }

        return Cell.IsPointer(cell) ? null : machine.Atoms.TermOf(cell).Value as decimal?;
    }

    /// <summary>The sign of a term's number less an integer, or null if it is no number.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int? CompareWith(int term, int bound)
    {
        int cell = heap.Resolve(term);
        return Cell.Tag(cell) == Cell.Integer ? Cell.Payload(cell).CompareTo(bound) : Compare(Number(term), bound);
    }

    /// <summary>Matches a calculated number.</summary>
    public bool IsNumber(int term, decimal? number) => number.HasValue && Is(term, machine.Atoms.CellOf(number.Value));

    /// <summary>Takes back the bindings since a mark, and unifies a term with the next member that it fits.</summary>
    public bool NextMember(int term, ref int list, int mark)
    {
        while (true)
        {
            heap.Undo(mark);
            int rest = heap.Resolve(list);
            if (!heap.IsPair(rest))
            {
                return false;
            }

            machine.Budget.Spend(1);
            list = TermHeap.TailOf(rest);
            if (unification.Unify(term, TermHeap.HeadOf(rest)))
            {
                return true;
            }
        }
    }

    /// <summary>The same for a list of constants, from an index on.</summary>
    public bool NextOf(int[] constants, int term, ref int index, int mark)
    {
        heap.Undo(mark);
        if (index == 0)
        {
            machine.Budget.Spend(constants.Length);
        }

        int cell = heap.Resolve(term);
        while (index < constants.Length)
        {
            int constant = constants[index];
            index++;
            if (cell == constant || unification.BindOrClash(cell, constant))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Records that a condition holds with the present bindings.</summary>
    public void Succeed() => machine.Solutions.Add();

    /// <summary>The object that the call gives to goals.</summary>
    public T Context<T>(bool isRequired) => CallContext.As<T>(GivenContext, isRequired);

    /// <summary>Begins a condition that calls C#. The terms that earlier ones gave to C# mean nothing in it.</summary>
    public void BeginCalls() => machine.Converter.ForgetVariables();

    /// <summary>A term as C# sees it.</summary>
    public Term Read(int term)
    {
        int cell = heap.Resolve(term);
        return Cell.IsPointer(cell) ? machine.Converter.ReadAfresh(cell) : atoms.TermOf(cell);
    }

    /// <summary>Unifies a term with one from C#. Null binds nothing.</summary>
    public bool Write(int term, Term? value) =>
        value switch
        {
            null => true,
            { IsAtomic: true } => Is(term, atoms.CellOf(value)),
            _ => Unify(term, machine.Converter.Write(value)),
        };

    /// <summary>Notes a daughter, if one side of an LP statement applies to it or yet may.</summary>
    public bool Note(int role, int value, int pattern)
    {
        machine.Slots[^1] = history.Add(machine.Slots[^1], role, value, pattern);
        return true;
    }

    /// <summary>The same for a history that is in no slot. It gives the longer history.</summary>
    public int Noted(int earlierNotes, int role, int value, int pattern) =>
        history.Add(earlierNotes, role, value, pattern);

    /// <summary>Whether a history has no daughter in the later role before one in the earlier role.</summary>
    public bool IsInOrder(int notes, int earlier, int later) => history.IsInOrder(notes, earlier, later);

    /// <summary>Whether no daughter noted in the later role came before one in the earlier role.</summary>
    public bool InOrder(int earlier, int later, int place)
    {
        if (history.IsInOrder(machine.Slots[^1], earlier, later))
        {
            return true;
        }

        machine.BrokenOrder = place;
        return unification.IsLenient;
    }
}
