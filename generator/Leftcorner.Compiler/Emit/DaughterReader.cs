using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit;

internal readonly record struct TypedExpression(string Type, string Value)
{
    /// <summary>Whether it gives trees or nodes, which a sentence that was never forked must first be given.</summary>
    public bool NeedsTrees { get; init; }
}

/// <summary>
/// Spells the expression for the daughters that a name picks. It is a list if the name can pick several, and nullable
/// if it can pick none. Where the daughters' types differ they are plain trees, unless they are the alternatives of a
/// labelled choice and have a <see cref="CommonTypeOf">common type</see>.
/// </summary>
/// <param name="context">The parser that is being written.</param>
/// <param name="types">The types of its symbols.</param>
/// <param name="view">How daughters that are phrases are seen. Nodes read trees, and builders read parts.</param>
/// <param name="phrase">The C# for the mother's tree or part.</param>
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
        string? sharedType = symbolTypes.Count == 1 ? symbolTypes[0] : null;
        if (daughters.Any(daughter => daughter.HasLabelOfChoice))
        {
            sharedType ??= CommonTypeOf(symbols, symbolTypes);
        }

        var expression = Read(context.Numbers.Pick(pick), sharedType ?? PublicTypes.Tree, count, local, ValueOf);
        return expression with { NeedsTrees = sharedType is null || symbols.Exists(TypeNames.IsNode) };

        string ValueOf(string daughter)
        {
            if (sharedType is not null)
            {
                return ReadAnyOf(symbols, daughter, sharedType);
            }

            return view == View.Node ? daughter : $"{daughter}.Tree";
        }
    }

    private TypedExpression Read(
        string pick,
        string type,
        Multiplicity count,
        string local,
        Func<string, string> valueOf
    )
    {
        if (count.Most > 1)
        {
            return new(
                $"global::System.Collections.Generic.IReadOnlyList<{type}>",
                Call("All", $"{pick}, static {local} => {valueOf(local)}")
            );
        }

        if (count.Least == 0)
        {
            string nullable = type.EndsWith("?", StringComparison.Ordinal) ? type : type + "?";
            string isPresent = $"{Call("One", pick)} is {{ }} {local}";
            return new(nullable, $"{isPresent} ? {valueOf(local)} : default({nullable})");
        }

        return new(type, valueOf(Call("Only", pick)));
    }

    private string Call(string method, string arguments) =>
        view == View.Node ? $"{typedTrees}.{method}({phrase}, {arguments})" : $"{phrase}.{method}({arguments})";

    /// <summary>
    /// <c>decimal</c> for it and <c>int</c>, and otherwise <c>object</c>, on which a builder can switch. It is nullable
    /// if one of the types is. Null if a phrase is seen as a node, since its tree then tells more.
    /// </summary>
    private string? CommonTypeOf(List<Symbol> symbols, List<string> symbolTypes)
    {
        bool IsObject(Symbol symbol) => TypeNames.IsSeenAsObject(symbol, view);

        bool hasNodes = symbols.Exists(symbol => symbol is Category && !IsObject(symbol));
        if (hasNodes && (view == View.Node || !symbols.Exists(IsObject)))
        {
            return null;
        }

        var plainTypes = symbolTypes.Select(type => type.TrimEnd('?')).Distinct().ToList();
        string common = plainTypes switch
        {
            [var only] => only,
            ["int", "decimal"] or ["decimal", "int"] => "decimal",
            _ => "object",
        };
        return symbolTypes.Exists(type => type.EndsWith("?", StringComparison.Ordinal)) ? common + "?" : common;
    }

    /// <summary>Symbols of one type may be read differently, as a quoted word and a category of strings are.</summary>
    private string ReadAnyOf(List<Symbol> symbols, string tree, string type)
    {
        string CastOf(Symbol symbol) => types.TypeOf(symbol, view) == type ? "" : $"({type})";
        string ValueOf(Symbol symbol) =>
            view == View.Node ? types.Read(symbol, tree, view) : types.ReadPart(symbol, tree);

        var readings = symbols.GroupBy(symbol => CastOf(symbol) + ValueOf(symbol)).ToList();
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
        string selector = view == View.Node ? $"{typedTrees}.Symbol({tree})" : $"{tree}.Symbol";
        return $"({selector} switch {{ {string.Join(", ", arms)} }})";
    }
}
