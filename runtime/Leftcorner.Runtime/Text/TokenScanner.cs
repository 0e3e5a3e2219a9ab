using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>Finds the grammar's words among the caller's own tokens, in a row or as a lattice, for one scan.</summary>
/// <remarks>
/// A phrase may take in several tokens, so a depth-first search follows the paths that leave each token. A path's
/// tokens are joined with spaces and matched as a pretokenized text of their own, and only what matches all of that
/// text becomes an arc. The search goes on from a path while some word could still be longer.
/// </remarks>
internal sealed class TokenScanner
{
    private readonly ScanContext scan;
    private readonly bool hasFreeText;
    private readonly bool hasPattern;

    // The paths still to match. Each is an arc without a symbol, whose note has a token for all its text.
    private Pool<Arc> paths = new(1);

    public TokenScanner(in ScanContext scan)
    {
        this.scan = scan;
        for (int symbol = scan.Grammar.FirstOpenWord; symbol < scan.Grammar.SymbolCount; symbol++)
        {
            var kind = scan.Grammar.OpenWord(symbol).Kind;
            hasFreeText |= kind == OpenWordKind.Text;
            hasPattern |= kind == OpenWordKind.Pattern;
        }
    }

    /// <summary>Fills the lattice's words and arcs from tokens that are in order of their starts.</summary>
    public void Scan(GivenWord[] words)
    {
        var lattice = scan.Lattice;
        int[] positions = PositionsOf(words);
        lattice.Clear("", positions.Length - 1);
        lattice.Ends.Add(lattice.Length);
        AddWords(words, positions);

        int[] firstWords = IndexWords();
        var tags = TagIndex.Of(scan.Grammar);
        foreach (ref var word in lattice.Words.Span)
        {
            tags.Match(word, lattice, scan.Budget);
            MatchPathsFrom(word, firstWords);
        }
    }

    /// <summary>The caller's positions, such as milliseconds, sorted, from 0. The lattice uses their indexes.</summary>
    private static int[] PositionsOf(GivenWord[] words)
    {
        int[] positions = new int[(2 * words.Length) + 1];
        for (int i = 0; i < words.Length; i++)
        {
            positions[(2 * i) + 1] = words[i].From;
            positions[(2 * i) + 2] = words[i].To;
        }

        Array.Sort(positions);
        int distinct = 1;
        foreach (int position in positions)
        {
            if (position != positions[distinct - 1])
            {
                positions[distinct] = position;
                distinct++;
            }
        }

        Array.Resize(ref positions, distinct);
        return positions;
    }

    private static int IndexOf(int[] positions, int position)
    {
        // In a row of tokens every position is its own index.
        bool isOwnIndex = position < positions.Length && positions[position] == position;
        return isOwnIndex ? position : Array.BinarySearch(positions, position);
    }

    private void AddWords(GivenWord[] words, int[] positions)
    {
        foreach (var word in words)
        {
            var arc = new Arc
            {
                From = IndexOf(positions, word.From),
                To = IndexOf(positions, word.To),
                Start = word.From,
                End = word.To,
                Cost = word.Cost,
                Note = new() { Token = word.Token },
            };
            scan.Lattice.Words.Add(arc);
        }
    }

    /// <summary>For each position, and one more, how many words leave from earlier ones.</summary>
    private int[] IndexWords()
    {
        int[] firstWords = new int[scan.Lattice.Length + 2];
        foreach (ref var word in scan.Lattice.Words.Span)
        {
            firstWords[word.From + 1]++;
        }

        for (int position = 1; position < firstWords.Length; position++)
        {
            firstWords[position] += firstWords[position - 1];
        }

        return firstWords;
    }

    private void MatchPathsFrom(in Arc word, int[] firstWords)
    {
        var lattice = scan.Lattice;
        Push(word);
        while (paths.Count > 0)
        {
            var path = paths.Pop();
            bool mayGoOn = MatchPath(path);
            scan.Budget.Check(lattice.Arcs.Count);
            if (!mayGoOn)
            {
                continue;
            }

            for (int next = firstWords[path.To]; next < firstWords[path.To + 1]; next++)
            {
                Push(Join(path, lattice.Words[next]));
            }
        }
    }

    /// <summary>Pays for a path as soon as its text is made, since a lattice can have exponentially many.</summary>
    private void Push(in Arc path)
    {
        scan.Budget.Spend(scan.Lattice.TextOf(path).Length);
        paths.Add(path);
    }

    private Arc Join(in Arc path, in Arc next)
    {
        var token = new Token(scan.Lattice.TextOf(path) + " " + scan.Lattice.TextOf(next));
        return path with
        {
            To = next.To,
            End = next.End,
            Cost = path.Cost + next.Cost,
            Note = new() { Token = token },
        };
    }

    /// <summary>Adds an arc for each symbol that is the whole path, and says whether a longer path may match.</summary>
    private bool MatchPath(in Arc path)
    {
        var text = scan.Text;
        text.Split(scan.Lattice.TextOf(path), scan.Grammar.Settings.Case, isPretokenized: true);
        int length = text.Pieces.Count;
        if (length == 0)
        {
            return false;
        }

        int firstArc = scan.Lattice.Arcs.Count;
        ListedWordMatcher.Match(scan, from: 0);
        OpenWordMatcher.Match(scan, from: 0, OpenWordSet.All, firstArc);
        KeepWholeMatches(path, firstArc, length);

        bool beginsPhrase = text.PhraseReach == length;
        return beginsPhrase || hasFreeText || (hasPattern && length < OpenWordMatcher.Longest);
    }

    /// <summary>Keeps the new arcs that cover all the path's pieces, and gives them the path's positions.</summary>
    private void KeepWholeMatches(in Arc path, int firstArc, int length)
    {
        var lattice = scan.Lattice;
        int kept = firstArc;
        foreach (var match in lattice.Arcs.Span.Slice(firstArc))
        {
            if (match.To != length)
            {
                continue;
            }

            // An entry of a word list has a note of its own, with its value.
            var note = match.Note is null ? path.Note : match.Note with { Token = path.Note?.Token };
            lattice.Arcs[kept] = path with { Symbol = match.Symbol, Note = note };
            kept++;
        }

        lattice.Arcs.Count = kept;
    }
}
