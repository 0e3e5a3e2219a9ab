using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes for each category a struct that views its trees, with a property for each daughter, argument and feature.
/// </summary>
internal sealed class NodeEmitter(EmitContext context, TypeNames types)
{
    private const int MostRulesShown = 6;

    private readonly CodeWriter code = context.Code;
    private readonly string typedTrees = context.Names.TypedTrees;
    private readonly DaughterReader reader = new(context, types, View.Node, phrase: "Tree");

    public void Write() => context.Grammar.Categories.FindAll(TypeNames.HasNode).ForEach(WriteNode);

    private static string SummaryOf(Category category)
    {
        var rules = category.Rules.Take(MostRulesShown).Select(rule => rule.Location.Excerpt).ToList();
        if (category.Rules.Count > MostRulesShown)
        {
            rules.Add("…");
        }

        string shown = string.Join("; ", rules.Select(CSharpText.XmlCode));
        return $"A phrase of the category {CSharpText.XmlCode(category.Name)}: {shown}.";
    }

    private static string SummaryOf(DaughterName name, Multiplicity count)
    {
        string which = $"{(name.IsLabel ? "labelled" : "of")} {CSharpText.XmlCode(name.Text)}";
        return count switch
        {
            { Most: > 1 } => $"The daughters {which}, in the order of the text.",
            { Least: 0 } => $"The daughter {which}, or null if the phrase has none.",
            _ => $"The daughter {which}.",
        };
    }

    /// <summary>
    /// The daughters of a category's rules that have a name. A quoted word has one only if it is labelled.
    /// </summary>
    private static IEnumerable<DaughterUse> NamedDaughtersOf(Category category) =>
        category.Rules.SelectMany(rule =>
            rule.Daughters.Where(daughter => daughter.Label is not null || daughter.Symbol.Kind != SymbolKind.Word)
                .Select(daughter => new DaughterUse(rule, daughter))
        );

    /// <summary>How many daughters of one name a phrase can have, whichever rule made it.</summary>
    private static Multiplicity CountOf(IGrouping<DaughterName, DaughterUse> uses, Category category)
    {
        var rules = uses.GroupBy(use => use.Rule.Identity).Select(ofOneRule => ofOneRule.First().Rule);
        var counts = rules.Select(rule => DaughterNames.Count(rule.Body, HasName)).ToList();
        bool isInEveryRule = counts.Count == category.Rules.Count;
        return new(isInEveryRule ? counts.Min(count => count.Least) : 0, counts.Max(count => count.Most));

        bool HasName(Daughter daughter) => DaughterName.Of(daughter) == uses.Key;
    }

    private void WriteNode(Category category)
    {
        string node = types.NodeOf(category);
        code.Summary(SummaryOf(category));
        code.Open($"public readonly struct {node}");
        code.Summary("The category's name, as the option <c>Start</c> takes it.");
        code.Line($"public const string Category = {CSharpText.Literal(category.Name)};");
        code.Summary("Views a tree, which must be of this category.");
        string check = $"{typedTrees}.Check(tree, {TableEmitter.MainField}, {context.Numbers.Symbol(category)})";
        code.Line($"public {node}({PublicTypes.Tree} tree) =>");
        code.Continuation($"Tree = {check};");
        code.Summary("The phrase's tree, with its text and span.");
        code.Line($"public {PublicTypes.Tree} Tree {{ get; }}");
        if (category.Type is { } type)
        {
            code.Summary("The object that the phrase builds.");
            code.LineAt(type.Location, $"public {type.Text} Value => {types.Read(category, "Tree", View.Object)};");
        }

        var members = NameScope.OfType(node, "Category", "Tree", "Value");
        if (!category.IsShipped)
        {
            WriteDaughters(category, members);
        }

        WriteValues(category.Functor, members);
        code.Summary("The phrase's words.");
        code.Line("public override string ToString() => Tree?.Text ?? \"\";");
        code.Close();
    }

    /// <summary>Labels come first, so that adding an unlabelled daughter never renames a label's property.</summary>
    private void WriteDaughters(Category category, NameScope members)
    {
        var usesByName = NamedDaughtersOf(category).GroupBy(use => DaughterName.Of(use.Daughter));
        foreach (var uses in usesByName.OrderByDescending(uses => uses.Key.IsLabel))
        {
            var name = uses.Key;
            var count = CountOf(uses, category);
            var daughters = uses.Select(use => use.Daughter);
            var (type, value) = reader.Read(PickOf(daughters.First()), daughters, count, local: "daughter");
            code.Summary(SummaryOf(name, count));
            code.Line($"public {type} {members.Claim(CSharpNames.Pascal(name.Text))} =>");
            code.Continuation($"{value};");
        }
    }

    private DaughterPick PickOf(Daughter daughter) =>
        daughter.Label is { } label
            ? context.Tables.Actions.PickByLabel(label)
            : DaughterPick.Of(Reference.UnlabelledSymbol, context.Grammar[daughter.Symbol]);

    private void WriteValues(Functor functor, NameScope members)
    {
        for (int i = 0; i < functor.Arguments; i++)
        {
            string property = members.Claim($"Argument{i + 1}");
            code.Summary($"Argument {i + 1}, with all that the whole analysis binds.");
            code.Line($"public {PublicTypes.Term} {property} => Tree.Arguments[{i}];");
        }

        foreach (string feature in functor.Features ?? [])
        {
            string property = members.Claim(CSharpNames.Pascal(feature));
            string value = $"{typedTrees}.Feature(Tree, {CSharpText.Literal(feature)})";
            code.Summary($"The feature {CSharpText.XmlCode(feature)}, with all that the whole analysis binds.");
            code.Line($"public {PublicTypes.Term} {property} => {value};");
        }
    }

    private readonly record struct DaughterName(string Text, bool IsLabel)
    {
        public static DaughterName Of(Daughter daughter) => new(daughter.Name, daughter.Label is not null);
    }

    private readonly record struct DaughterUse(Rule Rule, Daughter Daughter);
}
