using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

/// <summary>What names are made of: the letters, digits and combining marks of any script, and underscores.</summary>
internal static class NameCharacters
{
    /// <summary>Whether one stands at an index. Its width is 2 if it is a surrogate pair, and else 1.</summary>
    public static bool IsAt(string text, int index, out int width)
    {
        if (index >= text.Length)
        {
            width = 1;
            return false;
        }

        var kind = Characters.KindAt(text, index, out width);
        return kind is CharacterKind.Letter or CharacterKind.Unspaced or CharacterKind.Mark;
    }

    /// <summary>Each unbroken run of them, so <c>np</c>, <c>num</c> and <c>sg</c> in <c>np[num=sg]</c>.</summary>
    public static IEnumerable<string> RunsIn(string text)
    {
        int at = 0;
        while (at < text.Length)
        {
            int start = at;
            int width;
            while (IsAt(text, at, out width))
            {
                at += width;
            }

            if (at > start)
            {
                yield return text.Substring(start, at - start);
            }

            at += width;
        }
    }
}
