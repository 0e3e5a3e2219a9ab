using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>How generated code sees a phrase. A word is its value in either view.</summary>
internal enum View
{
    /// <summary>As the node struct of its category.</summary>
    Node,

    /// <summary>As the user's object if its category has a type, and otherwise as its node.</summary>
    Object,
}

/// <summary>The C# types of symbols, and the expressions that read a tree as one of those types.</summary>
internal sealed class TypeNames
{
    private readonly string typedTrees;
    private readonly string parserClass;
    private readonly Dictionary<Category, string> nodes = [];

    public TypeNames(EmitContext context, string parserClass)
    {
        typedTrees = context.Names.TypedTrees;
        this.parserClass = parserClass;
        var scope = new NameScope([parserClass]);
        foreach (var category in context.Grammar.Categories.Where(HasNode))
        {
            nodes.Add(category, scope.Claim(CSharpNames.Pascal(category.Name + "_node")));
        }
    }

    public static string TypeOfWord(Symbol word) =>
        word switch
        {
            OpenWord { Kind: OpenWordKind.Number } => "decimal",
            OpenWord { Kind: OpenWordKind.Integer } => "int",
            OpenWord { Declaration.Type: { } type } => type.Text,
            _ => "string",
        };

    /// <summary>Where the C# compiler should report what is wrong with a category's type.</summary>
    public static Location PlaceOfType(Category category) => category.Type?.Location ?? category.Location;

    /// <summary>Of a shipped library's categories, only those that the grammar takes by name have nodes.</summary>
    public static bool HasNode(Category category) => !category.IsShipped || category.Name.IndexOfAny(['.', '$']) < 0;

    /// <summary>A typed category with no node is its object in either view, as an open word is.</summary>
    public static bool IsSeenAsObject(Symbol symbol, View view) =>
        symbol is OpenWord
        || (symbol is Category { Type: not null } category && (view == View.Object || !HasNode(category)));

    /// <summary>The name of a category's node struct within the parser.</summary>
    public string NodeOf(Category category) => nodes[category];

    public string ObjectTypeOf(Symbol symbol) => TypeOf(symbol, View.Object);

    public string TypeOf(Symbol symbol, View view) =>
        symbol switch
        {
            Category { Type: { } type } when IsSeenAsObject(symbol, view) => type.Text,
            Category category when !HasNode(category) => PublicTypes.Tree,
            Category category => $"{parserClass}.{nodes[category]}",
            _ => TypeOfWord(symbol),
        };

    /// <summary>Whether a builder sees a symbol as a node, for which it needs a tree.</summary>
    public static bool IsNode(Symbol symbol) => symbol is Category { Type: null };

    /// <summary>An expression of the symbol's type for a builder, given one for a part of that symbol.</summary>
    public string ReadPart(Symbol symbol, string part) =>
        symbol switch
        {
            Category { Type: { } type } => $"{part}.Built<{type.Text}>()",
            Category category when !HasNode(category) => $"{part}.Tree",
            Category => $"new {TypeOf(symbol, View.Node)}({part}.Tree)",
            OpenWord => $"{part}.Word<{TypeOfWord(symbol)}>()",
            _ => $"{part}.CorrectedText",
        };

    /// <summary>An expression of the symbol's type, given one for a tree of that symbol.</summary>
    public string Read(Symbol symbol, string tree, View view) =>
        symbol switch
        {
            Category { Type: { } type } when IsSeenAsObject(symbol, view) => $"{typedTrees}.Built<{type.Text}>({tree})",
            Category category when !HasNode(category) => tree,
            Category => $"new {TypeOf(symbol, View.Node)}({tree})",
            OpenWord => $"{typedTrees}.Word<{TypeOfWord(symbol)}>({tree})",
            _ => $"{tree}.CorrectedText",
        };
}
