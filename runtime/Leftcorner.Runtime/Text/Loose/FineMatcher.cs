using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Finds the words of a text that whole pieces cannot match, because matching is loose or the grammar joins words. An
/// arc that is not written exactly has a cost, and so the cost tells the two kinds apart.
/// </summary>
internal sealed class FineMatcher
{
    // For each position of a sentence, whether an arc leads to it.
    private Pool<bool> isReached = new(0);

    public FineMatcher() => Spellings = new(Loose, helper: new(Loose, helper: null));

    public LooseText Loose { get; } = new();

    public SpellingMatcher Spellings { get; }

    public long Bytes => Loose.Bytes + Spellings.Bytes + isReached.Bytes;

    /// <summary>Cuts and folds the scan's text.</summary>
    public void Split(in ScanContext scan)
    {
        var grammar = scan.Grammar;
        var text = scan.Text;
        bool hasLoosePunctuation = text.IsLoose && grammar.Has(GrammarTraits.LoosePunctuation);
        bool addsMissingMarks =
            hasLoosePunctuation && NextMark(scan, previous: null) is not null && text.TakesLastResort();
        var splitter = new FineSplitter(
            text.Source,
            text.IsLoose,
            hasSeams: grammar.Has(GrammarTraits.JoinsWords),
            text.IsPretokenized
        );
        splitter.Split(text.Pieces, grammar.Settings.Case, addsMissingMarks);
        scan.Budget.Spend(text.Pieces.Count);
        text.IsLoosened |= text.IsLoose && splitter.HasInvisibleCharacters();
        Loose.Fold(text, grammar);
        if (hasLoosePunctuation)
        {
            OptionalPunctuation.MarkEverywhere(scan, Loose);
        }
    }

    /// <summary>Gives the lattice the cuts of a text that is a sentence, or the beginning of one.</summary>
    public void BeginSentence(in ScanContext scan, bool isWhole)
    {
        var text = scan.Text;
        isReached.Clear(text.Pieces.Count + 1);
        for (int position = 0; position <= text.Pieces.Count; position++)
        {
            scan.Lattice.Cuts.Add(text.CutAt(position));
        }

        if (text.IsLoose)
        {
            OptionalPunctuation.MarkAround(scan, Loose, isWhole);
        }
    }

    /// <summary>Inside a written word, another word is sought only where one has ended.</summary>
    public bool IsWorthTrying(in ScanContext scan, int from) =>
        scan.Text.CutAt(from) == Cut.Boundary || isReached[from];

    /// <summary>Notes where the latest arcs of a sentence lead, and whether any is loose.</summary>
    public void NoteArcs(in ScanContext scan, int firstArc)
    {
        foreach (ref var arc in scan.Lattice.Arcs.Span.Slice(firstArc))
        {
            isReached[arc.To] = true;
            scan.Text.IsLoosened |= arc.Cost > 0;
        }
    }

    /// <inheritdoc cref="ScanContext.Match"/>
    public void Match(in ScanContext scan, int from, OpenWordSet wanted)
    {
        var text = scan.Text;
        if (text.Pieces[from].IsMissing)
        {
            scan.Lattice.Arcs.Add(text.ArcOver(from, from + 1, TableFormat.None));
            AddOtherMarks(scan, from);
            return;
        }

        int firstArc = scan.Lattice.Arcs.Count;
        Spellings.Match(scan, SpellingIndex.Of(scan.Grammar), from, listSymbol: TableFormat.None);
        OpenWordMatcher.Match(scan, from, wanted, firstArc);
        if (!text.IsLoose)
        {
            return;
        }

        KeepLikelyArcs(scan, firstArc);
        if (text.Pieces[from].IsOptional)
        {
            scan.Lattice.Arcs.Add(text.ArcOver(from, from + 1, TableFormat.None) with { Cost = Liberty.PassingCost });
            if (text.Matching == Matching.LastResort && scan.Grammar.Has(GrammarTraits.LoosePunctuation))
            {
                AddOtherMarks(scan, from);
            }
        }

        if (text.CutAt(from) == Cut.Split)
        {
            foreach (ref var arc in scan.Lattice.Arcs.Span.Slice(firstArc))
            {
                arc.Cost += Liberty.Cost;
            }
        }
    }

    /// <summary>The next of the rules' words that are only punctuation. Having no letters, they share a hash.</summary>
    private static SpellingIndex.Node? NextMark(in ScanContext scan, SpellingIndex.Node? previous)
    {
        var node = previous is null ? SpellingIndex.Of(scan.Grammar).ChainOf(TextPieces.FnvOffsetBasis) : previous.Next;
        while (node is not null)
        {
            bool isMark = node is { Hash: TextPieces.FnvOffsetBasis, Word: not null };
            if (isMark && !WordKinds.IsOnlyIgnored(scan.Grammar, node.Word!.Symbol))
            {
                break;
            }

            node = node.Next;
        }

        return node;
    }

    /// <summary>Reads a mark, or the place of a missing one, as each other mark that the rules have.</summary>
    private void AddOtherMarks(in ScanContext scan, int from)
    {
        for (var node = NextMark(scan, previous: null); node is not null; node = NextMark(scan, node))
        {
            var mark = node.Word!;
            if (!Loose[from].SequenceEqual(mark.LooseKey.AsSpan()))
            {
                string spelling = scan.Grammar.String(scan.Grammar.Terminal(mark.Symbol).Spelling);
                var note = scan.Text.Pieces[from].IsMissing ? new ArcNote { Token = new(spelling) } : null;
                var arc = scan.Text.ArcOver(from, from + 1, mark.Symbol);
                scan.Lattice.Arcs.Add(arc with { Cost = 2 * Liberty.PassingCost, Note = note });
            }
        }
    }

    /// <summary>Drops the arcs that end in a missing mark, and the other spellings of what is spelt exactly.</summary>
    private static void KeepLikelyArcs(in ScanContext scan, int firstArc)
    {
        ref var arcs = ref scan.Lattice.Arcs;
        var found = arcs.Span.Slice(firstArc);
        foreach (ref var arc in found)
        {
            bool isOtherSpelling = arc.Cost > 0 && WordKinds.IsKnown(scan.Grammar, arc.Symbol);
            bool isOutdone = isOtherSpelling && HasExactWord(scan, found, arc.To) && !scan.Text.TakesLastResort();
            if (isOutdone || scan.Text.Pieces[arc.To - 1].IsMissing)
            {
                arc.Symbol = TableFormat.None;
            }
        }

        scan.Lattice.RemoveArcsWithoutSymbol(firstArc);
    }

    private static bool HasExactWord(in ScanContext scan, Span<Arc> arcs, int to)
    {
        scan.Budget.Spend(arcs.Length);
        foreach (ref var arc in arcs)
        {
            bool isExact = arc.Cost == 0 && arc.Symbol != TableFormat.None;
            if (arc.To == to && isExact && WordKinds.IsKnown(scan.Grammar, arc.Symbol))
            {
                return true;
            }
        }

        return false;
    }
}
