using Leftcorner.Shared;
using Leftcorner.Tables;

namespace Leftcorner.Text;

// The caller's own tokens, in a row or as a lattice. Each path of tokens is matched as a text of its own.
internal sealed partial class Scanner
{
    private void ScanWords(in Input input, Budget budget)
    {
        var words = input.Words!;
        int[] positions = [.. words.SelectMany(word => new[] { word.From, word.To }).Append(0).Distinct().OrderBy(position => position)];
        var lattice = Lattice;
        lattice.Clear(input.Text, positions.Length - 1);
        lattice.Ends.Add(lattice.Length);
        int[] firstWord = new int[positions.Length + 1];
        foreach (var (from, to, token, cost) in words)
        {
            var word = new Arc { From = Array.BinarySearch(positions, from), To = Array.BinarySearch(positions, to), Start = from, End = to, Cost = cost, Note = new() { Token = token } };
            firstWord[word.From + 1] = lattice.Words.Add(word) + 1;
        }

        for (int position = 1; position < firstWord.Length; position++)
        {
            firstWord[position] = Math.Max(firstWord[position], firstWord[position - 1]);
        }

        var paths = new Stack<Arc>();
        foreach (var word in lattice.Words.Span)
        {
            MatchTags(word);
            for (paths.Push(word); paths.Count > 0; budget.Check(lattice.Arcs.Count))
            {
                var path = paths.Pop();
                bool unfinished = MatchPath(path);
                budget.Steps += text.Length;
                for (int i = firstWord[path.To]; unfinished && i < firstWord[path.To + 1]; i++)
                {
                    var next = lattice.Words[i];
                    paths.Push(path with { To = next.To, End = next.End, Cost = path.Cost + next.Cost, Note = new() { Token = new(lattice.TextOf(path) + " " + lattice.TextOf(next)) } });
                }
            }
        }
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
        Match(0);
        foreach (var found in lattice.Arcs.Span.Slice(kept))
        {
            if (found.To == pieces.Count)
            {
                lattice.Arcs[kept++] = path with { Symbol = found.Symbol, Note = found.Note is { } note ? note with { Token = path.Note!.Token } : path.Note };
            }
        }

        lattice.Arcs.Count = kept;
        return PhraseReach == pieces.Count || spansWords;
    }

    /// <summary>A tag that the grammar ends with <c>*</c> matches every tag that begins so.</summary>
    private void MatchTags(in Arc word)
    {
        var tags = word.Note!.Token!.Tags;
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            var open = grammar.OpenWord(symbol);
            var wanted = open.Kind == OpenWordKind.Tag ? grammar.List(open.Texts) : default;
            bool fits = false;
            for (int i = 0; i < wanted.Length / 2 && !fits; i++)
            {
                var name = grammar.Text(wanted, i);
                for (int j = 0; j < tags.Count && !fits; j++)
                {
                    fits = name is [_, .., '*'] ? tags[j].AsSpan().StartsWith(name.Slice(0, name.Length - 1)) : tags[j].AsSpan().SequenceEqual(name);
                }
            }

            if (fits)
            {
                Lattice.Arcs.Add(word with { Symbol = symbol });
            }
        }
    }
}
