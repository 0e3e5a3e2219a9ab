namespace Leftcorner.Passes.Conjuncts;

[Flags]
internal enum OutlineTraits : byte
{
    None = 0,

    /// <summary>The rule has read its head.</summary>
    Headed = 1,

    /// <summary>A link has a separator before its conjunct.</summary>
    Separated = 2,

    /// <summary>A link has a conjunction before its conjunct.</summary>
    Conjoined = 4,

    /// <summary>The conjunct lacks its head, as "Bob to Oslo" does in "Ann goes to Rome and Bob to Oslo".</summary>
    Gapped = 8,

    /// <summary>The rule has read a middle link.</summary>
    Listing = 16,

    /// <summary>It ends in a list that has no separator before its conjunction, as "A, B and C" does.</summary>
    EndsInPlainList = 32,

    /// <summary>It ends in a coordination of any kind.</summary>
    EndsInCoordination = 64,

    /// <summary>The traits that tell how far one rule has got. A mother does not take them from her head.</summary>
    OfRule = Headed | Separated | Conjoined | Listing,

    /// <summary>The traits that a mother takes from her last daughter.</summary>
    OfEnding = EndsInPlainList | EndsInCoordination,
}

/// <summary>
/// What the preferences see of one reading of a node. An edge has the span of its head daughter, and a link that of its
/// conjunct, so either can stand for the conjunct. Words are given by their index in the forest.
/// </summary>
internal struct Outline
{
    public int Start;
    public int End;
    public OptionalIndex HeadWord;
    public OptionalIndex FunctionWord;

    /// <summary>The form that the lowest rule in the chain of heads gives, of those that give one.</summary>
    public int Form;

    /// <summary>The category of the modifier, which is the last phrase that follows the head.</summary>
    public OptionalIndex Modifier;
    public OptionalIndex ModifierFunctionWord;
    public OutlineTraits Traits;

    /// <summary>Whether it has all of these.</summary>
    public readonly bool Has(OutlineTraits traits) => (Traits & traits) == traits;
}
