using System.Text;
using System.Text.Json.Nodes;

namespace Leftcorner.Samples.Tests.English;

public sealed class EnglishCoordinationTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Theory]
    [InlineData("We sell apples, pears, plums and figs.", "apples|pears|plums|figs")]
    [InlineData("Ann opened and closed the door.", "opened|closed")]
    [InlineData("Ann went to Rome and Bob to Paris.", "Ann went to Rome|Bob to Paris")]
    [InlineData(
        "The tool can search for files that were changed by a user or for empty directories.",
        "for files that were changed by a user|for empty directories"
    )]
    public void ListsTheConjuncts(string sentence, string conjuncts)
    {
        var coordination = Assert.Single(JsonNode.Parse(Run(sentence, "--frames").Output)!["coordinations"]!.AsArray());
        Assert.Equal(conjuncts.Split('|'), coordination!["conjuncts"]!.AsArray().Select(conjunct => (string?)conjunct));
    }

    [Fact]
    public void CountsTheExamplesThatHaveTheMarkedConjuncts()
    {
        File.WriteAllText(
            path,
            "# One is right.\n{[Ann] and [Bob]} opened the door.\n{[Ann] and [Bob opened]} the door.\n"
        );
        Assert.Contains(
            "gives [Ann] [Bob]\n1 of 2 ",
            Run("", "--coordination-examples", path).Output.ReplaceLineEndings("\n"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void NamesTheLineOfABadExample()
    {
        File.WriteAllText(path, "\n{[Ann] and [Bob} left.\n");
        var (status, _, errors) = Run("", "--coordination-examples", path);
        Assert.Equal(2, status);
        Assert.StartsWith($"{path}(2)", errors, StringComparison.Ordinal);
    }

    [Fact]
    public void ScoresConjunctsAndWholeCoordinations()
    {
        // The second sentence hangs its conjunct on the verb, as no analysis will.
        static string Sentence(int head) =>
            $"1 We we PRON PRP _ 2 nsubj _ _\n2 sell sell VERB VBP _ 0 root _ _\n3 figs fig NOUN NNS _ 2 obj _ _\n4 and and CCONJ CC _ 5 cc _ _\n5 plums plum NOUN NNS _ {head} conj _ _\n\n";
        File.WriteAllText(path, (Sentence(3) + Sentence(2)).Replace(' ', '\t'));
        Assert.Contains("| nothing | 50.0 | 50.0 |", Run("", "--coordination", path).Output, StringComparison.Ordinal);
    }

    private static (int Status, string Output, string Errors) Run(string input, params string[] args)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        int status = Samples.English.Program.Run(args, new MemoryStream(Encoding.UTF8.GetBytes(input)), output, errors);
        return (status, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
    }
}
