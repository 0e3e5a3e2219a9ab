using Leftcorner.Treebanks;

namespace Leftcorner.Samples.English.Maker;

/// <summary>A word of the training splits, in lower case, with its dependents.</summary>
internal sealed record TreebankWord(string Form, string Lemma, string Upos, string? Xpos, string Relation)
{
    public List<TreebankWord> Dependents { get; } = [];

    public static List<TreebankWord> Of(IEnumerable<ConlluSentence> treebank)
    {
        List<TreebankWord> all = [];
        foreach (var sentence in treebank)
        {
            int first = all.Count;
            all.AddRange(
                sentence.Words.Select(word => new TreebankWord(
                    word.Form.ToLowerInvariant(),
                    (word.Lemma ?? word.Form).ToLowerInvariant(),
                    word.Upos ?? "X",
                    word.Xpos,
                    word.Deprel ?? "dep"
                ))
            );
            foreach (var (i, word) in sentence.Words.Index().Where(word => word.Item.Head > 0))
            {
                all[first + word.Head!.Value - 1].Dependents.Add(all[first + i]);
            }
        }

        return all;
    }

    public bool Has(string relation) => Dependents.Exists(dependent => dependent.Relation == relation);
}
