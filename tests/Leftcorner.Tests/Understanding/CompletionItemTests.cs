using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Understanding;

public class CompletionItemTests
{
    private static readonly Parser Home = Grammars
        .Load(
            """
            list $device.
            +s --> "turn on", $device, ("!") | "turn", "up", "the", "heat" | "turn", "around" cost 2 | "turn", "left".
            +s --> "dim to", $integer | "dim to", "half" | "count", "light" & ("s") | "電気", "を", "消して".
            +s --> "sum", "(", "all", ")".
            """
        )
        .Fill("DeviceList", "lights", "lamp=1", "lamp=2", "lamp shade");

    [Theory]
    [InlineData("turn on", "turn on lamp|turn on lamp|turn on lamp shade|turn on lights")]
    [InlineData("Turn on ", "Turn on lamp|Turn on lamp|Turn on lamp shade|Turn on lights")]
    [InlineData("turn on LI", "turn on lights")]
    [InlineData("turn on lamp", "turn on lamp shade|turn on lamp!")]
    [InlineData("turn", "turn on|turn left|turn up|turn around")]
    [InlineData("dim to", "dim to half|dim to ")]
    [InlineData("count light", "count lights")]
    [InlineData("電気", "電気を")]
    [InlineData("sum (", "sum (all")]
    [InlineData("sum (all", "sum (all)")]
    [InlineData("nonsense", "")]
    public void Items_come_best_first_and_their_edits_give_good_text(string prefix, string edited) =>
        Assert.Equal(edited, string.Join('|', Home.Complete(prefix).Items.Select(item => item.ApplyTo(prefix))));

    [Fact]
    public void An_item_has_its_kind_and_its_entrys_value()
    {
        (CompletionItemKind, string, string?, object?)[] Describe(string prefix) =>
            [.. Home.Complete(prefix).Items.Select(item => (item.Kind, item.Label, item.OpenWord, item.Value?.Value))];

        Assert.Equal(
            [
                (CompletionItemKind.Entry, "lamp", "device", "1"),
                (CompletionItemKind.Entry, "lamp", "device", "2"),
                (CompletionItemKind.Entry, "lamp shade", "device", "lamp shade"),
            ],
            Describe("turn on la")
        );
        Assert.Equal(
            [
                (CompletionItemKind.Word, "half", null, null),
                (CompletionItemKind.Placeholder, "<integer>", "integer", null),
            ],
            Describe("dim to ")
        );
    }

    [Theory]
    [InlineData("say", "say \"")]
    [InlineData("say \"", "say \"it's")]
    [InlineData("say \"it's", "say \"it's\"")]
    [InlineData("say \"it's\"", "say \"it's\" ann")]
    [InlineData("say \"it's\" ann", "say \"it's\" ann's")]
    public void Quotes_have_their_spaces_outside(string prefix, string edited) =>
        Assert.Equal(
            edited,
            Grammars
                .Load("""+s --> "say", "\"", "it's", "\"", "ann", "'s".""")
                .Complete(prefix)
                .Items[0]
                .ApplyTo(prefix)
        );

    [Fact]
    public void An_edit_keeps_what_follows_the_caret() =>
        Assert.Equal("turn on lights!", Home.Complete("turn on li").Items[0].ApplyTo("turn on li!"));

    [Fact]
    public void Tokens_always_have_a_space_between_them() =>
        Assert.Equal(" を", Home.Complete("電気", new() { Pretokenized = true }).Items.Single().Replacement);

    [Fact]
    public void Taking_any_item_leaves_a_prefix_that_goes_on()
    {
        Queue<string> prefixes = new([""]);
        HashSet<string> sentences = [];
        while (prefixes.TryDequeue(out string? prefix))
        {
            var completion = Home.Complete(prefix);
            Assert.True(completion.IsComplete || completion.Items.Count > 0, prefix);
            sentences.UnionWith(completion.IsComplete ? [prefix] : []);
            foreach (var item in completion.Items.Where(item => item.Kind != CompletionItemKind.Placeholder))
            {
                prefixes.Enqueue(item.ApplyTo(prefix));
            }
        }

        Assert.Equal(14, sentences.Count);
    }
}
