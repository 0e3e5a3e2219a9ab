using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>A generated member, and the constant by which the runtime asks for it.</summary>
internal readonly record struct NumberedMember(int Number, string Constant, string Name)
{
    public SwitchArm Arm(string expression) => new(Number, Constant, expression);
}

/// <summary>
/// Spells the numbers that generated code shares with the tables as named constants: <c>__Symbols.Device</c> and not 5.
/// </summary>
internal sealed class NamedNumbers
{
    /// <summary>
    /// A grammar with more symbols, builders and terms to unify than this has bare numbers. Nobody reads so much
    /// code, and names would slow its build.
    /// </summary>
    private const int MostNamed = 2000;

    private readonly CellEncoder cells;
    private readonly PrivateNames names;
    private readonly List<ConstantClass> classes = [];
    private readonly ConstantClass symbols;
    private readonly ConstantClass labels;
    private readonly ConstantClass picks;
    private readonly ConstantClass openWords;
    private readonly ConstantClass builders;
    private readonly ConstantClass inflections;
    private readonly ConstantClass operations;
    private readonly ConstantClass constants;
    private readonly ConstantClass lists;
    private readonly ConstantClass functors;
    private readonly ConstantClass features;

    public NamedNumbers(Grammar grammar, Automata automata, TableBuilder tables, PrivateNames names)
    {
        cells = tables.Cells;
        this.names = names;
        AreNamed = grammar.Symbols.Count + tables.Actions.Builders.Count + CountTerms(automata) <= MostNamed;
        symbols = AddClass("Symbols", "Categories and words, as the tables number them.");
        labels = AddClass("Labels", "The labels of daughters, as offsets into the table Text.");
        picks = AddClass("PickBy", "Whether a name picks daughters by their label or by their symbol.");
        openWords = AddClass("OpenWords", "Word lists and patterns, by their place among the open words.");
        builders = AddClass("Builders", "The methods that build objects, as the runtime asks for them.");
        inflections = AddClass("Inflections", "The methods that inflect words, as targets ask for them.");
        operations = AddClass("Operations", "Unifications and conditions, as transitions and finals ask for them.");
        constants = AddClass("Constants", "The cells in which the unifier keeps the grammar's constants.");
        lists = new(
            names.Of("Lists"),
            "The constants that member goes through.",
            usesNames: true,
            "static readonly int[]"
        );
        classes.Add(lists);
        functors = AddClass("Functors", "The cells with which compounds, lists and records begin.");
        features = AddClass("Features", "Where each feature lies among the fields of its category or record.");
    }

    public bool AreNamed { get; }

    public string Symbol(Symbol symbol) =>
        symbols.Refer(symbol, symbol.Index, () => StemOf(symbol), TableListing.TextOf(symbol));

    /// <summary>The two arguments that tell the runtime which daughters to pick.</summary>
    public string Pick(DaughterPick pick)
    {
        string by = picks.Refer(pick.By, (int)pick.By, () => pick.By.ToString());
        if (pick.Symbol is { } symbol)
        {
            return $"{by}, {Symbol(symbol)}";
        }

        if (pick.Label is { } label)
        {
            return $"{by}, {labels.Refer(label, pick.Number, () => NameScope.StemOf(label, "Label"), label)}";
        }

        return $"{by}, {symbols.Refer(pick.Number, pick.Number, () => "None")}";
    }

    public string OpenWord(OpenWord word, int index) =>
        openWords.Refer(word, index, () => NameScope.StemOf(word.Name, "Word"), word.Name);

    /// <summary>The field that holds a pattern's regular expression.</summary>
    public NumberedMember Pattern(OpenWord word, int index)
    {
        string constant = OpenWord(word, index);
        return new(index, constant, names.Of("Pattern" + (openWords.NameOf(word) ?? constant)));
    }

    /// <summary>The method for the rules of a category that have no builder.</summary>
    public NumberedMember PassOn(Category category) =>
        Method(builders, category.Index, "PassOn", () => "PassOn" + StemOf(category));

    public NumberedMember Builder(Category mother, int number) =>
        Method(builders, number, "Build", () => "Build" + StemOf(mother));

    public string Inflection(string method, int number) =>
        inflections.Refer(number, number, () => NameScope.StemOf(method, "Method"));

    public NumberedMember Operation(Operation operation)
    {
        string verb = operation.Pattern is Calls ? "Check" : "Unify";
        return Method(operations, operation.Index, verb, () => verb + StemOf(operation));
    }

    public string Constant(Atomic constant) =>
        constants.Refer(constant, cells.CellOf(constant), () => StemOf(constant), TableListing.Brief(constant.Text));

    /// <summary>
    /// An array of some constants' cells. It has a name in every grammar, so that it is made only once.
    /// </summary>
    public string List(IReadOnlyList<Atomic> members)
    {
        string cellsOfMembers = $"{{ {string.Join(", ", members.Select(Constant))} }}";
        return lists.Refer(cellsOfMembers, cellsOfMembers, () => StemOf(members[0]) + "AndOthers", written: null);
    }

    public string Functor(Functor functor) => functors.Refer(functor, cells.CellOf(functor), () => StemOf(functor));

    /// <summary>The address of a field, given that of the first. An argument goes by its position.</summary>
    public string Field(string firstField, Functor functor, int field)
    {
        int feature = field - functor.Arguments;
        bool isFeature = feature >= 0 && field < functor.Arity;
        if (AreNamed && isFeature && functor.Features?[feature] is { } name)
        {
            string offset = features.Refer((functor, field), field, () => StemOf(functor) + NameScope.StemOf(name, ""));
            return $"{firstField} + {offset}";
        }

        return field == 0 ? firstField : $"{firstField} + {field}";
    }

    /// <summary>Adds a class for sets that are 64-bit masks.</summary>
    public ConstantClass AddMasks(string name, string description) => AddClass(name, description, "const ulong");

    /// <summary>Call it once all other code has been written.</summary>
    public void Write(CodeWriter code) => classes.ForEach(constantClass => constantClass.Write(code));

    /// <summary>Stops counting once there are too many.</summary>
    private static int CountTerms(Automata automata)
    {
        var terms = automata.Catalogue.Operations.SelectMany(operation => operation.Pattern.DescendantsAndSelf());
        return terms.Where(term => !term.IsAny).Take(MostNamed + 1).Count();
    }

    /// <summary>The word "lamp" and the open word $lamp leave the plain name to the category lamp.</summary>
    public static string StemOf(Symbol symbol) =>
        symbol switch
        {
            Terminal => NameScope.StemOf(symbol.Name, "Mark") + "Word",
            Model.OpenWord => NameScope.StemOf(symbol.Name, "") + "OpenWord",
            _ => NameScope.StemOf(symbol.Name, "Category"),
        };

    private static string StemOf(Functor functor)
    {
        string kind = functor.Features is null ? "Compound" : "Record";
        return functor == Model.Functor.List ? "List" : NameScope.StemOf(functor.Name, kind);
    }

    private static string StemOf(Atomic constant) =>
        constant.Kind switch
        {
            ConstantKind.EmptyList => "EmptyList",
            ConstantKind.Atom => NameScope.StemOf(constant.Text, "Atom"),
            ConstantKind.String => NameScope.StemOf(constant.Text, "") + "Text",
            _ => "Number" + constant.Text.Replace("-", "Minus").Replace(".", "Point"),
        };

    /// <summary>For a rule of s: <c>NpInS</c> for a daughter, <c>MotherS</c>, or <c>ConditionInS</c>.</summary>
    private static string StemOf(Operation operation)
    {
        if (operation.Origin.Rule?.Rule.Mother is not { } mother)
        {
            return "Start";
        }

        string motherStem = NameScope.StemOf(mother.Name, "Category");
        return operation.Pattern switch
        {
            Calls => $"ConditionIn{motherStem}",
            Structure daughter when operation.Origin.Location != mother.Location =>
                $"{NameScope.StemOf(daughter.Functor.Name, "Daughter")}In{motherStem}",
            _ => $"Mother{motherStem}",
        };
    }

    private ConstantClass AddClass(string name, string description, string declaration = "const int")
    {
        var constantClass = new ConstantClass(names.Of(name), description, AreNamed, declaration);
        classes.Add(constantClass);
        return constantClass;
    }

    /// <summary>A method is called like its constant, or else by a verb and its number.</summary>
    private NumberedMember Method(ConstantClass constantClass, int number, string verb, Func<string> stem)
    {
        string constant = constantClass.Refer(number, number, stem);
        return new(number, constant, names.Of(constantClass.NameOf(number) ?? verb + constant));
    }
}
