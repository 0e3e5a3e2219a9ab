using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Text;

namespace Leftcorner.Results;

/// <summary>
/// One analysis: the choices that make it, the tree that they give, and what is later read from that.
/// </summary>
internal sealed class Derivation
{
    private Replay? replay;
    private ITreeCoordinations? coordinations;

    public Derivation(Analyses analyses, PackedForest forest, Choice[] choices)
    {
        Analyses = analyses;
        Request = analyses.Request;
        Forest = forest;
        Choices = choices;
        Trees = new ParseTree?[choices.Length];
        Root = new TreeBuilder(this).Build();
    }

    public Analyses Analyses { get; }

    public Request Request { get; }

    public PackedForest Forest { get; }

    /// <summary>In post-order: each follows those of its children.</summary>
    public Choice[] Choices { get; }

    /// <summary>For each choice of a phrase or word, its tree.</summary>
    public ParseTree?[] Trees { get; }

    public ParseTree Root { get; }

    public GrammarTables Grammar => Request.Grammar;

    public Input Input => Request.Input;

    public Replay Replay => replay ??= new(this);

    /// <summary>Null if no category of the grammar coordinates.</summary>
    public ITreeCoordinations? Coordinations
    {
        get
        {
            // Threads that race here must end up with the same objects.
            if (coordinations is null && Request.Passes.Coordination is { } pass)
            {
                Interlocked.CompareExchange(ref coordinations, pass.Read(this), null);
            }

            return coordinations;
        }
    }

    public ref readonly Node NodeAt(int choice) => ref Forest.Nodes[Choices[choice].Node];

    /// <summary>The packed node of a choice that is no leaf.</summary>
    public ref readonly PackedNode PackedAt(int choice) => ref Forest.Packed[Choices[choice].Packed];
}
