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

/// <summary>Finds the grammar's words in the input, and fills a lattice with them.</summary>
internal sealed unsafe partial class Scanner
{
    private readonly TextPieces pieces = new();
    private IOpenWords code = null!;
    private GrammarTables grammar = null!;
    private string text = "";

    // Whether words end only at white space.
    private bool whole;

    public Lattice Lattice { get; } = new();

    public TextPieces Pieces => pieces;

    /// <summary>The furthest position that lies inside a listed phrase which the text begins.</summary>
    public int PhraseReach { get; private set; }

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
        (code, grammar) = (rules, tables);
        if (input.Length > budget.Limits.TextLength)
        {
            throw new ParseLimitException(
                nameof(ParseLimits.TextLength),
                budget.Limits.TextLength,
                "The text is too long"
            );
        }

        if (input.Words is null)
        {
            ScanText(
                input.Text,
                pretokenized,
                sifts: purpose == ScanPurpose.Sentence && grammar.FirstOpenWord < grammar.SymbolCount,
                start,
                budget
            );
        }
        else
        {
            ScanWords(input, budget);
        }

        Lattice.Index();
        PassOver(punctuation: input.Words is null && !pretokenized && purpose != ScanPurpose.Prefix, budget);
    }

    /// <summary>Lists the input's words in <see cref="Lattice.Words"/>. In unspaced text they are the fewest known words that cover the most of it.</summary>
    public void FindWords()
    {
        var lattice = Lattice;
        if (lattice.Words.Count > 0)
        {
            return;
        }

        var best = new (long Cost, int To)[pieces.Count + 1];
        for (int from = pieces.Count - 1; from >= 0; from--)
        {
            int next = from + 1;
            while (!CanEnd(next))
            {
                next++;
            }

            best[from] = (best[next].Cost + pieces.Count + 1, next);
            for (int i = lattice.FirstArc(from); i < lattice.FirstArc(from + 1); i++)
            {
                ref var arc = ref lattice.Arcs[i];
                if (
                    arc.Start == pieces[from].Start
                    && IsKnown(arc.Symbol)
                    && IsUnbroken(from, arc.To)
                    && best[arc.To].Cost + 1 < best[from].Cost
                )
                {
                    best[from] = (best[arc.To].Cost + 1, arc.To);
                }
            }
        }

        for (int from = 0, to; from < pieces.Count; from = to)
        {
            // A run of unspaced letters that no word covers is one unknown word.
            to = best[from].To;
            while (IsStray(from) && to < pieces.Count && IsStray(to) && !pieces[to].FollowsSpace)
            {
                to++;
            }

            lattice.Words.Add(Span(from, to, TableFormat.None));
        }

        bool IsStray(int at) =>
            !whole && pieces[at].Kind == CharacterKind.Unspaced && best[at].Cost - best[best[at].To].Cost > 1;
    }

    private void ScanText(string source, bool pretokenized, bool sifts, int start, Budget budget)
    {
        Split(source, pretokenized);
        Lattice.Clear(source, pieces.Count);
        Lattice.Ends.Add(pieces.Count);
        if (sifts)
        {
            opensAt.Clear(pieces.Count + 1);
            opensAt[0] = grammar.Categories[start].OpensFirst;
        }

        for (int from = 0; from < pieces.Count; from++)
        {
            if (CanEnd(from))
            {
                int arc = Lattice.Arcs.Count;
                Match(from, sifts ? opensAt[from] : AllOpenWords);
                budget.Check(Lattice.Arcs.Count);
                for (; sifts && arc < Lattice.Arcs.Count; arc++)
                {
                    opensAt[Lattice.Arcs[arc].To] |= grammar.ClassOf(Lattice.Arcs[arc].Symbol).OpensNext;
                }
            }
        }
    }

    private void Split(string source, bool atSpacesOnly)
    {
        (text, whole, PhraseReach) = (source, atSpacesOnly, 0);
        pieces.Split(source, grammar.Settings.Case);
    }

    private void Match(int from, int openWords)
    {
        int firstArc = Lattice.Arcs.Count;
        uint hash = 0;
        bool longer = true;
        for (int to = from + 1; longer && to <= pieces.Count; to++)
        {
            hash = TextPieces.Extend(hash, pieces[to - 1]);
            longer = false;
            for (
                int at = WordHashRow.Home(hash, grammar.WordHashMask);
                grammar.WordHash[at].Symbol != WordHashRow.Empty;
                at = (at + 1) & grammar.WordHashMask
            )
            {
                var (known, symbol) = grammar.WordHash[at];
                if (known != hash)
                {
                    continue;
                }

                if (symbol == WordHashRow.Prefix)
                {
                    (longer, PhraseReach) = (true, Math.Max(PhraseReach, to));
                }
                else if (CanEnd(to) && pieces.Spell(from, to, grammar.Text(grammar.Terminal(symbol).Key), whole))
                {
                    Lattice.Arcs.Add(Span(from, to, symbol));
                }
            }
        }

        if (grammar.FirstOpenWord < grammar.SymbolCount && openWords != 0)
        {
            MatchOpenWords(from, openWords, firstArc);
        }
    }

    private bool CanEnd(int position) => !whole || position == pieces.Count || pieces[position].FollowsSpace;

    private bool IsUnbroken(int from, int to)
    {
        while (++from < to)
        {
            if (pieces[from].FollowsSpace)
            {
                return false;
            }
        }

        return true;
    }

    private Arc Span(int from, int to, int symbol) =>
        new()
        {
            From = from,
            To = to,
            Symbol = symbol,
            Start = pieces[from].Start,
            End = pieces[to - 1].End,
        };

    /// <summary>Lets a sentence end before its final punctuation, and lets arcs and the end reach back over ignored words.</summary>
    private void PassOver(bool punctuation, Budget budget)
    {
        var lattice = Lattice;
        bool ignores = grammar.Has(GrammarTraits.IgnoresWords) && HasIgnoredWord();
        for (int from = lattice.Length - 1; from >= 0 && (ignores || lattice.IsEnd(from + 1)); from--)
        {
            if (
                (punctuation && lattice.IsEnd(from + 1) && Characters.EndsSentence(text[pieces[from].Start]))
                || (ignores && IgnoredUpToEnd(from))
            )
            {
                lattice.Ends.Add(from);
            }
        }

        if (ignores)
        {
            ReachOverIgnoredWords(budget);
        }
    }
}
