using System.Text;

namespace Leftcorner.Samples.English;

/// <summary>
/// A sentence with its coordinations, read from a line such as <c>It {[lists] and [sorts]} files.</c>
/// </summary>
internal sealed record CoordinationExample(string Text, IReadOnlyList<IReadOnlyList<string>> Coordinations)
{
    /// <exception cref="IOException">The file cannot be read, or a line's marks do not match.</exception>
    public static List<CoordinationExample> ReadFile(string path) =>
        [
            .. File.ReadLines(path)
                .Select(
                    (line, i) =>
                        line.Trim() is [] or ['#', ..]
                            ? null
                            : Read(line)
                                ?? throw new IOException($"{path}({i + 1}): the braces and brackets do not match.")
                )
                .OfType<CoordinationExample>(),
        ];

    /// <summary>
    /// Whether a result has these coordinations and no others. White space and the punctuation at a conjunct's edges do
    /// not count.
    /// </summary>
    public bool Matches(ParseResult result) =>
        Coordinations
            .Select(Spell)
            .Order()
            .SequenceEqual(
                result.Coordinations.Select(found => Spell(found.Conjuncts.Select(conjunct => conjunct.Text))).Order()
            );

    private static string Spell(IEnumerable<string> conjuncts) =>
        string.Join('\n', conjuncts.Select(conjunct => string.Concat(conjunct.Split(' ')).Trim('.', ',')));

    private static CoordinationExample? Read(string line)
    {
        var text = new StringBuilder();
        List<List<string>> all = [];
        var open = new Stack<(char Mark, int Start, List<string> Conjuncts)>();
        foreach (char c in line)
        {
            char inside = open.TryPeek(out var top) ? top.Mark : ' ';
            switch (c, inside)
            {
                case ('{', not '{'):
                    all.Add([]);
                    open.Push((c, text.Length, all[^1]));
                    break;
                case ('[', '{'):
                    open.Push((c, text.Length, top.Conjuncts));
                    break;
                case (']', '['):
                    open.Pop().Conjuncts.Add(text.ToString(top.Start, text.Length - top.Start));
                    break;
                case ('}', '{'):
                    open.Pop();
                    break;
                case ('{' or '}' or '[' or ']', _):
                    return null;
                default:
                    text.Append(c);
                    break;
            }
        }

        return open.Count == 0 ? new(text.ToString(), all) : null;
    }
}
