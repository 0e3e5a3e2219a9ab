namespace Leftcorner.Shared;

/// <summary>
/// The tables of a grammar, in the order in which generated code passes them. The compiler writes their rows into
/// string literals, and the runtime reads them in place. Symbols are numbered categories first, then words, then open
/// words. A "list" is an offset into <see cref="Lists"/>, where a length comes before the members.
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

    /// <summary>
    /// Offsets into <see cref="StateSets"/>, or none at all. First come the states that can go on where the sentence
    /// ends, then those that can before each class of words, and then those that are linked to each legal state.
    /// </summary>
    StateSetOffsets,

    /// <summary>Sets with a bit for each state of the legal automata.</summary>
    StateSets,

    /// <summary>
    /// Only a grammar with placeholders has it: for each category its link, and for each word its bit.
    /// </summary>
    RunMasks,
}

internal static class TableFormat
{
    /// <summary>
    /// Format 2 has the rows of format 1, and gives a meaning to flags that format 1 leaves clear. Format 3 keeps tie
    /// costs where the others have zeros, and its settings may be followed by the cost of a missing word. Format 4
    /// adds the state sets, and format 5 placeholders and the run's masks. Before 5, every open word may follow an
    /// ignored one.
    /// </summary>
    public const int Version = 5;

    public const int OldestVersion = 1;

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

    /// <summary>
    /// What a head-word or function-word test asks for, as the key by which transitions are sorted. Key 0 asks for
    /// nothing.
    /// </summary>
    public static int TestKey(int lemma, bool ofFunctionWord) => (lemma * 2) + (ofFunctionWord ? 1 : 0);

    public static int LemmaOfKey(int key) => key / 2;
}
