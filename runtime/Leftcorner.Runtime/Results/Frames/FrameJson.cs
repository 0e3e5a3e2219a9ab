using System.Globalization;
using System.Text;

namespace Leftcorner.Results;

/// <summary>Writes a frame as one line of JSON. A member that would be null or empty is left out.</summary>
/// <param name="frame">The frame.</param>
/// <param name="textOf">Gives the text of a span in place of the tree's own, if it is not null.</param>
internal sealed class FrameJson(FrameInstance frame, Func<int, int, string>? textOf)
{
    private readonly List<string> members = [];

    public string Write()
    {
        AddString("frame", frame.Name);
        AddFillers();
        AddString("category", frame.Category);
        AddString("meaning", frame.Meaning);
        AddStrings("auxiliaries", [.. frame.Auxiliaries.Select(TextOf)]);
        AddString("tense", frame.Tense);
        if (frame.Conjunction is not null)
        {
            AddString("conjunction", TextOf(frame.Conjunction));
        }

        AddStrings("modifiers", [.. frame.Modifiers.Select(TextOf)]);
        AddString("voice", frame.Voice == Voice.Passive ? "passive" : "active");
        if (frame.IsRestored)
        {
            members.Add(Member("restored", "true"));
        }

        return ObjectOf(members);
    }

    private static string Member(string name, string json) => $"{Quoted(name)}: {json}";

    private static string ObjectOf(List<string> members) => $"{{{string.Join(", ", members)}}}";

    private static string ArrayOf(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(Quoted))}]";

    private static string Quoted(string text)
    {
        var json = new StringBuilder("\"");
        foreach (char character in text)
        {
            bool breaksLine = character is '\u2028' or '\u2029';
            if (character is '"' or '\\')
            {
                json.Append('\\').Append(character);
            }
            else if (char.IsControl(character) || char.IsSurrogate(character) || breaksLine)
            {
                json.Append("\\u").Append(((int)character).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                json.Append(character);
            }
        }

        return json.Append('"').ToString();
    }

    /// <summary>Counts one more filler of a role, and gives its key. The second goal has <c>goal 2</c>.</summary>
    private static string NextKey(string role, Dictionary<string, int> counts)
    {
        counts.TryGetValue(role, out int earlier);
        counts[role] = earlier + 1;
        return earlier == 0 ? role : FormattableString.Invariant($"{role} {earlier + 1}");
    }

    private void AddFillers()
    {
        Dictionary<string, int> counts = [];
        List<string> roles = [];
        List<string> conjuncts = [];
        List<string> linked = [];
        foreach (var filler in frame.Roles)
        {
            string key = NextKey(filler.Role, counts);
            roles.Add(Member(key, Quoted(TextOf(filler))));
            if (filler.Conjuncts.Count > 0)
            {
                conjuncts.Add(Member(key, ArrayOf(filler.Conjuncts.Select(TextOf))));
            }

            if (filler.IsLinked)
            {
                linked.Add(key);
            }
        }

        members.Add(Member("roles", ObjectOf(roles)));
        if (conjuncts.Count > 0)
        {
            members.Add(Member("conjuncts", ObjectOf(conjuncts)));
        }

        AddStrings("linked", linked);
    }

    private void AddString(string name, string? text)
    {
        if (text is not null)
        {
            members.Add(Member(name, Quoted(text)));
        }
    }

    private void AddStrings(string name, List<string> texts)
    {
        if (texts.Count > 0)
        {
            members.Add(Member(name, ArrayOf(texts)));
        }
    }

    private string TextOf(FrameFiller filler) => textOf?.Invoke(filler.Start, filler.End) ?? filler.Text;

    private string TextOf(ParseTree tree) => textOf?.Invoke(tree.Start, tree.End) ?? tree.Text;
}
