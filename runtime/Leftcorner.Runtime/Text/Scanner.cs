using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Fills a word lattice with every way to read the input as the grammar's words, and leaves the choice to the chart.
/// </summary>
/// <remarks>
/// A scan has five stages.
/// <list type="number">
/// <item>The text is cut into pieces, and the lattice has a position between each two.</item>
/// <item>
/// <see cref="ListedWordMatcher"/> and then <see cref="OpenWordMatcher"/> add the arcs that leave each position.
/// For loose matching and joined words, <see cref="FineMatcher"/> cuts more finely and matches letter by letter. For
/// the caller's own tokens, <see cref="TokenScanner"/> drives these first two stages.
/// </item>
/// <item><see cref="SentenceEnds"/> lets the sentence end before final punctuation and ignored words.</item>
/// <item><see cref="FreeTextEdges"/> settles which of those free text may hold.</item>
/// <item><see cref="IgnoredWords"/> lets arcs reach back over ignored words.</item>
/// </list>
/// One scanner serves many sentences and grammars. It keeps its arrays, so a warm scan of text allocates only for
/// patterns.
/// </remarks>
internal sealed class Scanner
{
    private readonly SplitText text = new();

    // These are made when a grammar first needs them.
    private OpenWordFilter? openWordFilter;
    private IgnoredWords? ignoredWords;
    private FreeTextEdges? freeTextEdges;
    private FineMatcher? fineMatcher;

    private GrammarTables? scannedGrammar;

    public Lattice Lattice { get; } = new();

    /// <summary>The pieces of the text. They mean nothing after a scan of tokens.</summary>
    public TextPieces Pieces => text.Pieces;

    /// <inheritdoc cref="SplitText.PhraseReach"/>
    public int PhraseReach => text.PhraseReach;

    /// <inheritdoc cref="SplitText.IsLoosened"/>
    public bool IsLoosened => text.IsLoosened;

    /// <inheritdoc cref="SplitText.HoldsBack"/>
    public bool HoldsBack => text.HoldsBack;

    /// <summary>Whether the lattice has words or marks that a sentence may pass over.</summary>
    public bool HasIgnoredWords { get; private set; }

    /// <summary>The memory of the arrays that are kept between sentences, apart from the lattice's.</summary>
    public long Bytes =>
        text.Pieces.Bytes
        + (openWordFilter?.Bytes ?? 0)
        + (ignoredWords?.Bytes ?? 0)
        + (freeTextEdges?.Bytes ?? 0)
        + (fineMatcher?.Bytes ?? 0);

    private GrammarTables Grammar => scannedGrammar ?? throw new InvalidOperationException("Nothing is scanned.");

    /// <summary>Fills <see cref="Lattice"/>.</summary>
    public void Scan(
        GrammarTables tables,
        IOpenWords rules,
        in Input input,
        Reading reading,
        Budget budget,
        Amendment? amendment = null
    )
    {
        int longest = budget.Limits.TextLength;
        if (input.Length > longest)
        {
            throw new ParseLimitException(nameof(ParseLimits.TextLength), longest, "The text is too long");
        }

        scannedGrammar = tables;
        text.LongestFreeText = reading.Purpose == ScanPurpose.Anywhere ? budget.Limits.Lookahead : int.MaxValue;
        text.Matching = reading.Matching;
        text.IsLoosened = false;
        text.HoldsBack = false;
        bool isFine = text.IsLoose || tables.Has(GrammarTraits.JoinsWords);
        var scan = new ScanContext(tables, rules, text, Lattice, budget, isFine ? fineMatcher ??= new() : null);
        var words = input.Words;
        if (words is { Count: > 0 })
        {
            words.Scan(scan);
            amendment?.AddArcs(scan);
            IndexAnyArcs(scan);
        }
        else
        {
            // An input of no tokens is the empty text.
            ScanText(scan, input.Text, reading, amendment);
        }

        bool skipsPunctuation = words is null && !reading.IsPretokenized && reading.Purpose != ScanPurpose.Prefix;
        bool skipsWords = HasIgnoredWords;
        if (skipsPunctuation || skipsWords)
        {
            SentenceEnds.AddEarlier(scan, skipsPunctuation, skipsWords);
        }

        if ((skipsWords || text.IsLoose) && FreeTextEdges.AreIn(scan))
        {
            freeTextEdges ??= new();
            freeTextEdges.Settle(scan, isText: words is not { Count: > 0 });
        }

        if (skipsWords)
        {
            ignoredWords ??= new();
            ignoredWords.Bypass(scan);
        }
    }

    /// <summary>Lists the input's words in <see cref="Lattice.Words"/>, unless they are there already.</summary>
    public void FindWords()
    {
        if (Lattice.Words.Count == 0)
        {
            WordChooser.Choose(Grammar, text, Lattice);
        }
    }

    /// <summary>What kind of place a position of a text is.</summary>
    public Cut CutAt(int position) => text.CutAt(position);

    /// <inheritdoc cref="WordKinds.IsKnown"/>
    public bool IsKnown(int symbol) => WordKinds.IsKnown(Grammar, symbol);

    public bool IsIgnored(in Arc arc) => WordKinds.IsIgnored(Grammar, arc.Symbol);

    /// <inheritdoc cref="IgnoredWords.PositionsBefore"/>
    public int[] PositionsBefore(int position) => IgnoredWords.PositionsBefore(Grammar, Lattice, Pieces, position);

    /// <summary>Lets go of the caller's text and grammar. What the lattice holds is left as it is.</summary>
    public void Release()
    {
        scannedGrammar = null;
        text.Source = "";
    }

    private void ScanText(in ScanContext scan, string source, Reading reading, Amendment? amendment)
    {
        var lattice = scan.Lattice;
        lattice.Clear(source, 0);
        if (amendment is null)
        {
            scan.Split(source, reading.IsPretokenized);
        }
        else
        {
            amendment.Split(scan, source, reading.IsPretokenized);
        }

        int length = text.Pieces.Count;
        lattice.Length = length;
        lattice.Ends.Add(length);

        bool hasOpenWords = scan.Grammar.FirstOpenWord < scan.Grammar.SymbolCount;
        var unfiltered = hasOpenWords ? OpenWordSet.All : default;
        OpenWordFilter? filter = null;
        if (hasOpenWords && reading.Purpose is ScanPurpose.Sentence or ScanPurpose.Anywhere)
        {
            openWordFilter ??= new();
            filter = openWordFilter;
            filter.Restart(
                scan.Grammar,
                reading.Start,
                length,
                beginsAnywhere: reading.Purpose == ScanPurpose.Anywhere
            );
        }

        if (scan.Fine is null && amendment is null)
        {
            MatchWholePieces(scan, filter, unfiltered);
            return;
        }

        scan.Fine?.BeginSentence(scan, isWhole: reading.Purpose != ScanPurpose.Prefix);
        amendment?.AddArcs(scan);
        MatchAnyPieces(scan, filter, unfiltered);
        IndexAnyArcs(scan);
    }

    /// <summary>
    /// The usual scan. Its arcs come in order, so it indexes them and looks for ignored words as it goes.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MatchWholePieces(in ScanContext scan, OpenWordFilter? filter, OpenWordSet unfiltered)
    {
        var lattice = scan.Lattice;
        var traits = WordTraits.None;
        for (int from = 0; from < lattice.Length; from++)
        {
            lattice.BeginPosition();
            if (!scan.Text.IsBoundary(from))
            {
                continue;
            }

            int firstArc = lattice.Arcs.Count;
            ListedWordMatcher.Match(scan, from);
            OpenWordMatcher.Match(scan, from, filter?.WantedAt(from) ?? unfiltered, firstArc);
            for (int index = firstArc; index < lattice.Arcs.Count; index++)
            {
                ref var arc = ref lattice.Arcs[index];
                ref readonly var word = ref scan.Grammar.ClassOf(arc.Symbol);
                traits |= word.Traits;
                filter?.AllowAfter(arc, word);
            }

            scan.Budget.Check(lattice.Arcs.Count);
        }

        lattice.EndPositions();
        HasIgnoredWords = (traits & WordTraits.Ignored) != 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void MatchAnyPieces(in ScanContext scan, OpenWordFilter? filter, OpenWordSet unfiltered)
    {
        var lattice = scan.Lattice;
        for (int from = 0; from < lattice.Length; from++)
        {
            if (!(scan.Fine?.IsWorthTrying(scan, from) ?? scan.Text.IsBoundary(from)))
            {
                continue;
            }

            int firstArc = lattice.Arcs.Count;
            scan.Match(from, filter?.WantedAt(from) ?? unfiltered);
            foreach (ref var arc in lattice.Arcs.Span.Slice(firstArc))
            {
                if (arc.Symbol == TableFormat.None)
                {
                    filter?.AllowOver(arc);
                }
                else
                {
                    filter?.AllowAfter(arc, scan.Grammar.ClassOf(arc.Symbol));
                }
            }

            scan.Fine?.NoteArcs(scan, firstArc);
            scan.Budget.Check(lattice.Arcs.Count);
        }
    }

    private void IndexAnyArcs(in ScanContext scan)
    {
        Lattice.Index();
        HasIgnoredWords = (text.IsLoose || scan.Grammar.Has(GrammarTraits.IgnoresWords)) && IgnoredWords.AreIn(scan);
    }
}
