using Leftcorner.Treebanks;

namespace Leftcorner.Samples.Thai;

/// <summary>A word at one place in a treebank.</summary>
internal sealed record Use(ConlluSentence Sentence, int Number)
{
    public string Form => Word.Form;

    public string? Tag => Word.Upos;

    public string? Relation => Word.Deprel;

    public Use? Head => Word.Head is > 0 and var head ? this with { Number = head } : null;

    public bool Precedes => Number < Word.Head;

    /// <summary>Whether the next word is an auxiliary of the same head.</summary>
    public bool LeadsAuxiliary =>
        Sentence.Words.ElementAtOrDefault(Number) is { Deprel: "aux" } next && next.Head == Word.Head;

    public IEnumerable<Use> Dependents => In(Sentence).Where(other => other.Word.Head == Number);

    private ConlluWord Word => Sentence.Words[Number - 1];

    public static IEnumerable<Use> In(ConlluSentence sentence) =>
        Enumerable.Range(1, sentence.Words.Count).Select(number => new Use(sentence, number));

    public bool Has(params string[] relations) => Dependents.Any(dependent => relations.Contains(dependent.Relation));
}
