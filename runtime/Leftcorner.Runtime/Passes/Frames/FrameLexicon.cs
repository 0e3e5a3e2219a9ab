using System.Diagnostics;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// Looks words, labels and symbols up in the frame tables. A word, lemma or marker is known by its row there. It is for
/// one thread.
/// </summary>
internal sealed class FrameLexicon(GrammarTables grammar, FrameTables tables)
{
    /// <summary>
    /// The row of every word that frames do not name. As a marker or lemma, it means that there is none.
    /// </summary>
    public const int OtherWord = 0;

    /// <summary>What a condition asks for when it names only a category.</summary>
    private const int AnyWord = 0;

    private readonly TextPieces pieces = new();

    public GrammarTables Grammar => grammar;

    public FrameTables Tables => tables;

    public int WordOf(in Arc arc, string text)
    {
        if (IsListedWord(arc.Symbol))
        {
            return Find(grammar.Text(grammar.Terminal(arc.Symbol).Key));
        }

        var token = arc.Note?.Token;
        string spelling = token?.Lemma ?? token?.Text ?? text.Substring(arc.Start, arc.End - arc.Start);
        return Find(pieces.BorrowKeyOf(spelling, grammar.Settings.Case));
    }

    /// <summary>The lemma that a rule gives the word which a transition reads, as in <c>"gave"@give</c>.</summary>
    public unsafe int LemmaAt(int transition)
    {
        Debug.Assert(transition >= 0, "The row is a transition.");
        bool readsListedWord = IsListedWord(grammar.Transitions[transition].Symbol);
        return readsListedWord ? tables.Find(FrameTable.Lemmas, transition) : OtherWord;
    }

    public string TextOf(int word) => grammar.String(tables.Words[word].Text);

    public Functions FunctionsOf(int symbol) => symbol < 0 ? Functions.None : tables.Symbols[symbol].Functions;

    /// <summary>A symbol's bit in <see cref="Head.Kinds"/>, or 0 if no frame tests for it.</summary>
    public ulong KindOf(int symbol)
    {
        if (symbol < 0)
        {
            return 0;
        }

        int kind = tables.Symbols[symbol].Kind;
        return kind == TableFormat.None ? 0 : 1UL << kind;
    }

    /// <summary>The functions that a label gives by its name.</summary>
    public Functions FunctionsOf(in LabelRow label) =>
        label.Name.Length == 0 ? Functions.None : (Functions)tables.Find(FrameTable.Labels, label.Name.Offset);

    /// <summary>A daughter's functions under a label. A function word that has no other is a marker.</summary>
    public Functions Labelled(Functions own, in LabelRow label)
    {
        var all = own | FunctionsOf(label);
        bool isFunctionWord = (label.Marks & DaughterMarks.Function) != 0;
        return all == Functions.None && isFunctionWord ? Functions.Marker : all;
    }

    /// <summary>
    /// The marker that two words make in either order, as in "out of". If frames know no such marker, it is the first
    /// of the two that they know at all.
    /// </summary>
    public int JoinMarkers(int first, int second)
    {
        if (first <= OtherWord || second <= OtherWord)
        {
            return Math.Max(OtherWord, Math.Max(first, second));
        }

        string one = TextOf(first);
        string other = TextOf(second);
        int joined = Find($"{one} {other}".AsSpan());
        if (joined == OtherWord)
        {
            joined = Find($"{other} {one}".AsSpan());
        }

        return joined == OtherWord ? first : joined;
    }

    /// <summary>Tests a filler against a <see cref="SlotRow.Condition"/>.</summary>
    public Fit Test(int condition, Head filler)
    {
        if (condition == TableFormat.None || filler.IsUnseen)
        {
            return Fit.Holds;
        }

        var fit = Fit.Fails;
        var classes = grammar.List(tables.Words[filler.Word].Classes);
        var alternatives = grammar.List(condition);
        for (int i = 0; i < alternatives.Length; i += 2)
        {
            int kind = alternatives[i];
            int wanted = alternatives[i + 1];
            if (!filler.Is(kind))
            {
                continue;
            }

            bool wantsClass = wanted < 0;
            if (wanted == AnyWord || wanted == filler.Word || (wantsClass && classes.IndexOf(~wanted) >= 0))
            {
                return Fit.Holds;
            }

            if (wantsClass && classes.IsEmpty)
            {
                fit = Fit.Unknown;
            }
        }

        return fit;
    }

    public bool TakesMarker(in SlotRow slot, int marker) => grammar.List(slot.Markers).IndexOf(marker) >= 0;

    /// <summary>Whether a marker can introduce the actor of a passive, as "by" does.</summary>
    public bool MarksActor(int marker) => grammar.List(tables.Settings.Actors).IndexOf(marker) >= 0;

    private bool IsListedWord(int symbol) => symbol >= grammar.CategoryCount && symbol < grammar.FirstOpenWord;

    /// <summary>Binary search for a word's row.</summary>
    private int Find(ReadOnlySpan<char> key)
    {
        var words = tables.Words;
        int low = OtherWord + 1;
        int high = words.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int order = grammar.Text(words[middle].Text).SequenceCompareTo(key);
            if (order == 0)
            {
                return middle;
            }

            if (order < 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return OtherWord;
    }
}
