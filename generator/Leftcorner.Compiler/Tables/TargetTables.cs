using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Lays out targets as lists, so that twenty thousand patterns are data and not code.</summary>
internal sealed class TargetTables(Grammar grammar, TablePools pools)
{
    /// <summary>The first use of each method that inflects words, in the order of their numbers.</summary>
    public List<TargetWord> Methods { get; } = [];

    /// <summary>How a name picks daughters of a rule at run time.</summary>
    public (Reference Reference, int Name) Refer(Rule rule, string name) =>
        DaughterNames.Resolve(rule, name) switch
        {
            (Reference.Label, _) => (Reference.Label, pools.Text(name).Offset),
            (var reference, [var first, ..]) => (reference, grammar[first.Symbol].Index),

            // A metarule may have taken the daughter away.
            _ => (Reference.Symbol, TableFormat.Condition),
        };

    public int Add(Rule rule)
    {
        bool testsClass = rule.Daughters.Any(daughter =>
            daughter.HeadWord is { IsClass: true } || daughter.FunctionWord is { IsClass: true }
        );
        List<int> members =
        [
            .. TablePools.Members(
                new TargetRow(pools.Place(rule.Location), testsClass ? 1 : 0, DaughterNames.IsLexical(rule) ? 1 : 0)
            ),
        ];
        int extras = 0;
        foreach (var piece in rule.Target!.Pieces)
        {
            var (reference, name) = piece.Daughter is null ? (Reference.None, 0) : Refer(rule, piece.Daughter);
            members.AddRange(
                TablePools.Members(
                    new TargetPieceRow(
                        piece.Group,
                        piece.IsReversed ? 1 : 0,
                        reference,
                        name,
                        RowOf(piece.Word, ref extras),
                        RowOf(piece.FunctionWord, ref extras)
                    )
                )
            );
        }

        return pools.List(members);
    }

    private TargetWordRow RowOf(TargetWord? word, ref int extras)
    {
        if (word is null)
        {
            return new(new(TableFormat.None, 0), TableFormat.None, 0);
        }

        int method = Methods.FindIndex(other =>
            other.Method == word.Method && other.Arguments.Count == word.Arguments.Count
        );
        if (word.Method is not null && method < 0)
        {
            method = Methods.Count;
            Methods.Add(word);
        }

        extras += word.Arguments.Count;
        return new(pools.Text(word.Text), method, extras - word.Arguments.Count);
    }
}
