namespace Leftcorner.Benchmarks.Harness;

/// <summary>A sentence template of Home Assistant, or a part of one, such as <c>(an|ein)[schalten]</c>.</summary>
internal abstract record HassilTemplate
{
    public static HassilTemplate Read(string text)
    {
        int offset = 0;
        return ReadGroup(text, ref offset);
    }

    /// <summary>Reads up to the bracket that closes a group, or to the end.</summary>
    private static HassilTemplate ReadGroup(string text, ref int offset)
    {
        List<List<HassilTemplate>> members =
        [
            [],
        ];
        bool isAnyOrder = false;
        while (offset < text.Length && text[offset] is not (')' or ']'))
        {
            char mark = text[offset];
            offset++;
            if (mark is '|' or ';')
            {
                isAnyOrder = mark == ';';
                members.Add([]);
            }
            else
            {
                members[^1].Add(ReadPart(mark, text, ref offset));
            }
        }

        offset++;
        HassilTemplate[] sequences = [.. members.Select(parts => new Sequence([.. parts]))];
        return isAnyOrder ? new AnyOrder(sequences) : new Choice(sequences);
    }

    private static HassilTemplate ReadPart(char first, string text, ref int offset)
    {
        int start = offset;
        switch (first)
        {
            case '(':
                return ReadGroup(text, ref offset);
            case '[':
                return new Choice([ReadGroup(text, ref offset), new Letters("")]);
            case '<' or '{':
                offset = text.IndexOfAny(['>', '}'], offset) + 1;
                return new Name(text[start..(offset - 1)].Split(':')[0], IsList: first == '{');
            default:
                int end = text.IndexOfAny([.. "()[]<{|;"], offset);
                offset = end < 0 ? text.Length : end;
                return new Letters(text[(start - 1)..offset]);
        }
    }

    public sealed record Letters(string Text) : HassilTemplate;

    public sealed record Name(string Text, bool IsList) : HassilTemplate;

    public sealed record Sequence(HassilTemplate[] Parts) : HassilTemplate;

    public sealed record Choice(HassilTemplate[] Members) : HassilTemplate;

    public sealed record AnyOrder(HassilTemplate[] Members) : HassilTemplate;
}
