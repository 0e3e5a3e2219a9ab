using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>A word of a tree with the largest phrase that it heads, and the projections that depend on it.</summary>
internal sealed class Projection
{
    /// <summary>What a later conjunct takes over from the phrases around its coordination.</summary>
    private const Functions Context =
        Functions.Passive | Functions.Relative | Functions.Controlled | Functions.Infinitive;

    private Functions above;
    private int depth;

    private Projection(ParseTree top, Projection? parent) => (Top, Word, Parent, Outermost) = (top, top, parent, this);

    public ParseTree Top { get; }

    public ParseTree Word { get; private set; }

    public Projection? Parent { get; }

    /// <summary>The first conjunct of the outermost coordination in which this is a conjunct, or else itself.</summary>
    public Projection Outermost { get; private set; }

    public Head Head { get; private set; }

    public Functions Functions { get; private set; }

    public int Marker { get; private set; }

    /// <summary>The lemma as the rule spells it, the token's, or the word itself.</summary>
    public string Lemma { get; private set; } = "";

    /// <summary>In the order of the text.</summary>
    public List<Projection> Dependents { get; } = [];

    /// <summary>For a later conjunct, the dependents of the first that stand outside the coordination and that it has none like.</summary>
    public List<Projection> Shared { get; } = [];

    /// <summary>Every projection of a tree, each after the one that it depends on.</summary>
    public static List<Projection> Of(ParseTree root, FrameLexicon lexicon)
    {
        List<Projection> all =
        [
            .. (root is { IsWord: false, Symbol: TableFormat.None } ? root.Children : [root])
                .Where(top => !top.IsEmpty)
                .Select(top => new Projection(top, null)),
        ];
        for (int i = 0; i < all.Count; i++)
        {
            all[i].Descend(lexicon);
            all.AddRange(all[i].Dependents);
        }

        for (int i = all.Count - 1; i >= 0; i--)
        {
            all[i].Gather(lexicon);
        }

        all.ForEach(projection => projection.Share());
        return all;
    }

    public bool Is(Functions any) => (Functions & any) != 0;

    /// <summary>A later conjunct has no other function towards the first.</summary>
    public bool ServesAs(Functions any) => Is(any) && (!Is(Functions.Conjunct) || (any & Functions.Conjunct) != 0);

    /// <summary>The phrase without some dependents, what lies beyond them, and the punctuation at its ends.</summary>
    public (int Start, int End) Without(Func<Projection, bool> isLeftOut, FrameLexicon lexicon)
    {
        // The marker of a predicate, as in "because it is in the box", lies inside the clause and stays.
        bool IsInside(Projection marker) =>
            marker.Is(Functions.Marker)
            && Dependents.Exists(other =>
                other.depth < marker.depth
                && other.ServesAs(Functions.Subject | Functions.Auxiliary)
                && !isLeftOut(other)
            );

        var (start, end) = (Top.Start, Top.End);
        foreach (var dependent in Dependents.Where(dependent => isLeftOut(dependent) && !IsInside(dependent)))
        {
            (start, end) =
                dependent.Top.Start < Word.Start
                    ? (Math.Max(start, dependent.Top.End), end)
                    : (start, Math.Min(end, dependent.Top.Start));
        }

        var words = Top.DescendantsAndSelf()
            .Where(word =>
                word == Word
                || (
                    word.IsWord
                    && word.Start >= start
                    && word.End <= end
                    && (lexicon.Labelled(lexicon.FunctionsOf(word.Symbol), word.Row) & Functions.Punctuation) == 0
                )
            )
            .ToList();
        return (words[0].Start, words[words.Count - 1].End);
    }

    private void Descend(FrameLexicon lexicon)
    {
        ulong kinds = 0;
        for (int level = 0; ; level++)
        {
            Functions |= lexicon.FunctionsOf(Word.Symbol) | lexicon.Labelled(0, Word.Row with { Marks = 0 });
            kinds |= lexicon.KindOf(Word.Symbol);
            if (Word.IsWord)
            {
                break;
            }

            var head = Word.Head!;
            Dependents.AddRange(
                Word.Children.Where(child => child != head && !child.IsEmpty)
                    .Select(child => new Projection(child, this) { depth = level, above = Functions })
            );
            Word = head;
        }

        Functions = lexicon.Labelled(Functions, Top.Row);
        Dependents.Sort((one, other) => one.Top.Start.CompareTo(other.Top.Start));

        // The edge that reads a word is the choice after it.
        var derivation = Word.Derivation;
        var edge = derivation.Choices[Word.Choice + 1];
        int transition =
            derivation.Forest.Nodes[edge.Node].Kind == Forest.NodeKind.Edge && Word.LabelRow != TableFormat.None
                ? derivation.Forest.Packed[edge.Packed].Row
                : TableFormat.None;
        int lemma = transition == TableFormat.None ? 0 : lexicon.LemmaAt(transition);
        Head = new(lemma > 0 ? lemma : lexicon.WordOf(Word.Arc, derivation.Input.Text), kinds);
        Lemma = Head.Word > 0 ? lexicon.TextOf(Head.Word) : Word.Token?.Lemma ?? Word.Text;
    }

    private void Gather(FrameLexicon lexicon)
    {
        foreach (var dependent in Dependents.OrderByDescending(dependent => dependent.depth))
        {
            Marker = dependent.ServesAs(Functions.Marker)
                ? lexicon.Join(lexicon.Join(dependent.Head.Word, dependent.Marker), Marker)
                : Marker;
            Functions |= dependent.ServesAs(Functions.Auxiliary) ? dependent.Functions & Functions.Passive : 0;
        }
    }

    private void Share()
    {
        if (!Is(Functions.Conjunct) || Parent is null)
        {
            return;
        }

        Outermost = Parent.Outermost;
        var own = Dependents
            .Where(dependent => !dependent.Is(Functions.Conjunct))
            .Aggregate(Functions.None, (all, dependent) => all | dependent.Functions);
        var taken = own & (Functions.Subject | Functions.Object | Functions.Indirect | Functions.Complement);
        Shared.AddRange(
            Parent
                .Dependents.Where(dependent => dependent.depth <= depth)
                .Concat(Parent.Shared)
                .Where(dependent =>
                    dependent.ServesAs(Functions.Arguments | Functions.Auxiliary) && !dependent.Is(taken)
                )
                .OrderBy(dependent => dependent.Top.Start)
        );
        above |= Parent.Is(Functions.Conjunct) ? Parent.above : 0;
        Functions |= above & Context;
        Functions |= Shared.Exists(dependent => dependent.Is(Functions.Auxiliary) && dependent.Is(Functions.Passive))
            ? Functions.Passive
            : 0;
    }
}
