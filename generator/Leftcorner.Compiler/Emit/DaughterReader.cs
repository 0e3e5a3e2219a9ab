using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit;

internal readonly record struct TypedExpression(string Type, string Value);

/// <summary>
/// Spells the expression for the daughters that a name picks. It is a list if the name can pick several, and nullable
/// if it can pick none. Where the daughters' types differ they are plain trees.
/// </summary>
/// <param name="context">The parser that is being written.</param>
/// <param name="types">The types of its symbols.</param>
/// <param name="view">How daughters that are phrases are seen.</param>
/// <param name="phrase">The C# for the mother's tree.</param>
internal sealed class DaughterReader(EmitContext context, TypeNames types, View view, string phrase)
{
    private readonly string typedTrees = context.Names.TypedTrees;

    /// <param name="pick">How the runtime finds them.</param>
    /// <param name="daughters">All the daughters of rules that it may find.</param>
    /// <param name="count">How many a phrase can have.</param>
    /// <param name="local">A name that the expression may declare.</param>
    public TypedExpression Read(DaughterPick pick, IEnumerable<Daughter> daughters, Multiplicity count, string local)
    {
        var symbols = daughters.Select(daughter => context.Grammar[daughter.Symbol]).Distinct().ToList();
        var symbolTypes = symbols.Select(symbol => types.TypeOf(symbol, view)).Distinct().ToList();
        bool haveOneType = symbolTypes.Count == 1;
        string type = haveOneType ? symbolTypes[0] : PublicTypes.Tree;
        string arguments = $"{phrase}, {context.Numbers.Pick(pick)}";
        if (count.Most > 1)
        {
            return new(
                $"global::System.Collections.Generic.IReadOnlyList<{type}>",
                $"{typedTrees}.All({arguments}, static {local} => {ValueOf(local)})"
            );
        }

        if (count.Least == 0)
        {
            string nullable = type.EndsWith("?", StringComparison.Ordinal) ? type : type + "?";
            string isPresent = $"{typedTrees}.One({arguments}) is {{ }} {local}";
            return new(nullable, $"{isPresent} ? {ValueOf(local)} : default({nullable})");
        }

        return new(type, ValueOf($"{typedTrees}.Only({arguments})"));

        string ValueOf(string tree) => haveOneType ? ReadAnyOf(symbols, tree) : tree;
    }

    /// <summary>Symbols of one type may be read differently, as a quoted word and a category of strings are.</summary>
    private string ReadAnyOf(List<Symbol> symbols, string tree)
    {
        var readings = symbols.GroupBy(symbol => types.Read(symbol, tree, view)).ToList();
        if (readings.Count == 1)
        {
            return readings[0].Key;
        }

        List<string> arms = [];
        foreach (var reading in readings.Skip(1))
        {
            arms.Add($"{string.Join(" or ", reading.Select(context.Numbers.Symbol))} => {reading.Key}");
        }

        arms.Add($"_ => {readings[0].Key}");
        return $"({typedTrees}.Symbol({tree}) switch {{ {string.Join(", ", arms)} }})";
    }
}
