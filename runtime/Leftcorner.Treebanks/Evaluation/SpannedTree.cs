namespace Leftcorner.Treebanks;

/// <summary>The characters that a word or a chunk spans, counted without white space.</summary>
internal readonly record struct CharacterSpan(int Start, int End)
{
    public static CharacterSpan Root => new(-1, -1);
}

internal readonly record struct SpannedTag(CharacterSpan Word, string Tag);

internal readonly record struct SpannedArc(CharacterSpan Dependent, CharacterSpan Head);

/// <summary>
/// A dependency tree whose words are known by their spans and not by their numbers, so that it can be compared with a
/// tree that splits the same text into other words.
/// </summary>
internal sealed class SpannedTree(IReadOnlyList<Token> tokens, int[] heads, string[] spellings)
{
    /// <summary>By word number, with the root's at 0.</summary>
    private readonly CharacterSpan[] spans = SpansOf(spellings);

    public IEnumerable<CharacterSpan> Words => spans.Skip(1);

    /// <summary>The words that have a tag of one kind.</summary>
    public IEnumerable<SpannedTag> Tags(Func<Token, string?> tagOf)
    {
        for (int i = 0; i < tokens.Count; i++)
        {
            if (tagOf(tokens[i]) is { } tag)
            {
                yield return new SpannedTag(spans[i + 1], tag);
            }
        }
    }

    public HashSet<CharacterSpan> Punctuation() =>
        [.. Words.Where((_, i) => tokens[i].Upos() == TokenTags.Punctuation)];

    public IEnumerable<SpannedArc> WordArcs() => heads.Select((head, i) => new SpannedArc(spans[i + 1], spans[head]));

    /// <summary>For each chunk in turn, its arc to the chunk that holds the head of its head word.</summary>
    public SpannedArc[] ChunkArcs()
    {
        var chunks = Chunk.Of(tokens);
        int[] chunkNumbers = Chunk.NumbersByWord(chunks);
        CharacterSpan[] chunkSpans = [CharacterSpan.Root, .. chunks.Select(SpanOf)];
        return Array.ConvertAll(chunks, chunk =>
        {
            int head = heads[chunk.HeadWordIn(tokens, heads)];
            return new SpannedArc(SpanOf(chunk), chunkSpans[chunkNumbers[head]]);
        });
    }

    private static CharacterSpan[] SpansOf(string[] spellings)
    {
        var spans = new CharacterSpan[spellings.Length + 1];
        spans[0] = CharacterSpan.Root;
        int start = 0;
        for (int i = 0; i < spellings.Length; i++)
        {
            int end = start + spellings[i].Length;
            spans[i + 1] = new CharacterSpan(start, end);
            start = end;
        }

        return spans;
    }

    private CharacterSpan SpanOf(Chunk chunk) => new(spans[chunk.FirstNumber].Start, spans[chunk.LastNumber].End);
}
