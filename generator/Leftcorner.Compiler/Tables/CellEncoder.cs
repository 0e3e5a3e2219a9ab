using System.Globalization;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>
/// Numbers a grammar's constants and functors, and encodes values as the cells that the runtime stores.
/// </summary>
internal sealed class CellEncoder
{
    private readonly Dictionary<Atomic, int> constantRows;
    private readonly Dictionary<Functor, int> functorRows = Numbering.Of([Functor.List]);

    public CellEncoder(Automata automata)
    {
        var constants = PatternsOf(automata).SelectMany(pattern => pattern.DescendantsAndSelf()).OfType<Atomic>();
        var needingRows = constants.Append(Atomic.EmptyList).Distinct().Where(atomic => SmallInteger(atomic) is null);

        // The runtime finds a constant by binary search.
        var sorted = needingRows.OrderBy(atomic => atomic.Kind).ThenBy(atomic => atomic.Text, StringComparer.Ordinal);
        constantRows = Numbering.Of(sorted);
    }

    public int CellOf(Atomic atomic) =>
        SmallInteger(atomic) is { } number
            ? Cell.Make(Cell.Integer, number)
            : Cell.Make(Cell.Constant, constantRows[atomic]);

    public int CellOf(Functor functor) => Cell.MakeFunctor(RowOf(functor), functor.Arity);

    public int RowOf(Functor functor) => functorRows.NumberOf(functor);

    /// <summary>
    /// Lays out a value breadth first, with each variable pointing at its first occurrence. The runtime's unifier
    /// stores a value in exactly this way, so equal values have equal cells.
    /// </summary>
    public List<int> Encode(Structure value)
    {
        // What each cell stands for: a pattern, or the functor that a structure's fields follow.
        List<object> contents = [.. value.Fields];
        List<int> cells = [];
        Dictionary<int, int> firstOccurrences = [];
        for (int address = 0; address < contents.Count; address++)
        {
            switch (contents[address])
            {
                case Functor functor:
                    cells.Add(CellOf(functor));
                    break;
                case Atomic atomic:
                    cells.Add(CellOf(atomic));
                    break;
                case Slot variable when firstOccurrences.TryGetValue(variable.Index, out int first) && !variable.IsAny:
                    cells.Add(Cell.Make(Cell.Reference, first));
                    break;
                case Slot variable:
                    firstOccurrences[variable.Index] = address;
                    cells.Add(Cell.Make(Cell.Reference, address));
                    break;
                case Structure structure:
                    cells.Add(Cell.Make(Cell.Structure, contents.Count));
                    contents.Add(structure.Functor);
                    contents.AddRange(structure.Fields);
                    break;
                default:
                    throw new ArgumentException("The value is not a constant.", nameof(value));
            }
        }

        return cells;
    }

    /// <summary>Call it once all code has been written, since functors are numbered as they are asked for.</summary>
    public void WriteTo(TableSet tables, TablePools pools)
    {
        var constants = constantRows.OrderBy(entry => entry.Value).Select(entry => entry.Key);
        tables.Add(Table.Constants, constants.Select(atomic => new ConstantRow(atomic.Kind, pools.Text(atomic.Text))));

        var functors = functorRows.OrderBy(entry => entry.Value).Select(entry => entry.Key);
        tables.Add(Table.Functors, functors.Select(Describe));

        FunctorRow Describe(Functor functor) =>
            new(pools.Text(functor.Name), functor.Arity, pools.Texts(functor.Features ?? []));
    }

    private static IEnumerable<Pattern> PatternsOf(Automata automata)
    {
        var operations = automata.Catalogue.Operations;
        var unified = operations.Select(operation => operation.Pattern);
        var noted = operations.SelectMany(operation => operation.Roles).Select(role => role.Constants);
        var mothers = automata.Finals.Select(final => final.Constant).OfType<Pattern>();
        return unified.Concat(noted).Concat(mothers);
    }

    /// <summary>The value of a constant that fits in a cell, and so needs no row.</summary>
    public static int? SmallInteger(Atomic atomic)
    {
        if (atomic.Kind != ConstantKind.Number)
        {
            return null;
        }

        decimal number = decimal.Parse(atomic.Text, CultureInfo.InvariantCulture);
        return Cell.IsSmall(number) ? (int)number : null;
    }
}
