using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Leftcorner.Treebanks;

namespace Leftcorner.Tool.Tests;

public partial class FormatTests
{
    private const string Low = "(s (np I) (vp (v see) (np (np the (n dog)) (pp with (np the (n scope))))))",
        High = "(s (np I) (vp (vp (v see) (np the (n dog))) (pp with (np the (n scope)))))";

    private static readonly string[] HostileWords =
    [
        "</script>",
        "<b>",
        "\"",
        "'",
        "\\",
        "\\n",
        "*/",
        "&lt;",
        "]]>",
        "-->",
        "[red]",
        "{0}",
        "😀",
    ];
    private static readonly string Hostile = Scratch.Save(
        "a<b>&'.idlp",
        "class --> w << w. w --> "
            + string.Join(" | ", HostileWords.Select(word => $"\"{Escaped(word)}\""))
            + " | \"say\" << $text."
    );
    private static readonly string Deep = Scratch.Save("G.tg", "s --> \"zz\", (s).");

    public static TheoryData<string> Formats => ["tree", "brackets", "json", "conllu", "dot", "svg", "html"];

    [Fact]
    public void Brackets_are_a_line_a_sentence_and_the_default_in_a_pipe()
    {
        Assert.Equal(
            [High, "error: Unknown word \"x\" at offset 0; expected \"I\" or \"the\"."],
            Run($"{Examples.Ambiguous}\nx\n", "parse", Examples.Dogs)
                .Expect(1)
                .Lines.Select(line => line.Split(" Did")[0])
        );
        Assert.Equal([High, Low, ""], Run(Examples.Ambiguous, "parse", Examples.Dogs, "--best", "3").Expect(0).Lines);
        Assert.Equal(
            ["2", "0"],
            Run($"{Examples.Ambiguous}\nx\n", "parse", Examples.Dogs, "--best", "0").Expect(1).Lines
        );
        Assert.Equal(new(0, "", ""), Run("", "parse", Examples.Dogs));
    }

    [Fact]
    public void Start_tokens_and_robust_reach_the_parser()
    {
        Assert.Equal(["(np the (n dog))"], Run("the dog.", "parse", Examples.Dogs, "--start", "np").Expect(0).Lines);
        Assert.StartsWith(
            "error: Unknown word \"dog.\"",
            Run("the dog.", "parse", Examples.Dogs, "--start", "np", "--tokens").Expect(1).Output
        );
        Assert.Matches(
            @"^\(s \(np I\) \(vp \(v sees\) \(np I\)\)\)\t.*Dogs\.idlp\(1,",
            Run("I sees I", "parse", Examples.Dogs, "--robust").Expect(0).Output
        );
    }

    [Fact]
    public void Json_has_the_keys_of_the_contract_and_a_line_for_each_line()
    {
        var rows = Run("I take a bath\n\n😀 I\nI take a yodel\n", "translate", Examples.Bath, "--format", "json")
            .Expect(1)
            .Json;
        const string Good =
            """{"input": "I take a bath", "count": "2", "analyses": [{"tree": "(S (NP I) (VP (VT take) (NP (DET a) (N bath))))", "cost": 0, "translation": "私は風呂に入る", "score": 6}]}""";

        Assert.Equal(4, rows.Length);
        AssertHas(JsonNode.Parse(Good), rows[0]);
        AssertHas(
            JsonNode.Parse(
                """{"input": "", "count": "0", "analyses": [], "error": {"offset": 0, "found": null, "expected": ["I", "a"]}}"""
            ),
            rows[1]
        );
        AssertHas(
            JsonNode.Parse(
                """{"input": "I take a yodel", "count": "0", "analyses": [], "error": {"offset": 9, "found": "yodel", "expected": ["bath"]}}"""
            ),
            rows[3]
        );
        Assert.InRange((int)rows[0]["stats"]!["constituents"]!, 7, (int)rows[0]["stats"]!["edges"]!);
        Assert.Contains("yodel", (string)rows[3]["error"]!["message"]!);
        AssertHas(
            JsonNode.Parse("""{"count": "2", "analyses": []}"""),
            Run(Examples.Ambiguous, "parse", Examples.Dogs, "--format", "json", "--best", "0").Expect(0).Json.Single()
        );
    }

    [Fact]
    public void Json_adds_frames_and_coordinations_where_a_tree_has_them()
    {
        string grammar = Scratch.Save(
            "G.tg",
            """
            s --> subject:np, ^v. np --> "cats" | "dogs". v --> "sleep".
            coordinate np with "and".
            frame v@sleep: subject => agent.
            """
        );

        AssertHas(
            JsonNode.Parse(
                """[{"coordinations": [{"category": "np", "conjuncts": ["cats", "dogs"], "conjunction": "and"}], "frames": [{"frame": "sleep", "roles": {"agent": "cats and dogs"}}]}]"""
            ),
            Run("cats and dogs sleep", "parse", grammar, "--format", "json").Expect(0).Json.Single()["analyses"]
        );
    }

    [Fact]
    public void A_terminal_gets_a_drawn_tree_in_which_wide_and_combining_characters_line_up()
    {
        var ran = Run(
                host =>
                    host with
                    {
                        Input = new Typist(["the 表 sees the น้ำ\nthe 表 see\n"]),
                        OutputIsTerminal = true,
                    },
                "parse",
                Examples.Dogs
            )
            .Expect(1);
        Assert.Equal(
            """
                       s
                ┌──────┴──────┐
             np(sg)        vp(sg)
             ┌──┴──┐      ┌───┴────┐
             │   n(sg)  v(sg)   np(sg)
             │     │      │     ┌──┴──┐
             │     │      │     │   n(sg)
             │     │      │     │     │
            the   表    sees   the   น้ำ

            error: Unexpected "see" at offset 6; expected "count", "sees" or "with". Did you mean "sees"?
              the 表 see
                     ^^^


            """,
            ran.Output
        );
    }

    [Fact]
    public void Conllu_reads_back_with_the_heads_of_the_tree()
    {
        var sentence = Conllu
            .Read(
                new StringReader(Run("the dog sees I", "parse", Examples.Dogs, "--format", "conllu").Expect(0).Output)
            )
            .Single();
        Assert.Equal(
            [("the", 2), ("dog", 3), ("sees", 0), ("I", 3)],
            sentence.Words.Select(word => (word.Form, word.Head!.Value))
        );
    }

    [Fact]
    public void Dot_has_an_edge_to_every_node_but_the_root()
    {
        string[] lines = Run("I see I", "parse", Examples.Dogs, "--format", "dot").Expect(0).Lines;

        Assert.Equal(
            ["I see I", "s", "np(pl)", "I", "vp(pl)", "v(pl)", "see", "np(pl)", "I"],
            DotLabels(string.Join('\n', lines))
        );
        Assert.Equal(
            ["0 1", "0 3", "1 2", "3 4", "3 6", "4 5", "6 7"],
            lines.Where(line => line.Contains("->")).Select(line => string.Join(' ', line.Where(char.IsDigit)))
        );
    }

    [Fact]
    public void Svg_is_one_picture_with_the_words_in_a_row()
    {
        var texts = XDocument
            .Parse(Run("the 表 sees I\nI\n", "parse", Examples.Dogs, "--format", "svg").Expect(1).Output)
            .Descendants()
            .Where(node => node.Name.LocalName == "text")
            .ToList();
        var words = texts.Where(text => text.Attribute("fill")!.Value == "#111").ToList();

        Assert.Equal(
            ["the", "表", "sees", "I"],
            words.OrderBy(word => (int)word.Attribute("x")!).Select(word => word.Value)
        );
        Assert.Single(words.DistinctBy(word => (int)word.Attribute("y")!));
        Assert.StartsWith("error: The sentence is unfinished", texts[^1].Value);
    }

    [Fact]
    public void Html_stands_alone_and_shows_differences_and_the_chart_of_a_failure()
    {
        string page = Run($"{Examples.Ambiguous}\nthe dogs sees I\n", "parse", Examples.Dogs, "--format", "html")
            .Expect(1)
            .Output;
        var sections = Body(page).Elements("section").ToList();

        Assert.DoesNotMatch(@"<script|<link|src=|href=|url\(", page);
        Assert.Equal(
            ["Analysis 1 of 2", "Analysis 2 of 2, cost 0.5"],
            sections[0].Descendants("figcaption").Select(caption => caption.Value)
        );
        Assert.Contains("np(sg) the dog + with the scope", sections[0].Descendants("li").Select(item => item.Value));
        Assert.Equal("sees", sections[1].Element("h2")!.Element("mark")!.Value);
        Assert.Equal(
            ["n 1", "np 1", "np 2", "v 1", "vp 2"],
            sections[1]
                .Descendants("td")
                .Where(cell => cell.Value != "")
                .Select(cell => $"{cell.Value} {cell.Attribute("colspan")!.Value}")
                .Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Hostile_words_stay_text(string format) => Assert.All(HostileWords, word =>
        {
            string good = Run($"{word} {word}", "parse", Hostile, "--format", format).Expect(0).Output,
                bad = Run($"{word} {word} {word}", "parse", Hostile, "--format", format).Expect(1).Output;

            Assert.Equal(2, Texts(format, good).Count(text => text == word));
            Assert.Contains(Texts(format, bad, ofFailure: true), text => text.Contains($"Unexpected \"{word}\""));
        });

    [Theory]
    [InlineData("tree")]
    [InlineData("json")]
    [InlineData("dot")]
    [InlineData("svg")]
    [InlineData("html")]
    public void Control_characters_reach_neither_a_drawing_nor_a_document(string format)
    {
        string output = Run(
                "<b> say a\u001B[2J\u0007\u0085\u2028\tb\n\u001B[2J\uFFFE",
                "parse",
                Hostile,
                "--format",
                format
            )
            .Expect(1)
            .Output;

        Assert.DoesNotContain(output, c => c is '\u001B' or '\u0007' or '\u0085' or '\u2028' or '\uFFFE');
        Assert.NotEmpty(Texts(format, output, ofFailure: true));
    }

    [Fact]
    public void Hostile_words_stay_text_in_the_other_commands()
    {
        Assert.Superset(
            HostileWords.ToHashSet(),
            Run("\n", "complete", Hostile, "--format", "json").Json.Single()["next"]!
                .AsArray()
                .Select(word => (string)word!)
                .ToHashSet()
        );
        Assert.Superset(
            HostileWords.Select(word => $"\"{Escaped(word)}\"").ToHashSet(),
            Run("", "expand", Hostile, "--format", "json")
                .Json.Select(rule => (string)rule["daughters"]![0]!)
                .ToHashSet()
        );
        Assert.Equal(
            Run("", "expand", Hostile).Output,
            Run("", "expand", Scratch.Save("G.tg", Run("", "expand", Hostile).Output)).Expect(0).Output
        );
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_very_deep_tree_is_printed(string format)
    {
        const int Depth = 8000;
        string output = Run(string.Join(' ', Enumerable.Repeat("zz", Depth)), "parse", Deep, "--format", format)
            .Expect(0)
            .Output;
        Assert.InRange(output.AsSpan().Count("zz"), Depth, 3 * Depth);
    }

    private static string Escaped(string word) => word.Replace("\\", "\\\\").Replace("\"", "\\\"");

    /// <summary>The pieces of text that a reader of the format finds.</summary>
    private static IEnumerable<string> Texts(string format, string output, bool ofFailure = false) =>
        format switch
        {
            "json" => new Ran(0, output, "").Json.SelectMany(row =>
                ofFailure
                    ? [(string?)row["error"]?["message"] ?? ""]
                    : ((string)row["analyses"]![0]!["tree"]!).Split(' ', ')')
            ),
            "svg" => XDocument
                .Parse(output)
                .Descendants()
                .Where(node => node.Name.LocalName == "text")
                .Select(node => node.Value),
            "html" => Body(output).DescendantNodes().OfType<XText>().Select(node => node.Value),
            "dot" => DotLabels(output),
            _ when ofFailure => output.Split('\n'),
            "conllu" => Conllu.Read(new StringReader(output)).Single().Words.Select(word => word.Form),
            _ => output.Split(' ', ')', '\n'),
        };

    private static XElement Body(string page) => XElement.Parse(page[page.IndexOf("<body>")..page.IndexOf("</html>")]);

    private static IEnumerable<string> DotLabels(string graph) =>
        DotLabel()
            .Matches(graph)
            .Select(match => System.Net.WebUtility.HtmlDecode(Regex.Unescape(match.Groups[1].Value)));

    /// <summary>More keys may be added, at any depth.</summary>
    private static void AssertHas(JsonNode? wanted, JsonNode? found)
    {
        if (wanted is JsonObject keys)
        {
            Assert.All(keys, key =>
                AssertHas(key.Value, found!.AsObject().Single(other => other.Key == key.Key).Value)
            );
        }
        else if (wanted is JsonArray items)
        {
            Assert.Equal(items.Count, found!.AsArray().Count);
            Assert.All(items, (item, i) => AssertHas(item, found[i]));
        }
        else
        {
            Assert.Equal(wanted?.ToJsonString(), found?.ToJsonString());
        }
    }

    [GeneratedRegex("""label="((?:[^"\\]|\\.)*)"[];,]""")]
    private static partial Regex DotLabel();
}
