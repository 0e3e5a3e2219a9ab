using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>How the runtime picks some daughters of a phrase.</summary>
/// <param name="By">Whether it goes by their label or by their symbol.</param>
/// <param name="Number">The offset of the label's text, or the index of the symbol.</param>
/// <param name="Label">That label.</param>
/// <param name="Symbol">That symbol, unless the rule has lost the daughter.</param>
internal readonly record struct DaughterPick(Reference By, int Number, string? Label = null, Symbol? Symbol = null)
{
    public static DaughterPick Of(Reference by, Symbol symbol) => new(by, symbol.Index, Symbol: symbol);
}

/// <summary>A C# method that inflects target words, and its first use with so many arguments.</summary>
internal sealed record Inflection(string Method, TargetWord FirstUse)
{
    public bool IsCalledBy(TargetWord word) =>
        word.Method == Method && word.Arguments.Count == FirstUse.Arguments.Count;
}

/// <summary>
/// Numbers what follows <c>=&gt;</c> in rules. A builder becomes a method. A target becomes a list, so that twenty
/// thousand patterns are data and not code.
/// </summary>
internal sealed class ActionTables(Grammar grammar, TablePools pools)
{
    /// <summary>A number that no daughter has as its symbol.</summary>
    private const int NoSymbol = TableFormat.Condition;

    private readonly Dictionary<(Location, string?), int> actionOfRule = [];

    /// <summary>The rules with a builder, in the order of their numbers.</summary>
    public List<Rule> Builders { get; } = [];

    /// <summary>In the order of their numbers.</summary>
    public List<Inflection> Inflections { get; } = [];

    /// <summary>As <see cref="FinalRow.Action"/> has it.</summary>
    public int ActionOf(Rule rule)
    {
        if (rule.Target is null && rule.Builder is null)
        {
            return TableFormat.None;
        }

        if (!actionOfRule.TryGetValue(rule.Identity, out int action))
        {
            action = rule is { Builder: null, Target: { } target } ? AddTarget(rule, target) : AddBuilder(rule);
            actionOfRule.Add(rule.Identity, action);
        }

        return action;
    }

    public DaughterPick PickByLabel(string label) => new(Reference.Label, pools.Text(label).Offset, label);

    /// <summary>What a name in a rule's target or builder picks.</summary>
    public DaughterPick Pick(Rule rule, string name)
    {
        var (by, daughters) = DaughterNames.Resolve(rule, name);
        if (by == Reference.Label)
        {
            return PickByLabel(name);
        }

        // A metarule may have taken the daughter away.
        if (daughters.Count == 0)
        {
            return new(Reference.Symbol, NoSymbol);
        }

        return DaughterPick.Of(by, grammar[daughters[0].Symbol]);
    }

    private static bool TestsClass(Daughter daughter) =>
        daughter.HeadWord is { IsClass: true } || daughter.FunctionWord is { IsClass: true };

    private int AddBuilder(Rule rule)
    {
        Builders.Add(rule);
        return TableFormat.Builder(Builders.Count - 1);
    }

    private int AddTarget(Rule rule, Target target)
    {
        var header = new TargetRow(
            pools.Place(rule.Location),
            TestsClass: Convert.ToInt32(rule.Daughters.Any(TestsClass)),
            IsLexical: Convert.ToInt32(DaughterNames.IsLexical(rule))
        );
        List<int> members = [.. TablePools.MembersOf(header)];
        int nextExtra = 0;
        foreach (var piece in target.Pieces)
        {
            var pick = piece.Daughter is null ? default : Pick(rule, piece.Daughter);
            var word = RowOf(piece.Word, ref nextExtra);
            var functionWord = RowOf(piece.FunctionWord, ref nextExtra);
            var marks =
                (piece.IsReversed ? PieceMarks.Reversed : PieceMarks.None)
                | (piece.IsJoined ? PieceMarks.Joined : PieceMarks.None);
            var row = new TargetPieceRow(piece.Group, marks, pick.By, pick.Number, word, functionWord);
            members.AddRange(TablePools.MembersOf(row));
        }

        return pools.List(members);
    }

    /// <summary>
    /// The arguments of a target's words are the rule's extras, in the order in which they are written.
    /// </summary>
    private TargetWordRow RowOf(TargetWord? word, ref int nextExtra)
    {
        if (word is null)
        {
            return new(new(Offset: TableFormat.None, Length: 0), Method: TableFormat.None, FirstExtra: 0);
        }

        var row = new TargetWordRow(pools.Text(word.Text), MethodOf(word), nextExtra);
        nextExtra += word.Arguments.Count;
        return row;
    }

    private int MethodOf(TargetWord word)
    {
        if (word.Method is null)
        {
            return TableFormat.None;
        }

        int known = Inflections.FindIndex(inflection => inflection.IsCalledBy(word));
        if (known >= 0)
        {
            return known;
        }

        Inflections.Add(new(word.Method, word));
        return Inflections.Count - 1;
    }
}
