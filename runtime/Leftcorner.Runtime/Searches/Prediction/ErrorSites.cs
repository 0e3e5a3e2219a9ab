using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>A place where a text may have gone wrong.</summary>
/// <param name="offset">Where it is.</param>
/// <param name="word">The word there, or null at the end.</param>
internal sealed class ErrorSite(int offset, string? word)
{
    public int Offset => offset;

    public string? Word => word;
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
        var symbols = new Shared.Pool<int>(4);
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
        var known = new Shared.Pool<Arc>(lattice.Arcs.Count);
        foreach (ref var arc in lattice.Arcs.Span)
        {
            if (scanner.IsKnown(arc.Symbol))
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
        for (int position = 0; position <= furthest; position++)
        {
            if (!isReached[position])
            {
                continue;
            }

            while (next < words.Length && (IsBehind(words[next], position) || IsIgnored(words[next])))
            {
                next++;
            }

            if (next == words.Length || lattice.IsEnd(position))
            {
                Reached.Add(new(next < words.Length ? words[next].Start : EndOfLastWord(), null));
                return;
            }

            // In text, an arc may end inside a word. The place is then the rest of that word.
            var word = words[next];
            if (word.From < position)
            {
                word.Start = scanner.Pieces[position].Start;
            }

            Reached.Add(new(word.Start, lattice.TextOf(word)));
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
