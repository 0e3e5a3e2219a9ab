using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>A phrase or edge as frames see it.</summary>
/// <param name="HasHead">False for an empty phrase, and for an edge that has yet to read its head.</param>
/// <param name="Head">Its head.</param>
/// <param name="Functions">The functions on its chain of heads so far.</param>
/// <param name="Marker">Its preposition or particle.</param>
/// <param name="Arguments">What its head has gathered, as one of the <see cref="ArgumentLists"/>.</param>
internal readonly record struct FrameState(bool HasHead, Head Head, Functions Functions, int Marker, int Arguments);

/// <summary>
/// Puts the cost of frames on a forest, by splitting each node by its head and arguments. A head gathers its arguments
/// on its way up, and pays for its cheapest frame where its phrase becomes a dependent. No tree is lost.
/// </summary>
internal sealed class FrameSplitting(
    PackedForest source,
    Budget budget,
    FrameLexicon lexicon,
    string text,
    double weight
) : StateSplitting<FrameState>(source, budget, beam: 8)
{
    /// <summary>A known cost has a large key, in a dictionary that grows by doubling.</summary>
    private const int EntriesPerCost = 3;

    private readonly FrameMatcher matcher = new(lexicon, budget);
    private readonly DeepArguments deepArguments = new(lexicon, budget);
    private readonly ArgumentLists lists = new(budget);
    private readonly Dictionary<CostKey, double> knownCosts = [];
    private readonly List<Argument> arguments = [];

    protected override bool KeepsEveryTree => true;

    protected override long OwnSize => lists.Size + ((long)knownCosts.Count * EntriesPerCost);

    protected override FrameState StateOfLeaf(in Node node)
    {
        if (node.Kind != NodeKind.Word)
        {
            return default;
        }

        ref var arc = ref Source.Words[node.Symbol];
        var head = new Head(lexicon.WordOf(arc, text), lexicon.KindOf(arc.Symbol));
        return new(HasHead: true, head, lexicon.FunctionsOf(arc.Symbol), FrameLexicon.OtherWord, ArgumentLists.Empty);
    }

    protected override void Combine(
        in Node node,
        in PackedNode packed,
        FrameState first,
        FrameState second,
        List<(FrameState State, double Cost)> results
    )
    {
        if (node.Kind == NodeKind.Phrase)
        {
            results.Add((AsCategory(first, node.Symbol), 0));
        }
        else if (node.Kind != NodeKind.Edge)
        {
            results.Add((default, CostOf(first, Head.Unseen)));
        }
        else if (packed.Row == Node.None)
        {
            // The edge joins fragments, which do not depend on each other.
            results.Add((default, CostOf(first, Head.Unseen) + CostOf(second, Head.Unseen)));
        }
        else if (packed.Second == Node.None)
        {
            results.Add(ReadDaughter(default, first, packed.Row));
        }
        else
        {
            results.Add(ReadDaughter(first, second, packed.Row));
        }
    }

    protected override double OutsideEstimate(in Node node, FrameState state) =>
        CostOf(state, Head.Unseen, isUnfinished: true);

    private static Functions ExcusedIn(Functions phrase, bool isUnfinished)
    {
        if (isUnfinished)
        {
            return Functions.Arguments;
        }

        // What a conjunct lacks, it may share with the first, higher up.
        var excused = DeepArguments.ExcusedIn(phrase);
        return phrase.HasAny(Functions.Conjunct) ? excused | Functions.Slots : excused;
    }

    private FrameState AsCategory(in FrameState edge, int category)
    {
        if (!edge.HasHead)
        {
            return default;
        }

        return edge with
        {
            Head = edge.Head with { Kinds = edge.Head.Kinds | lexicon.KindOf(category) },
            Functions = edge.Functions | lexicon.FunctionsOf(category),
        };
    }

    private (FrameState State, double Cost) ReadDaughter(in FrameState edge, FrameState daughter, int transition)
    {
        if (!daughter.HasHead)
        {
            return (edge, 0);
        }

        ref readonly var label = ref lexicon.Grammar.LabelOf(transition);
        daughter = daughter with { Functions = lexicon.Labelled(daughter.Functions, label) };
        int lemma = lexicon.LemmaAt(transition);
        if (lemma != FrameLexicon.OtherWord)
        {
            daughter = daughter with { Head = daughter.Head with { Word = lemma } };
        }

        if ((label.Marks & DaughterMarks.Head) != 0)
        {
            return (WithHead(edge, daughter), 0);
        }

        bool modifiesHead = edge.HasHead && daughter.Functions.HasAny(Functions.Relative);
        double cost = CostOf(daughter, modifiesHead ? edge.Head : Head.Unseen);
        return (WithDependent(edge, daughter), cost);
    }

    /// <summary>The head takes over what the daughters before it have left in the edge.</summary>
    private FrameState WithHead(in FrameState edge, in FrameState head) =>
        head with
        {
            Marker = lexicon.JoinMarkers(edge.Marker, head.Marker),
            Functions = head.Functions | edge.Functions,
            Arguments = lists.PrependEach(edge.Arguments, head.Arguments),
        };

    private FrameState WithDependent(in FrameState edge, in FrameState dependent)
    {
        var functions = dependent.Functions;
        if (functions.HasAny(Functions.Marker) && !functions.HasAny(Functions.Conjunct))
        {
            int marker = lexicon.JoinMarkers(dependent.Head.Word, dependent.Marker);
            return edge with { Marker = lexicon.JoinMarkers(marker, edge.Marker) };
        }

        if (functions.HasAny(Functions.Auxiliary))
        {
            return edge with { Functions = edge.Functions | (functions & Functions.Passive) };
        }

        var candidate = Argument.Of(functions, dependent.Marker, dependent.Head, precedesHead: !edge.HasHead);
        if (candidate is { } argument && matcher.Matters(argument))
        {
            return edge with { Arguments = lists.Prepend(argument, edge.Arguments) };
        }

        return edge;
    }

    /// <summary>
    /// The weighted cost of a phrase's cheapest frame. An unfinished phrase may yet get what it lacks.
    /// </summary>
    private double CostOf(in FrameState phrase, Head antecedent, bool isUnfinished = false)
    {
        if (!phrase.HasHead || HasNothingToMatch(phrase))
        {
            return 0;
        }

        // A phrase's own marker matters only to the frame above it.
        var key = new CostKey(phrase with { Marker = FrameLexicon.OtherWord }, antecedent, isUnfinished);
        if (knownCosts.TryGetValue(key, out double known))
        {
            return known;
        }

        arguments.Clear();
        lists.CopyTo(phrase.Arguments, arguments);
        deepArguments.Recover(arguments, phrase.Functions, antecedent);
        double cost = weight * matcher.Cheapest(phrase.Head, arguments, ExcusedIn(phrase.Functions, isUnfinished));
        knownCosts[key] = cost;
        return cost;
    }

    private bool HasNothingToMatch(in FrameState phrase) =>
        phrase.Arguments == ArgumentLists.Empty
        && phrase.Head.Kinds == 0
        && lexicon.Tables.Words[phrase.Head.Word].Frames == TableFormat.None;

    private readonly record struct CostKey(FrameState Phrase, Head Antecedent, bool IsUnfinished);
}
