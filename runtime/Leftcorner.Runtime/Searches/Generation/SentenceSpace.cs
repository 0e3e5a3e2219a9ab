using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Searches.Prediction;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Generation;

/// <summary>
/// Says which words can come next in a sentence of a given length, by parsing a lattice that offers every word at every
/// later place.
/// </summary>
internal sealed class SentenceSpace(Request request, List<WordChoice> choices, Budget budget)
{
    private readonly Speculation speculation = new(request);

    /// <summary>The words that can follow some others in a sentence of exactly this length.</summary>
    public List<WordChoice> Next(WordChoice[] prefix, int length)
    {
        using var workspace = Workspace.Borrow(budget);
        int given = FillLattice(workspace.Lattice, prefix, length, loopsAtEnd: false);
        var next = UsedArcs(workspace, given).Where(arc => arc.From == given);
        return [.. next.Select(arc => arc.Start).OrderBy(index => index).Select(index => choices[index])];
    }

    /// <summary>Whether there may be a sentence of this length or more.</summary>
    public bool HasAtLeast(int length)
    {
        using var workspace = Workspace.Borrow(budget);
        FillLattice(workspace.Lattice, [], length, loopsAtEnd: true);
        return Array.Exists(speculation.UsedArcs(workspace, Math.Min(FirstUnseen(0), length)), arc => arc.From == 0);
    }

    /// <summary>The word after those given is tried as it is. Only those after that stand for any.</summary>
    private static int FirstUnseen(int given) => given + 2;

    private Arc[] UsedArcs(Workspace workspace, int given)
    {
        if (!request.Grammar.Has(GrammarTraits.Plain) || request.Grammar.Has(GrammarTraits.HasPlaceholders))
        {
            return speculation.UsedArcs(workspace, FirstUnseen(given));
        }

        return workspace.Recognize(request.Code, request.Start, forForest: true) ? workspace.ReadForest().Words : [];
    }

    /// <summary>
    /// Gives the position after the prefix. Each later arc has the index of its choice for its start.
    /// </summary>
    private int FillLattice(Lattice lattice, WordChoice[] prefix, int length, bool loopsAtEnd)
    {
        lattice.Clear("", length);
        int given = 0;
        foreach (var word in prefix)
        {
            lattice.Arcs.Add(ArcOf(word, given, given + word.Length));
            given += word.Length;
        }

        int lastFrom = loopsAtEnd ? length : length - 1;
        for (int from = given; from <= lastFrom; from++)
        {
            budget.Check(lattice.Arcs.Count);
            for (int i = 0; i < choices.Count; i++)
            {
                int to = from + choices[i].Length;
                if (to <= length || loopsAtEnd)
                {
                    lattice.Arcs.Add(ArcOf(choices[i], from, Math.Min(to, length)) with { Start = i });
                }
            }
        }

        lattice.Reshape(length, [length]);
        return given;
    }

    private static Arc ArcOf(WordChoice word, int from, int to) =>
        new()
        {
            From = from,
            To = to,
            Symbol = word.Symbol,
            Note = word.Note,
        };
}
