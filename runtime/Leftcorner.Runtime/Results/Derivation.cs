using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Results;

/// <summary>One analysis: the choices that make it, and the tree that they give.</summary>
internal sealed unsafe partial class Derivation
{
    private Replay? replay;

    public Derivation(Analyses analyses, PackedForest forest, Choice[] choices)
    {
        (Analyses, Forest, Choices) = (analyses, forest, choices);
        Trees = new ParseTree?[choices.Length];
        Root = Build();
    }

    public Analyses Analyses { get; }

    public PackedForest Forest { get; }

    public Choice[] Choices { get; }

    /// <summary>For each choice of a phrase or word, its tree.</summary>
    public ParseTree?[] Trees { get; }

    public ParseTree Root { get; }

    public GrammarTables Grammar => Analyses.Request.Grammar;

    public Input Input => Analyses.Request.Input;

    public Replay Replay => replay ??= new(this);

    private ParseTree Build()
    {
        // The finished daughters of all unfinished rules, and for each such rule where its daughters begin and what it has cost.
        var daughters = new Pool<ParseTree>(8);
        var rules = new Pool<(int First, double Cost)>(8);
        int offset = 0;
        for (int i = 0; i < Choices.Length; i++)
        {
            var node = Forest.Nodes[Choices[i].Node];
            var way = Choices[i].Way == Way.None ? default : Forest.Ways[Choices[i].Way];
            switch (node.Kind)
            {
                case NodeKind.Word:
                    ref var arc = ref Forest.Words[node.Symbol];
                    daughters.Add(
                        Trees[i] = new(this, i, arc.Symbol, [], arc.Start, offset = arc.End, 0, isWord: true)
                    );
                    break;
                case NodeKind.Edge:
                    if (way.Second == Way.None)
                    {
                        rules.Add((daughters.Count - (way.First == Way.None ? 0 : 1), 0));
                    }

                    rules[rules.Count - 1].Cost += way.Cost;
                    if (way.Label != Way.None && Grammar.Transitions[way.Label].Symbol != TableFormat.Condition)
                    {
                        daughters[daughters.Count - 1].LabelRow = Grammar.Transitions[way.Label].Label;
                    }

                    break;
                case NodeKind.Phrase or NodeKind.Fragments:
                    // A guessed word has no rule, and no sentence has no fragments.
                    var (first, cost) =
                        way.First == Way.None ? (0, 0)
                        : way.Label == Way.None && node.Kind == NodeKind.Phrase ? (daughters.Count - 1, 0)
                        : rules.Pop();
                    var children = daughters.Span.Slice(first).ToArray();
                    int start = offset;
                    for (int child = children.Length - 1; child >= 0; child--)
                    {
                        cost += children[child].Cost;
                        start = children[child].IsEmpty ? start : children[child].Start;
                    }

                    daughters.Count = first;
                    daughters.Add(
                        Trees[i] = new(
                            this,
                            i,
                            node.Kind == NodeKind.Phrase ? node.Symbol : TableFormat.None,
                            children,
                            start,
                            offset,
                            cost + way.Cost,
                            isWord: false
                        )
                    );
                    break;
                case NodeKind.Root:
                    daughters[0].Cost += way.Cost;
                    break;
            }
        }

        daughters[0].Cost += Analyses.Attachments?.BaseCost ?? 0;
        return daughters[0];
    }
}
