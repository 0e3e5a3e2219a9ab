using System.Globalization;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>
/// The symbol table of one parse: the cell of each constant and functor, and the <see cref="Term"/> of each such cell.
/// Those that the grammar names are rows of its tables. The others are foreign, and are numbered as they are met.
/// </summary>
internal sealed class Atoms
{
    /// <summary>
    /// So many foreign terms are told apart without hashing, which for a record reads all its strings.
    /// </summary>
    private const int Few = 4;

    /// <summary>The terms of the small numbers that have been read. Threads that race make equal ones.</summary>
    private static readonly Term?[] SmallNumbers = new Term?[1024];

    // A foreign functor is kept as a term that has it.
    private Pool<Term> foreign = new(Few);
    private HashIndex foreignIndex = new();

    // The rows that strings were lately found to be. A goal's atom is nearly always a literal, and so the same string.
    private readonly FoundAtom[] foundAtoms = new FoundAtom[8];
    private object?[] constants = [];

    public GrammarTables Grammar
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                constants = value.DecodedConstants;
                Array.Clear(foundAtoms, 0, foundAtoms.Length);
            }
        }
    } = null!;

    public long Bytes => foreign.Bytes + foreignIndex.Bytes;

    public void Forget()
    {
        if (foreign.Count > Few)
        {
            foreignIndex.Clear();
        }

        foreign.Forget();
    }

    /// <summary>The term of a cell that is no pointer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term TermOf(int cell) =>
        Cell.Tag(cell) switch
        {
            Cell.Constant => Constant(Cell.Payload(cell)),
            Cell.Integer => Integer(Cell.Payload(cell)),
            _ => foreign[Cell.Payload(cell)],
        };

    /// <summary>The compound with some fields and the functor of a row.</summary>
    public Term Compound(int row, Term[] fields)
    {
        var functors = Grammar.Rows<FunctorRow>(Table.Functors);
        if (row >= functors.Length)
        {
            var example = foreign[row - functors.Length];
            return new(TermKind.Compound, example.Value, fields, example.FeatureNames);
        }

        var names = Grammar.List(functors[row].Features);
        string[] features = new string[names.Length / 2];
        for (int i = 0; i < features.Length; i++)
        {
            features[i] = Grammar.Text(names, i).ToString();
        }

        return new(TermKind.Compound, Grammar.String(functors[row].Name), fields, features);
    }

    /// <summary>The cell of a bound term that has no fields.</summary>
    public int CellOf(Term term) =>
        term.Kind switch
        {
            TermKind.List => Cell.EmptyList,
            TermKind.Number => CellOf((decimal)term.Value!),
            TermKind.Atom => CellOfAtom((string)term.Value!, term),
            TermKind.Text => ConstantCell(ConstantKind.String, (string)term.Value!, term),
            _ => Cell.Make(Cell.Foreign, NumberOfForeign(term)),
        };

    public int CellOf(decimal number)
    {
        if (Cell.IsSmall(number))
        {
            return Cell.Make(Cell.Integer, (int)number);
        }

        return ConstantCell(ConstantKind.Number, Cell.Spell(number), number);
    }

    public int FunctorOf(Term compound)
    {
        int arity = compound.Fields.Length;
        var name = ((string)compound.Value!).AsSpan();
        var functors = Grammar.Rows<FunctorRow>(Table.Functors);

        // Row 0 is that of lists.
        for (int row = 1; row < functors.Length; row++)
        {
            var functor = functors[row];
            int features = Grammar.List(functor.Features).Length / 2;
            bool hasSameShape = functor.Arity == arity && features == compound.FeatureNames.Length;
            if (hasSameShape && Grammar.Text(functor.Name).SequenceEqual(name))
            {
                return Cell.MakeFunctor(row, arity);
            }
        }

        return Cell.MakeFunctor(functors.Length + NumberOfForeign(compound), arity);
    }

    private static Term Integer(int number) =>
        (uint)number < SmallNumbers.Length ? SmallNumbers[number] ??= number : number;

    private static bool HaveSameTop(Term left, Term right) =>
        left.Kind == right.Kind && left.Fields.Length == right.Fields.Length && Equals(left.Value, right.Value);

    private Term Constant(int index) => Unsafe.As<Term>(constants[index] ?? Decode(index));

    private Term Decode(int index)
    {
        var row = Grammar.Rows<ConstantRow>(Table.Constants)[index];
        string text = Grammar.String(row.Text);
        Term constant = row.Kind switch
        {
            ConstantKind.Atom => Term.Atom(text),
            ConstantKind.String => new(TermKind.Text, text),
            ConstantKind.Number => decimal.Parse(text, CultureInfo.InvariantCulture),
            _ => Term.List(),
        };
        constants[index] = constant;
        return constant;
    }

    private int CellOfAtom(string name, Term atom)
    {
        ref var found = ref foundAtoms[name is [char first, ..] ? (first + name.Length) % foundAtoms.Length : 0];
        if (!ReferenceEquals(found.Name, name))
        {
            found.Name = name;
            found.Row = Grammar.FindConstant(ConstantKind.Atom, name.AsSpan());
        }

        return CellOf(found.Row, atom);
    }

    private int CellOf(int row, Term term) =>
        row >= 0 ? Cell.Make(Cell.Constant, row) : Cell.Make(Cell.Foreign, NumberOfForeign(term));

    private int ConstantCell(ConstantKind kind, string text, Term term) =>
        CellOf(Grammar.FindConstant(kind, text.AsSpan()), term);

    private int NumberOfForeign(Term term)
    {
        for (int known = 0; known < Math.Min(Few, foreign.Count); known++)
        {
            if (HaveSameTop(foreign[known], term))
            {
                return known;
            }
        }

        if (foreign.Count < Few)
        {
            return foreign.Add(term);
        }

        int hash = term.GetHashCode();
        int slot = foreignIndex.FirstSlot(hash);
        while (foreignIndex.Next(hash, ref slot, out int known))
        {
            if (HaveSameTop(foreign[known], term))
            {
                return known;
            }
        }

        int added = foreign.Add(term);
        foreignIndex.Insert(slot, hash, added);
        return added;
    }

    private struct FoundAtom
    {
        public string? Name;
        public int Row;
    }
}
