using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Entities;

namespace Leftcorner.Samples.Tests.Entities;

/// <summary>The answers are model-labelled.</summary>
public class EntitiesTests
{
    [Fact]
    public void The_filter_gives_spans_and_every_reading() =>
        Assert.Equal(
            """{"matches":[{"start":11,"end":25,"values":["2026-03-02 07:00:00","2026-03-02 19:00:00"]}]}""",
            Filter(
                """{"text": "wake me at seven tomorrow", "language": "en", "kind": "time", "now": "2026-03-01T09:00:00"}"""
            )[0]
        );

    [Theory]
    [InlineData("en", "number", "I paid twenty-one fifty for 3 of them", "twenty-one=21; fifty=50; 3=3")]
    [InlineData("en", "number", "😀 that one costs 1.5 million", "1.5 million=1500000")]
    [InlineData("en", "ordinal", "ten frames per second on the 2nd try", "2nd=2")]
    [InlineData("en", "percent", "up twelve per cent, see http://x.test/a30%20b", "twelve per cent=12")]
    [InlineData("de", "percent", "es sind 2,5 Prozent mehr", "2,5 Prozent=2.5")]
    [InlineData("ja", "number", "一緒に5万4千円を払う", "5万4千=54000")]
    [InlineData("zh", "percent", "增长了百分之十五", "百分之十五=15")]
    [InlineData("en", "time", "meet me on February 30th or March 3rd 2026", "March 3rd 2026=2026-03-03")]
    [InlineData("en", "time", "may I have seven of them, and call 555-12-1990", "")]
    [InlineData("en-GB", "time", "due 5/3/2026", "5/3/2026=2026-03-05")]
    [InlineData("ja", "time", "会議は明日の午後3時からです", "明日の午後3時から=2026-03-02 15:00:00/..")]
    public void Entities_are_found_in_running_text(string language, string kind, string text, string found)
    {
        string line = JsonSerializer.Serialize(
            new
            {
                text,
                language,
                kind,
                now = "2026-03-01T09:00:00",
            }
        );
        var matches = JsonNode.Parse(Filter(line)[0])!["matches"]!.AsArray();
        Assert.Equal(
            found,
            string.Join(
                "; ",
                matches.Select(match => $"{text[(int)match!["start"]!..(int)match["end"]!]}={match["values"]![0]}")
            )
        );
    }

    [Theory]
    [InlineData("at seven", "not JSON")]
    [InlineData("[1]", "must be an object")]
    [InlineData("""{"kind": "time"}""", "\"text\" is missing")]
    [InlineData("""{"text": 7, "kind": "time"}""", "\"text\" must be a string")]
    [InlineData("""{"text": "\ud800", "kind": "time"}""", "not JSON")]
    [InlineData("""{"text": "a", "kind": "money"}""", "\"kind\" must be")]
    [InlineData("""{"text": "a", "kind": "time", "language": "de"}""", "not in 'de'")]
    [InlineData("""{"text": "a", "kind": "time", "now": "2026-02-30"}""", "\"now\" must be")]
    [InlineData("""{"text": "a", "kind": "time", "zone": "Mars/Olympus"}""", "no time zone")]
    public void A_bad_line_gets_an_error_and_the_next_an_answer(string line, string cause)
    {
        string[] answers = Filter(line + "\n" + """{"text": "two", "kind": "number"}""");
        string error = (string)JsonNode.Parse(answers[0])!["error"]!;

        Assert.StartsWith("line 1: ", error);
        Assert.Contains(cause, error);
        Assert.Equal("""{"matches":[{"start":0,"end":3,"values":[2]}]}""", answers[1]);
    }

    [Fact]
    public void A_blank_line_has_no_matches() => Assert.Equal(["""{"matches":[]}""", ""], Filter(" \r\n"));

    private static string[] Filter(string lines)
    {
        using var output = new MemoryStream();
        JsonFilter.Run(new StringReader(lines), output);
        return Encoding.UTF8.GetString(output.ToArray()).Split('\n');
    }
}
