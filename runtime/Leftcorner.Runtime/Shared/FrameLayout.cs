// The compiler writes these rows into string literals, and the runtime reads them in place. Texts and lists lie
// in the grammar's tables.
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

/// <summary>
/// What a daughter is to its head. A phrase has the functions of every label and category on its chain of heads.
/// </summary>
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

/// <summary>The costs that a grammar can set, as in <c>frames missing cost 2.</c>, and what all frames share.</summary>
/// <param name="Missing">The cost of an empty required slot.</param>
/// <param name="Expected">The cost of an empty half-required slot.</param>
/// <param name="Extra">The cost of a subject, object or complement that has no slot.</param>
/// <param name="Stray">The cost of an oblique phrase or infinitive that has no slot.</param>
/// <param name="Unfit">The cost of a filler that fails its condition.</param>
/// <param name="Unknown">The cost of a filler that is in no class, where the condition asks for one.</param>
/// <param name="Neutral">What is taken off the cost of every preference.</param>
/// <param name="Actors">Lists the markers of a passive's actor.</param>
/// <param name="Modifiers">A condition that holds of every modifier that some slot takes.</param>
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

/// <summary>A row for each symbol of the grammar.</summary>
/// <param name="Functions">The functions that it gives a phrase.</param>
/// <param name="Kind">Its bit among the symbols that frames test for, or <see cref="TableFormat.None"/>.</param>
internal record struct FrameSymbolRow(Functions Functions, int Kind);

/// <summary>
/// Sorted by key: the offset of a label's text and its functions, or a transition and the word that is its lemma.
/// </summary>
internal record struct FramePairRow(int Key, int Value);

/// <summary>Sorted by text. Row 0 stands for every other word, and has the frames that name no word.</summary>
/// <param name="Text">The word, lemma or marker.</param>
/// <param name="Classes">Lists the tested classes that the word is in, with one number for all the others.</param>
/// <param name="Frames">Lists pairs of a kind and a frame.</param>
internal record struct FrameWordRow(TextRow Text, int Classes, int Frames);

internal enum FrameKind
{
    Frame,

    /// <summary>The slots belong to every frame of the head, and take any number of fillers.</summary>
    Shared,

    /// <summary>The slots only say what their markers cost with the head.</summary>
    Preference,
}

/// <summary>A frame, whose slots run from <c>FirstSlot</c> to <c>SlotEnd</c>.</summary>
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

/// <summary>A slot of a frame. A set of slots has a bit for each slot of that frame.</summary>
/// <param name="Functions">The functions of the phrases that it takes.</param>
/// <param name="Markers">Lists the markers of the oblique phrases that it takes.</param>
/// <param name="Condition">
/// Lists alternatives, each a kind and then a word, a complemented class, or 0 for any word.
/// </param>
/// <param name="Role">The deep case of its filler.</param>
/// <param name="Need">Whether it is missed when it is empty.</param>
/// <param name="Cost">What filling it costs.</param>
/// <param name="Closes">The set of slots that cannot be filled together with it.</param>
/// <param name="Swaps">The set of slots with which it exchanges fillers.</param>
/// <param name="Actor">The set of slots whose filler acts in the clause that fills this one.</param>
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

/// <summary>A tense, and the condition on a word that has it.</summary>
internal record struct TenseRow(TextRow Name, int Condition);
