using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>Writes for each category a view of its trees, with a property for each daughter, argument and feature.</summary>
internal sealed class NodeEmitter(CodeWriter code, Grammar grammar, TypeNames types, TableBuilder tables)
{
    private const int MostRulesShown = 6;

    public void Write()
    {
        foreach (var category in grammar.Categories)
        {
            string node = types.NodeOf(category);
            HashSet<string> taken =
            [
                node,
                "Category",
                "Tree",
                "Value",
                "ToString",
                "Equals",
                "GetHashCode",
                "GetType",
                "MemberwiseClone",
                "ReferenceEquals",
                "Finalize",
            ];
            var shown = category
                .Rules.Take(MostRulesShown)
                .Select(rule => CodeWriter.Xml(rule.Location.Excerpt))
                .Concat(category.Rules.Count > MostRulesShown ? ["…"] : []);
            code.Line()
                .Summary(
                    $"A phrase of the category <c>{CodeWriter.Xml(category.Name)}</c>: {string.Join("; ", shown.Select(rule => $"<c>{rule}</c>"))}."
                )
                .Open($"public readonly struct {node}")
                .Summary("The category's name, as the option <c>Start</c> takes it.")
                .Line($"public const string Category = {CodeWriter.Literal(category.Name)};")
                .Line()
                .Summary("Views a tree, which must be of this category.")
                .Line(
                    $"public {node}({Names.Tree} tree) => Tree = {Names.Typed}.Check(tree, StaticTables, {category.Index});"
                )
                .Line()
                .Summary("The phrase's tree, with its text and span.")
                .Line($"public {Names.Tree} Tree {{ get; }}");
            if (category.Type is { } type)
            {
                code.Line()
                    .Summary("The object that the phrase builds.")
                    .At(type.Location)
                    .Line($"public {type.Text} Value => {types.Read(category, "Tree", asNode: false)};")
                    .Home();
            }

            WriteDaughters(category, taken);
            WriteValues(category.Functor, taken);
            code.Line()
                .Summary("The phrase's words.")
                .Line("public override string ToString() => Tree?.Text ?? \"\";")
                .Close();
        }
    }

    /// <summary>Labels come first, so that adding an unlabelled daughter never renames a label's property.</summary>
    private void WriteDaughters(Category category, HashSet<string> taken)
    {
        var uses = category.Rules.SelectMany(rule =>
            rule.Daughters.Where(d => d.Label is not null || d.Symbol.Kind != SymbolKind.Word)
                .Select(d => (Rule: rule, Daughter: d))
        );
        foreach (
            var named in uses.GroupBy(use => (Labelled: use.Daughter.Label is not null, use.Daughter.Name))
                .OrderByDescending(named => named.Key.Labelled)
        )
        {
            var (labelled, name) = named.Key;
            var counts = named
                .GroupBy(use => use.Rule.Identity)
                .Select(rule =>
                    DaughterNames.Count(rule.First().Rule.Body, d => (d.Label is not null, d.Name) == named.Key)
                )
                .ToList();
            var count = new Multiplicity(
                counts.Count < category.Rules.Count ? 0 : counts.Min(c => c.Least),
                counts.Max(c => c.Most)
            );
            var by = labelled
                ? (Reference.Label, tables.Pools.Text(name).Offset)
                : (Reference.UnlabelledSymbol, grammar[named.First().Daughter.Symbol].Index);
            var (type, value) = types.Pick(
                "Tree",
                by,
                named.Select(use => use.Daughter),
                count,
                asNode: true,
                "daughter"
            );
            string what = $"{(labelled ? "labelled" : "of")} <c>{CodeWriter.Xml(name)}</c>";
            code.Line()
                .Summary(
                    count.Most > 1
                        ? $"The daughters {what}, in the order of the text."
                        : $"The daughter {what}{(count.Least == 0 ? ", or null if the phrase has none" : "")}."
                )
                .Line($"public {type} {TypeNames.Free(CSharpNames.Pascal(name), taken)} => {value};");
        }
    }

    private void WriteValues(Functor functor, HashSet<string> taken)
    {
        for (int i = 0; i < functor.Arguments; i++)
        {
            code.Line()
                .Summary($"Argument {i + 1}, with all that the whole analysis binds.")
                .Line($"public {Names.Term} {TypeNames.Free($"Argument{i + 1}", taken)} => Tree.Arguments[{i}];");
        }

        foreach (string feature in functor.Features ?? [])
        {
            code.Line()
                .Summary($"The feature <c>{CodeWriter.Xml(feature)}</c>, with all that the whole analysis binds.")
                .Line(
                    $"public {Names.Term} {TypeNames.Free(CSharpNames.Pascal(feature), taken)} => {Names.Typed}.Feature(Tree, {CodeWriter.Literal(feature)});"
                );
        }
    }
}
