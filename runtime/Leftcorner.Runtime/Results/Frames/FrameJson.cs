using System.Globalization;
using System.Text;

namespace Leftcorner.Results;

internal static class FrameJson
{
    public static string Of(FrameInstance frame, Func<int, int, string>? textOf)
    {
        List<string> members = [$"\"frame\": {Quoted(frame.Name)}", $"\"roles\": {ByRole(frame.Roles, Text)}"];
        Add(
            "conjuncts",
            frame.Roles.Any(filler => filler.Conjuncts.Count > 0)
                ? ByRole(frame.Roles, filler => Array(filler.Conjuncts.Select(Text)))
                : null
        );
        Add("linked", Array(Keys(frame.Roles).Where((_, i) => frame.Roles[i].IsLinked)));
        Add("category", Quoted(frame.Category));
        Add("meaning", Quoted(frame.Meaning));
        Add("auxiliaries", Array(frame.Auxiliaries.Select(Words)));
        Add("tense", Quoted(frame.Tense));
        Add("conjunction", frame.Conjunction is null ? null : Words(frame.Conjunction));
        Add("modifiers", Array(frame.Modifiers.Select(Words)));
        Add("voice", frame.Voice == Voice.Passive ? "\"passive\"" : "\"active\"");
        Add("restored", frame.IsRestored ? "true" : null);
        return $"{{{string.Join(", ", members)}}}";

        void Add(string name, string? value) => members.AddRange(value is null ? [] : [$"\"{name}\": {value}"]);

        string? Text(FrameFiller filler) => Quoted(textOf?.Invoke(filler.Start, filler.End) ?? filler.Text);

        string? Words(ParseTree tree) => Quoted(textOf?.Invoke(tree.Start, tree.End) ?? tree.Text);
    }

    /// <summary>A role's second filler has the key <c>role 2</c>.</summary>
    private static IEnumerable<string?> Keys(IReadOnlyList<FrameFiller> fillers)
    {
        Dictionary<string, int> counts = [];
        foreach (var filler in fillers)
        {
            int count = counts[filler.Role] = counts.TryGetValue(filler.Role, out int earlier) ? earlier + 1 : 1;
            yield return Quoted(count == 1 ? filler.Role : FormattableString.Invariant($"{filler.Role} {count}"));
        }
    }

    private static string ByRole(IReadOnlyList<FrameFiller> fillers, Func<FrameFiller, string?> valueOf) =>
        $"{{{string.Join(", ", Keys(fillers).Zip(fillers.Select(valueOf), (key, value) => value is null ? null : $"{key}: {value}").OfType<string>())}}}";

    private static string? Array(IEnumerable<string?> values) =>
        string.Join(", ", values) is { Length: > 0 } all ? $"[{all}]" : null;

    private static string? Quoted(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var json = new StringBuilder("\"");
        foreach (char c in text)
        {
            _ =
                c is '"' or '\\' ? json.Append('\\').Append(c)
                : char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029'
                    ? json.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture))
                : json.Append(c);
        }

        return json.Append('"').ToString();
    }
}
