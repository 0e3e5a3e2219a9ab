using System.Text.RegularExpressions;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Names for what only generated code uses. The class is shared with the user's members, and holds the user's builders
/// and <c>using</c>s, so a plain name such as <c>Labels</c> could clash with one of theirs or hide it. These names
/// begin with two underscores, which C# reserves for tools. If the grammar's own C# has such a name all the same, they
/// begin with something that it does not have.
/// </summary>
internal sealed class PrivateNames
{
    private const string UsualPrefix = "__";

    private static readonly Regex UsualName = new(UsualPrefix + "[A-Z]");

    private readonly string prefix = UsualPrefix;

    /// <param name="grammar">The grammar.</param>
    /// <param name="parser">What its parser is called.</param>
    /// <param name="builders">The rules with a builder.</param>
    /// <param name="methods">The names of the methods that the user writes.</param>
    public PrivateNames(Grammar grammar, ParserName parser, IEnumerable<Rule> builders, IEnumerable<string> methods)
    {
        var usersCode = grammar.Statements.Select(CodeOf).Concat(builders.Select(rule => rule.Builder)).OfType<Code>();
        List<string> usersText =
        [
            parser.Namespace,
            parser.Class,
            .. usersCode.Select(code => code.Text),
            .. methods.Select(CSharpNames.Identifier),
        ];
        bool mayClash = usersText.Exists(UsualName.IsMatch);
        for (int attempt = 1; mayClash; attempt++)
        {
            prefix = $"{UsualPrefix}Lc{CSharpText.Number(attempt)}_";
            mayClash = usersText.Exists(text => text.Contains(prefix));
        }

        TypedTrees = Of(nameof(TypedTrees));
        Part = Of(nameof(Part));
        Unifier = Of(nameof(Unifier));
    }

    /// <summary>The alias of the runtime's helpers for nodes.</summary>
    public string TypedTrees { get; }

    /// <summary>The alias of a phrase or word as builders see it.</summary>
    public string Part { get; }

    /// <summary>The alias of the runtime's unifier.</summary>
    public string Unifier { get; }

    /// <summary>The private form of a name, which must begin with a capital from A to Z.</summary>
    public string Of(string name) => prefix + name;

    /// <summary>
    /// Declares that <see cref="Of"/> a name is the type of that name in the runtime's CodeGeneration.
    /// </summary>
    public void WriteAlias(CodeWriter code, string type) =>
        code.Line($"using {Of(type)} = global::Leftcorner.CodeGeneration.{type};");

    private static Code? CodeOf(Statement statement) =>
        statement switch
        {
            UsingStatement directive => directive.Target,
            TypeStatement declaration => declaration.Type,
            ContextStatement context => context.Type,
            OpenWordStatement list => list.Type,
            _ => null,
        };
}
