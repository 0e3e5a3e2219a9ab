using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

// Converting between the heap and the public Term.
public sealed partial class Unifier
{
    private const int FewForeigners = 4;

    // Constants and functors that the grammar does not name. A functor is kept as a term that has it.
    private readonly List<Term> foreigners = [];
    private readonly Dictionary<(TermKind, object?, int), int> foreignCells = [];

    // What has crossed over since the last condition began, so that shared variables stay shared.
    private readonly Dictionary<int, Term> termOfCell = [];
    private readonly Dictionary<Term, int> addressOfVariable = [];

    /// <summary>A term as C# sees it.</summary>
    public Term Read(int term)
    {
        if (Resolve(term) is var cell && !Cell.IsPointer(cell))
        {
            return ReadAtomic(cell);
        }

        // Compounds read earlier may have been bound further since.
        termOfCell.Clear();
        foreach (var variable in addressOfVariable)
        {
            termOfCell[Cell.Make(Cell.Reference, variable.Value)] = variable.Key;
        }

        return ReadAt(term);
    }

    /// <summary>Unifies a term with one from C#. Null binds nothing.</summary>
    public bool Write(int term, Term? value) => value is null || Unify(term, Put(value));

    /// <summary>Reads a cell. Compounds are read once, which is right as long as nothing is bound in between.</summary>
    internal Term ReadCell(int root)
    {
        if (!Cell.IsPointer(root))
        {
            return ReadAtomic(root);
        }

        var pending = new Stack<int>([root]);
        while (pending.Count > 0)
        {
            int cell = pending.Peek(),
                depth = pending.Count;
            var parts = termOfCell.ContainsKey(cell) ? [] : Parts(cell);
            foreach (int part in parts.Where(part => Cell.IsPointer(part) && !termOfCell.ContainsKey(part)))
            {
                pending.Push(part);
            }

            if (pending.Count == depth && !termOfCell.ContainsKey(pending.Pop()))
            {
                termOfCell[cell] = Assemble(
                    cell,
                    [.. parts.Select(part => Cell.IsPointer(part) ? termOfCell[part] : ReadAtomic(part))]
                );
            }
        }

        return termOfCell[root];
    }

    internal Term ReadAt(int address) => ReadCell(Resolve(address));

    /// <summary>Reads a category's fields as one compound.</summary>
    internal Term ReadFields(int functor, int first, int count) =>
        Compound(functor, [.. Enumerable.Range(first, count).Select(ReadAt)]);

    /// <summary>Reads a stored value as the list of its fields.</summary>
    internal Term ReadValue(int value, int fields)
    {
        Begin();
        ForgetVariables();
        var members = new Term[fields];
        for (int i = 0, first = Load(Values[value]); i < fields; i++)
        {
            members[i] = ReadAt(first + i);
        }

        return new(TermKind.List, null, members);
    }

    /// <summary>Builds a term from C# on the heap.</summary>
    internal int Put(Term root)
    {
        int start = Fresh();
        if (root.Fields.Length == 0 && root.Kind != TermKind.Unbound)
        {
            heap[start] = AtomicCell(root);
            return start;
        }

        var pending = new Stack<(int Address, Term Term)>([(start, root)]);
        while (pending.Count > 0)
        {
            var (address, term) = pending.Pop();
            if (term.Kind == TermKind.Unbound)
            {
                addressOfVariable[term] = addressOfVariable.TryGetValue(term, out int known) ? known : address;
                heap[address] = Cell.Make(Cell.Reference, addressOfVariable[term]);
            }
            else if (term.Kind == TermKind.Compound)
            {
                Open(address, FunctorCell(term), out int fields);
                for (int i = 0; i < term.Fields.Length; i++)
                {
                    pending.Push((fields + i, term.Fields[i]));
                }
            }
            else if (term.Fields.Length > 0)
            {
                foreach (var member in term.Fields)
                {
                    Open(address, Cell.ListFunctor, out int head);
                    pending.Push((head, member));
                    address = head + 1;
                }

                pending.Push((address, term.Tail ?? Term.List()));
            }
            else
            {
                heap[address] = AtomicCell(term);
            }
        }

        return start;
    }

    internal void ForgetVariables()
    {
        termOfCell.Clear();
        addressOfVariable.Clear();
    }

    private void ForgetForeigners()
    {
        ForgetVariables();
        foreigners.Clear();
        foreignCells.Clear();
    }

    /// <summary>The cells inside a structure. Those of a list are its members and then whatever ends it.</summary>
    private List<int> Parts(int cell)
    {
        List<int> parts = [];
        for (
            ;
            Cell.Tag(cell) == Cell.Structure && heap[Cell.Payload(cell)] == Cell.ListFunctor;
            cell = Resolve(Cell.Payload(cell) + 2)
        )
        {
            parts.Add(Resolve(Cell.Payload(cell) + 1));
        }

        if (parts.Count > 0)
        {
            parts.Add(cell);
        }
        else if (Cell.Tag(cell) == Cell.Structure)
        {
            parts.AddRange(
                Enumerable.Range(Cell.Payload(cell) + 1, Cell.Arity(heap[Cell.Payload(cell)])).Select(Resolve)
            );
        }

        return parts;
    }

    private Term Assemble(int cell, Term[] parts)
    {
        if (Cell.Tag(cell) == Cell.Reference)
        {
            var variable = Term.Unbound();
            addressOfVariable[variable] = Cell.Payload(cell);
            return variable;
        }

        int functor = heap[Cell.Payload(cell)];
        return functor != Cell.ListFunctor
            ? Compound(Cell.FunctorRow(functor), parts)
            : new(
                TermKind.List,
                null,
                [.. parts.Take(parts.Length - 1)],
                tail: parts[^1].Kind == TermKind.List ? null : parts[^1]
            );
    }

    private Term Compound(int functor, Term[] fields)
    {
        var rows = grammar.Rows<FunctorRow>(Table.Functors);
        if (functor >= rows.Length)
        {
            var example = foreigners[functor - rows.Length];
            return new(TermKind.Compound, example.Value, fields, example.FeatureNames);
        }

        var names = grammar.List(rows[functor].Features);
        string[] features = new string[names.Length / 2];
        for (int i = 0; i < features.Length; i++)
        {
            features[i] = grammar.Text(names, i).ToString();
        }

        return new(TermKind.Compound, grammar.String(rows[functor].Name), fields, features);
    }

    private Term ReadAtomic(int cell) =>
        Cell.Tag(cell) switch
        {
            Cell.Constant => grammar.Constant(Cell.Payload(cell)),
            Cell.Integer => Cell.Payload(cell),
            _ => foreigners[Cell.Payload(cell)],
        };

    private int AtomicCell(Term term) =>
        term.Kind switch
        {
            TermKind.List => Cell.EmptyList,
            TermKind.Number => NumberCell((decimal)term.Value!),
            TermKind.Atom => ConstantCell(ConstantKind.Atom, (string)term.Value!, term),
            TermKind.Text => ConstantCell(ConstantKind.String, (string)term.Value!, term),
            _ => Cell.Make(Cell.Foreign, Foreigner(term)),
        };

    private int NumberCell(decimal number) =>
        Cell.IsSmall(number)
            ? Cell.Make(Cell.Integer, (int)number)
            : ConstantCell(ConstantKind.Number, Cell.Spell(number), number);

    private int ConstantCell(ConstantKind kind, string text, Term term) =>
        grammar.FindConstant(kind, text.AsSpan()) is >= 0 and var row
            ? Cell.Make(Cell.Constant, row)
            : Cell.Make(Cell.Foreign, Foreigner(term));

    private int FunctorCell(Term term)
    {
        var rows = grammar.Rows<FunctorRow>(Table.Functors);
        for (int row = 1; row < rows.Length; row++)
        {
            if (
                rows[row].Arity == term.Fields.Length
                && grammar.List(rows[row].Features).Length == 2 * term.FeatureNames.Length
                && grammar.Text(rows[row].Name).SequenceEqual(((string)term.Value!).AsSpan())
            )
            {
                return Cell.MakeFunctor(row, term.Fields.Length);
            }
        }

        return Cell.MakeFunctor(rows.Length + Foreigner(term), term.Fields.Length);
    }

    private int Foreigner(Term term)
    {
        // The first few are told apart without hashing, which for the user's records means hashing all their strings.
        var key = (term.Kind, term.Value, term.Fields.Length);
        for (int i = 0; i < Math.Min(FewForeigners, foreigners.Count); i++)
        {
            if (
                foreigners[i] is var known
                && known.Kind == key.Kind
                && known.Fields.Length == key.Length
                && Equals(known.Value, key.Value)
            )
            {
                return i;
            }
        }

        if (foreigners.Count >= FewForeigners)
        {
            if (foreignCells.TryGetValue(key, out int index))
            {
                return index;
            }

            foreignCells[key] = foreigners.Count;
        }

        foreigners.Add(term);
        return foreigners.Count - 1;
    }
}
