using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Text;

/// <summary>
/// Rejected text is not scanned loosely if it is plain. A tab after it changes no word, but makes it not plain.
/// </summary>
public class PlainTextProperties
{
    private static readonly string[] Typed = ["go", "wake", "up", "wakeup", "tv", "2", "000", "cafe", "um", "mr", "IT"];

    private static readonly string[] Listed =
    [
        .. Typed,
        "wake up",
        "wake-up",
        "tv2",
        "tv 2",
        "café",
        "ｔｖ",
        "mr.",
        "i.t.",
        "2-000",
        "wake\u200Bup",
        "it's",
        "go up",
    ];

    [Fact]
    public void Skipping_the_loose_scan_changes_no_result()
    {
        var random = new Random(1);
        string[] settings = ["", "", "", "loose accents.", "loose punctuation.", "ignore \"um\"."];
        string[] others = ["$integer", "$word", "$token", "\",\"", "$name", "$name"];
        var grammars = Enumerable
            .Range(0, 60)
            .Select(i =>
                (
                    $"G{i}.idlp",
                    $"""
                    {random.GetItems(settings, 1)[0]} list $name.
                    +s --> "{random.GetItems(Listed, 1)[0]}" | "go", {random.GetItems(others, 1)[
                        0
                    ]}, ("up") | $name, "go".
                    """
                )
            );
        var project = new TestProject([.. grammars]);

        int loosened = 0;
        for (int i = 0; i < 60; i++)
        {
            var parser = project.Load($"G{i}Parser");
            var names = (WordList<string>)parser.GetType().GetProperty("NameList")!.GetValue(parser)!;
            names.Add(random.GetItems(Listed, 1)[0], "name");
            for (int tries = 0; tries < 1500; tries++)
            {
                string text = string.Join(' ', random.GetItems(Typed, random.Next(1, 4)));
                var (plain, scanned) = (parser.Parse(text), parser.Parse(text + "\t"));
                Assert.Equal(
                    (text, scanned.Best?.ToString(), scanned.Count),
                    (text, plain.Best?.ToString(), plain.Count)
                );
                loosened += scanned.Best?.Cost > 0 ? 1 : 0;
            }
        }

        Assert.InRange(loosened, 100, int.MaxValue);
    }
}
