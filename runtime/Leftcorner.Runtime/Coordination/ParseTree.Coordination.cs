namespace Leftcorner;

public sealed partial class ParseTree
{
    /// <summary>The coordination that this phrase is, or null.</summary>
    public Coordination? Coordination => Lookup(Derivation.Coordinations?.ByPhrase);

    /// <summary>The coordinations in this tree, each before those inside it.</summary>
    public IReadOnlyList<Coordination> Coordinations =>
        Derivation.Coordinations is null
            ? []
            : [.. DescendantsAndSelf().Select(tree => tree.Coordination).OfType<Coordination>()];

    /// <summary>For the empty node in a gapped conjunct, the word that is understood there: the head word of the full conjunct. Otherwise null.</summary>
    public ParseTree? Restored => IsEmpty ? Lookup(Derivation.Coordinations?.Restored) : null;

    /// <summary>For what is left of a gapped conjunct, the phrase of the full conjunct whose place it takes. Otherwise, or if none fits, null.</summary>
    public ParseTree? Counterpart => Lookup(Derivation.Coordinations?.Counterparts);

    private T? Lookup<T>(Dictionary<ParseTree, T>? facts) =>
        facts is not null && facts.TryGetValue(this, out var fact) ? fact : default;
}
