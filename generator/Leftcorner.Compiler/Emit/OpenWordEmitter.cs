using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>Writes the word lists and regular expressions of a grammar's open words.</summary>
internal sealed class OpenWordEmitter(EmitContext context, bool omitTypes)
{
    private const string Regex = "global::System.Text.RegularExpressions.Regex";
    private const string RegexOptions = "global::System.Text.RegularExpressions.RegexOptions";

    private static readonly Dispatcher WordListOf = new(PublicTypes.WordList, "WordListOf", [new("int", "openWord")]);
    private static readonly Dispatcher FitsPattern = new(
        "bool",
        "FitsPattern",
        [new("int", "openWord"), new("string", "text")]
    );

    private static readonly Dispatcher SpanFitsPattern = new(
        "bool",
        "SpanFitsPattern",
        [new("int", "openWord"), new("global::System.ReadOnlySpan<char>", "text")]
    );

    private readonly CodeWriter code = context.Code;

    public void Write()
    {
        List<SwitchArm> lists = [];
        List<SwitchArm> patterns = [];
        for (int index = 0; index < context.Grammar.OpenWords.Count; index++)
        {
            var word = context.Grammar.OpenWords[index];
            if (word is { Kind: OpenWordKind.List, Declaration: { } list })
            {
                lists.Add(WriteList(word, list, index));
            }
            else if (word is { Kind: OpenWordKind.Pattern, Declaration: { } pattern })
            {
                patterns.Add(WritePattern(word, pattern, index));
            }
        }

        WordListOf.Write(code, lists);
        FitsPattern.Write(code, patterns);
        if (patterns.Count > 0)
        {
            code.Directive("#if NET7_0_OR_GREATER");
            SpanFitsPattern.Write(code, patterns);
            code.Directive("#endif");
        }
    }

    private SwitchArm WriteList(OpenWord word, OpenWordStatement declaration, int index)
    {
        string property = CSharpNames.Pascal(word.Name + "_list");
        string valueType = omitTypes ? "string" : TypeNames.TypeOfWord(word);
        code.Summary(
            $"The words that {CSharpText.XmlCode(word.Name)} matches. "
                + "Each parser has its own, and it may change at any time."
        );
        code.LineAt(
            declaration.Location,
            $"public {PublicTypes.WordList}<{valueType}> {property} {{ get; }} = new({TableEmitter.MainField});"
        );
        return new(index, context.Numbers.OpenWord(word, index), property);
    }

    private SwitchArm WritePattern(OpenWord word, OpenWordStatement declaration, int index)
    {
        var field = context.Numbers.Pattern(word, index);
        string wholeMatch = $@"\A(?:{declaration.Texts[0].Text})\z";
        string options = $"{RegexOptions}.CultureInvariant";
        if (context.Grammar.Case != CaseRule.Sensitive)
        {
            options += $" | {RegexOptions}.IgnoreCase";
        }

        code.Heading($"{declaration.Location}: {declaration.Location.Excerpt}");
        code.Line($"private static readonly {Regex} {field.Name} = new(");
        code.Continuation($"{CSharpText.Literal(wholeMatch)},");
        code.Continuation($"{options},");
        code.Continuation($"matchTimeout: global::System.TimeSpan.FromSeconds({TableFormat.PatternSeconds}));");
        return field.Arm($"{field.Name}.IsMatch(text)");
    }
}
