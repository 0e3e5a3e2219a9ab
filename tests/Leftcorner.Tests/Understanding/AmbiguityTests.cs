using Leftcorner.Tests.Harness;
using Leftcorner.Tests.Properties;
using Leftcorner.Tests.Properties.Reference;

namespace Leftcorner.Tests.Understanding;

public class AmbiguityTests
{
    private static readonly Parser<string> Game =
        (Parser<string>)
            Grammars
                .Load(
                    """
                    type s, np: string.
                    list $thing.
                    +s --> "take", thing:$thing+ => { string.Join("+", thing) }
                         | "swap", a:$thing(A), "for", b:$thing(B), {A \== B} => { a + "/" + b }
                         | "hit", np => { np }
                         | "hit", np, "with", tool:np cost 1 => { np + " by " + tool }
                         | "switch on" => { "on" } | "switch in" => { "in" }.
                    +np --> $thing | a:np, "with", b:np => { "(" + a + " with " + b + ")" }.
                    """
                )
                .Fill("ThingList", "torch=brass", "torch=old", "key", "troll");

    [Fact]
    public void A_name_of_two_things_is_one_place_with_their_values()
    {
        var result = Game.Parse("take key Torch");
        var place = Assert.Single(result.Ambiguities);
        Assert.Equal((9, 14, "Torch", 0), (place.Start, place.End, place.Text, place.Margin));
        string[] values = [.. place.Choices.Select(choice => choice.Value!.As<string>())];
        Assert.Equal(["brass", "old"], values.Order());
        Assert.Equal(($"Torch: {values[0]} | {values[1]}", $"key+{values[0]}"), (place.ToString(), result.Value));

        var chosen = result.Choose(place.Choices[1]);
        Assert.Equal(($"key+{values[1]}", 1), (chosen.Value, chosen.Count));
        Assert.Empty(chosen.Ambiguities);
        Assert.Equal(2, result.Count);
    }

    [Fact]
    public void One_reading_or_none_has_no_place()
    {
        Assert.Empty(Game.Parse("take key").Ambiguities);
        Assert.Empty(Game.Parse("take").Ambiguities);
    }

    [Fact]
    public void Forty_names_are_forty_places_that_can_be_answered_in_any_order()
    {
        var result = Game.Parse("take" + string.Concat(Enumerable.Repeat(" torch", 40)));
        Assert.Equal(1L << 40, result.Count);
        Assert.Equal(40, result.Ambiguities.Count);
        foreach (var (index, place) in result.Ambiguities.Index().Reverse())
        {
            result = result.Choose(
                place.Choices.Single(choice => choice.ToString() == (index % 2 == 0 ? "old" : "brass"))
            );
        }

        Assert.Equal(string.Join('+', Enumerable.Repeat("old+brass", 20)), Assert.Single(result.Values));
    }

    [Fact]
    public void One_answer_may_settle_another_place()
    {
        var result = Game.Parse("swap torch for torch");
        AmbiguityChoice Old(int place) =>
            result.Ambiguities[place].Choices.Single(choice => choice.ToString() == "old");
        var chosen = result.Choose(Old(0));
        Assert.Equal("old/brass", chosen.Value);
        Assert.Empty(chosen.Ambiguities);
        Assert.Contains("No reading has both", Assert.Throws<ArgumentException>(() => chosen.Choose(Old(1))).Message);
        Assert.Contains(
            "another sentence",
            Assert.Throws<ArgumentException>(() => Game.Parse("take torch").Choose(Old(1))).Message
        );
    }

    [Fact]
    public void Phrases_come_after_names_and_their_choices_cheapest_first()
    {
        var result = Game.Parse("hit troll with torch");
        Assert.Equal(["torch", "troll with torch"], result.Ambiguities.Select(place => place.Text));
        var place = result.Ambiguities[1];
        Assert.Equal(1, place.Margin);
        Assert.Equal(
            ["(np (np troll) with (np torch))", "(np troll) with tool:(np torch)"],
            place.Choices.Select(choice => choice.ToString())
        );
        Assert.Equal(["troll by brass", "troll by old"], result.Choose(place.Choices[1]).Values.Order());
    }

    [Theory]
    [InlineData("2 minus 1", 1)]
    [InlineData("minus 1 2", -1)]
    public void Of_equally_cheap_choices_the_best_readings_comes_first(string text, int value)
    {
        var parser = (Parser<int>)Grammars.Load("""type s: int. s --> a:$integer, "minus", b:$integer => { a - b }.""");
        var result = parser.Parse(text);
        Assert.Equal(
            [value, -value],
            result.Ambiguities.Single().Choices.Select(choice => result.Choose(choice).Value)
        );
    }

    [Fact]
    public void The_corrections_of_a_slip_are_choices()
    {
        var result = Game.Parse("switch un", new() { Robust = true });
        var place = Assert.Single(result.Ambiguities);
        Assert.Equal(["switch in", "switch on"], place.Choices.Select(choice => choice.ToString()).Order());
        Assert.Equal(["in", "on"], place.Choices.Select(choice => result.Choose(choice).Value).Order());
        Assert.Equal(ViolationKind.Spelling, result.Choose(place.Choices[0]).Violations.Single().Kind);
    }

    [Fact]
    public void The_solutions_of_a_condition_are_choices()
    {
        var place = Assert.Single(Grammars.Load("""+s(X) --> "a", {member(X, [p, q])}.""").Parse("a").Ambiguities);
        Assert.Equal(["(s a) with p", "(s a) with q"], place.Choices.Select(choice => choice.ToString()).Order());
    }

    [Fact]
    public void A_cycle_is_the_last_choice()
    {
        var result = Grammars.Load("""s --> s | p | q. p --> "a". q --> "a".""").Parse("a");
        var choices = Assert.Single(result.Ambiguities).Choices;
        Assert.Equal([1, 1, AnalysisCount.Infinite], choices.Select(choice => result.Choose(choice).Count));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Answering_in_every_way_reaches_each_tree_once(bool hasValues) =>
        Trial.Run(
            hasValues ? RandomGrammars.Atomic : RandomGrammars.Plain,
            Comparison.CanJudge,
            60,
            (grammar, parser) =>
            {
                int ambiguous = 0;
                foreach (string text in Comparison.Sentences)
                {
                    // An empty phrase may stand twice in one place, and then one answer serves both.
                    var result = parser.Parse(Words.Spell(text));
                    if (result.Count > 1 && result.Count < 30 && !result.Trees.Any(HasTwinEmptyPhrases))
                    {
                        Assert.Equal(result.Trees.Select(tree => tree.ToString()).Order(), Answers(result).Order());
                        ambiguous++;
                    }
                }

                return ambiguous;
            }
        );

    private static bool HasTwinEmptyPhrases(ParseTree root) =>
        root.DescendantsAndSelf()
            .Where(tree => tree.Start == tree.End)
            .CountBy(tree => (tree.Category, tree.Start))
            .Any(twins => twins.Value > 1);

    private static IEnumerable<string> Answers(ParseResult result) =>
        result.Ambiguities is [.., var last]
            ? last.Choices.SelectMany(choice => Answers(result.Choose(choice)))
            : [Assert.Single(result.Trees).ToString()];
}
