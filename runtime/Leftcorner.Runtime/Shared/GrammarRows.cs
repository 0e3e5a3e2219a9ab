// The rows that describe the grammar as a whole, and its categories.
// The compiler and the runtime each assign or read only some fields.
#pragma warning disable CS0649

namespace Leftcorner.Shared;

[Flags]
internal enum GrammarTraits
{
    None = 0,

    /// <summary>No values, conditions, word tests, joins or empty rules: positions as bits can recognise it.</summary>
    Plain = 1,
    TestsWords = 2,
    IgnoresWords = 4,
    EmptyHeads = 8,

    /// <summary>Some rule has <c>a &amp; b</c>.</summary>
    JoinsWords = 16,

    /// <summary>Text that does not match as it is written is tried more loosely.</summary>
    MatchesLoosely = 32,

    /// <summary>What a <c>loose</c> statement names.</summary>
    LoosePunctuation = 64,
    LooseAccents = 128,

    /// <summary>Some category is a <see cref="CategoryTraits.Placeholder"/>.</summary>
    HasPlaceholders = 256,
}

internal struct SettingsRow
{
    public int Start;

    /// <summary>The operation that a whole sentence's value must pass.</summary>
    public int StartOperation;
    public int Slots;
    public GrammarTraits Traits;
    public CaseRule Case;
    public int DecimalMark;

    /// <summary>
    /// A list of the categories that can begin with a condition or an empty daughter. They start when predicted, and
    /// not from a left corner.
    /// </summary>
    public int Seeds;

    /// <summary>The categories that can be empty, which pass the look-ahead whatever comes next.</summary>
    public BitRow Nullable;
    public RelaxationCosts Relaxations;
}

/// <summary>What robust parsing pays for each kind of violation. Infinity forbids it.</summary>
internal record struct RelaxationCosts(
    double Value,
    double Condition,
    double Order,
    double Extra,
    double Unknown,
    double Spelling,
    double Fragment
)
{
    /// <summary>
    /// The cost of a missing word where the grammar gives none. Supplying a small word is safer than dropping one. A
    /// grammar that lets no word be guessed or corrected is taken to let none be supplied.
    /// </summary>
    public readonly double UsualMissing =>
        double.IsPositiveInfinity(Unknown) && double.IsPositiveInfinity(Spelling) ? double.PositiveInfinity : 1.4;
}

internal record struct TextRow(int Offset, int Length);

/// <summary>A set of categories: the 64-bit words from <c>Skipped</c> on, with zeros on both sides left out.</summary>
internal record struct BitRow(int Offset, int Skipped, int Length);

[Flags]
internal enum CategoryTraits
{
    None = 0,

    /// <summary>Has a rule that is one word, so an unknown word may be taken for it.</summary>
    Lexical = 1,
    NeedsHeadWord = 2,
    NeedsFunctionWord = 4,

    /// <summary>Errors, completions and printed trees leave out what is inside it.</summary>
    Placeholder = 8,

    /// <summary>A sentence has it only as a placeholder or inside one.</summary>
    InsidePlaceholder = 16,

    /// <summary>
    /// Robust parsing breaks none of its rules and supplies none of its words, or 25:70 would be a time.
    /// </summary>
    Strict = 32,
}

internal struct CategoryRow
{
    public TextRow Name;
    public CategoryTraits Traits;
    public int Initial;

    /// <summary>The first state of the orders that break an LP statement.</summary>
    public int Disordered;

    /// <summary>Describes the category's arguments and features.</summary>
    public int Functor;
    public int Fields;

    /// <summary>
    /// A list that packs a value into bits. For each field: its index, its first bit, a count, and that many cells. Any
    /// other cell takes the next bit.
    /// </summary>
    public int Packing;

    /// <summary>The categories that can begin this one, itself included.</summary>
    public BitRow Link;

    /// <summary>The open words that may come first, as in <see cref="WordClassRow.OpensNext"/>.</summary>
    public int OpensFirst;
}

internal record struct PlaceRow(TextRow File, int Line, int Column, TextRow Source);
