using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

// The built-in goals of conditions, and the LP constants that only a parse can check.
public sealed partial class Unifier
{
    private Pool<(int Edge, int Solution)> solutions = new(4);
    private (int Live, int Slots) solving;

    private enum Fit
    {
        No,
        Maybe,
        Yes,
    }

    /// <summary>The place of the LP statement that <see cref="InOrder"/> last found broken.</summary>
    internal int BrokenOrder { get; set; }

    /// <summary>The ways in which the running condition has succeeded: the next edge's value, and that of the condition's own slots.</summary>
    internal ReadOnlySpan<(int Edge, int Solution)> Solutions => solutions.Span;

    /// <summary>Adds, subtracts, multiplies, divides or takes the modulus. The result is null if there is none.</summary>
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

    /// <summary>Makes a list of a term and another list.</summary>
    public int Prepend(int head, int tail) => heap.Add(Pair(Resolve(head), Resolve(tail)));

    /// <summary>Whether two terms are the same without binding anything.</summary>
    public bool Identical(int first, int second)
    {
        int mark = Mark();
        return Undo(mark, Unify(first, second) && Mark() == mark);
    }

    /// <summary>Whether a term is anything but a variable.</summary>
    public bool IsBound(int term) => Cell.Tag(Resolve(term)) != Cell.Reference;

    /// <summary>A term's number, or null if it is none.</summary>
    public decimal? Number(int term) =>
        Resolve(term) is var cell && Cell.Tag(cell) == Cell.Integer ? Cell.Payload(cell)
        : Cell.IsPointer(cell) ? null
        : ReadAtomic(cell).Value as decimal?;

    /// <summary>Matches a calculated number.</summary>
    public bool IsNumber(int term, decimal? number) => number is { } value && Is(term, NumberCell(value));

    /// <summary>Takes back the bindings since a mark, and unifies a term with the next member of a list that it fits.</summary>
    public bool NextMember(int term, ref int list, int mark)
    {
        while (
            Undo(mark)
            && Resolve(list) is var cell
            && Cell.Tag(cell) == Cell.Structure
            && heap[Cell.Payload(cell)] == Cell.ListFunctor
        )
        {
            list = Cell.Payload(cell) + 2;
            if (Unify(term, list - 1))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Records that a condition holds with the present bindings. Solutions that the rest of the rule cannot tell apart are one.</summary>
    public void Succeed()
    {
        int edge = StoreSlots(grammar.List(solving.Live));
        foreach (var known in solutions.Span)
        {
            if (known.Edge == edge)
            {
                return;
            }
        }

        solutions.Add((edge, StoreSlots(grammar.List(solving.Slots))));
    }

    /// <summary>
    /// Adds a daughter to the history in the last slot, if one side of an LP statement applies to it or yet may.
    /// The history lists the latest first: a role that holds, or a role with the value and pattern that will decide it.
    /// </summary>
    public bool Note(int role, int value, int pattern)
    {
        var fit = Fits(value, pattern);
        int entry = Cell.Make(Cell.Integer, role);
        int history = History();
        if (fit == Fit.Maybe)
        {
            entry = Pair(entry, Pair(Resolve(value), Resolve(pattern)));
        }

        if (fit != Fit.No && (history == Cell.EmptyList || Resolve(Cell.Payload(history) + 1) != entry))
        {
            history = Pair(entry, history);
        }

        Slots[^1] = heap.Add(history);
        return true;
    }

    /// <summary>Whether no daughter in the role <paramref name="later"/> came before one in the role <paramref name="earlier"/>.</summary>
    public bool InOrder(int earlier, int later, int place)
    {
        bool earlierFollows = false;
        for (int list = History(); Cell.Tag(list) == Cell.Structure; list = Resolve(Cell.Payload(list) + 2))
        {
            int entry = Resolve(Cell.Payload(list) + 1);
            if (Cell.Tag(entry) == Cell.Structure)
            {
                int test = Resolve(Cell.Payload(entry) + 2);
                entry =
                    Cell.Tag(test) == Cell.Structure && Fits(Cell.Payload(test) + 1, Cell.Payload(test) + 2) == Fit.Yes
                        ? Resolve(Cell.Payload(entry) + 1)
                        : Cell.EmptyList;
            }

            if (earlierFollows && entry == Cell.Make(Cell.Integer, later))
            {
                BrokenOrder = place;
                return IsLenient;
            }

            earlierFollows |= entry == Cell.Make(Cell.Integer, earlier);
        }

        return true;
    }

    /// <summary>Prepares for a condition that uses one list of slots and leads to a state in which another is live.</summary>
    internal void Solve(int live, int slots)
    {
        solving = (live, slots);
        solutions.Count = 0;
        ForgetVariables();
    }

    /// <summary>Whether the condition reads a variable that may stand for an open word not yet given.</summary>
    internal bool AwaitsWildcard()
    {
        foreach (int slot in grammar.List(solving.Slots))
        {
            if (slot >= 0 && !IsBound(Slots[slot]))
            {
                return grammar.FirstOpenWord < grammar.SymbolCount;
            }
        }

        return false;
    }

    /// <summary>Records that the condition holds without running it. What it would have bound stays unbound.</summary>
    internal void Assume()
    {
        Undo(0);
        foreach (int slot in grammar.List(solving.Slots))
        {
            if (slot < 0)
            {
                Slots[~slot] = Fresh();
            }
        }

        Succeed();
    }

    private int History() => Slots[^1] != TableFormat.None && IsBound(Slots[^1]) ? Resolve(Slots[^1]) : Cell.EmptyList;

    private int Pair(int head, int tail)
    {
        int functor = heap.Add(Cell.ListFunctor);
        heap.Add(head);
        heap.Add(tail);
        return Cell.Make(Cell.Structure, functor);
    }

    /// <summary>Whether a value is a pattern or more specific, or can still become so.</summary>
    private Fit Fits(int value, int pattern)
    {
        var fit = Fit.Yes;
        for (pairs.Count = 0; ; (pattern, value) = (pairs.Pop(), pairs.Pop()))
        {
            int a = Resolve(value),
                b = Resolve(pattern);
            if (a != b && Cell.Tag(b) != Cell.Reference)
            {
                if (Cell.Tag(a) == Cell.Reference)
                {
                    fit = Fit.Maybe;
                }
                else if (!PushFields(a, b))
                {
                    return Fit.No;
                }
            }

            if (pairs.Count == 0)
            {
                return fit;
            }
        }
    }
}
