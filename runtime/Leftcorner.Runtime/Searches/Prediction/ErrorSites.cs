using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>A place where a text may have gone wrong. A long word may have many, so none holds a copy of it.</summary>
/// <param name="offset">Where it is.</param>
/// <param name="written">The written word that has the place, or null at the end.</param>
/// <param name="skipped">How much of that comes before the place.</param>
internal sealed class ErrorSite(int offset, string? written, int skipped = 0)
{
    public int Offset => offset;

    /// <summary>The word there, or the rest of it. Null at the end.</summary>
    public string? Word => written?.Substring(skipped);

    public bool IsAtSeam { get; init; }

    /// <summary>If its word is all the text of a placeholder's phrase, the open word that is shown for that.</summary>
    public int? Placeholder { get; init; }

    /// <summary>Where the word is the rest of a written one that the grammar would join, all of that.</summary>
    public string? WholeWord => IsAtSeam ? written : null;
}

/// <summary>Lists the places where a rejected text may have gone wrong, by parsing it again.</summary>
internal sealed class ErrorSites
{
    private readonly Scanner scanner;
    private readonly Lattice lattice;
    private readonly bool isText;

    // The arcs of the words that the grammar knows, apart from free text. They outlast the lattice.
    private readonly Arc[] knownArcs;

    public ErrorSites(Request request, Workspace workspace)
    {
        scanner = workspace.Scanner;
        lattice = workspace.Lattice;
        isText = request.Input.Words is null;
        workspace.Scan(request, ScanPurpose.Everything);
        workspace.Recognize(request.Code, request.Start, forForest: false);
        scanner.FindWords();

        knownArcs = KnownArcs();
        AddSitesUpTo(workspace.Furthest);
        if (isText && request.Grammar.Has(GrammarTraits.HasPlaceholders) && !request.Grammar.Has(GrammarTraits.Plain))
        {
            Reached = new PlaceholderSites(request, scanner.Pieces, Reached).Merge(workspace.Edges);
        }

        if (isText)
        {
            AddSitesInPhrases(scanner.PhraseReach);
        }
    }

    /// <summary>The places up to the furthest that the chart reaches, in order. There is at least one.</summary>
    public List<ErrorSite> Reached { get; } = [];

    /// <summary>The places up to the furthest that the beginning of a listed phrase reaches, in order.</summary>
    public List<ErrorSite> InPhrases { get; } = [];

    /// <summary>The symbols that the word at a place is known as.</summary>
    public int[] SymbolsAt(ErrorSite site)
    {
        var symbols = new Pool<int>(4);
        foreach (ref var arc in knownArcs.AsSpan())
        {
            if (arc.Start == site.Offset)
            {
                symbols.Add(arc.Symbol);
            }
        }

        return symbols.ToArray();
    }

    private Arc[] KnownArcs()
    {
        var known = new Pool<Arc>(lattice.Arcs.Count);
        foreach (ref var arc in lattice.Arcs.Span)
        {
            // The "light" of "lighthouse" does not make that a known word.
            bool leadsOn =
                lattice.CutAt(arc.To) == Cut.Boundary || lattice.FirstArc(arc.To) < lattice.FirstArc(arc.To + 1);
            if (leadsOn && scanner.IsKnown(arc.Symbol))
            {
                known.Add(arc);
            }
        }

        return known.ToArray();
    }

    private void AddSitesUpTo(int furthest)
    {
        bool[] isReached = new bool[lattice.Length + 1];
        isReached[0] = true;
        isReached[furthest] = true;
        foreach (ref var arc in lattice.Arcs.Span)
        {
            isReached[arc.To] = true;
        }

        var words = lattice.Words.Span;
        int next = 0;

        // Many places may lie in one word, which is looked at only once.
        int nextWritten = TableFormat.None;
        string written = "";
        for (int position = 0; position <= furthest; position++)
        {
            // A place among the caller's tokens is never inside one.
            if (!isReached[position] || (!isText && lattice.CutAt(position) != Cut.Boundary))
            {
                continue;
            }

            while (
                next < words.Length
                && (IsBehind(words[next], position) || (next != nextWritten && IsIgnored(words[next])))
            )
            {
                next++;
            }

            if (next == words.Length || lattice.IsEnd(position))
            {
                Reached.Add(new(next < words.Length ? words[next].Start : EndOfLastWord(), null));
                return;
            }

            if (next != nextWritten)
            {
                written = lattice.TextOf(words[next]);
                nextWritten = next;
            }

            // In text, an arc may end inside a word. The place is then the rest of that word.
            int offset = words[next].From < position ? scanner.Pieces[position].Start : words[next].Start;
            Reached.Add(new(offset, written, offset - words[next].Start) { IsAtSeam = lattice.IsSeam(position) });
        }
    }

    private void AddSitesInPhrases(int reach)
    {
        foreach (ref var word in lattice.Words.Span)
        {
            if (word.From > 0 && word.From <= reach)
            {
                InPhrases.Add(new(word.Start, lattice.TextOf(word)));
            }
        }

        if (reach > 0 && reach == lattice.Length)
        {
            InPhrases.Add(new(EndOfLastWord(), null));
        }
    }

    private bool IsBehind(in Arc word, int position) => word.From < position && (!isText || word.To <= position);

    private bool IsIgnored(in Arc word)
    {
        if (isText && word.To == word.From + 1 && scanner.Pieces[word.From].IsOptional)
        {
            return true;
        }

        for (int i = lattice.FirstArc(word.From); i < lattice.FirstArc(word.From + 1); i++)
        {
            ref var arc = ref lattice.Arcs[i];
            if (arc.Start == word.Start && arc.End == word.End && scanner.IsIgnored(arc))
            {
                return true;
            }
        }

        return false;
    }

    private int EndOfLastWord()
    {
        int end = lattice.Words.Count == 0 ? 0 : int.MinValue;
        foreach (ref var word in lattice.Words.Span)
        {
            end = Math.Max(end, word.End);
        }

        return end;
    }
}
