using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>What a word begins with.</summary>
internal enum WordLook
{
    /// <summary>A small letter, or any letter at the start of the sentence.</summary>
    Plain,
    Digit,
    Symbol,
    Capital,
}

/// <summary>What the preferences compare about a word. Equal numbers stand for equal texts.</summary>
internal sealed class Word
{
    public const int Untagged = 0;

    /// <summary>The position of the lattice at which it begins.</summary>
    public int From { get; init; }

    public int Lemma { get; init; }

    /// <summary>The token's first tag, or <see cref="Untagged"/>.</summary>
    public int FirstTag { get; init; }

    /// <summary>All the token's tags as one text, or <see cref="Untagged"/>.</summary>
    public int AllTags { get; init; }

    /// <summary>A bit for each category, modulo 64, that has a rule which begins with the word.</summary>
    public ulong Categories { get; set; }

    public WordLook Look { get; init; }

    /// <summary>The numbers of the <c>coordination pair</c> statements that name it.</summary>
    public int[] Pairs { get; init; } = [];

    /// <summary>The numbers of the classes that it is in.</summary>
    public int[] Classes { get; init; } = [];

    public ConjunctWordTraits Traits { get; init; }

    public bool IsArticle => (Traits & ConjunctWordTraits.Article) != 0;

    /// <summary>Whether it takes an object and a bare verb, as "see" does in "see her go".</summary>
    public bool TakesComplement => (Traits & ConjunctWordTraits.TakesComplement) != 0;

    public bool IsPairedWith(Word other) => Overlap(Pairs, other.Pairs);

    public bool SharesClassWith(Word other) => Overlap(Classes, other.Classes);

    private static bool Overlap(int[] some, int[] others)
    {
        foreach (int group in some)
        {
            if (Array.IndexOf(others, group) >= 0)
            {
                return true;
            }
        }

        return false;
    }
}
