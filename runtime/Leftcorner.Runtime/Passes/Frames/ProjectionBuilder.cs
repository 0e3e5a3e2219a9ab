using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// Turns a phrase structure tree into a dependency tree of <see cref="Projection"/>s, without recursion.
/// </summary>
internal sealed class ProjectionBuilder(FrameLexicon lexicon, Budget budget)
{
    /// <summary>What a later conjunct takes over from the phrases around its coordination.</summary>
    private const Functions Inherited =
        Functions.Passive | Functions.Relative | Functions.Controlled | Functions.Infinitive;

    /// <summary>A later conjunct that has one of these of its own does not share the first conjunct's.</summary>
    private const Functions Unique = Functions.Subject | Functions.Object | Functions.Indirect | Functions.Complement;

    private const int SharedPerEntry = 4;

    private long sharedCount;

    /// <summary>Every projection of a tree, each after its governor.</summary>
    public List<Projection> Build(ParseTree root)
    {
        bool isFragments = !root.IsWord && root.Symbol == TableFormat.None;
        var tops = isFragments ? root.Children : [root];
        List<Projection> all = [.. tops.Where(top => !top.IsEmpty).Select(top => new Projection(top, governor: null))];
        for (int i = 0; i < all.Count; i++)
        {
            FollowHeads(all[i]);
            all.AddRange(all[i].Dependents);
        }

        for (int i = all.Count - 1; i >= 0; i--)
        {
            GatherFromDependents(all[i]);
        }

        foreach (var projection in all)
        {
            if (projection.Is(Functions.Conjunct) && projection.Governor is { } first)
            {
                ShareWithConjunct(first, projection);
            }
        }

        return all;
    }

    /// <summary>Goes down the chain of heads to the word. Every other daughter on the chain is a dependent.</summary>
    private void FollowHeads(Projection projection)
    {
        var functions = Functions.None;
        ulong kinds = 0;
        int depth = 0;
        for (var tree = projection.Top; tree is not null; tree = tree.Head)
        {
            budget.Spend(1 + tree.Children.Count);
            functions |= lexicon.FunctionsOf(tree.Symbol) | lexicon.FunctionsOf(tree.Row);
            kinds |= lexicon.KindOf(tree.Symbol);
            if (tree.IsWord)
            {
                projection.Word = tree;
                break;
            }

            var head = tree.Head;
            foreach (var daughter in tree.Children)
            {
                if (daughter != head && !daughter.IsEmpty)
                {
                    projection.Dependents.Add(new(daughter, projection) { Depth = depth, FunctionsAbove = functions });
                }
            }

            depth++;
        }

        projection.Dependents.Sort((one, other) => one.Top.Start.CompareTo(other.Top.Start));
        projection.Functions = lexicon.Labelled(functions, projection.Top.Row);

        var word = projection.Word;
        int row = RowOf(word);
        projection.Head = new(row, kinds);
        projection.Lemma = row == FrameLexicon.OtherWord ? word.Token?.Lemma ?? word.Text : lexicon.TextOf(row);
    }

    /// <summary>The row of the lemma that its rule gives a word, or else of the word itself.</summary>
    private int RowOf(ParseTree word)
    {
        // The edge that reads a word is the choice after it.
        var derivation = word.Derivation;
        int edge = word.Choice + 1;
        bool isReadByRule =
            derivation.NodeAt(edge).Kind == NodeKind.Edge
            && word.LabelRow != TableFormat.None
            && derivation.PackedAt(edge).Row != Node.None;
        int lemma = isReadByRule ? lexicon.LemmaAt(derivation.PackedAt(edge).Row) : FrameLexicon.OtherWord;
        return lemma == FrameLexicon.OtherWord ? lexicon.WordOf(word.Arc, derivation.Input.Text) : lemma;
    }

    /// <summary>
    /// Takes a phrase's marker from its markers, innermost first, and its voice from its auxiliaries.
    /// </summary>
    private void GatherFromDependents(Projection projection)
    {
        budget.Spend(projection.Dependents.Count);
        foreach (var dependent in projection.Dependents.OrderByDescending(dependent => dependent.Depth))
        {
            if (dependent.ServesAs(Functions.Marker))
            {
                int marker = lexicon.JoinMarkers(dependent.Head.Word, dependent.Marker);
                projection.Marker = lexicon.JoinMarkers(marker, projection.Marker);
            }

            if (dependent.ServesAs(Functions.Auxiliary))
            {
                projection.Functions |= dependent.Functions & Functions.Passive;
            }
        }
    }

    /// <summary>In "she will come and go", "go" gets the subject and the auxiliary of "come".</summary>
    private void ShareWithConjunct(Projection first, Projection later)
    {
        later.FirstConjunct = first.FirstConjunct;

        var own = Functions.None;
        foreach (var dependent in later.Dependents)
        {
            if (!dependent.Is(Functions.Conjunct))
            {
                own |= dependent.Functions;
            }
        }

        var outside = first.Dependents.Where(dependent => dependent.Depth <= later.Depth).Concat(first.Shared);
        var shared = outside.Where(dependent =>
            dependent.ServesAs(Functions.Arguments | Functions.Auxiliary) && !dependent.Is(own & Unique)
        );
        later.Shared.AddRange(shared.OrderBy(dependent => dependent.Top.Start));
        sharedCount += later.Shared.Count;
        budget.Steps += first.Dependents.Count + first.Shared.Count;
        budget.Check(sharedCount / SharedPerEntry);

        if (first.Is(Functions.Conjunct))
        {
            later.FunctionsAbove |= first.FunctionsAbove;
        }

        later.Functions |= later.FunctionsAbove & Inherited;
        if (later.Shared.Exists(dependent => dependent.Is(Functions.Auxiliary) && dependent.Is(Functions.Passive)))
        {
            later.Functions |= Functions.Passive;
        }
    }
}
