using System.Text;

namespace Leftcorner.Searches.Generation;

/// <summary>Writes a sentence without the spaces that its analysis has at a <c>&amp;</c>.</summary>
internal static class JoinedText
{
    /// <param name="sentence">Words with one space between each two.</param>
    /// <param name="tree">An analysis of it.</param>
    public static string Of(string sentence, ParseTree tree)
    {
        HashSet<int> joinedStarts = [];
        foreach (var phrase in tree.DescendantsAndSelf())
        {
            for (int daughter = 1; daughter < phrase.Children.Count; daughter++)
            {
                if (phrase.IsJoinedAt(daughter))
                {
                    joinedStarts.Add(phrase.Children[daughter].Start);
                }
            }
        }

        var text = new StringBuilder();
        for (int offset = 0; offset < sentence.Length; offset++)
        {
            if (sentence[offset] != ' ' || !joinedStarts.Contains(offset + 1))
            {
                text.Append(sentence[offset]);
            }
        }

        return text.ToString();
    }
}
