using Leftcorner.Tests.Harness;
using Leftcorner.Tests.Understanding;

namespace Leftcorner.Tests.Prediction;

/// <summary>Errors and completion take work for what they offer, and not for all that a parser knows.</summary>
public class PredictionWorkTests
{
    private static readonly ParseOptions FewSteps = new() { Limits = new() { Steps = 300 } };

    [Fact]
    public void A_begun_name_is_found_among_thousands_as_the_list_changes()
    {
        var parser = Grammars
            .Load("list $name.\n+s --> \"call\", $name.")
            .Fill("NameList", [.. Enumerable.Range(0, 5_000).Select(number => $"n{number} smith")]);
        string[] Labels() => [.. parser.Complete("call N4999", FewSteps).Items.Select(item => item.Label)];
        Assert.Equal(["n4999 smith"], Labels());

        parser.List<string>("NameList").Remove("n4999 smith");
        parser.Fill("NameList", "n49990");
        Assert.Equal(["n49990"], Labels());
    }

    [Fact]
    public void What_lies_beyond_the_next_word_is_not_parsed_to_rank_it()
    {
        var chain = Enumerable.Range(0, 400).Select(i => $"+c{i} --> \"x{i}\", c{i + 1}.");
        var parser = Grammars.Load(
            $"+s --> \"go\", <\"far\", c0 | \"near\", c399>.\n{string.Join('\n', chain)}\n+c400 --> \"end\"."
        );
        Assert.Equal(["near", "far"], parser.Complete("go ", FewSteps).Items.Select(item => item.Label));
        Assert.Equal(["far", "near"], parser.Parse("go end", FewSteps).Error!.Expected);
    }

    [Fact]
    public void A_condition_beyond_the_next_word_is_asked_in_each_call()
    {
        const string Grammar = """
            context string.
            +s --> "stop" | "go", way.
            +way --> "to", place(P), {IsOpen(P)}.
            place(town) --> "town".
            """;
        const string CSharp = """
            partial class GParser
            {
                private partial bool IsOpen(string context, Leftcorner.Term p) => context == "day";
            }
            """;
        var parser = Grammars.Load(Grammar, CSharp);
        Assert.Equal(["stop"], parser.Complete("", new() { Context = "night" }).Next);
        Assert.Equal(["go", "stop"], parser.Complete("", new() { Context = "day" }).Next);
        Assert.Equal(["stop"], parser.Complete("", new() { Context = "night" }).Next);
    }

    [Theory]
    [InlineData("name lamp")]
    [InlineData("name rex")]
    [InlineData("name rex please!")]
    [InlineData("dim lamp. please")]
    public void A_prefix_is_complete_if_it_parses(string text)
    {
        var parser = Grammars
            .Load("ignore \"please\".\nlist $device.\n+s --> \"name\", $unknown | \"dim\", $device.")
            .Fill("DeviceList", "lamp");
        Assert.Equal(parser.Recognize(text), parser.Complete(text).IsComplete);
    }

    [Fact]
    public void A_word_that_needs_an_empty_list_is_offered_only_while_that_has_an_entry()
    {
        var parser = Grammars.Load("list $name.\n+s --> \"stop\" | \"call\", \"up\", who.\n+who --> $name.");
        Assert.Equal(["stop"], parser.Complete("").Next);
        Assert.Equal(
            ["call", "stop"],
            parser.Fill("NameList", "ann").Complete("").Items.Select(item => item.Label).Order()
        );
        parser.List<string>("NameList").Clear();
        Assert.Equal(["stop"], parser.Complete("").Next);
    }
}
