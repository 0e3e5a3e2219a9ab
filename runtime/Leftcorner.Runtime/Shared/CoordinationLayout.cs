namespace Leftcorner.Shared;

/// <summary>
/// What makes two conjuncts likelier. Each is an amount by which a pair falls short, and costs that times its weight.
/// docs/coordination.md says what each prefers. A grammar's table of weights is in this order.
/// </summary>
internal enum Preference
{
    Clause,
    Word,
    Near,
    Reach,
    Function,
    Opening,
    Shape,
    Modifier,
    Head,
    Form,
    Class,
    List,
    Comma,
    Scope,
    Complement,
    Gap,
    Similarity,
    Balance,

    /// <summary>Negative, and without a bound: each word that matches is more evidence.</summary>
    Parallel,

    /// <summary>
    /// Negative. It offsets what a conjunct pays where the separator that joins it could be read as something else for
    /// nothing.
    /// </summary>
    Separator,

    /// <summary>The same for a conjunction.</summary>
    Conjunction,
}

/// <summary>
/// The names that grammars and options give the preferences, and the weights that hold unless they do.
/// </summary>
internal static class Preferences
{
    /// <summary>In the order of <see cref="Preference"/>.</summary>
    public static readonly (string Name, double Weight)[] Defaults =
    [
        ("clause", 1.5),
        ("word", 0.5),
        ("near", 0.4),
        ("reach", 1.5),
        ("function", 4),
        ("opening", 1.5),
        ("shape", 0.75),
        ("modifier", 1.5),
        ("head", 1.5),
        ("form", 1),
        ("class", 0.5),
        ("list", 2),
        ("comma", 1.5),
        ("scope", 2.5),
        ("complement", 4),
        ("gap", 2.5),
        ("similarity", 2),
        ("balance", 0.5),
        ("parallel", 0.25),
        ("separator", 0),
        ("conjunction", 0),
    ];

    /// <summary>Larger weights could overflow a sum, and decide nothing more.</summary>
    public const double MostWeight = 1e6;

    public static int Count => Defaults.Length;

    /// <summary>It is -1 for a name that no preference has.</summary>
    public static int IndexOf(string name) => Array.FindIndex(Defaults, preference => preference.Name == name);
}

/// <summary>The part that a category plays in coordination.</summary>
internal enum ConjunctRole : byte
{
    None,

    /// <summary>A separator and a conjunct that is neither the first nor the last.</summary>
    Middle,

    /// <summary>The last conjunct, with what joins it.</summary>
    Last,

    /// <summary>A conjunct that lacks its head.</summary>
    Gapped,

    /// <summary>The empty place of that head.</summary>
    Gap,
}

/// <summary>What the <c>as</c> clause of a <c>coordinate</c> statement says that its conjuncts are.</summary>
internal enum ConjunctLevel : byte
{
    Phrase,
    Word,
    Predicate,
    Clause,
}

/// <summary>What coordination makes of one category.</summary>
/// <param name="Role">The part that it plays.</param>
/// <param name="Level">For a link, the level of its conjunct.</param>
/// <param name="Conjunctions">1 for a link whose conjunct follows a conjunction, and 0 after a separator alone.</param>
internal record struct ConjunctRow(ConjunctRole Role, ConjunctLevel Level, short Conjunctions)
{
    /// <summary>Whether the category is a later conjunct together with the words that join it.</summary>
    public readonly bool IsLink => Role is ConjunctRole.Middle or ConjunctRole.Last;

    public readonly bool HasConjunction => Conjunctions > 0;
}

[Flags]
internal enum ConjunctWordTraits
{
    None = 0,

    /// <summary>It is named by <c>coordination articles</c>.</summary>
    Article = 1,

    /// <summary>It is named by <c>coordination complement</c>.</summary>
    TakesComplement = 2,
}

/// <summary>
/// What a grammar says about one word. The rows are sorted by text. <c>Pairs</c> and <c>Classes</c> are lists of the
/// numbers of the groups that the word is in.
/// </summary>
internal record struct ConjunctWordRow(TextRow Text, TextRow Lemma, int Pairs, int Classes, ConjunctWordTraits Traits);
