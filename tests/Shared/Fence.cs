using System.Text.RegularExpressions;

namespace Leftcorner.Testing;

/// <summary>
/// A code block of a Markdown page. One that opens with <c>```prolog complete G.tg</c> has the mark <c>complete</c> and
/// a file name.
/// </summary>
internal sealed partial record Fence(
    int Line,
    string Heading,
    string Language,
    string Mark,
    string? FileName,
    string Text
)
{
    public static List<Fence> Read(string page)
    {
        string text = File.ReadAllText(Repository.PathOf(page)),
            heading = "";
        List<Fence> fences = [];
        foreach (Match match in HeadingOrFence().Matches(text))
        {
            heading = match.Groups["heading"].Success ? match.Groups["heading"].Value : heading;
            if (match.Groups["code"].Success)
            {
                string[] words = match.Groups["info"].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                fences.Add(
                    new(
                        text.AsSpan(0, match.Index).Count('\n') + 1,
                        heading,
                        words.ElementAtOrDefault(0) ?? "",
                        words.ElementAtOrDefault(1) ?? "",
                        words.ElementAtOrDefault(2),
                        match.Groups["code"].Value
                    )
                );
            }
        }

        return fences;
    }

    [GeneratedRegex(
        @"^#+ (?<heading>[^\n]*)|^ *```(?<info>[^\n]*)\n(?<code>.*?)^ *```$",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex HeadingOrFence();
}
