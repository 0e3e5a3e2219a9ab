using Leftcorner.Compiler.Diagnostics;
using TextMateSharp.Grammars;
using TextMateSharp.Internal.Grammars.Reader;
using TextMateSharp.Internal.Themes;
using TextMateSharp.Internal.Types;
using TextMateSharp.Registry;
using TextMateSharp.Themes;

namespace Leftcorner.Tool.Tests;

public class HighlightingTests
{
    private static readonly IGrammar Grammar = new Registry(new Editor()).LoadGrammar("source.leftcorner");

    /// <summary>Each ⟦piece⟧ is one token of the scope, and no other has it.</summary>
    [Theory]
    [InlineData("comment", "⟦% a \"b⟧\ns --> \"%\", a ⟦/*⟧⟦ . ⟧⟦*/⟧. ⟦// c⟧")]
    [InlineData(
        "keyword.control",
        "⟦start⟧ s. start --> test. test(X)[a=b] → c. class << frame. starter --> start. ⟦test⟧ \"a\". ⟦frames⟧ actor: i."
    )]
    [InlineData(
        "keyword.other",
        "s --> cost, tree ⟦cost⟧ 1.5. test ⟦not⟧ \"a\". test \"a\" ⟦count⟧ ⟦infinite⟧ ⟦tree⟧ \"(a)\". relax ⟦order⟧ ⟦never⟧. head ⟦feature⟧ a. pattern $a: \"b\" ⟦like⟧ \"b\"."
    )]
    [InlineData(
        "keyword.other",
        "coordinate np ⟦of⟧ word ⟦with⟧ \"and\" ⟦as⟧ ⟦phrase⟧. frame v@go ⟦means⟧ move: subject => agent ⟦swap⟧(object). coordination ⟦pair⟧ \"a\", \"b\"."
    )]
    [InlineData("entity.name.function.mother", "+⟦np⟧(N)[a=[b=c]] --> det(N), n. ⟦名詞⟧ → น้ำ. a << b. ⟦น้ำ⟧ -> a.")]
    [InlineData("entity.name.tag.category", "S --> ^⟦NP⟧(X), (⟦a⟧), <⟦b⟧ | ⟦c1⟧*> => ⟦NP⟧ \"は\".")]
    [InlineData("entity.other.attribute-name.label", "s --> ⟦nsubj⟧:⟦pass⟧:np, {1: a == b}.")]
    [InlineData(
        "entity.other.attribute-name.feature",
        "s --> np[⟦agr⟧=[⟦num⟧=N], ⟦+def⟧]. restrict [⟦-aux⟧] => [⟦inv⟧=no]."
    )]
    [InlineData("variable", "S --> NP(⟦X⟧, f(⟦_⟧), [⟦H⟧|t]), (VP), {⟦Y⟧ is ⟦X⟧ + 1, IsOk(⟦Y⟧, out ⟦Z⟧)}.")]
    [InlineData("support.function", "s --> a(f(X)), {\\+ ⟦member⟧(X, [1]), ⟦IsOk⟧(X)}.")]
    [InlineData("support.class.open-word", "list ⟦$device⟧: Device. tag ⟦$NOUN⟧. s --> ⟦$text⟧(T).")]
    [InlineData("entity.name.type", "using ⟦System⟧.⟦Text⟧. type a, b: ⟦List⟧<⟦My⟧.⟦Thing⟧>. s --> np@⟦#drug⟧.")]
    [InlineData("constant.numeric", "s --> a1(⟦2⟧), {⟦1⟧: X < ⟦0.5⟧} cost ⟦3⟧. t --> 3rd.")]
    [InlineData("constant.character.escape", "s --> \"⟦\\\"⟧ \\d ⟦\\\\⟧\", a.")]
    [InlineData("keyword.operator.precedence", "a ⟦<<⟧ b ⟦≪⟧ {1:}. s --> <a | b>.")]
    [InlineData("keyword.operator.arrow", "metarule m: vp ⟦-->⟧ ..., np ⟦==>⟧ vp ⟦->⟧ ... ⟦=>⟧ \"a\".")]
    [InlineData(
        "punctuation.terminator",
        "s --> a cost 1.5 =>\n  { new[] { a.B, \"}.\", '}' } }⟦.⟧ metarule m: a --> ... ==> a --> ...⟦.⟧ decimal \".\"⟦.⟧"
    )]
    [InlineData("entity.name.type", "library ⟦Acme⟧.⟦Units⟧. include ⟦Acme⟧.⟦Base⟧: a as b. include \"c\".d --> e.")]
    [InlineData("keyword.other", "include A: b ⟦as⟧ c. test \"a\" ⟦values⟧ (count, 2) => { ⟦new⟧ Dim(1.5) }.")]
    [InlineData("invalid", "s --> ⟦“⟧a⟦”⟧, \"it’s\".")]
    public void Pieces_have_their_scopes(string scope, string marked) =>
        Assert.Equal(
            marked,
            string.Concat(
                    Tokens(marked.Replace("⟦", "").Replace("⟧", ""))
                        .Select(token => token.Scopes[^1].StartsWith(scope) ? $"⟦{token.Text}⟧" : token.Text)
                )
                .TrimEnd()
        );

    [Fact]
    public void Every_statement_that_the_compiler_reads_has_a_keyword()
    {
        var directives = typeof(SourceFile).Assembly.GetType("Leftcorner.Compiler.Syntax.Native.Directives")!;
        string[] keywords = [.. (IEnumerable<string>)directives.GetProperty("Keywords")!.GetValue(null)!];

        Assert.Contains("metarule", keywords);
        Assert.Equal(
            keywords,
            Tokens(string.Concat(keywords.Select(keyword => $"{keyword} a. ")))
                .Where(token => token.Scopes[^1].StartsWith("keyword.control"))
                .Select(token => token.Text)
        );
    }

    [Fact]
    public void Highlighting_never_loses_its_place_in_the_samples_or_the_manual()
    {
        var samples = Directory
            .GetDirectories(Repository.PathOf("samples"))
            .SelectMany(Directory.GetFiles)
            .Where(path => Path.GetExtension(path) is ".idlp" or ".id" or ".lp" or ".tg");
        var examples = Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .SelectMany(Fence.Read)
            .Where(fence =>
                fence is { Language: "prolog", Mark: "right" or "complete" } && fence.FileName?.EndsWith("cfg") != true
            );
        string[] texts =
        [
            .. samples.Where(path => new FileInfo(path).Length < 30_000).Select(File.ReadAllText),
            .. examples.Select(fence => fence.Text),
        ];

        Assert.True(texts.Length > 20);
        Assert.All(texts, text =>
            Assert.DoesNotContain(Tokens(text), token =>
                token.Scopes[^1].StartsWith("invalid")
                || token is { Text: "\n", Scopes: [_, _, ..], Line: [not (' ' or '%'), .., '.'] }
            )
        );
    }

    /// <summary>A line's end is a token with the scopes that are still open.</summary>
    private static List<(string Text, List<string> Scopes, string Line)> Tokens(string text)
    {
        List<(string, List<string>, string)> tokens = [];
        IStateStack? state = null;
        foreach (string line in text.Split('\n'))
        {
            var result = Grammar.TokenizeLine(line, state, TimeSpan.MaxValue);
            state = result.RuleStack;
            tokens.AddRange(
                result.Tokens.Select(token =>
                    (
                        line[Math.Min(token.StartIndex, line.Length)..Math.Min(token.EndIndex, line.Length)],
                        token.Scopes,
                        line
                    )
                )
            );
            tokens.Add(("\n", [.. Enumerable.Repeat("open", state.Depth)], line));
        }

        return tokens;
    }

    private sealed class Editor : IRegistryOptions
    {
        public IRawGrammar GetGrammar(string scopeName)
        {
            using var file = File.OpenText(Repository.PathOf("editors/syntaxes/leftcorner.tmLanguage.json"));
            return GrammarReader.ReadGrammarSync(file);
        }

        public ICollection<string> GetInjections(string scopeName) => [];

        public IRawTheme GetTheme(string scopeName) => GetDefaultTheme();

        public IRawTheme GetDefaultTheme() => new ThemeRaw();
    }
}
