using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>A phrase or edge as frames see it. <c>Arguments</c> is a list in the refinement, and 0 is the empty one.</summary>
internal readonly record struct FrameState(bool HasHead, Head Head, Functions Functions, int Marker, int Arguments);

/// <summary>Puts the cost of frames on a forest. A head gathers its arguments, and pays for its cheapest frame where it becomes a dependent.</summary>
internal sealed unsafe class FrameRefinement(
    PackedForest source,
    Collections.Budget budget,
    FrameLexicon lexicon,
    string text,
    double weight
) : StateSplitting<FrameState>(source, budget, beam: 8)
{
    private readonly FrameMatcher matcher = new(lexicon);
    private readonly List<(Argument First, int Tail)> lists = [default];
    private readonly Dictionary<(Argument, int), int> listIndex = [];
    private readonly Dictionary<(FrameState, Head, bool), double> costs = [];
    private readonly List<Argument> arguments = [];

    protected override bool KeepsEveryTree => true;

    protected override FrameState StateOfLeaf(in Node node)
    {
        if (node.Kind != NodeKind.Word)
        {
            return default;
        }

        ref var arc = ref Source.Words[node.Symbol];
        return new(
            true,
            new(lexicon.WordOf(arc, text), lexicon.KindOf(arc.Symbol)),
            lexicon.FunctionsOf(arc.Symbol),
            0,
            0
        );
    }

    protected override void Combine(
        in Node node,
        in PackedNode way,
        FrameState first,
        FrameState second,
        List<(FrameState State, double Cost)> results
    ) =>
        results.Add(
            node.Kind switch
            {
                NodeKind.Phrase => (Named(first, node.Symbol), 0),
                NodeKind.Edge when way.Row != Node.None => way.Second == Node.None
                    ? Attach(default, first, way.Row)
                    : Attach(first, second, way.Row),

                // The root, and the edges of a row of fragments.
                _ => (
                    default,
                    Close(first, Head.Unseen) + (node.Kind == NodeKind.Edge ? Close(second, Head.Unseen) : 0)
                ),
            }
        );

    protected override double OutsideEstimate(in Node node, FrameState state) =>
        Close(state, Head.Unseen, isUnfinished: true);

    private FrameState Named(in FrameState phrase, int category) =>
        !phrase.HasHead
            ? default
            : phrase with
            {
                Head = phrase.Head with { Kinds = phrase.Head.Kinds | lexicon.KindOf(category) },
                Functions = phrase.Functions | lexicon.FunctionsOf(category),
            };

    private (FrameState, double) Attach(FrameState edge, FrameState daughter, int transition)
    {
        if (!daughter.HasHead)
        {
            return (edge, 0);
        }

        ref readonly var label = ref lexicon.Grammar.Labels[lexicon.Grammar.Transitions[transition].Label];
        var functions = lexicon.Labelled(daughter.Functions, label);
        daughter = daughter with
        {
            Functions = functions,
            Head = lexicon.LemmaAt(transition) is var lemma and > 0
                ? daughter.Head with
                {
                    Word = lemma,
                }
                : daughter.Head,
        };
        if ((label.Marks & DaughterMarks.Head) != 0)
        {
            int all = daughter.Arguments;
            for (int list = edge.Arguments; list != 0; list = lists[list].Tail)
            {
                all = Prepend(lists[list].First, all);
            }

            return (
                daughter with
                {
                    Marker = lexicon.Join(edge.Marker, daughter.Marker),
                    Functions = functions | edge.Functions,
                    Arguments = all,
                },
                0
            );
        }

        double cost = Close(daughter, edge.HasHead && (functions & Functions.Relative) != 0 ? edge.Head : Head.Unseen);
        if ((functions & (Functions.Marker | Functions.Conjunct)) == Functions.Marker)
        {
            return (
                edge with
                {
                    Marker = lexicon.Join(lexicon.Join(daughter.Head.Word, daughter.Marker), edge.Marker),
                },
                cost
            );
        }

        if ((functions & Functions.Auxiliary) != 0)
        {
            return (edge with { Functions = edge.Functions | (functions & Functions.Passive) }, cost);
        }

        return
            Argument.Of(functions, daughter.Marker, daughter.Head, !edge.HasHead) is { } argument
            && matcher.Counts(argument)
            ? (edge with { Arguments = Prepend(argument, edge.Arguments) }, cost)
            : (edge, cost);
    }

    private double Close(in FrameState phrase, Head antecedent, bool isUnfinished = false)
    {
        if (
            !phrase.HasHead
            || (
                phrase.Arguments == 0
                && phrase.Head.Kinds == 0
                && lexicon.Tables.Words[phrase.Head.Word].Frames == TableFormat.None
            )
        )
        {
            return 0;
        }

        var key = (phrase with { Marker = 0 }, antecedent, isUnfinished);
        if (!costs.TryGetValue(key, out double cost))
        {
            arguments.Clear();
            for (int list = phrase.Arguments; list != 0; list = lists[list].Tail)
            {
                arguments.Add(lists[list].First);
            }

            // What a conjunct lacks, it may share with the first, higher up.
            var excused = isUnfinished
                ? Functions.Arguments
                : FrameMatcher.Excused(phrase.Functions)
                    | ((phrase.Functions & Functions.Conjunct) != 0 ? Functions.Slots : 0);
            Argument.Complete(arguments, phrase.Functions, antecedent, matcher.Actors);
            costs[key] = cost = weight * matcher.Cheapest(phrase.Head, arguments, excused);
        }

        return cost;
    }

    private int Prepend(in Argument argument, int tail)
    {
        if (!listIndex.TryGetValue((argument, tail), out int list))
        {
            listIndex[(argument, tail)] = list = lists.Count;
            lists.Add((argument, tail));
        }

        return list;
    }
}
