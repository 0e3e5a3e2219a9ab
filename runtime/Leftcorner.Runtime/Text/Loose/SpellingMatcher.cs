using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Matches the words and phrases of a <see cref="SpellingIndex"/> in finely cut text, letter by letter.
/// </summary>
/// <remarks>
/// It is a depth-first search from one position. A path hashes the letters that it reads, and stops where the index has
/// no phrase that goes on. Paths fork only at ignored words, which a phrase may have as its own or pass over.
/// </remarks>
/// <param name="loose">The text's folded pieces.</param>
/// <param name="helper">Another matcher, which finds ignored words for this one. Without it, no path forks.</param>
internal sealed class SpellingMatcher(LooseText loose, SpellingMatcher? helper)
{
    /// <summary>How much longer than twice its key a phrase may be when it is typed.</summary>
    private const int SpareLength = 8;

    // The folded text of the path in hand. A path that is put off keeps the length that this had then.
    private Pool<char> typed = new(0);
    private Pool<Path> pending = new(0);
    private Pool<Path> forked = new(0);

    // The ends of the ignored words that were last sought.
    private Pool<int> ignoredEnds = new(0);

    public long Bytes => typed.Bytes + pending.Bytes + forked.Bytes + ignoredEnds.Bytes + (helper?.Bytes ?? 0);

    /// <summary>Where the ignored words end that start at a position. That holds until the next call.</summary>
    public ReadOnlySpan<int> IgnoredWordsFrom(in ScanContext scan, int position)
    {
        ignoredEnds.Count = 0;
        if (helper is null || !scan.Grammar.Has(GrammarTraits.IgnoresWords) || position == scan.Text.Pieces.Count)
        {
            return [];
        }

        ref var arcs = ref scan.Lattice.Arcs;
        int firstArc = arcs.Count;
        helper.Match(scan, SpellingIndex.Of(scan.Grammar), position, listSymbol: TableFormat.None);
        foreach (ref var arc in arcs.Span.Slice(firstArc))
        {
            if (WordKinds.IsIgnored(scan.Grammar, arc.Symbol) && scan.Text.IsBoundary(arc.To))
            {
                ignoredEnds.Add(arc.To);
            }
        }

        arcs.Count = firstArc;
        return ignoredEnds.Span;
    }

    /// <summary>Adds an arc for each word or phrase of an index that starts at a position.</summary>
    /// <param name="scan">The scan.</param>
    /// <param name="index">The grammar's words, or the entries of a word list.</param>
    /// <param name="from">The position.</param>
    /// <param name="listSymbol">The word list's symbol, or none for the grammar's words.</param>
    public void Match(in ScanContext scan, SpellingIndex index, int from, int listSymbol)
    {
        var search = new Search(index, from, listSymbol, scan.Lattice.Arcs.Count);
        forked.Count = 0;
        pending.Count = 0;
        pending.Add(new() { Position = from, Hash = TextPieces.FnvOffsetBasis });
        while (pending.Count > 0)
        {
            Follow(scan, search, pending.Pop());
        }
    }

    private void Follow(in ScanContext scan, in Search search, Path path)
    {
        var text = scan.Text;
        int longest = (2 * search.Index.LongestKey) + SpareLength;
        typed.Count = path.TypedLength;
        while (path.Position < text.Pieces.Count && typed.Count <= longest)
        {
            scan.Budget.Spend(1);
            if (!ReadPiece(scan, search, ref path))
            {
                return;
            }

            if (!text.Pieces[path.Position - 1].IsMissing)
            {
                OfferWords(scan, search, path);
            }

            if (path.Letters == 0 || !text.IsBoundary(path.Position))
            {
                continue;
            }

            if (search.Index.HasBeginning(path.Hash))
            {
                text.PhraseReach = Math.Max(text.PhraseReach, path.Position);
                ForkAtIgnoredWords(scan, path);
            }
            else if (EndsWrittenWord(text, path.Position))
            {
                // No phrase has a gap here. A mark could still come, as in "wi-fi" for "wifi", but not a space.
                return;
            }
        }
    }

    private static bool EndsWrittenWord(SplitText text, int position) =>
        position == text.Pieces.Count
        || (text.Pieces[position].FollowsSpace && LooseText.SpaceBefore(text, position) == ' ');

    /// <summary>Moves a path over one piece. It fails if no phrase has those letters.</summary>
    private bool ReadPiece(in ScanContext scan, in Search search, ref Path path)
    {
        var spelling = new LooseSpelling(scan.Grammar);
        if (path.IsAfterIgnoredWord)
        {
            typed.Add(' ');
        }
        else if (path.Position > search.From && scan.Text.Pieces[path.Position].FollowsSpace)
        {
            typed.Add(LooseText.SpaceBefore(scan.Text, path.Position));
        }

        foreach (char character in loose[path.Position])
        {
            typed.Add(character);
            if (spelling.IsGap(character))
            {
                continue;
            }

            if (SpellingIndex.IsCheckpoint(path.Letters) && !search.Index.HasBeginning(path.Hash))
            {
                return false;
            }

            path.Hash = LooseSpelling.Extend(path.Hash, character);
            path.Letters++;
        }

        path.Position++;
        path.IsAfterIgnoredWord = false;
        return true;
    }

    /// <summary>Puts off a path for each run of ignored words that loose matching could pass over here.</summary>
    private void ForkAtIgnoredWords(in ScanContext scan, in Path path)
    {
        if (!scan.Text.IsLoose)
        {
            return;
        }

        var after = path with { TypedLength = typed.Count, IsAfterIgnoredWord = true };
        int firstFork = pending.Count;
        ForkAt(scan, after);

        // Several ignored words may stand in a row.
        for (int fork = firstFork; fork < pending.Count; fork++)
        {
            ForkAt(scan, pending[fork]);
        }
    }

    private void ForkAt(in ScanContext scan, Path path)
    {
        int position = path.Position;
        if (position < scan.Text.Pieces.Count && scan.Text.Pieces[position].IsMissing)
        {
            position++;
        }

        foreach (int end in IgnoredWordsFrom(scan, position))
        {
            var fork = path with { Position = end, IgnoredWords = path.IgnoredWords + 1 };
            scan.Budget.Spend(1 + forked.Count);
            if (!IsForked(fork))
            {
                scan.Text.PhraseReach = Math.Max(scan.Text.PhraseReach, fork.Position);
                forked.Add(fork);
                pending.Add(fork);
            }
        }
    }

    private bool IsForked(in Path path)
    {
        foreach (ref var earlier in forked.Span)
        {
            if (earlier.Position == path.Position && earlier.Hash == path.Hash)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds an arc for each word that a path spells.</summary>
    private void OfferWords(in ScanContext scan, in Search search, in Path path)
    {
        var text = scan.Text;
        for (var node = search.Index.ChainOf(path.Hash); node is not null; node = node.Next)
        {
            if (node.Hash != path.Hash || node.Word is not { } word)
            {
                continue;
            }

            scan.Budget.Spend(typed.Count);
            int symbol = word.Note is null ? word.Symbol : search.ListSymbol;
            var traits = scan.Grammar.ClassOf(symbol).Traits;
            if (!text.MayBegin(search.From, traits) || !text.MayEnd(path.Position, traits))
            {
                continue;
            }

            var arc = text.ArcOver(search.From, path.Position, symbol) with { Note = word.Note };
            bool isExact =
                path.IgnoredWords == 0
                && text.Pieces.Spell(arc.From, arc.To, word.ExactKey.AsSpan(), text.IsPretokenized);
            if (isExact)
            {
                scan.Lattice.Arcs.Add(arc);
            }
            else if (text.IsLoose && SpellsLoosely(scan, word, arc, traits) && !HasArc(scan, search, arc))
            {
                scan.Lattice.Arcs.Add(arc with { Cost = Liberty.Cost * (1 + path.IgnoredWords) });
            }
        }
    }

    private bool SpellsLoosely(in ScanContext scan, IndexedWord word, in Arc arc, WordTraits traits)
    {
        bool followsJoin = (traits & WordTraits.JoinsPrevious) != 0 && !scan.Text.Pieces[arc.From].FollowsSpace;
        var spelling = new LooseSpelling(scan.Grammar);
        if (!spelling.Agree(word.LooseKey, typed.Span, followsJoin))
        {
            return false;
        }

        // Where the text has a word's own first or last mark, as in "Mr.", the word does not leave it to another.
        string key = word.LooseKey;
        bool lacksFirst = key is [char first, ..] && typed.Span is [char typedFirst, ..] && first != typedFirst;
        bool lacksLast = key is [.., char last] && typed.Span is [.., char typedLast] && last != typedLast;
        bool leavesFirst = lacksFirst && arc.From > 0 && IsPiece(arc.From - 1, key[0]);
        bool leavesLast = lacksLast && arc.To < scan.Text.Pieces.Count && IsPiece(arc.To, key[^1]);
        return !leavesFirst && !leavesLast;
    }

    private bool IsPiece(int piece, char mark) => loose[piece] is [char only] && only == mark;

    /// <summary>Paths that pass over different ignored words may find one phrase.</summary>
    private static bool HasArc(in ScanContext scan, in Search search, in Arc arc)
    {
        foreach (ref var other in scan.Lattice.Arcs.Span.Slice(search.FirstArc))
        {
            if (other.To == arc.To && other.Symbol == arc.Symbol && HaveSameValue(other.Note, arc.Note))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HaveSameValue(ArcNote? first, ArcNote? second) => Equals(first?.Value, second?.Value);

    /// <summary>What all the paths from one position share.</summary>
    private readonly struct Search(SpellingIndex index, int from, int listSymbol, int firstArc)
    {
        public readonly SpellingIndex Index = index;
        public readonly int From = from;
        public readonly int ListSymbol = listSymbol;
        public readonly int FirstArc = firstArc;
    }

    private struct Path
    {
        public int Position;
        public uint Hash;
        public int Letters;
        public int TypedLength;
        public int IgnoredWords;
        public bool IsAfterIgnoredWord;
    }
}
