using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>Asks of a daughter in a <see cref="DeterministicRun"/> what the chart asks beside its values.</summary>
internal static unsafe class DaughterTests
{
    /// <summary>
    /// Whether an edge may have the daughter that it has just taken. If so, it gets that one's words.
    /// </summary>
    public static bool Admits(GrammarTables grammar, Lattice lattice, Move* edge)
    {
        ref readonly var label = ref grammar.LabelOf(edge->Transition);
        int start = edge->Goal->End;
        bool edgeEndsInWord = lattice.IsSeam(start) && edge->Parent->End < start;
        if (!Joins.MayMeet(label.Marks, edgeEndsInWord, isDaughterEmpty: start == edge->End))
        {
            return false;
        }

        if (!grammar.Has(GrammarTraits.TestsWords))
        {
            return true;
        }

        var daughter = WordsOfDaughter(grammar, lattice, edge);
        if (!WordTests.Passes(grammar, label, daughter))
        {
            return false;
        }

        var words = edge->BeginsRule ? default : WordsOf(edge->Goal);
        words.Symbol = grammar.Transitions[edge->Transition].Target;
        WordTests.PassWordsUp(grammar, ref words, label, daughter);
        edge->HeadWord = words.HeadWord;
        edge->FunctionWord = words.FunctionWord;
        return true;
    }

    /// <summary>
    /// A phrase has the words of the edge that it finishes. The lemma of a listed word is in its label.
    /// </summary>
    private static EdgeKey WordsOfDaughter(GrammarTables grammar, Lattice lattice, Move* daughter)
    {
        if (daughter->Kind == MoveKind.Phrase)
        {
            return WordsOf(daughter - 1);
        }

        bool isOpenWord = daughter->Symbol >= grammar.FirstOpenWord;
        return new() { HeadWord = isOpenWord ? lattice.LemmaOf(grammar, daughter->Row) : 0 };
    }

    private static EdgeKey WordsOf(Move* edge) =>
        new() { HeadWord = edge->HeadWord, FunctionWord = edge->FunctionWord };
}
