namespace Leftcorner.Text;

/// <summary>One reading of a stretch of the input as a symbol of the grammar.</summary>
internal struct Arc
{
    /// <summary>The position of the lattice that it leaves.</summary>
    public int From;

    /// <summary>The position that it leads to.</summary>
    public int To;
    public int Symbol;

    /// <summary>Where the span to report starts: an offset in the text, or one of the caller's own positions.</summary>
    public int Start;

    /// <summary>Where that span ends.</summary>
    public int End;
    public double Cost;
    public ArcNote? Note;

    /// <summary>One more than the lemma of an open word, or 0 until it has been looked up.</summary>
    public int Lemma;
}

/// <summary>What few arcs carry. A higher layer that adds arcs of its own may derive from this to say more.</summary>
internal class ArcNote
{
    /// <summary>The caller's token, or a made-up one for a phrase of several.</summary>
    public Token? Token { get; init; }

    /// <summary>The value of an open word, where it is not simply the text.</summary>
    public Term? Value { get; init; }

    /// <summary>Whether the arc stands for any word of its kind, so that it has no value.</summary>
    public bool IsWildcard { get; init; }
}
