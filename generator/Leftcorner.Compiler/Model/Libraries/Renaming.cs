using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Libraries;

/// <summary>
/// Gives the categories, open words and classes in a module's statements their names in the whole grammar. Words,
/// labels, features and values stay as they are. A new kind of statement that has such names needs a case here.
/// </summary>
/// <param name="scope">What the module's names mean.</param>
/// <param name="nameOf">The name of each thing in the whole grammar.</param>
internal sealed class Renaming(ModuleScope scope, Func<Definition, string> nameOf)
{
    private readonly Lazy<HashSet<string?>> labels = new(() =>
        [
            .. scope
                .Module.Statements.OfType<Rule>()
                .SelectMany(rule => rule.Daughters)
                .Select(daughter => daughter.Label),
        ]
    );

    public Statement Apply(Statement statement) =>
        statement switch
        {
            Rule rule => Of(rule),
            MetaruleStatement meta => meta with { Input = Of(meta.Input), Output = Of(meta.Output) },
            OrderStatement order => order with { Terms = [.. order.Terms.Select(Of)] },
            StartStatement start => start with { Category = Of(start.Category) },
            TypeStatement typed => typed with { Categories = [.. typed.Categories.Select(Of)] },
            PlaceholderStatement placeholder => placeholder with { Category = Of(placeholder.Category) },
            TestStatement { Start: { } start } test => WithStart(test, Of(start)),
            OpenWordStatement open => open with { Name = Of(open.Name, open.NameLocation) },
            ClassStatement named => Of(named),
            DefaultStatement { Category: { } category } defaults => defaults with { Category = Of(category) },
            RestrictionStatement { Category: { } category } restriction => restriction with { Category = Of(category) },
            CoordinateStatement coordinate => Of(coordinate),
            CoordinationWords setting => setting with { Words = [.. setting.Words.Select(Of)] },
            FrameStatement frame => Of(frame),
            TenseStatement tense => tense with { Tests = [.. tense.Tests.Select(Of)] },
            FunctionStatement function => function with { Names = [.. function.Names.SelectMany(OfLabelOrSymbol)] },
            _ => statement,
        };

    private static TestStatement WithStart(TestStatement test, Word start) =>
        test with
        {
            Start = start,
            Test = test.Test with { Start = start.Text },
        };

    private string Of(string name, Location place) => nameOf(scope.Resolve(name, place));

    private Word Of(Word name) => name with { Text = Of(name.Text, name.Location) };

    private string OfClass(string name, Location place) => Of("#" + name, place).Substring(1);

    private WordTest Of(WordTest test) => test.IsClass ? test with { Text = OfClass(test.Text, test.Location) } : test;

    private WordTest? OfAny(WordTest? test) => test is null ? null : Of(test);

    private HeadTest Of(HeadTest test) => new(test.Symbol is null ? null : Of(test.Symbol), OfAny(test.Word));

    private SymbolUse Of(SymbolUse use)
    {
        if (use.Kind == SymbolKind.Word)
        {
            return use;
        }

        var meaning = scope.Resolve(use.Name, use.Location);
        string name = nameOf(meaning);
        var renamed = name == use.Name ? use : use with { Name = name, WrittenName = use.Name };

        // $cardinal and $ordinal are only written as open words.
        bool meansCategory = Module.MarkOf(meaning.Name).Length == 0;
        return meansCategory && !use.IsCategory ? renamed with { Kind = SymbolKind.Category } : renamed;
    }

    private Element Of(Element element) => element.MapLeaves(OfLeaf);

    private Element? OfAny(Element? element) => element is null ? null : Of(element);

    private Element OfLeaf(Element leaf) =>
        leaf switch
        {
            Daughter daughter => daughter with
            {
                Symbol = Of(daughter.Symbol),
                HeadWord = OfAny(daughter.HeadWord),
                FunctionWord = OfAny(daughter.FunctionWord),
            },
            Condition condition => condition with { Goals = [.. condition.Goals.Select(Of)] },
            _ => leaf,
        };

    private Goal Of(Goal goal) => goal.Kind == GoalKind.Method ? goal with { Name = OfMethod(goal.Name) } : goal;

    private string OfMethod(string method) => LibraryCSharp.MethodName(scope.Module.Name, method);

    private Rule Of(Rule rule) =>
        rule with
        {
            Mother = Of(rule.Mother),
            Body = Of(rule.Body),
            Target = OfAny(rule.Target),
        };

    private Target? OfAny(Target? target) =>
        target is null ? null : target with { Pieces = [.. target.Pieces.Select(Of)] };

    private TargetPiece Of(TargetPiece piece) =>
        piece with
        {
            Word = OfAny(piece.Word),
            FunctionWord = OfAny(piece.FunctionWord),
        };

    private TargetWord? OfAny(TargetWord? word) =>
        word is { Method: { } method } ? word with { Method = OfMethod(method) } : word;

    private ClassStatement Of(ClassStatement named) =>
        named with
        {
            Name = named.Name with { Text = OfClass(named.Name.Text, named.Name.Location) },
            Members = [.. named.Members.Select(Of)],
        };

    private CoordinateStatement Of(CoordinateStatement coordinate) =>
        coordinate with
        {
            Mother = Of(coordinate.Mother),
            Conjunct = OfAny(coordinate.Conjunct),
            First = OfAny(coordinate.First),
            Last = OfAny(coordinate.Last),
            Conjunction = OfAny(coordinate.Conjunction),
            Separator = OfAny(coordinate.Separator),
            Opener = OfAny(coordinate.Opener),
            Gappings = [.. coordinate.Gappings.Select(Of)],
            Target = OfAny(coordinate.Target),
        };

    private Gapping Of(Gapping gapping) =>
        gapping with
        {
            Before = [.. gapping.Before.Select(Of)],
            After = [.. gapping.After.Select(Of)],
        };

    private FrameStatement Of(FrameStatement frame) =>
        frame with
        {
            Heads = [.. frame.Heads.Select(Of)],
            Slots = [.. frame.Slots.Select(slot => slot with { Condition = [.. slot.Condition.Select(Of)] })],
        };

    /// <summary>A function goes to every label and symbol of a name, and only the symbol's name changes.</summary>
    private IEnumerable<Word> OfLabelOrSymbol(Word name)
    {
        bool isSymbol = scope.Has(name.Text) || NameResolver.IsBuiltIn(name.Text);
        if (isSymbol)
        {
            yield return Of(name);
        }

        if (!isSymbol || labels.Value.Contains(name.Text))
        {
            yield return name;
        }
    }
}
