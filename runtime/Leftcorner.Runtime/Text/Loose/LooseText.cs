using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>The loosely folded form of each piece of a text.</summary>
internal sealed class LooseText
{
    private readonly LooseFolding folding = new();
    private Pool<char> folded = new(0);

    // For each piece and one more, where its form begins.
    private Pool<int> starts = new(0);

    public long Bytes => folding.Bytes + folded.Bytes + starts.Bytes;

    public ReadOnlySpan<char> this[int piece] => folded.Items.AsSpan(starts[piece], starts[piece + 1] - starts[piece]);

    /// <summary>What stands for the white space before a piece that has some.</summary>
    public static char SpaceBefore(SplitText text, int piece)
    {
        for (int offset = text.Pieces[piece - 1].End; offset < text.Pieces[piece].Start; offset++)
        {
            if (char.IsWhiteSpace(text.Source[offset]))
            {
                return ' ';
            }
        }

        return LooseFolding.HiddenSpace;
    }

    public void Fold(SplitText text, GrammarTables grammar)
    {
        var spelling = new LooseSpelling(grammar);
        folded.Count = 0;
        starts.Count = 0;
        for (int piece = 0; piece < text.Pieces.Count; piece++)
        {
            starts.Add(folded.Count);
            spelling.Fold(text.SourceOf(piece, piece + 1), folding, ref folded);
        }

        starts.Add(folded.Count);
    }
}
