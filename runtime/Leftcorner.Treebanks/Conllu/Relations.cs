namespace Leftcorner.Treebanks;

/// <summary>The relations of Universal Dependencies that the library knows by name.</summary>
internal static class Relations
{
    public const string Root = "root";
    public const string Unspecified = "dep";
    public const string Punctuation = "punct";
    public const string Fixed = "fixed";
    public const string Conjunct = "conj";
    public const string Conjunction = "cc";

    /// <summary>Whether a word has the relation or a subtype of it, as <c>cc:preconj</c> is of <c>cc</c>.</summary>
    public static bool HasRelation(this ConlluWord word, string relation) => word.Deprel?.Split(':')[0] == relation;
}
