using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes the methods that build the user's objects. A builder's C# stands at its line and column of the grammar, after
/// typed locals for the daughters and variables that it mentions.
/// </summary>
internal sealed class BuilderEmitter(EmitContext context, TypeNames types, LibraryEmitter libraries)
{
    /// <summary>The parameter of a builder's method. A daughter may well be called <c>phrase</c>.</summary>
    private const string Phrase = "__phrase";

    /// <summary>So many symbols are sought quicker one after another than all at once.</summary>
    private const int FewSymbols = 4;

    /// <summary>If more builders than this need trees, nearly every sentence does.</summary>
    private const int MostTreeReaders = 100;

    private readonly CodeWriter code = context.Code;
    private readonly Grammar grammar = context.Grammar;
    private readonly string part = context.Names.Part;
    private readonly DaughterReader reader = new(context, types, View.Object, Phrase);

    // The constants of the builders that need trees.
    private readonly List<string> treeReaders = [];

    public void Write()
    {
        WriteReadSentence();
        var typedCategories = grammar.Categories.FindAll(category => category.Type is not null);
        var rules = context.Tables.Actions.Builders;

        // The runtime asks for a category's own number where a rule has no builder. Builders are numbered after those.
        var passingMethods = typedCategories.ConvertAll(context.Numbers.PassOn);
        var builderMethods = rules.Select((rule, i) => MethodOf(rule, grammar.Categories.Count + i)).ToList();
        var arms = passingMethods.Zip(typedCategories, ArmOf).Concat(builderMethods.Zip(rules.Select(MotherOf), ArmOf));
        new Dispatcher("object?", "BuildPart", [new("int", "builder"), new(part, "phrase")])
        {
            Otherwise = "null",
        }.Write(code, arms);
        for (int i = 0; i < typedCategories.Count; i++)
        {
            WritePassOn(typedCategories[i], passingMethods[i]);
        }

        for (int i = 0; i < rules.Count; i++)
        {
            WriteBuilder(rules[i], builderMethods[i]);
        }

        WriteReadsTrees();
    }

    /// <summary>A call with a dynamic argument would be bound at run time.</summary>
    private static SwitchArm ArmOf(NumberedMember method, Category mother)
    {
        string cast = mother.Type?.Text is "dynamic" or "dynamic?" ? "(object?)" : "";
        return method.Arm($"phrase.Keep({cast}{method.Name}(phrase))");
    }

    /// <summary>Whether a builder is statements that return the object, and not an expression for it.</summary>
    private static bool IsStatements(Code builder)
    {
        string text = builder.Text.TrimEnd();
        return text is [.., ';'] || (text is [.., '}'] && builder.Mentions("return"));
    }

    /// <summary>Whether other C# can share a builder's line, which a comment or a directive would not allow.</summary>
    private static bool CanShareLine(Code builder) => !builder.Text.Contains("//") && !builder.Text.Contains("#");

    private Category MotherOf(Rule rule) => (Category)grammar[rule.Mother];

    private NumberedMember MethodOf(Rule rule, int number) => context.Numbers.Builder(MotherOf(rule), number);

    private void WriteReadSentence()
    {
        var start = (Category)grammar[grammar.Start];
        string signature = $"{types.ObjectTypeOf(start)} ReadSentence({PublicTypes.Tree} sentence)";
        string value = types.Read(start, "sentence", View.Object);
        code.InheritDoc();
        code.LineAt(TypeNames.PlaceOfType(start), $"protected override {signature} => {value};");
    }

    /// <summary>A parser that says nothing has trees made for every sentence.</summary>
    private void WriteReadsTrees()
    {
        if (TypeNames.IsNode(grammar[grammar.Start]) || treeReaders.Count > MostTreeReaders)
        {
            return;
        }

        string test = treeReaders.Count == 0 ? "false" : $"builder is {string.Join(" or ", treeReaders.Distinct())}";
        code.InheritDoc();
        code.Line($"protected override bool ReadsTrees(int builder) => {test};");
    }

    private void WritePassOn(Category category, NumberedMember method)
    {
        var rules = category.Rules.FindAll(rule => rule.Builder is null);
        code.Heading(
            rules.Count == 0
                ? $"Every rule for {category.Name} has a builder. This is for a phrase that robust parsing has guessed."
                : $"The rules for {category.Name} that have no builder, and pass on a daughter's object or their text."
        );
        string signature = $"{types.ObjectTypeOf(category)} {method.Name}({part} phrase)";
        code.LineAt(TypeNames.PlaceOfType(category), $"private static {signature}");
        code.Open();
        var passed = rules.SelectMany(rule => TypeChecks.PassedOn(grammar, rule) ?? []).ToList();
        if (passed.Count > 0)
        {
            WriteSearchFor(passed, rules);
            NoteTreeReader(method, passed.Exists(daughter => TypeNames.IsNode(grammar[daughter.Symbol])));
        }

        code.Line(TypeChecks.IsText(category) ? "return phrase.CorrectedText;" : "throw phrase.Guessed();");
        code.Close();
    }

    private void NoteTreeReader(NumberedMember builder, bool needsTrees)
    {
        if (needsTrees)
        {
            treeReaders.Add(builder.Constant);
        }
    }

    private void WriteSearchFor(List<Daughter> passed, List<Rule> rules)
    {
        var symbols = passed.GroupBy(daughter => grammar[daughter.Symbol]).ToList();
        bool IsPassed(Daughter daughter) => symbols.Exists(uses => uses.Key == grammar[daughter.Symbol]);

        bool hasNoRivals =
            symbols.Count <= FewSymbols && rules.TrueForAll(rule => DaughterNames.Count(rule.Body, IsPassed).Most <= 1);
        if (hasNoRivals)
        {
            for (int i = 0; i < symbols.Count; i++)
            {
                string pick = context.Numbers.Pick(DaughterPick.Of(Reference.Symbol, symbols[i].Key));
                string local = $"daughter{CSharpText.Number(i + 1)}";
                string value = types.ReadPart(symbols[i].Key, local);
                code.LineAt(symbols[i].First().Location, $"if (phrase.One({pick}) is {{ }} {local}) return {value};");
            }

            return;
        }

        string wanted = string.Join(" or ", symbols.Select(uses => context.Numbers.Symbol(uses.Key)));
        code.Open($"if (phrase.HeadOrFirst(static symbol => symbol is {wanted}) is {{ }} daughter)");
        foreach (var uses in symbols)
        {
            string test = uses == symbols[^1] ? "" : $"if (daughter.Symbol == {context.Numbers.Symbol(uses.Key)}) ";
            code.LineAt(uses.First().Location, $"{test}return {types.ReadPart(uses.Key, "daughter")};");
        }

        code.Close();
        code.BlankLine();
    }

    private void WriteBuilder(Rule rule, NumberedMember method)
    {
        var builder = rule.Builder ?? throw new ArgumentException("The rule has no builder.", nameof(rule));
        var mother = MotherOf(rule);
        code.Heading($"{rule.Location}: {rule.Location.Excerpt}");
        string signature = $"{types.ObjectTypeOf(mother)} {method.Name}({part} {Phrase})";
        code.LineAt(TypeNames.PlaceOfType(mother), $"private {signature}");
        code.Open();

        // A library may have been built by a release that took a name in a string for a parameter of its builder.
        var locals = new Locals(libraries.LibraryOf(rule) is null ? builder.WithoutStrings() : builder);
        DeclareDaughters(rule, locals);
        DeclareVariables(rule, locals);
        if (locals.Claim("phrase"))
        {
            code.Line($"{PublicTypes.Tree} phrase = {Phrase}.Tree;");
            locals.NeedTrees = true;
            locals.Typed.Add(new(PublicTypes.Tree, "phrase"));
        }

        NoteTreeReader(method, locals.NeedTrees);
        if (libraries.LibraryOf(rule) is null)
        {
            DeclareContext(locals);
            WriteUsersCode(builder);
        }
        else
        {
            var own = new Parameter(types.ObjectTypeOf(mother), method.Name);
            code.Line($"return {libraries.CallBuilder(rule, own, locals.Typed, () => WriteUsersCode(builder))};");
        }

        code.Close();
    }

    private void DeclareContext(Locals locals)
    {
        if (context.CallersContext is { } callers && locals.Claim(ContextStatement.Name))
        {
            code.LineAt(callers.Type.Location, $"{callers.Declaration} = {callers.InBuilder(Phrase)};");
        }
    }

    /// <summary>Labels come first, and so hide categories of the same name.</summary>
    private void DeclareDaughters(Rule rule, Locals locals)
    {
        var labels = rule.Daughters.Select(daughter => daughter.Label).OfType<string>();
        var symbols = rule.Daughters.Select(daughter => daughter.Symbol).Where(use => use.Kind != SymbolKind.Word);
        foreach (string name in labels.Concat(symbols.Select(use => use.LocalName)))
        {
            string local = CSharpNames.Identifier(name.TrimStart('$'));
            if (!locals.Claim(local))
            {
                continue;
            }

            var daughters = DaughterNames.Resolve(rule, name).Daughters;
            var count = DaughterNames.Count(rule.Body, daughters.Contains);
            var pick = context.Tables.Actions.Pick(rule, name);
            var expression = reader.Read(pick, daughters, count, local: $"__{locals.Count}");
            var (type, value) = expression;
            locals.NeedTrees |= expression.NeedsTrees;
            code.LineAt(daughters[0].Location, $"{type} {local} = {value};");
            locals.Typed.Add(new(type, local));
        }
    }

    private void DeclareVariables(Rule rule, Locals locals)
    {
        var variables = rule.Extras.Cast<Variable>().ToList();
        for (int i = 0; i < variables.Count; i++)
        {
            string local = CSharpNames.Identifier(variables[i].Name);
            if (locals.Claim(local))
            {
                code.Line($"{PublicTypes.Term} {local} = {Phrase}.Variable(index: {i});");
                locals.Typed.Add(new(PublicTypes.Term, local));
            }
        }
    }

    /// <summary>
    /// The text begins just after the builder's brace, so errors in it are reported at their own columns.
    /// </summary>
    private void WriteUsersCode(Code builder)
    {
        var place = builder.Location;
        int braceColumn = place.File.PositionOf(place.Start).Column;
        string atItsColumn = new string(' ', braceColumn) + builder.Text;
        string keyword = code.Indent + "return ";
        if (IsStatements(builder))
        {
            code.VerbatimAt(place, atItsColumn);
        }
        else if (CanShareLine(builder) && keyword.Length <= braceColumn)
        {
            code.VerbatimAt(place, $"{keyword.PadRight(braceColumn)}{builder.Text.TrimEnd()};");
        }
        else
        {
            code.LineAt(place, "return");
            code.VerbatimAt(place, atItsColumn);
            code.LineAt(place, ";");
        }
    }

    /// <summary>
    /// Only what a builder mentions is declared, so that a daughter costs nothing, and hides no name of the user's,
    /// unless it is meant.
    /// </summary>
    private sealed class Locals(Code builder)
    {
        private readonly HashSet<string> declared = [];

        /// <summary>The declared daughters, variables and phrase, which a library's builder is given.</summary>
        public List<Parameter> Typed { get; } = [];

        /// <summary>Whether one of them is a tree or a node.</summary>
        public bool NeedTrees { get; set; }

        public int Count => declared.Count;

        /// <summary>Whether to declare a local: the builder mentions it, and it has not been claimed before.</summary>
        public bool Claim(string name) => builder.Mentions(name.TrimStart('@')) && declared.Add(name);
    }
}
