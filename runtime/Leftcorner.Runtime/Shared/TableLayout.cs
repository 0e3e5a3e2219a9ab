// The compiler writes these rows into string literals, and the runtime reads them in place.
// Each side assigns or reads only some fields.
#pragma warning disable CS0649

namespace Leftcorner.Shared;

/// <summary>
/// The tables of a grammar, in the order in which generated code passes them. Symbols are numbered categories first, then
/// words, then open words. A "list" is an offset into <see cref="Lists"/>, where a length comes before the members.
/// </summary>
internal enum Table
{
    Settings,
    Text,
    Lists,
    Bits,
    Categories,
    Terminals,
    OpenWords,
    WordClasses,
    WordHash,
    States,
    Transitions,
    Labels,
    Finals,
    StartOffsets,
    Starts,
    Constants,
    Functors,
    Lemmas,
    Places,
}

internal static class TableFormat
{
    public const int Version = 1;

    /// <summary>How long one match of a pattern may take.</summary>
    public const int PatternSeconds = 1;

    /// <summary>Stands where a row has no operation, functor, list or place.</summary>
    public const int None = -1;

    /// <summary>The symbol of a transition that runs a condition. It sorts last.</summary>
    public const int Condition = int.MaxValue;

    /// <summary>How many 64-bit words hold a value's packed atomic features.</summary>
    public const int SignatureWords = 4;

    /// <summary>The action of a builder, which is below <see cref="None"/>. The same function turns it back.</summary>
    public static int Builder(int number) => -2 - number;

    /// <summary>What a head-word or function-word test asks for, as the key by which transitions are sorted. Key 0 asks for nothing.</summary>
    public static int TestKey(int lemma, bool ofFunctionWord) => (lemma * 2) + (ofFunctionWord ? 1 : 0);

    public static int LemmaOfKey(int key) => key / 2;
}

[Flags]
internal enum GrammarTraits
{
    None = 0,

    /// <summary>No values, conditions, word tests or empty rules: positions as bits can recognise it.</summary>
    Plain = 1,
    TestsWords = 2,
    IgnoresWords = 4,
    EmptyHeads = 8,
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

    /// <summary>A list of the categories that can begin with a condition or an empty daughter. They start when predicted, and not from a left corner.</summary>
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
);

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

    /// <summary>A list that packs a value into bits. For each field: its index, its first bit, a count, and that many cells. Any other cell takes the next bit.</summary>
    public int Packing;

    /// <summary>The categories that can begin this one, itself included.</summary>
    public BitRow Link;

    /// <summary>The open words that may come first, as in <see cref="WordClassRow.OpensNext"/>.</summary>
    public int OpensFirst;
}

internal record struct TerminalRow(TextRow Key, TextRow Spelling, int Class);

internal enum OpenWordKind
{
    Number,
    Integer,
    Word,
    Unknown,
    Text,
    Pattern,
    List,
    Tag,
}

/// <summary><c>Texts</c> lists offsets and lengths: the tags that match, or examples of a pattern.</summary>
internal record struct OpenWordRow(OpenWordKind Kind, int Texts);

/// <summary>
/// Words that the rules do not tell apart: the categories that they can begin and those that they can follow, a list of them
/// unless no rule uses them, how many words each is long, and the open words that may come next.
/// </summary>
internal record struct WordClassRow(
    BitRow Begins,
    BitRow Follows,
    int Members,
    int Length,
    int IsIgnored,
    int OpensNext
)
{
    /// <summary>An open word in <see cref="OpensNext"/>. Past 32 of them some share a bit, which only lets more be tried.</summary>
    public static int Bit(int symbol) => 1 << symbol;
}

/// <summary>A slot of an open-addressed table. A phrase's unfinished beginnings are entered with <see cref="Prefix"/> for a symbol.</summary>
internal record struct WordHashRow(uint Hash, int Symbol)
{
    public const int Empty = 0;
    public const int Prefix = -1;

    public static int Home(uint hash, int mask) => (int)(hash ^ (hash >> 15)) & mask;
}

/// <summary>A state's transitions and finals run up to those of the next row.</summary>
internal struct StateRow
{
    public int Mother;
    public int Transitions;

    /// <summary>Where transitions on categories end and those on words begin.</summary>
    public int WordTransitions;
    public int Finals;

    /// <summary>A list of the slots that later steps read. An edge's value holds just these.</summary>
    public int Live;
    public int IsPastHead;
}

/// <summary>Sorted by symbol and then by their label's key.</summary>
internal record struct TransitionRow(int Symbol, int Target, int Label);

[Flags]
internal enum DaughterMarks
{
    None = 0,
    Head = 1,
    Function = 2,

    /// <summary>A function daughter came earlier, so this head does not give the function word.</summary>
    AfterFunction = 4,
}

/// <summary>What a rule says about a daughter or condition, beyond its symbol.</summary>
internal record struct LabelRow
{
    public int Operation;
    public DaughterMarks Marks;
    public TextRow Name;
    public int Key;

    /// <summary>The function-word test of a daughter whose head word is tested too.</summary>
    public int SecondKey;

    /// <summary>The lemma of a word daughter, or 0 if nothing tests it.</summary>
    public int Lemma;

    /// <summary>Where in <see cref="Table.Bits"/> lie the packed features that clash with this daughter.</summary>
    public int Clashes;

    /// <summary>A list of a condition's slots. Those that it is the first to use are complemented.</summary>
    public int Slots;
    public int Place;

    /// <summary>The place of the LP statement that this step breaks.</summary>
    public int Breaks;

    /// <summary>Whether a daughter with this label and a symbol is one that a target or builder means.</summary>
    public readonly bool IsPickedBy(Reference reference, int name, int symbol) =>
        reference switch
        {
            Reference.Label => Name.Length > 0 && Name.Offset == name,
            Reference.UnlabelledSymbol => Name.Length == 0 && symbol == name,
            _ => reference == Reference.Symbol && symbol == name,
        };
}

/// <summary>
/// The end of an ordered rule. Its mother's value is built by an operation or is a constant list of cells. After the mother's fields, the
/// operation builds <c>Extras</c> more for the target to inflect by. <c>Action</c> is the number of a builder, or the list of a target.
/// </summary>
internal record struct FinalRow(double Cost, int Operation, int Value, int Action, int Extras);

/// <summary>How a target's list begins. Its pieces follow. A lexical rule translates its words as a whole, and names none of them.</summary>
internal record struct TargetRow(int Place, int TestsClass, int IsLexical);

/// <summary>How a target or builder picks daughters.</summary>
internal enum Reference
{
    None,

    /// <summary>By the offset of the label's text.</summary>
    Label,
    UnlabelledSymbol,
    Symbol,
}

/// <summary>Pieces that share a positive <c>Group</c> are written once for each copy of the daughters among them.</summary>
internal record struct TargetPieceRow(
    int Group,
    int IsReversed,
    Reference Reference,
    int Name,
    TargetWordRow Word,
    TargetWordRow FunctionWord
);

/// <summary>A word that a method may inflect by the extras from <c>FirstExtra</c> on. Where there is no word, the text's offset is none.</summary>
internal record struct TargetWordRow(TextRow Text, int Method, int FirstExtra);

/// <summary>The transitions by which one symbol begins one mother.</summary>
internal record struct StartRow(int Mother, int First, int End);

internal enum ConstantKind
{
    EmptyList,
    Atom,
    String,
    Number,
}

/// <summary>Sorted by kind and then by text.</summary>
internal record struct ConstantRow(ConstantKind Kind, TextRow Text);

/// <summary>The last of the <c>Arity</c> fields are features, and <c>Features</c> lists the offsets and lengths of their names.</summary>
internal record struct FunctorRow(TextRow Name, int Arity, int Features);

/// <summary>Sorted by text, with row 0 unused. A class is a row too, and <c>Classes</c> lists those that a word is in.</summary>
internal record struct LemmaRow(TextRow Text, int Classes);

internal record struct PlaceRow(TextRow File, int Line, int Column, TextRow Source);
