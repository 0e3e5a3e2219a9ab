using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Numbers the positions of a lattice of the caller's tokens. Each junction has one. Where tokens may come apart, as
/// "7pm" and "lights" do, the cuts inside those that leave a junction have the positions after it.
/// </summary>
internal sealed class TokenPositions
{
    // For each junction and one more: its position, and how many words leave from earlier ones.
    private readonly int[] ofJunction;
    private readonly int[] firstWords;

    // For each word: how many cuts it has, and the position before that of the first. Empty if no word has any.
    private readonly int[] cutCounts = [];
    private readonly int[] beforeCuts = [];
    private Pool<Cut> cuts = new(0);

    /// <param name="scan">The scan, whose text this overwrites.</param>
    /// <param name="words">The tokens, in order of their starts.</param>
    public TokenPositions(in ScanContext scan, GivenWord[] words)
    {
        int lastJunction = 0;
        foreach (var word in words)
        {
            lastJunction = Math.Max(lastJunction, word.ToJunction);
        }

        if (scan.Fine is not null)
        {
            cutCounts = new int[words.Length];
            beforeCuts = new int[words.Length];
        }

        ofJunction = new int[lastJunction + 1];
        firstWords = new int[lastJunction + 2];
        int next = 0;
        for (int junction = 0; junction <= lastJunction; junction++)
        {
            ofJunction[junction] = cuts.Add(Cut.Boundary);
            while (next < words.Length && words[next].FromJunction == junction)
            {
                AddCuts(scan, next, words[next].Token);
                next++;
            }

            firstWords[junction + 1] = next;
        }
    }

    public int Last => cuts.Count - 1;

    public int OfJunction(int junction) => ofJunction[junction];

    /// <summary>The words that leave a junction run from this index to that of the next junction.</summary>
    public int FirstWordFrom(int junction) => firstWords[junction];

    public int CutsIn(int word) => cutCounts.Length == 0 ? 0 : cutCounts[word];

    /// <summary>The position after some of a word's pieces, but not all.</summary>
    public int Inside(int word, int pieces) => beforeCuts[word] + pieces;

    public void WriteCuts(Lattice lattice)
    {
        if (cuts.Count > ofJunction.Length)
        {
            foreach (var cut in cuts.Span)
            {
                lattice.Cuts.Add(cut);
            }
        }
    }

    /// <summary>
    /// A tagger has said that a token with tags is one word, so only the grammar's own wish parts it.
    /// </summary>
    private void AddCuts(in ScanContext scan, int word, Token token)
    {
        bool isAskedFor = scan.Grammar.Has(GrammarTraits.JoinsWords | GrammarTraits.LoosePunctuation);
        if (scan.Fine is null || (token.Tags.Count > 0 && !isAskedFor))
        {
            return;
        }

        scan.Split(token.Text, isPretokenized: true);
        beforeCuts[word] = Last;
        for (int piece = 1; piece < scan.Text.Pieces.Count; piece++)
        {
            cuts.Add(scan.Text.IsBoundary(piece) ? Cut.Split : Cut.Seam);
            cutCounts[word]++;
        }

        scan.Budget.Check(cuts.Count);
    }
}
