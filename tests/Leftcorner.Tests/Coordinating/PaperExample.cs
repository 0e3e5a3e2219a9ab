using System.Globalization;
using System.Text.RegularExpressions;

namespace Leftcorner.Tests.Coordinating;

/// <summary>An example of Takeda's paper, which is read in place.</summary>
/// <param name="Lines">The lines of the scanned text that hold it.</param>
/// <param name="Spans">
/// The first and last word of each conjunct in the paper's analysis, outermost coordination first.
/// </param>
/// <param name="Mends">Errors of scanning and spelling.</param>
internal sealed record PaperExample(int[] Lines, string Spans, params (string Wrong, string Right)[] Mends)
{
    /// <summary>
    /// The numbers of examples and of their parts, and the notes on gaps that scanning ran into the sentence.
    /// </summary>
    private const string Notes = @"^\w\. |\(\d\) |(?:\^ \^ )?special macro (?:省略 \^ \^|,) stands 省略 ";

    /// <summary>By section. Those of section 5 have the analysis that the paper wanted and did not get.</summary>
    public static Dictionary<string, PaperExample> All { get; } =
        new()
        {
            ["1, words"] = new([35], "[1-1] [3-3]"),
            ["1, phrases"] = new([39, 40], "[1-3] [5-7]"),
            ["3.1 (1)"] = new([143], "[5-13] [15-26]"),
            ["3.1 (2), opening"] = new([181], "[4-12] [14-23]", ("programs", "program")),
            ["3.1 (2), list"] = new([228, 230, 232], "[6-8] [9-10] [12-13]", ("Example", "Examples")),
            ["3.1 (2), shape"] = new([235, 237], "[3-7] [9-13]"),
            ["3.1 (3)"] = new([259, 263], "[1-8] [10-16]; [14-14] [16-16]", ("language.", "language")),
            ["3.2, letters"] = new([287], "[1-1] [2-2] [3-5] [7-7]; [3-3] [5-5]", ("and1", "and"), ("and2", "and")),
            ["3.2"] = new(
                [320, 322, 323, 325, 327, 329],
                "[9-25] [27-36]; [10-10] [12-12]; [19-19] [20-22] [24-25]",
                ("describe", "described"),
                ("efficient", "efficient method"),
                ("strings.", "strings,"),
                ("type.", "types.")
            ),
            ["3.3"] = new([344], "[3-8] [10-13]"),
            ["3.4 (1), wide"] = new([362], "[10-10] [11-11] [12-12] [14-16]"),
            ["3.4 (1), narrow"] = new([368], "[3-6] [8-15]"),
            ["3.4 (2)"] = new([376], "[5-5] [7-7]"),
            ["4, predicates"] = new([401, 403], "[3-5] [7-10]"),
            ["4, verbs"] = new([406], "[2-2] [4-4]"),
            ["4, gapping"] = new([413], "[1-12] [13-18] [19-25] [27-37]", ("Y", "$")),
            ["5, failure 1"] = new([434, 437], "[4-5] [6-7] [9-10]", ("quiry", "query")),
            ["5, failure 2"] = new([445], "[1-14] [15-21] [23-28]"),
            ["5, failure 3"] = new([456, 458], "[3-4] [6-9]"),
        };

    /// <summary>The text, and its coordinations as they print.</summary>
    public (string Text, string Coordinations) Read()
    {
        string[] paper = File.ReadAllLines(Require.Shared("papers/4-coordination.txt"));
        string scanned = Regex.Replace(string.Join(' ', Lines.Select(line => paper[line - 1].Trim())), Notes, "");
        string text = Mends.Aggregate(scanned, (mended, mend) =>
            mended.Replace(mend.Wrong, mend.Right, StringComparison.Ordinal)
        );
        string[] words = text.Split(' ');
        return (
            text,
            Regex.Replace(Spans, @"(\d+)-(\d+)", span =>
                string.Join(' ', words[(Number(span, 1) - 1)..Number(span, 2)]).TrimEnd(',', '.')
            )
        );
    }

    private static int Number(Match match, int group) =>
        int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
}
