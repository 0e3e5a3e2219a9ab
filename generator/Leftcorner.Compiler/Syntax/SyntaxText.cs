using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

/// <summary>Writes syntax as a grammar would.</summary>
internal static class SyntaxText
{
    public static string Quote(string text) => "\"" + text.Replace("\\", "\\\\").Replace("\"", "\\\"") + "\"";

    public static string Of(Term term) =>
        term switch
        {
            Variable variable => variable.Name,
            Constant { Kind: ConstantKind.String } text => Quote(text.Text),
            Constant constant => constant.Text,
            Compound compound => compound.Name + Arguments(compound.Arguments),
            ListTerm list =>
                $"[{string.Join(", ", list.Members.Select(Of))}{(list.Tail is null ? "" : " | " + Of(list.Tail))}]",
            Record record => $"{(record.Type is null ? "" : Of(record.Type))}[{Features(record.Features)}]",
            Both both => $"{Of(both.First)} & {Of(both.Second)}",
            Arithmetic sum => $"({Of(sum.Left)} {(sum.Operator == '%' ? "mod" : sum.Operator)} {Of(sum.Right)})",
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

    public static string Of(SymbolUse use) =>
        (use.Kind == SymbolKind.Word ? Quote(use.Name) : use.Name)
        + Arguments(use.Arguments ?? [])
        + (use.Features.Count == 0 ? "" : $"[{Features(use.Features)}]");

    /// <summary>A daughter or condition.</summary>
    public static string Of(Element leaf) =>
        leaf switch
        {
            Daughter d =>
                $"{(d.IsHead ? "^" : "")}{(d.IsFunction ? "~" : "")}{(d.Label is null ? "" : d.Label + ":")}{Of(d.Symbol)}{Test('@', d.HeadWord)}{Test('~', d.FunctionWord)}",
            Condition c =>
                $"{{{(c.Number is null ? "" : c.Number + ":")}{(c.Number is not null && c.Goals.Count > 0 ? " " : "")}{string.Join(", ", c.Goals.Select(Of))}}}",
            _ => throw new ArgumentOutOfRangeException(nameof(leaf)),
        };

    public static string Of(Goal goal) =>
        (goal.IsNegated ? "\\+ " : "")
        + (
            goal.Kind is <= GoalKind.Is
                ? $"{Of(goal.Arguments[0])} {goal.Name} {Of(goal.Arguments[1])}"
                : goal.Name
                    + (
                        goal.Arguments.Count == 0
                            ? ""
                            : $"({string.Join(", ", goal.Arguments.Select((a, i) => (goal.Outputs.Contains(i) ? "out " : "") + Of(a)))})"
                    )
        );

    public static string Of(Target target) =>
        string.Join(
            " ",
            target.Pieces.Select(
                (piece, i) =>
                    (piece.Group > 0 && target.Pieces.ElementAtOrDefault(i - 1)?.Group != piece.Group ? "(" : "")
                    + piece.Daughter
                    + (piece.Word is null ? "" : (piece.Daughter is null ? "" : "@") + Of(piece.Word))
                    + (piece.FunctionWord is null ? "" : "~" + Of(piece.FunctionWord))
                    + (piece.Group > 0 && target.Pieces.ElementAtOrDefault(i + 1)?.Group != piece.Group ? ")" : "")
            )
        );

    private static string Of(TargetWord word) =>
        word.Method is null
            ? Quote(word.Text)
            : $"{word.Method}({string.Join(", ", word.Arguments.Select(Of).Prepend(Quote(word.Text)))})";

    private static string Arguments(IReadOnlyList<Term> arguments) =>
        arguments.Count == 0 ? "" : $"({string.Join(", ", arguments.Select(Of))})";

    private static string Features(IReadOnlyList<Feature> features) =>
        string.Join(", ", features.Select(feature => $"{feature.Name}={Of(feature.Value)}"));

    private static string Test(char mark, WordTest? test) =>
        test is null
            ? ""
            : mark
                + (
                    test.IsClass ? "#" + test.Text
                    : test.Text.All(char.IsLetterOrDigit) ? test.Text
                    : Quote(test.Text)
                );
}
