namespace Leftcorner.Tool.Tests;

/// <summary>An includer sees neither a library's warnings nor its tests, so they are checked here.</summary>
public class ShippedLibraryTests
{
    private static readonly string Libraries = Repository.PathOf("libraries");

    public static TheoryData<string> Written =>
        [.. "de en es fr ja zh".Split().Select(language => $"Numbers/{language}"), "Times/English", "Times/Japanese"];

    [Theory]
    [MemberData(nameof(Written))]
    public void A_written_library_passes_its_tests_with_no_warning(string name)
    {
        var ran = Run("", ["test", .. Directory.GetFiles(Libraries, name + ".*idlp")]).Expect(0);
        Assert.Matches(@"^[1-9]\d* passed, 0 failed\n$", ran.Output + ran.Error);
    }

    [Fact]
    public void Every_language_that_is_listed_has_its_cardinals()
    {
        var rows = File.ReadLines(Path.Combine(Libraries, "Numbers/languages.tsv")).Where(line => line[0] != '#');
        var tags = rows.Select(row => row.Split('\t')).DistinctBy(fields => fields[1]).Select(fields => fields[0]);

        Assert.True(tags.Count() > 75);
        Assert.All(tags, tag =>
            Assert.Equal(
                "",
                Run("", "check", Scratch.Save("G.idlp", $"language \"{tag}\". s --> $cardinal.")).Expect(0).Error
            )
        );
    }
}
