using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>Finds the grammar's words among the caller's own tokens, in a row or as a lattice, for one scan.</summary>
/// <remarks>
/// A phrase may take in several tokens, so a depth-first search follows the paths that leave each token. A path's
/// tokens are joined with spaces and matched as a pretokenized text of their own. What begins in its first token and
/// ends in its last becomes an arc. The search goes on from a path while some word could still be longer.
/// </remarks>
internal sealed class TokenScanner
{
    private readonly ScanContext scan;
    private readonly GivenWord[] words;
    private readonly TokenPositions positions;
    private readonly bool hasFreeText;
    private readonly bool hasPattern;

    // Whether an arc leads to a position. Inside a token, no word is sought at any other.
    private readonly bool[] isReached;
    private Pool<Path> paths = new(1);

    /// <param name="scan">The scan.</param>
    /// <param name="words">The tokens, in order of their starts.</param>
    public TokenScanner(in ScanContext scan, GivenWord[] words)
    {
        this.scan = scan;
        this.words = words;
        positions = new(scan, words);
        isReached = new bool[positions.Last + 1];
        for (int symbol = scan.Grammar.FirstOpenWord; symbol < scan.Grammar.SymbolCount; symbol++)
        {
            var kind = scan.Grammar.OpenWord(symbol).Kind;
            hasFreeText |= kind == OpenWordKind.Text;
            hasPattern |= kind == OpenWordKind.Pattern;
        }
    }

    /// <summary>Fills the lattice's words and arcs.</summary>
    public void Scan()
    {
        var lattice = scan.Lattice;
        lattice.Clear("", positions.Last);
        lattice.Ends.Add(lattice.Length);
        positions.WriteCuts(lattice);
        foreach (var word in words)
        {
            var arc = new Arc
            {
                From = positions.OfJunction(word.FromJunction),
                To = positions.OfJunction(word.ToJunction),
                Start = word.From,
                End = word.To,
                Cost = word.Cost,
                Note = new() { Token = word.Token },
            };
            lattice.Words.Add(arc);
        }

        var tags = TagIndex.Of(scan.Grammar);
        for (int word = 0; word < words.Length; word++)
        {
            tags.Match(lattice.Words[word], lattice, scan.Budget);
            MatchPathsFrom(word);
        }
    }

    private void MatchPathsFrom(int word)
    {
        var lattice = scan.Lattice;
        Push(new(lattice.Words[word], word, word));
        while (paths.Count > 0)
        {
            var path = paths.Pop();
            bool mayGoOn = MatchPath(path);
            scan.Budget.Check(lattice.Arcs.Count);
            if (!mayGoOn)
            {
                continue;
            }

            int junction = words[path.LastWord].ToJunction;
            for (int next = positions.FirstWordFrom(junction); next < positions.FirstWordFrom(junction + 1); next++)
            {
                Push(Join(path, next));
            }
        }
    }

    /// <summary>Pays for a path as soon as its text is made, since a lattice can have exponentially many.</summary>
    private void Push(in Path path)
    {
        scan.Budget.Spend(scan.Lattice.TextOf(path.Arc).Length);
        paths.Add(path);
    }

    private Path Join(in Path path, int word)
    {
        ref var next = ref scan.Lattice.Words[word];
        var token = new Token(scan.Lattice.TextOf(path.Arc) + " " + scan.Lattice.TextOf(next));
        var arc = path.Arc with
        {
            To = next.To,
            End = next.End,
            Cost = path.Arc.Cost + next.Cost,
            Note = new() { Token = token },
        };
        return new(arc, path.FirstWord, word);
    }

    /// <summary>Adds the arcs that a path has, and says whether a longer path may have others.</summary>
    private bool MatchPath(in Path path)
    {
        var text = scan.Text;
        scan.Split(scan.Lattice.TextOf(path.Arc), isPretokenized: true);
        int length = text.Pieces.Count;
        if (length == 0)
        {
            return false;
        }

        for (int from = 0; from <= positions.CutsIn(path.FirstWord); from++)
        {
            if (from == 0 || isReached[positions.Inside(path.FirstWord, from)])
            {
                int firstArc = scan.Lattice.Arcs.Count;
                scan.Match(from, OpenWordSet.All);
                KeepMatchesToLastWord(path, firstArc);
            }
        }

        bool mayBeOpenWord = hasPattern || (text.IsLoose && text.IsDigits(length - 1));
        return text.PhraseReach == length || hasFreeText || (mayBeOpenWord && length < OpenWordMatcher.Longest);
    }

    /// <summary>Keeps the new arcs that end in the path's last word, and gives them the lattice's positions.</summary>
    private void KeepMatchesToLastWord(in Path path, int firstArc)
    {
        var lattice = scan.Lattice;
        int kept = firstArc;
        foreach (var match in lattice.Arcs.Span.Slice(firstArc))
        {
            int piecesLeft = scan.Text.Pieces.Count - match.To;
            int cuts = positions.CutsIn(path.LastWord);
            if (piecesLeft > cuts)
            {
                continue;
            }

            var arc = path.Arc with { Symbol = match.Symbol, Note = NoteOf(path, match) };
            arc.Cost += match.Cost;
            if (match.From > 0)
            {
                // The arc that entered the token has paid for it.
                arc.From = positions.Inside(path.FirstWord, match.From);
                arc.Cost -= words[path.FirstWord].Cost;
            }

            arc.To = piecesLeft == 0 ? arc.To : positions.Inside(path.LastWord, cuts + 1 - piecesLeft);
            arc.Start = match.Start == match.End ? arc.End : arc.Start;
            isReached[arc.To] = true;
            scan.Text.IsLoosened |= match.Cost > 0;
            lattice.Arcs[kept] = arc;
            kept++;
        }

        lattice.Arcs.Count = kept;
    }

    /// <summary>A part of a token gets a token of its own. An entry of a word list keeps its value.</summary>
    private ArcNote? NoteOf(in Path path, in Arc match)
    {
        var text = scan.Text;
        bool isWhole = match.From == 0 && match.End == text.Pieces[text.Pieces.Count - 1].End;
        if (isWhole && match.Note is null)
        {
            return path.Arc.Note;
        }

        var token = isWhole ? path.Arc.Note?.Token : new(text.SourceOf(match.From, match.To).ToString());
        return new() { Token = match.Note?.Token ?? token, Value = match.Note?.Value };
    }

    /// <summary>Some tokens in a row, as an arc without a symbol whose note has a token for all their text.</summary>
    private readonly struct Path(Arc arc, int firstWord, int lastWord)
    {
        public readonly Arc Arc = arc;
        public readonly int FirstWord = firstWord;
        public readonly int LastWord = lastWord;
    }
}
