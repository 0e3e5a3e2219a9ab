using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

internal enum ScanPurpose
{
    /// <summary>Every reading of every stretch, as errors and relaxed rules need.</summary>
    Everything,

    /// <summary>A parse that breaks no rule. An open word is left out where no word before it can lead to it.</summary>
    Sentence,

    /// <summary>More words may come, so no punctuation is final.</summary>
    Prefix,
}

/// <summary>
/// Fills a word lattice with every way to read the input as the grammar's words, and leaves the choice to the chart.
/// </summary>
/// <remarks>
/// A scan has four stages.
/// <list type="number">
/// <item><see cref="SplitText"/> cuts the text into pieces, and the lattice has a position between each two.</item>
/// <item>
/// <see cref="ListedWordMatcher"/> and then <see cref="OpenWordMatcher"/> add the arcs that leave each position.
/// For the caller's own tokens, <see cref="TokenScanner"/> drives these first two stages.
/// </item>
/// <item><see cref="SentenceEnds"/> lets the sentence end before final punctuation and ignored words.</item>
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

    private GrammarTables? scannedGrammar;

    public Lattice Lattice { get; } = new();

    /// <summary>The pieces of the text. They mean nothing after a scan of tokens.</summary>
    public TextPieces Pieces => text.Pieces;

    /// <inheritdoc cref="SplitText.PhraseReach"/>
    public int PhraseReach => text.PhraseReach;

    /// <summary>The memory of the arrays that are kept between sentences, apart from the lattice's.</summary>
    public long Bytes => text.Pieces.Bytes + (openWordFilter?.Bytes ?? 0) + (ignoredWords?.Bytes ?? 0);

    private GrammarTables Grammar => scannedGrammar ?? throw new InvalidOperationException("Nothing is scanned.");

    /// <summary>Fills <see cref="Lattice"/>, for a sentence of the category <paramref name="start"/>.</summary>
    public void Scan(
        GrammarTables tables,
        IOpenWords rules,
        in Input input,
        bool pretokenized,
        Budget budget,
        ScanPurpose purpose,
        int start
    )
    {
        int longest = budget.Limits.TextLength;
        if (input.Length > longest)
        {
            throw new ParseLimitException(nameof(ParseLimits.TextLength), longest, "The text is too long");
        }

        scannedGrammar = tables;
        var scan = new ScanContext(tables, rules, text, Lattice, budget);
        var words = input.Words;
        if (words is { Count: > 0 })
        {
            words.Scan(scan);
        }
        else
        {
            // An input of no tokens is the empty text.
            text.Split(input.Text, tables.Settings.Case, pretokenized);
            ScanText(scan, purpose, start);
        }

        scan.Lattice.Index();
        bool skipsPunctuation = words is null && !pretokenized && purpose != ScanPurpose.Prefix;
        bool skipsWords = tables.Has(GrammarTraits.IgnoresWords) && IgnoredWords.AreIn(scan);
        if (skipsPunctuation || skipsWords)
        {
            SentenceEnds.AddEarlier(scan, skipsPunctuation, skipsWords);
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

    /// <inheritdoc cref="WordKinds.IsKnown"/>
    public bool IsKnown(int symbol) => WordKinds.IsKnown(Grammar, symbol);

    public bool IsIgnored(in Arc arc) => WordKinds.IsIgnored(Grammar, arc.Symbol);

    /// <inheritdoc cref="IgnoredWords.PositionsBefore"/>
    public int[] PositionsBefore(int position) => IgnoredWords.PositionsBefore(Grammar, Lattice, position);

    /// <summary>Lets go of the caller's text and grammar. What the lattice holds is left as it is.</summary>
    public void Release()
    {
        scannedGrammar = null;
        text.Source = "";
    }

    private void ScanText(in ScanContext scan, ScanPurpose purpose, int start)
    {
        var lattice = scan.Lattice;
        int length = text.Pieces.Count;
        lattice.Clear(text.Source, length);
        lattice.Ends.Add(length);

        bool hasOpenWords = scan.Grammar.FirstOpenWord < scan.Grammar.SymbolCount;
        OpenWordFilter? filter = null;
        if (hasOpenWords && purpose == ScanPurpose.Sentence)
        {
            openWordFilter ??= new();
            filter = openWordFilter;
            filter.Restart(scan.Grammar, start, length);
        }

        for (int from = 0; from < length; from++)
        {
            if (!text.IsBoundary(from))
            {
                continue;
            }

            int firstArc = lattice.Arcs.Count;
            ListedWordMatcher.Match(scan, from);
            if (hasOpenWords)
            {
                OpenWordMatcher.Match(scan, from, filter?.WantedAt(from) ?? OpenWordSet.All, firstArc);
                filter?.AllowAfter(scan, firstArc);
            }

            scan.Budget.Check(lattice.Arcs.Count);
        }
    }
}
