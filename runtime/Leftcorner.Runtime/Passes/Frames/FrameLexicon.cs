using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Passes.Frames;

/// <summary>What frames see of a phrase: its head word's row, and a bit for each tested symbol on its chain of heads.</summary>
internal readonly record struct Head(int Word, ulong Kinds)
{
    /// <summary>A filler that is not in sight. It meets every condition.</summary>
    public static Head Unseen => new(TableFormat.None, 0);

    public bool Is(int kind) => kind == TableFormat.None || ((Kinds >> kind) & 1) != 0;
}

internal enum Fit
{
    Fails,

    /// <summary>The condition asks for a class, and the word is in none.</summary>
    Unknown,
    Holds,
}

/// <summary>Looks words, labels and symbols up in the frame tables. It is for one thread.</summary>
internal sealed unsafe class FrameLexicon(GrammarTables grammar, FrameTables tables)
{
    private readonly TextPieces pieces = new();

    public GrammarTables Grammar => grammar;

    public FrameTables Tables => tables;

    public int WordOf(in Arc arc, string text) =>
        Find(
            arc.Symbol >= grammar.CategoryCount && arc.Symbol < grammar.FirstOpenWord
                ? grammar.Text(grammar.Terminal(arc.Symbol).Key)
                : pieces.BorrowKeyOf(
                    arc.Note?.Token?.Lemma ?? arc.Note?.Token?.Text ?? text.Substring(arc.Start, arc.End - arc.Start),
                    grammar.Settings.Case
                )
        );

    /// <summary>The lemma that a rule gives the word which a transition reads, or 0.</summary>
    public int LemmaAt(int transition) =>
        grammar.Transitions[transition].Symbol is var symbol
        && symbol >= grammar.CategoryCount
        && symbol < grammar.FirstOpenWord
            ? tables.Find(FrameTable.Lemmas, transition)
            : 0;

    public string TextOf(int word) => grammar.String(tables.Words[word].Text);

    public Functions FunctionsOf(int symbol) => symbol < 0 ? 0 : tables.Symbols[symbol].Functions;

    public ulong KindOf(int symbol) =>
        symbol >= 0 && tables.Symbols[symbol].Kind is var kind and >= 0 ? 1UL << kind : 0;

    /// <summary>A daughter's functions under a label. A function word that has no other is a marker.</summary>
    public Functions Labelled(Functions own, in LabelRow label)
    {
        var all = own | (label.Name.Length == 0 ? 0 : (Functions)tables.Find(FrameTable.Labels, label.Name.Offset));
        return all == 0 && (label.Marks & DaughterMarks.Function) != 0 ? Functions.Marker : all;
    }

    /// <summary>Two words that frames know as one marker, in either order, or else the first that they know at all.</summary>
    public int Join(int first, int second)
    {
        if (first <= 0 || second <= 0)
        {
            return Math.Max(0, Math.Max(first, second));
        }

        string one = TextOf(first),
            other = TextOf(second);
        return Find($"{one} {other}".AsSpan()) is var forward and > 0 ? forward
            : Find($"{other} {one}".AsSpan()) is var backward and > 0 ? backward
            : first;
    }

    public Fit Test(int condition, Head filler)
    {
        if (condition == TableFormat.None || filler.Word == TableFormat.None)
        {
            return Fit.Holds;
        }

        var fit = Fit.Fails;
        var classes = grammar.List(tables.Words[filler.Word].Classes);
        for (var tests = grammar.List(condition); !tests.IsEmpty; tests = tests.Slice(2))
        {
            int wanted = tests[1];
            if (!filler.Is(tests[0]))
            {
                continue;
            }

            if (wanted == 0 || wanted == filler.Word || (wanted < 0 && classes.IndexOf(~wanted) >= 0))
            {
                return Fit.Holds;
            }

            fit = wanted < 0 && classes.IsEmpty ? Fit.Unknown : fit;
        }

        return fit;
    }

    private int Find(ReadOnlySpan<char> key)
    {
        var words = tables.Words;
        for (int low = 1, high = words.Length; low < high; )
        {
            int middle = (low + high) >>> 1,
                order = grammar.Text(words[middle].Text).SequenceCompareTo(key);
            if (order == 0)
            {
                return middle;
            }

            (low, high) = order < 0 ? (middle + 1, high) : (low, middle);
        }

        return 0;
    }
}
