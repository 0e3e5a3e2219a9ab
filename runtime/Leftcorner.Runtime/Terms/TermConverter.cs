using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>
/// Turns terms on the heap into the <see cref="Term"/> objects that C# sees, and back. Until
/// <see cref="ForgetVariables"/>, a variable that crosses over several times stays one variable.
/// </summary>
internal sealed class TermConverter(TermHeap heap, Atoms atoms)
{
    /// <summary>A dictionary that has held more than this is replaced, since clearing it would free nothing.</summary>
    private const int MostEntriesKept = 256;

    private Dictionary<int, Term> termOfCell = [];
    private Dictionary<Term, int> addressOfVariable = [];
    private Pool<int> cellsToRead = new(0);
    private Pool<int> parts = new(0);

    // The terms that are still to be written, and the address of each.
    private Pool<Term> termsToWrite = new(0);
    private Pool<int> addressesToWrite = new(0);

    public Budget Budget { get; set; } = null!;

    public long Bytes => cellsToRead.Bytes + parts.Bytes + termsToWrite.Bytes + addressesToWrite.Bytes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ForgetVariables()
    {
        if (termOfCell.Count > 0 || addressOfVariable.Count > 0)
        {
            ForgetAll();
        }
    }

    private void ForgetAll()
    {
        if (termOfCell.Count > MostEntriesKept || addressOfVariable.Count > MostEntriesKept)
        {
            termOfCell = [];
            addressOfVariable = [];
        }

        termOfCell.Clear();
        addressOfVariable.Clear();
    }

    /// <summary>
    /// Reads a resolved cell that may have been bound further since it, or a part of it, was last read.
    /// </summary>
    public Term ReadAfresh(int cell)
    {
        termOfCell.Clear();
        foreach (var variable in addressOfVariable)
        {
            termOfCell[Cell.Make(Cell.Reference, variable.Value)] = variable.Key;
        }

        return ReadCell(cell);
    }

    /// <summary>Reads a run of terms.</summary>
    public Term[] Read(int first, int count)
    {
        var terms = new Term[count];
        for (int i = 0; i < count; i++)
        {
            terms[i] = ReadCell(heap.Resolve(first + i));
        }

        return terms;
    }

    /// <summary>
    /// Reads a resolved cell. Each compound is read once, which is right while nothing more is bound.
    /// </summary>
    public Term ReadCell(int root)
    {
        // A post-order walk: a cell stays on the stack until all its parts have been read.
        cellsToRead.Count = 0;
        QueueIfUnread(root);
        while (cellsToRead.Count > 0)
        {
            int depth = cellsToRead.Count;
            int cell = cellsToRead[depth - 1];
            if (termOfCell.ContainsKey(cell))
            {
                cellsToRead.Pop();
                continue;
            }

            ListParts(cell);
            foreach (int part in parts.Span)
            {
                QueueIfUnread(part);
            }

            if (cellsToRead.Count == depth)
            {
                termOfCell[cell] = Assemble(cell);
            }
        }

        return Known(root);
    }

    /// <summary>Builds a term on the heap, and gives its address.</summary>
    public int Write(Term root)
    {
        if (root.IsAtomic)
        {
            return heap.Add(atoms.CellOf(root));
        }

        int start = heap.AddVariables(1);
        Budget.Check(root.Size);
        termsToWrite.Forget();
        addressesToWrite.Count = 0;
        QueueToWrite(start, root);
        while (termsToWrite.Count > 0)
        {
            var term = termsToWrite.Pop();
            termsToWrite[termsToWrite.Count] = null!;
            WriteTop(addressesToWrite.Pop(), term);
        }

        return start;
    }

    private void QueueIfUnread(int cell)
    {
        if (Cell.IsPointer(cell) && !termOfCell.ContainsKey(cell))
        {
            cellsToRead.Add(cell);
        }
    }

    private Term Known(int cell) => Cell.IsPointer(cell) ? termOfCell[cell] : atoms.TermOf(cell);

    /// <summary>
    /// Lists the cells inside a structure. Those of a list are its members, and then whatever ends it.
    /// </summary>
    private void ListParts(int cell)
    {
        parts.Count = 0;
        if (heap.IsPair(cell))
        {
            while (heap.IsPair(cell))
            {
                parts.Add(heap.Resolve(TermHeap.HeadOf(cell)));
                cell = heap.Resolve(TermHeap.TailOf(cell));
            }

            parts.Add(cell);
        }
        else if (Cell.IsStructure(cell))
        {
            for (int field = 1; field <= Cell.Arity(heap.FunctorOf(cell)); field++)
            {
                parts.Add(heap.Resolve(Cell.Payload(cell) + field));
            }
        }
    }

    /// <summary>Makes the term of a cell whose parts have just been listed, and have all been read.</summary>
    private Term Assemble(int cell)
    {
        if (Cell.IsVariable(cell))
        {
            var variable = Term.Unbound();
            addressOfVariable[variable] = Cell.Payload(cell);
            return variable;
        }

        bool isList = heap.IsPair(cell);
        var fields = new Term[isList ? parts.Count - 1 : parts.Count];
        for (int i = 0; i < fields.Length; i++)
        {
            fields[i] = Known(parts[i]);
        }

        var term = isList
            ? ListOf(fields, Known(parts[fields.Length]))
            : atoms.Compound(Cell.FunctorRow(heap.FunctorOf(cell)), fields);

        // A term that shares its parts is small here, but whoever prints or compares it meets all of it.
        Budget.Check(term.Size);
        return term;
    }

    private static Term ListOf(Term[] members, Term end) =>
        new(TermKind.List, null, members, tail: end.Kind == TermKind.List ? null : end);

    /// <summary>Puts the top of a term in place of the variable at an address, and queues its fields.</summary>
    private void WriteTop(int address, Term term)
    {
        if (term.Kind == TermKind.Unbound)
        {
            WriteVariable(address, term);
        }
        else if (term.Kind == TermKind.Compound)
        {
            int fields = WriteStructure(address, atoms.FunctorOf(term));
            for (int i = 0; i < term.Fields.Length; i++)
            {
                QueueToWrite(fields + i, term.Fields[i]);
            }
        }
        else if (term.Fields.Length > 0)
        {
            WriteList(address, term);
        }
        else
        {
            heap[address] = atoms.CellOf(term);
        }
    }

    private void WriteVariable(int address, Term variable)
    {
        if (addressOfVariable.TryGetValue(variable, out int known))
        {
            heap[address] = Cell.Make(Cell.Reference, known);
        }
        else
        {
            addressOfVariable[variable] = address;
        }
    }

    private void WriteList(int address, Term list)
    {
        foreach (var member in list.Fields)
        {
            int head = WriteStructure(address, Cell.ListFunctor);
            QueueToWrite(head, member);
            address = head + 1;
        }

        QueueToWrite(address, list.Tail ?? Term.List());
    }

    /// <summary>Gives the address of the new structure's first field.</summary>
    private int WriteStructure(int address, int functor)
    {
        int structure = heap.AddStructure(functor);
        heap[address] = structure;
        return Cell.Payload(structure) + 1;
    }

    private void QueueToWrite(int address, Term term)
    {
        termsToWrite.Add(term);
        addressesToWrite.Add(address);
    }
}
