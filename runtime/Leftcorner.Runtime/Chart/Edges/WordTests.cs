using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Chart;

/// <summary>
/// The tests that a rule makes of a daughter's head word and function word, as in <c>np@card</c>. The transitions on
/// one symbol are sorted by the key of their test, so a daughter finds those that it passes by binary search.
/// </summary>
internal static unsafe class WordTests
{
    /// <summary>The key of the transitions that test nothing. It sorts first.</summary>
    public const int NoTest = 0;

    public static bool AnyIn(GrammarTables grammar, TransitionRange transitions) =>
        grammar.LabelOf(transitions.End - 1).Key != NoTest;

    public static TransitionRange WithKey(GrammarTables grammar, TransitionRange transitions, int key)
    {
        int first = FindKey(grammar, transitions.First, transitions.End, key);
        if (first == transitions.End || grammar.LabelOf(first).Key != key)
        {
            return default;
        }

        return new(first, FindKey(grammar, first + 1, transitions.End, key + 1));
    }

    /// <summary>The word classes that a lemma is in.</summary>
    public static ReadOnlySpan<int> ClassesOf(GrammarTables grammar, int lemma) =>
        grammar.List(grammar.Rows<LemmaRow>(Table.Lemmas)[lemma].Classes);

    /// <summary>Whether a daughter's words pass all the tests of its label.</summary>
    public static bool Passes(GrammarTables grammar, in LabelRow label, in EdgeKey daughter)
    {
        int wanted = TableFormat.LemmaOfKey(label.Key);
        bool testsFunctionWord = label.Key == TableFormat.TestKey(wanted, ofFunctionWord: true);
        return Is(grammar, testsFunctionWord ? daughter.FunctionWord : daughter.HeadWord, wanted)
            && PassesSecondTest(grammar, label, daughter.FunctionWord);
    }

    /// <summary>Whether a function word passes the second test of a daughter that has two.</summary>
    public static bool PassesSecondTest(GrammarTables grammar, in LabelRow label, int functionWord) =>
        Is(grammar, functionWord, TableFormat.LemmaOfKey(label.SecondKey));

    /// <summary>Gives an edge those words of its newest daughter that the mother's own mother will test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PassWordsUp(GrammarTables grammar, ref EdgeKey edge, in LabelRow label, in EdgeKey daughter)
    {
        var needs = grammar.Categories[grammar.States[edge.Symbol].Mother].Traits;
        int headWord = label.Lemma != 0 ? label.Lemma : daughter.HeadWord;
        bool isHead = (label.Marks & DaughterMarks.Head) != 0;
        if (isHead && (needs & CategoryTraits.NeedsHeadWord) != 0)
        {
            edge.HeadWord = headWord;
        }

        if ((needs & CategoryTraits.NeedsFunctionWord) == 0)
        {
            return;
        }

        if ((label.Marks & DaughterMarks.Function) != 0)
        {
            edge.FunctionWord = headWord;
        }
        else if (isHead && (label.Marks & DaughterMarks.AfterFunction) == 0)
        {
            edge.FunctionWord = daughter.FunctionWord;
        }
    }

    /// <summary>Whether a lemma is the wanted one, or in the wanted class. Any will do if none is wanted.</summary>
    private static bool Is(GrammarTables grammar, int lemma, int wanted) =>
        wanted == lemma || wanted == 0 || ClassesOf(grammar, lemma).IndexOf(wanted) >= 0;

    private static int FindKey(GrammarTables grammar, int first, int end, int key)
    {
        while (first < end)
        {
            int middle = (first + end) >>> 1;
            if (grammar.LabelOf(middle).Key < key)
            {
                first = middle + 1;
            }
            else
            {
                end = middle;
            }
        }

        return first;
    }
}
