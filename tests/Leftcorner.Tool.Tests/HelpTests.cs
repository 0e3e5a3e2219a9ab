namespace Leftcorner.Tool.Tests;

public class HelpTests
{
    [Fact]
    public void Diagnostics_end_with_the_command_that_explains_them()
    {
        string grammar = Scratch.Save("G.idlp", """s --> a, b. spare --> "c".""");
        Assert.EndsWith("\nFor examples, run: leftcorner help LC0101 LC0103\n", Run("", "check", grammar).Error);
    }

    [Fact]
    public void An_entry_is_printed_with_its_examples() =>
        Assert.Equal(
            """
            LC0003: An empty word

            Error. A word needs a character that is not white space. A rule with no daughters is written `[]`.

            wrong:
                gap --> "".

            right:
                gap --> [].

            """,
            Run("", "help", "lc0003").Expect(0).Output
        );

    [Fact]
    public void Every_entry_of_the_manual_is_listed_and_can_be_printed()
    {
        string[] headings =
        [
            .. File.ReadLines(Repository.PathOf("docs/diagnostics.md"))
                .Where(line => line.StartsWith("### ", StringComparison.Ordinal))
                .Select(line => line[4..]),
        ];
        Assert.Equal(headings, Run("", "help").Expect(0).Lines);

        var all = Run("", ["help", .. headings.Select(heading => heading[..6])]).Expect(0);
        Assert.Equal(headings, all.Lines.Where(headings.Contains));
        Assert.DoesNotContain("```", all.Output);
    }

    [Fact]
    public void An_unknown_ID_is_wrong_usage() =>
        Assert.Contains("no diagnostic 'LC9999'", Run("", "help", "LC9999").Expect(2).Error);
}
