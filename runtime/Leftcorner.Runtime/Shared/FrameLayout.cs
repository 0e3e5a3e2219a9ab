// The compiler writes these rows into string literals, and the runtime reads them in place. Texts and lists lie in the grammar's tables.
#pragma warning disable CS0649

namespace Leftcorner.Shared;

/// <summary>The tables of a grammar's frames, in the order in which generated code passes them.</summary>
internal enum FrameTable
{
    Settings,
    Symbols,
    Labels,
    Lemmas,
    Words,
    Frames,
    Slots,
    Tenses,
}

/// <summary>What a daughter is to its head. A phrase has the functions of every label and category on its chain of heads.</summary>
[Flags]
internal enum Functions
{
    None = 0,

    // A phrase with several of these is an argument by the first.
    Subject = 1 << 0,
    Object = 1 << 1,
    Indirect = 1 << 2,
    Infinitive = 1 << 3,
    Complement = 1 << 4,
    Stranded = 1 << 5,
    Oblique = 1 << 6,
    Modifier = 1 << 7,

    Marker = 1 << 8,
    Auxiliary = 1 << 9,
    Conjunction = 1 << 10,
    Conjunct = 1 << 11,
    Relative = 1 << 12,
    Controlled = 1 << 13,
    Passive = 1 << 14,
    Pronoun = 1 << 15,
    Punctuation = 1 << 16,

    Arguments = Marker - 1,

    /// <summary>The functions that a slot can name.</summary>
    Slots = Subject | Object | Indirect | Infinitive | Complement | Modifier,
}

/// <summary><c>Actors</c> lists the markers of a passive's actor. <c>Modifiers</c> is a condition that holds of every modifier that some slot takes.</summary>
internal record struct FrameSettingsRow(
    float Missing,
    float Expected,
    float Extra,
    float Stray,
    float Unfit,
    float Unknown,
    float Neutral,
    int Actors,
    int Modifiers
);

/// <summary>A row for each symbol of the grammar. <c>Kind</c> is its bit among the symbols that frames test for, or <see cref="TableFormat.None"/>.</summary>
internal record struct FrameSymbolRow(Functions Functions, int Kind);

/// <summary>Sorted by key: the offset of a label's text and its functions, or a transition and the word that is its lemma.</summary>
internal record struct FramePairRow(int Key, int Value);

/// <summary>
/// Sorted by text. <c>Classes</c> lists the tested classes that the word is in, with one number for all the others, and <c>Frames</c> lists pairs of a kind and a frame.
/// Row 0 stands for every other word, and has the frames that name no word.
/// </summary>
internal record struct FrameWordRow(TextRow Text, int Classes, int Frames);

internal enum FrameKind
{
    Frame,

    /// <summary>The slots belong to every frame of the head, and take any number of fillers.</summary>
    Shared,

    /// <summary>The slots only say what their markers cost with the head.</summary>
    Preference,
}

internal record struct FrameRow(
    TextRow Category,
    TextRow Meaning,
    float Cost,
    FrameKind Kind,
    int FirstSlot,
    int SlotEnd
);

internal enum Need
{
    Required,
    HalfRequired,
    Optional,
}

/// <summary>
/// <c>Condition</c> lists alternatives, each a kind and then a word, a complemented class, or 0 for any word.
/// <c>Closes</c>, <c>Swaps</c> and <c>Actor</c> have a bit for each slot of the frame.
/// </summary>
internal record struct SlotRow(
    Functions Functions,
    int Markers,
    int Condition,
    TextRow Role,
    Need Need,
    float Cost,
    int Closes,
    int Swaps,
    int Actor
);

internal record struct TenseRow(TextRow Name, int Condition);
