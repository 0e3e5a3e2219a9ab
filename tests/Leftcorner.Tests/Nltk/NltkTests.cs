using System.Text;

namespace Leftcorner.Tests.Nltk;

public class NltkTests
{
    [Fact]
    public void A_cfg_is_ordered_and_case_sensitive_with_NLTK_syntax()
    {
        var parser = Grammars.Load(
            (
                "G.cfg",
                "# note\nNP -> 'I' | \"o'clock\" | '#' # note\r\n%start S\nS -> NP \\\n  VP-1 Gap\nVP-1->'run'\nGap ->"
            )
        );
        Assert.Equal(["(S (NP I) (VP-1 run) (Gap))"], parser.Trees("I run"));
        Assert.Equal(
            [true, true, false, false],
            new[] { "o'clock run", "# run", "run I", "i run" }.Select(text => parser.Recognize(text))
        );
    }

    [Fact]
    public void A_pcfg_costs_the_negative_logarithm_of_its_probability()
    {
        var trees = Grammars
            .Load(("G.pcfg", "S -> A [0.25] | B [0.75]\nA -> 'x' [1.0]\nB -> 'x' [0.5] | 'y' [.5]"))
            .Parse("x")
            .Trees.ToList();
        Assert.Equal(
            [("(S (B x))", 0.375), ("(S (A x))", 0.25)],
            trees.Select(tree => (tree.ToString(), Math.Round(Math.Exp(-tree.Cost), 6)))
        );
    }

    [SkippableTheory]
    [InlineData("atis.cfg", 98)]
    [InlineData("commandtalk.cfg", 81)]
    [InlineData("alvey.fcfg", 115, "447 is 375", "320 is 360", "52 is 62")] // docs/accuracy.md says why these three are right.
    [Trait("Category", "Engine")]
    public void A_large_grammar_gives_the_published_counts(string file, int sentences, params string[] corrections)
    {
        // Read as UTF-8, as a build would, although a comment has a Latin-1 letter.
        var parser = Grammars.Load((file, File.ReadAllText(Require.Shared($"data/grammars/{file}"))));
        var lines = File.ReadLines(
                Require.Shared($"data/grammars/{Path.GetFileNameWithoutExtension(file)}_sentences.txt"),
                Encoding.Latin1
            )
            .Where(line => line is [not '#', ..])
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .ToList();

        Assert.Equal(sentences, lines.Count);
        var counts = lines.Select(line =>
            (Listed: line[0], Found: parser.Parse(line[1], new() { Pretokenized = true }).Count.ToString())
        );
        Assert.Equal(
            corrections.Order(),
            counts
                .Where(count => count.Listed != count.Found)
                .Select(count => $"{count.Listed} is {count.Found}")
                .Order()
        );
    }
}
