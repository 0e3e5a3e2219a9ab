using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit;

/// <summary>Writes the methods that build the user's objects. A builder's C# stands at its line and column of the grammar, among typed locals for the daughters.</summary>
internal sealed class BuilderEmitter(CodeWriter code, Grammar grammar, TypeNames types, TableBuilder tables)
{
    public void Write()
    {
        var start = (Category)grammar[grammar.Start];
        code.Line()
            .Line("/// <inheritdoc/>")
            .At(start.Type?.Location ?? start.Location)
            .Line(
                $"protected override {types.ValueOf(start)} ReadSentence({Names.Tree} sentence) => {types.Read(start, "sentence", asNode: false)};"
            )
            .Home();
        var typed = grammar.Categories.FindAll(category => category.Type is not null);
        if (typed.Count == 0)
        {
            return;
        }

        code.Dispatch(
            "object?",
            "BuildObject",
            [("int", "builder"), (Names.Tree, "phrase")],
            [
                .. typed.Select(category => (category.Index, $"(object?)PassOn{category.Index}(phrase)")),
                .. tables.Builders.Select((_, i) => (grammar.Categories.Count + i, $"(object?)Build{i}(phrase)")),
            ],
            "null"
        );
        typed.ForEach(WritePassing);
        for (int i = 0; i < tables.Builders.Count; i++)
        {
            WriteBuilder(tables.Builders[i], i);
        }
    }

    private void WritePassing(Category category)
    {
        code.Line()
            .Comment($"The rules for {category.Name} that pass on a daughter's object.")
            .At(category.Type!.Location)
            .Line($"private static {category.Type.Text} PassOn{category.Index}({Names.Tree} phrase)")
            .Home()
            .Open();
        var passed = category
            .Rules.Where(rule => rule.Builder is null)
            .SelectMany(rule => TypeChecks.PassedOn(grammar, rule)!)
            .GroupBy(daughter => grammar[daughter.Symbol])
            .ToList();
        if (passed.Count > 0)
        {
            code.Open("for (int i = -1; i < phrase.Children.Count; i++)")
                .Line("var daughter = (i < 0 ? phrase.Head : phrase.Children[i]) ?? phrase;");
            foreach (var uses in passed)
            {
                code.At(uses.First().Location)
                    .Line(
                        $"if (daughter != phrase && {Names.Typed}.Symbol(daughter) == {uses.Key.Index}) return {types.Read(uses.Key, "daughter", asNode: false)};"
                    )
                    .Home();
            }

            code.Close();
        }

        code.Line(TypeChecks.IsText(category) ? "return phrase.Text;" : $"throw {Names.Typed}.Guessed(phrase);")
            .Close();
    }

    private void WriteBuilder(Rule rule, int index)
    {
        var (builder, type) = (rule.Builder!, ((Category)grammar[rule.Mother]).Type!);
        code.Line()
            .Comment($"{rule.Location}: {rule.Location.Excerpt}")
            .At(type.Location)
            .Line($"private {type.Text} Build{index}({Names.Tree} __phrase)")
            .Home()
            .Open();

        // Only what the C# mentions is declared, so that a daughter costs nothing and hides no name of the user's unless it is meant.
        HashSet<string> taken = [];
        bool Wanted(string name) => builder.Mentions(name.TrimStart('@')) && taken.Add(name);

        var names = rule
            .Daughters.Select(daughter => daughter.Label)
            .OfType<string>()
            .Concat(rule.Daughters.Where(d => d.Symbol.Kind != SymbolKind.Word).Select(d => d.Symbol.Name));
        foreach (
            var (name, local) in names
                .Select(name => (name, Local: CSharpNames.Identifier(name.TrimStart('$'))))
                .Where(daughter => Wanted(daughter.Local))
        )
        {
            var daughters = DaughterNames.Resolve(rule, name).Daughters;
            var (localType, value) = types.Pick(
                "__phrase",
                tables.Targets.Refer(rule, name),
                daughters,
                DaughterNames.Count(rule.Body, daughters.Contains),
                asNode: false,
                $"__{taken.Count}"
            );
            code.At(daughters[0].Location).Line($"{localType} {local} = {value};").Home();
        }

        foreach (
            var (local, i) in rule
                .Extras.Select((variable, i) => (Local: CSharpNames.Identifier(((Variable)variable).Name), i))
                .Where(variable => Wanted(variable.Local))
        )
        {
            code.Line($"{Names.Term} {local} = {Names.Typed}.Variable(__phrase, {i});");
        }

        _ = Wanted("phrase") ? code.Line($"{Names.Tree} phrase = __phrase;") : code;
        bool isExpression =
            builder.Text.TrimEnd() is not [.., ';']
            && !(builder.Text.TrimEnd() is [.., '}'] && builder.Mentions("return"));
        code.At(builder.Location)
            .Line(isExpression ? "return" : "")
            .At(builder.Location)
            .Verbatim(new string(' ', builder.Location.File.PositionOf(builder.Location.Start).Column) + builder.Text)
            .At(builder.Location)
            .Line(isExpression ? ";" : "")
            .Home()
            .Close();
    }
}
