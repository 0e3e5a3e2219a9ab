using static Leftcorner.Tests.FrontEnd.Compiling;

namespace Leftcorner.Tests.Diagnostics;

/// <summary>What people write who know EBNF, ANTLR, yacc, Prolog, regular expressions or C#.</summary>
public class HabitTests
{
    [Theory]
    [InlineData("""s ::= "a" b.""", "not '::='. Write +s -->")]
    [InlineData("""s = "a", b;""", "not '='. Write +s -->")]
    [InlineData("s : a b ;", "not ':'. Write +s -->")]
    [InlineData("s(N) :- a(N).", "not ':-'. Write +s(N) -->")]
    [InlineData("s <- a b", "not '<-'. Write +s -->")]
    [InlineData("s ---> a.", "not '--->'")]
    [InlineData("<noun phrase> ::= <det> <noun>", "Write +noun_phrase -->")]
    [InlineData("public <cmd> = dim | off;", "Write +cmd -->")]
    [InlineData("""$cmd --> "a".""", "Write cmd -->")]
    [InlineData("start: s.", "Write the 'start' statement without ':'")]
    [InlineData("""noun-phrase --> "a".""", "Write noun_phrase -->")]
    [InlineData("s --> noun-phrase.", """Write noun_phrase, or "noun-phrase" for the word""")]
    [InlineData("type noun-phrase: int.", "Write noun_phrase")]
    [InlineData("grammar Home;", "Home.idlp gives HomeParser")]
    [InlineData("namespace Shop;", "Namespace metadata")]
    [InlineData("import Words;", """include "Words.idlp".""")]
    [InlineData("options { caseInsensitive = true; }", "case sensitive.")]
    [InlineData("using System.Text;", "Write '.' in place of ';'")]
    [InlineData(":- use_module(library(lists)).", "no Prolog directives")]
    [InlineData("@header { using System; }", "partial class")]
    [InlineData("""# it's "open""", "begins with %")]
    [InlineData("""s --> "a". # it's here""", "begins with %")]
    [InlineData("""s --> "a" # Label""", "begins with %")]
    [InlineData("(* it's\nlong *)", "begins with %")]
    [InlineData("-- it's", "begins with %")]
    [InlineData("; it's", "begins with %")]
    [InlineData("""s --> "a";""", "Write '.' in place of ';'")]
    [InlineData("""s --> "a" => "b";""", "Write '.' in place of ';'")]
    [InlineData("""s --> "a" ; "b".""", "Write | in place of ';'")]
    [InlineData("""s --> "a" / "b".""", "Write | in place of '/'")]
    [InlineData("""s --> "a" || "b".""", "Write | in place of ||")]
    [InlineData("""s --> "a" && "b".""", "Write ',' in place of &&")]
    [InlineData("""s --> "a" + "b".""", "Write ',' in place of +")]
    [InlineData("""s --> "dim", "the"?, b.""", """Write ("the")""")]
    [InlineData("s --> a << x:b(N)?.", "Write (x:b(N))")]
    [InlineData("s --> <a | b>?.", "Write (<a | b>)")]
    [InlineData("""s --> ("a", b)?.""", "Remove the ?")]
    [InlineData("s --> b*?.", "Write b* without the ?")]
    [InlineData("s --> b{2,3}.", "Write b, b, (b)")]
    [InlineData("s --> b{2,}.", "Write b, b+")]
    [InlineData("s --> b{,2}.", "Write (b), (b)")]
    [InlineData("s --> b{1,100}.", "Write b+, or")]
    [InlineData("s --> b{3,2}.", "Write b+, or")]
    [InlineData("s --> 3 * b.", "Write b, b, b")]
    [InlineData("""s --> 1*2"b".""", """Write "b", ("b")""")]
    [InlineData("""s --> b, { ",", b }.""", """write <",", b>*""")]
    [InlineData("""s --> b { "and" b }.""", """write b, <"and", b>*""")]
    [InlineData("s --> { a | b }.", "write <a | b>*")]
    [InlineData("""s --> { "very" }.""", """write "very"*""")]
    [InlineData("s --> a, [b | c].", "write (<b | c>)")]
    [InlineData("""s --> a, ["in the" b].""", """write ("in the", b)""")]
    [InlineData("s --> [0-9]+.", """pattern $name: "[0-9]+".""")]
    [InlineData("""s --> /[a-z]+\d/.""", """pattern $name: "[a-z]+\d".""")]
    [InlineData("""s --> \d+, "x".""", """pattern $name: "\d+".""")]
    [InlineData("""s --> "a".."z".""", """pattern $name: "[a-z]".""")]
    [InlineData("s --> 1..10.", "$integer(N), {N >= 1, N =< 10}")]
    [InlineData("""s --> "say", .*.""", "Write $text")]
    [InlineData("""s --> "channel", 5.""", "write \"5\"")]
    [InlineData("s --> 'dim the'.", "Write \"dim the\"")]
    [InlineData("s --> “don’t”.", "Write \"don’t\"")]
    [InlineData("""s --> @"a".""", "Write \"a\"")]
    [InlineData("s --> n=$integer.", "Write n:$integer")]
    [InlineData("s --> xs+=b.", "Write xs:b")]
    [InlineData("""s --> "dim" device.""", """Write "dim", device""")]
    [InlineData("s --> <a b | c>.", "Write a, b")]
    [InlineData("""s --> "a" (b).""", "Add one after \"a\"")]
    [InlineData("s --> a b --> c.", "Add a full stop after a")]
    [InlineData("s --> a, b,.", "Remove the comma")]
    [InlineData("s --> a | .", "Write []")]
    [InlineData("s --> | a | b.", "Remove the |")]
    [InlineData("""s --> a - "b".""", "cannot exclude")]
    [InlineData("s --> !a, b.", "cannot look ahead")]
    [InlineData("s --> a, !, b.", "no cut")]
    [InlineData("s --> a [0.5].", "cost 1.5")]
    [InlineData("""s --> "um" -> skip.""", """ignore "please".""")]
    [InlineData("s --> a { $$ = $1; }.", "=> { a + b }")]
    [InlineData("s --> a { return a.Count; }.", "Write => { return a.Count; }")]
    [InlineData("s --> a(N), {N != 1}.", """Write \==""")]
    [InlineData("s --> a(N), {N > 1 && N < 3}.", "commas between them")]
    [InlineData("s --> a(N), {N = 1 ; N = 3}.", "member(X, [a, b])")]
    [InlineData("s --> a(N), {!Odd(N)}.", """Write \+""")]
    [InlineData("s --> a(N), {N % 2 == 0}.", "write mod")]
    [InlineData("s --> a(W), {W.Length > 3}.", "Call a method")]
    [InlineData("s --> a, b => a + b.", "Write => { a + b }")]
    [InlineData("s --> a => 0.5 | b => 6.", "Write => { 0.5 }")]
    [InlineData("s --> a => Direction.North.", "Write => { Direction.North }")]
    [InlineData("s --> a => new Dim(a.Level, 3) cost 2.", "Write => { new Dim(a.Level, 3) }")]
    [InlineData("s --> a => new Dim(a);", "Write => { new Dim(a) }")]
    [InlineData("s --> a, b => b, a.", "Remove the comma")]
    [InlineData("s(N-1) --> a(N).", "{Result is N-1}")]
    [InlineData("s --> a(N), b(N + 1).", "{Result is N + 1}")]
    [InlineData("s --> a, b => (a b.", "Expected a daughter, a \"word\" or ')'")]
    [InlineData("s --> a, b => a@( b.", "Expected a word")]
    public void A_syntax_error_says_what_to_write(string statement, string advice)
    {
        var diagnostic = Assert.Single(Compile(statement).Diagnostics, found => found.Descriptor.Id != "LC0007");
        Assert.Equal("LC0001", diagnostic.Descriptor.Id);
        Assert.Contains(advice, diagnostic.Message);
    }

    [Theory]
    [InlineData("LC0111", "s --> $int.", "'$integer'")]
    [InlineData("LC0111", "s --> $num.", "'$number'")]
    [InlineData("LC0111", "s --> $string.", "'$text'")]
    [InlineData("LC0111", """s --> $thing | thing. thing --> "a".""", "Write thing, without $")]
    [InlineData("LC0101", "list $device. s --> device.", "Write $device")]
    [InlineData("LC0101", "s --> NUMBER.", "write $number")]
    [InlineData("LC0101", """+s --> "a", EOF.""", "remove it")]
    [InlineData("LC0101", """s --> "a" | ε.""", "Write []")]
    [InlineData("LC0101", """s --> Noun | noun. noun --> "a".""", "Did you mean 'noun'?")]
    [InlineData("LC0103", """n --> "tea". +s --> "pour", n, (s).""", "add: start s.")]
    [InlineData("LC0103", """start n. n --> "tea". +s --> "pour", n.""", "Use it as a daughter")]
    [InlineData("LC0115", """+s --> "dim", ["the"], "lamp".""", """Write ("the") if it is optional""")]
    [InlineData("LC0115", """+s --> ["in", "the"], n. n --> "hall".""", """Write ("in", "the") if""")]
    [InlineData(
        "LC0115",
        """+s --> [det], det. det --> "the".""",
        """Write (det) if it is optional, or "det" without"""
    )]
    [InlineData("LC0115", """+s --> "dim", [$integer].""", "Write ($integer)")]
    [InlineData("LC0115", """+s --> "dim", ["the"], [ceiling, light].""", """Write ("the")""")]
    [InlineData("LC0116", """+s --> n, {n}. n --> "a".""", "Write n* for")]
    [InlineData("LC0116", """+s --> n, c, {c, n}. n --> "a". c --> ",".""", "Write <c, n>* for")]
    [InlineData("LC0117", """+s --> ("a", "b")+.""", """Write <"a", "b">+ for""")]
    [InlineData("LC0401", """s --> "a" => { 1 }.""", "type s: MyType.")]
    [InlineData("LC0402", """type s: int. s --> "a" => "1".""", """Write => { "1" }""")]
    [InlineData("LC0403", """type s: string. s --> "n" => "north".""", """Write => { "north" }""")]
    [InlineData(
        "LC0403",
        """type s: string. +s --> "go", d => d. d --> "north".""",
        "is the text that it matched. Write => { d }"
    )]
    [InlineData("LC0501", """type s: Dim. +s --> "dim", n:$integer => new Dim(n).""", "Write => { new Dim(n) }.")]
    [InlineData(
        "LC0501",
        """+s --> "dim", n:$integer => new Dim(n).""",
        "{ new Dim(n) }, and add a statement such as: type s:"
    )]
    [InlineData("LC0501", """type s: bool. s --> "on" => true.""", "Write => { true }")]
    public void A_mistake_that_can_be_read_says_what_to_write(string id, string grammar, string advice)
    {
        var diagnostic = Assert.Single(Compile(grammar).Diagnostics);
        Assert.Equal(id, diagnostic.Descriptor.Id);
        Assert.Contains(advice, diagnostic.Message);
    }

    [Theory]
    [InlineData("""+s --> "dim", [the], [ceiling, light].""")]
    [InlineData("""+s --> [dim], ["don't"], n. n --> [lamp].""")]
    [InlineData("""+s --> ["dim"], n. n --> ["lamp"].""")]
    [InlineData("+s --> [switch], [light] | light. light --> [lamp].")]
    [InlineData("""+s --> "dim", (["the"]), "lamp".""")]
    [InlineData("""+s --> n, {IsOpen}, ("a")*. n --> "a".""")]
    [InlineData("""+s --> n(X), {n(X)}. n(a) --> "a".""")]
    [InlineData("""type s: string. s --> "n" => "north". test "n" => "north".""")]
    [InlineData("""type s: string. +s --> "go", d => d "へ". d --> "n".""")]
    [InlineData("""type s: string. +s --> "go", d | "stay" => "待て". d --> "n" => "北".""")]
    [InlineData("""type s: int. +s --> "to", n:$integer => n.""")]
    [InlineData("s --> n@#metal. n --> \"zinc\". class metal: zinc,\n#alloy. class alloy: brass.")]
    [InlineData("""s --> n => n.n --> "a".""")]
    [InlineData("""grammar --> import. import --> options. options --> "a".""")]
    public void What_is_meant_as_it_is_written_has_no_diagnostic(string grammar) =>
        Assert.Equal("", Compile(grammar).Ids());

    [Fact]
    public void The_start_that_is_suggested_is_the_highest_category_above_the_first_rule() =>
        Assert.All(
            Compile("""n --> "tea". spare --> "x". +np --> "the", n. +s --> "pour", np.""").Diagnostics,
            diagnostic => Assert.EndsWith("add: start s.", diagnostic.Message)
        );

    [Fact]
    public void A_message_that_quotes_several_lines_is_one_line() =>
        Assert.EndsWith(
            "Write noun_phrase(a, b) -->",
            Compile("noun-phrase(a,\r\nb) --> \"x\".").Diagnostics[0].Message
        );

    [Fact]
    public void The_rules_after_foreign_comments_are_read() =>
        Assert.Equal("LC0001 LC0001 LC0101", Compile("# one\n# two\ns --> missing.").Ids());
}
