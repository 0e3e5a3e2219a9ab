using System.Globalization;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Numbers a grammar's constants and functors, and encodes constant values as the runtime stores them.</summary>
internal sealed class Cells
{
    private readonly Dictionary<Atomic, int> constants;
    private readonly Dictionary<Functor, int> functors = new() { [Functor.List] = 0 };

    public Cells(Automata automata)
    {
        var operations = automata.Catalogue.Operations;
        var patterns = operations
            .Select(operation => operation.Pattern)
            .Concat(operations.SelectMany(operation => operation.Roles).Select(role => role.Constants!))
            .Concat(
                automata
                    .All.SelectMany(automaton => automaton.States)
                    .SelectMany(state => state.Finals)
                    .Select(final => final.Constant)
                    .OfType<Pattern>()
            );
        constants = patterns
            .SelectMany(pattern => pattern.DescendantsAndSelf())
            .OfType<Atomic>()
            .Append(Atomic.EmptyList)
            .Distinct()
            .Where(atomic => SmallInteger(atomic) is null)
            .OrderBy(atomic => atomic.Kind)
            .ThenBy(atomic => atomic.Text, StringComparer.Ordinal)
            .Select((atomic, row) => (atomic, row))
            .ToDictionary(c => c.atomic, c => c.row);
    }

    public int Of(Atomic atomic) =>
        SmallInteger(atomic) is { } number
            ? Cell.Make(Cell.Integer, number)
            : Cell.Make(Cell.Constant, constants[atomic]);

    public int Of(Functor functor) => Cell.MakeFunctor(RowOf(functor), functor.Arity);

    public int RowOf(Functor functor) =>
        functors.TryGetValue(functor, out int row) ? row : functors[functor] = functors.Count;

    /// <summary>Breadth first, with each variable pointing at its first occurrence, exactly as the runtime's unifier stores a value.</summary>
    public List<int> Encode(Structure value)
    {
        List<object> pending = [.. value.Fields];
        List<int> cells = [];
        Dictionary<int, int> firstOccurrence = [];
        for (int i = 0; i < pending.Count; i++)
        {
            cells.Add(
                pending[i] switch
                {
                    Functor functor => Of(functor),
                    Atomic atomic => Of(atomic),
                    Slot { Index: >= 0 } slot => Cell.Make(
                        Cell.Reference,
                        firstOccurrence.TryGetValue(slot.Index, out int first) ? first : firstOccurrence[slot.Index] = i
                    ),
                    Slot => Cell.Make(Cell.Reference, i),
                    _ => Cell.Make(Cell.Structure, pending.Count),
                }
            );
            pending.AddRange(pending[i] is Structure structure ? [structure.Functor, .. structure.Fields] : []);
        }

        return cells;
    }

    /// <summary>Call it once all code has been written, since functors are numbered as they are asked for.</summary>
    public void WriteTo(Dictionary<Table, string> tables, TablePools pools)
    {
        tables[Table.Constants] = TablePools.Pack(
            constants.OrderBy(c => c.Value).Select(c => new ConstantRow(c.Key.Kind, pools.Text(c.Key.Text)))
        );
        tables[Table.Functors] = TablePools.Pack(
            functors
                .OrderBy(f => f.Value)
                .Select(f => new FunctorRow(pools.Text(f.Key.Name), f.Key.Arity, pools.Texts(f.Key.Features ?? [])))
        );
    }

    private static int? SmallInteger(Atomic atomic) =>
        atomic.Kind == ConstantKind.Number
        && decimal.Parse(atomic.Text, CultureInfo.InvariantCulture) is var number
        && Cell.IsSmall(number)
            ? (int)number
            : null;
}
