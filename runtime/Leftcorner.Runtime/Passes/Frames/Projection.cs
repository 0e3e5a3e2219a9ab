using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// A maximal projection: a word of a tree, the largest phrase that it heads, and the projections that depend on it. A
/// <see cref="ProjectionBuilder"/> fills it in, and it does not change after that.
/// </summary>
internal sealed class Projection
{
    public Projection(ParseTree top, Projection? governor)
    {
        Top = top;
        Word = top;
        Governor = governor;
        FirstConjunct = this;
    }

    /// <summary>The largest phrase that the word heads.</summary>
    public ParseTree Top { get; }

    public ParseTree Word { get; set; }

    /// <summary>The projection that this depends on.</summary>
    public Projection? Governor { get; }

    /// <summary>How many phrases down its governor's chain of heads it is attached. The top phrase is 0.</summary>
    public int Depth { get; init; }

    /// <summary>The functions on its governor's chain of heads, from the top down to where it is attached.</summary>
    public Functions FunctionsAbove { get; set; }

    /// <summary>The first conjunct of the outermost coordination in which this is a conjunct, or else itself.</summary>
    public Projection FirstConjunct { get; set; }

    public Head Head { get; set; }

    public Functions Functions { get; set; }

    public int Marker { get; set; }

    /// <summary>The lemma as the rule spells it, the token's, or the word itself.</summary>
    public string Lemma { get; set; } = "";

    /// <summary>In the order of the text.</summary>
    public List<Projection> Dependents { get; } = [];

    /// <summary>
    /// For a later conjunct, the dependents of the first that stand outside the coordination and that it has none like.
    /// </summary>
    public List<Projection> Shared { get; } = [];

    public bool Is(Functions any) => Functions.HasAny(any);

    /// <summary>
    /// Whether it has a function towards its governor. A later conjunct has no other towards the first.
    /// </summary>
    public bool ServesAs(Functions any) => Is(any) && (!Is(Functions.Conjunct) || any.HasAny(Functions.Conjunct));

    /// <summary>The first dependent that serves as one of some functions.</summary>
    public Projection? DependentServingAs(Functions any) => Dependents.Find(dependent => dependent.ServesAs(any));
}
