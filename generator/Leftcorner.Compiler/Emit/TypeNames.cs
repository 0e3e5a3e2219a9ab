using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>The C# types of symbols, and the expressions that read daughters as those types.</summary>
internal sealed class TypeNames
{
    private readonly Grammar grammar;
    private readonly string parser;
    private readonly Dictionary<Symbol, string> nodes;

    public TypeNames(Grammar grammar, string parser)
    {
        (this.grammar, this.parser) = (grammar, parser);
        HashSet<string> taken = [parser];
        nodes = grammar.Categories.ToDictionary(
            category => (Symbol)category,
            category => Free(CSharpNames.Pascal(category.Name + "_node"), taken)
        );
    }

    /// <summary>A name that is not taken yet, which it then is. Names that differ only in case or underscores would otherwise clash.</summary>
    public static string Free(string name, HashSet<string> taken)
    {
        while (!taken.Add(name))
        {
            name += "_";
        }

        return name;
    }

    public static string OfWord(Symbol word) =>
        word switch
        {
            OpenWord { Kind: OpenWordKind.Number } => "decimal",
            OpenWord { Kind: OpenWordKind.Integer } => "int",
            _ => (word as OpenWord)?.Declaration?.Type?.Text ?? "string",
        };

    public string NodeOf(Category category) => nodes[category];

    /// <summary>The type of a symbol's object: the user's own if the grammar gives one, and otherwise its node.</summary>
    public string ValueOf(Symbol symbol) => symbol is Category { Type: { } type } ? type.Text : AsNode(symbol);

    /// <summary>An expression for a tree of a symbol as its object or, if <paramref name="asNode"/>, for a phrase as its node.</summary>
    public string Read(Symbol symbol, string tree, bool asNode) =>
        symbol switch
        {
            Category { Type: { } type } when !asNode => $"{Names.Typed}.Built<{type.Text}>({tree})",
            Category => $"new {AsNode(symbol)}({tree})",
            OpenWord => $"{Names.Typed}.Word<{OfWord(symbol)}>({tree})",
            _ => $"{tree}.Text",
        };

    /// <summary>The type and value of the daughters that a name picks: one, a nullable one or a list. Where their types differ they are plain trees.</summary>
    public (string Type, string Value) Pick(
        string phrase,
        (Reference Reference, int Name) by,
        IEnumerable<Daughter> daughters,
        Multiplicity count,
        bool asNode,
        string local
    )
    {
        var symbols = daughters.Select(daughter => grammar[daughter.Symbol]).Distinct().ToList();
        var types = symbols.Select(symbol => asNode ? AsNode(symbol) : ValueOf(symbol)).Distinct().ToList();
        string type = types.Count == 1 ? types[0] : Names.Tree,
            picking = $"{phrase}, {(int)by.Reference}, {by.Name}";

        // Symbols of one type may still be read in different ways, as a quoted word and a category of strings are.
        string ReadAny(string tree) =>
            types.Count > 1 ? tree
            : symbols.GroupBy(symbol => Read(symbol, tree, asNode)).ToList() is var ways && ways.Count == 1
                ? ways[0].Key
            : $"({Names.Typed}.Symbol({tree}) switch {{ {string.Concat(ways.Skip(1).Select(way => $"{string.Join(" or ", way.Select(s => s.Index))} => {way.Key}, "))}_ => {ways[0].Key} }})";

        string nullable = type.EndsWith("?", StringComparison.Ordinal) ? type : type + "?";
        return count.Most > 1
                ? (
                    $"global::System.Collections.Generic.IReadOnlyList<{type}>",
                    $"{Names.Typed}.All({picking}, static {local} => {ReadAny(local)})"
                )
            : count.Least == 0
                ? (nullable, $"{Names.Typed}.One({picking}) is {{ }} {local} ? {ReadAny(local)} : default({nullable})")
            : (type, ReadAny($"{Names.Typed}.Only({picking})"));
    }

    private string AsNode(Symbol symbol) => symbol is Category ? $"{parser}.{nodes[symbol]}" : OfWord(symbol);
}
