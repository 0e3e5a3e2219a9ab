using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>Writes the word lists and regular expressions of a grammar's open words.</summary>
internal static class OpenWordEmitter
{
    private const string Regex = "global::System.Text.RegularExpressions.Regex";

    public static string PropertyOf(OpenWord list) => CSharpNames.Pascal(list.Name + "_list");

    public static void Write(CodeWriter code, Grammar grammar, bool omitTypes)
    {
        var words = grammar.OpenWords.Select((open, index) => (open, index)).ToLookup(word => word.open.Kind);
        foreach (var (open, _) in words[OpenWordKind.List])
        {
            code.Line()
                .Summary(
                    $"The words that <c>{CodeWriter.Xml(open.Name)}</c> matches. Each parser has its own, and it may change at any time."
                )
                .At(open.Declaration!.Location)
                .Line(
                    $"public {Names.Runtime}WordList<{(omitTypes ? "string" : TypeNames.OfWord(open))}> {PropertyOf(open)} {{ get; }} = new(StaticTables);"
                )
                .Home();
        }

        string options =
            $"{Regex}Options.CultureInvariant{(grammar.Case == CaseRule.Sensitive ? "" : $" | {Regex}Options.IgnoreCase")}";
        foreach (var (open, index) in words[OpenWordKind.Pattern])
        {
            code.Line()
                .Comment($"{open.Declaration!.Location}: {open.Declaration.Location.Excerpt}")
                .Line(
                    $"private static readonly {Regex} Pattern{index} = new({CodeWriter.Literal($@"\A(?:{open.Declaration.Texts[0].Text})\z")}, {options}, global::System.TimeSpan.FromSeconds({TableFormat.PatternSeconds}));"
                );
        }

        if (words.Contains(OpenWordKind.List))
        {
            code.Dispatch(
                Names.Runtime + "WordList",
                "WordListOf",
                [("int", "openWord")],
                [.. words[OpenWordKind.List].Select(word => (word.index, PropertyOf(word.open)))],
                Names.Unreachable
            );
        }

        if (words.Contains(OpenWordKind.Pattern))
        {
            code.Dispatch(
                "bool",
                "FitsPattern",
                [("int", "openWord"), ("string", "text")],
                [.. words[OpenWordKind.Pattern].Select(word => (word.index, $"Pattern{word.index}.IsMatch(text)"))],
                Names.Unreachable
            );
        }
    }
}
