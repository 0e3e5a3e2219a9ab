using System.Text;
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
            Compound compound => compound.Name + InParentheses(compound.Arguments.Select(Of)),
            ListTerm { Tail: { } tail } list => $"[{WithCommas(list.Members.Select(Of))} | {Of(tail)}]",
            ListTerm list => $"[{WithCommas(list.Members.Select(Of))}]",
            Record { Type: { } type } record => Of(type) + InBrackets(record.Features),
            Record record => InBrackets(record.Features),
            Both both => $"{Of(both.First)} & {Of(both.Second)}",
            Arithmetic { Operator: Arithmetic.Modulus } modulus => $"({Of(modulus.Left)} mod {Of(modulus.Right)})",
            Arithmetic sum => $"({Of(sum.Left)} {sum.Operator} {Of(sum.Right)})",
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

    public static string Of(SymbolUse use)
    {
        string text = use.Kind == SymbolKind.Word ? Quote(use.Name) : use.Name;
        if (use.Arguments is not null)
        {
            text += InParentheses(use.Arguments.Select(Of));
        }

        return use.Features.Count == 0 ? text : text + InBrackets(use.Features);
    }

    /// <summary>A daughter or condition.</summary>
    public static string Of(Element leaf) =>
        leaf switch
        {
            Daughter daughter => OfDaughter(daughter),
            Condition { Number: null } condition => $"{{{WithCommas(condition.Goals.Select(Of))}}}",
            Condition { Goals.Count: 0 } condition => $"{{{condition.Number}:}}",
            Condition condition => $"{{{condition.Number}: {WithCommas(condition.Goals.Select(Of))}}}",
            _ => throw new ArgumentOutOfRangeException(nameof(leaf)),
        };

    /// <summary>A rule without its cost and what it builds.</summary>
    public static string Of(Rule rule) => $"{(rule.IsOrdered ? "+" : "")}{Of(rule.Mother)} --> {OfGroup(rule.Body)}";

    public static string Of(Goal goal)
    {
        string negation = goal.IsNegated ? "\\+ " : "";
        if (goal.IsInfix && goal.Arguments.Count >= 2)
        {
            return $"{negation}{Of(goal.Arguments[0])} {goal.Name} {Of(goal.Arguments[1])}";
        }

        var arguments = goal.Arguments.Select((term, i) => goal.Outputs.Contains(i) ? "out " + Of(term) : Of(term));
        return negation + goal.Name + InParentheses(arguments);
    }

    public static string Of(Target target)
    {
        List<string> texts = [];
        for (int i = 0; i < target.Pieces.Count; i++)
        {
            var piece = target.Pieces[i];
            string text = OfPiece(piece);
            if (piece.IsInParentheses && target.Pieces.ElementAtOrDefault(i - 1)?.Group != piece.Group)
            {
                text = "(" + text;
            }

            if (piece.IsInParentheses && target.Pieces.ElementAtOrDefault(i + 1)?.Group != piece.Group)
            {
                text += ")";
            }

            texts.Add(piece.IsJoined ? "& " + text : text);
        }

        return string.Join(" ", texts);
    }

    private static string OfGroup(Element element) =>
        element switch
        {
            Sequence { Items.Count: 0 } => "[]",
            Sequence sequence => string.Join(SeparatorOf(sequence), sequence.Items.Select(OfGroup)),
            Choice choice => $"<{string.Join(" | ", choice.Alternatives.Select(OfGroup))}>",
            Optional optional => $"({OfGroup(optional.Body)})",
            Repetition { Body: Sequence body } loop => $"<{OfGroup(body)}>{(loop.AtLeastOnce ? "+" : "*")}",
            Repetition loop => OfGroup(loop.Body) + (loop.AtLeastOnce ? "+" : "*"),
            _ => Of(element),
        };

    private static string SeparatorOf(Sequence sequence) =>
        sequence switch
        {
            { IsJoin: true } => " & ",
            { IsChain: true } => " << ",
            _ => ", ",
        };

    private static string OfDaughter(Daughter daughter)
    {
        var text = new StringBuilder();
        if (daughter.IsHead)
        {
            text.Append('^');
        }

        if (daughter.IsFunction)
        {
            text.Append('~');
        }

        if (daughter.Label is not null)
        {
            text.Append(daughter.Label).Append(':');
        }

        text.Append(Of(daughter.Symbol));
        if (daughter.HeadWord is not null)
        {
            text.Append('@').Append(OfTest(daughter.HeadWord));
        }

        if (daughter.FunctionWord is not null)
        {
            text.Append('~').Append(OfTest(daughter.FunctionWord));
        }

        return text.ToString();
    }

    private static string OfTest(WordTest test)
    {
        if (test.IsClass)
        {
            return "#" + test.Text;
        }

        return test.Text.All(char.IsLetterOrDigit) ? test.Text : Quote(test.Text);
    }

    private static string OfPiece(TargetPiece piece)
    {
        string text = piece.Daughter ?? "";
        if (piece.Word is not null)
        {
            text += piece.Daughter is null ? OfWord(piece.Word) : "@" + OfWord(piece.Word);
        }

        if (piece.FunctionWord is not null)
        {
            text += "~" + OfWord(piece.FunctionWord);
        }

        return text;
    }

    private static string OfWord(TargetWord word)
    {
        string quoted = Quote(word.Text);
        return word.Method is null ? quoted : word.Method + InParentheses(word.Arguments.Select(Of).Prepend(quoted));
    }

    /// <summary>Arguments in parentheses, or nothing if there are none.</summary>
    private static string InParentheses(IEnumerable<string> arguments)
    {
        string list = WithCommas(arguments);
        return list.Length == 0 ? "" : $"({list})";
    }

    private static string InBrackets(IReadOnlyList<Feature> features) =>
        $"[{WithCommas(features.Select(feature => $"{feature.Name}={Of(feature.Value)}"))}]";

    private static string WithCommas(IEnumerable<string> items) => string.Join(", ", items);
}
