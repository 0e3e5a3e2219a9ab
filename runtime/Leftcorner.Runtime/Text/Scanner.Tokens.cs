using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

// The caller's own tokens, in a row or as a lattice. Each path of tokens is matched as a text of its own.
internal sealed partial class Scanner
{
    private readonly List<int> tagged = [];

    private void ScanWords(in Input input, Budget budget)
    {
        var words = input.Words!;
        int[] positions = PositionsOf(words);
        var lattice = Lattice;
        lattice.Clear(input.Text, positions.Length - 1);
        lattice.Ends.Add(lattice.Length);
        int[] firstWord = new int[positions.Length + 1];
        foreach (var (from, to, token, cost) in words)
        {
            var word = new Arc
            {
                From = Place(from),
                To = Place(to),
                Start = from,
                End = to,
                Cost = cost,
                Note = new() { Token = token },
            };
            firstWord[word.From + 1] = lattice.Words.Add(word) + 1;
        }

        for (int position = 1; position < firstWord.Length; position++)
        {
            firstWord[position] = Math.Max(firstWord[position], firstWord[position - 1]);
        }

        var (paths, tags) = (new Stack<Arc>(), TagIndex.Of(grammar));
        foreach (var word in lattice.Words.Span)
        {
            MatchTags(tags, word);
            for (paths.Push(word); paths.Count > 0; budget.Check(lattice.Arcs.Count))
            {
                var path = paths.Pop();
                bool unfinished = MatchPath(path);
                budget.Steps += text.Length;
                for (int i = firstWord[path.To]; unfinished && i < firstWord[path.To + 1]; i++)
                {
                    var next = lattice.Words[i];
                    paths.Push(
                        path with
                        {
                            To = next.To,
                            End = next.End,
                            Cost = path.Cost + next.Cost,
                            Note = new() { Token = new(lattice.TextOf(path) + " " + lattice.TextOf(next)) },
                        }
                    );
                }
            }
        }

        int Place(int position) =>
            position < positions.Length && positions[position] == position
                ? position
                : Array.BinarySearch(positions, position);
    }

    /// <summary>The caller's positions in order, from 0 on.</summary>
    private static int[] PositionsOf((int From, int To, Token Token, double Cost)[] words)
    {
        int[] positions = new int[(2 * words.Length) + 1];
        for (int i = 0; i < words.Length; i++)
        {
            (positions[(2 * i) + 1], positions[(2 * i) + 2]) = (words[i].From, words[i].To);
        }

        Array.Sort(positions);
        int count = 1;
        foreach (int position in positions)
        {
            if (position != positions[count - 1])
            {
                positions[count++] = position;
            }
        }

        Array.Resize(ref positions, count);
        return positions;
    }

    /// <summary>Adds an arc for each symbol that the path's whole text is, and says whether it begins a longer one.</summary>
    private bool MatchPath(in Arc path)
    {
        var lattice = Lattice;
        Split(lattice.TextOf(path), atSpacesOnly: true);
        if (pieces.Count == 0)
        {
            return false;
        }

        int kept = lattice.Arcs.Count;
        spansWords = false;
        Match(0, AllOpenWords);
        foreach (var found in lattice.Arcs.Span.Slice(kept))
        {
            if (found.To == pieces.Count)
            {
                lattice.Arcs[kept++] = path with
                {
                    Symbol = found.Symbol,
                    Note = found.Note is { } note ? note with { Token = path.Note!.Token } : path.Note,
                };
            }
        }

        lattice.Arcs.Count = kept;
        return PhraseReach == pieces.Count || spansWords;
    }

    private void MatchTags(TagIndex index, in Arc word)
    {
        index.Match(word.Note!.Token!.Tags, tagged);
        for (int i = 0; i < tagged.Count; i++)
        {
            if (i == 0 || tagged[i] != tagged[i - 1])
            {
                Lattice.Arcs.Add(word with { Symbol = tagged[i] });
            }
        }
    }
}
