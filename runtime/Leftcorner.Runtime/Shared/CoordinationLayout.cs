namespace Leftcorner.Shared;

/// <summary>What makes two conjuncts likelier. Each is an amount by which a pair falls short, and costs that times its weight.</summary>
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

    /// <summary>This and the next are negative. They offset what a conjunct pays where the word that joins it could be read as something else for nothing.</summary>
    Separator,
    Conjunction,
}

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

internal enum ConjunctLevel : byte
{
    Phrase,
    Word,
    Predicate,
    Clause,
}

/// <summary><c>Conjunctions</c> is 1 for a link whose conjunct follows a conjunction, and 0 where it follows a separator alone.</summary>
internal record struct ConjunctRow(ConjunctRole Role, ConjunctLevel Level, short Conjunctions);

[Flags]
internal enum ConjunctWordTraits
{
    None = 0,
    Article = 1,
    TakesComplement = 2,
}

/// <summary>Sorted by text. <c>Pairs</c> and <c>Classes</c> are lists of the numbers of the groups that a word is in.</summary>
internal record struct ConjunctWordRow(TextRow Text, TextRow Lemma, int Pairs, int Classes, ConjunctWordTraits Traits);
