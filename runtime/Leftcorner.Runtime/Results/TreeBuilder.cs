using System.Diagnostics;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Results;

/// <summary>
/// Turns the binary choices of a derivation into a tree of whole rules, with a stack machine. An edge only gathers
/// daughters, and its phrase takes them off the stack.
/// </summary>
internal unsafe struct TreeBuilder(Derivation derivation)
{
    // The finished daughters of all unfinished rules.
    private Pool<ParseTree> daughters = new(8);
    private Pool<OpenRule> rules = new(8);

    // Where the latest word ended. An empty phrase stands there.
    private int offset;

    public ParseTree Build()
    {
        var cancellation = derivation.Request.Cancellation;
        for (int choice = 0; choice < derivation.Choices.Length; choice++)
        {
            ref readonly var node = ref derivation.NodeAt(choice);
            switch (node.Kind)
            {
                case NodeKind.Word:
                    AddWord(choice, node);
                    break;
                case NodeKind.Edge:
                    ExtendRule(derivation.PackedAt(choice));
                    break;
                case NodeKind.Phrase or NodeKind.Fragments:
                    cancellation.ThrowIfCancellationRequested();
                    AddPhrase(choice, node, derivation.PackedAt(choice));
                    break;
                case NodeKind.Root:
                    daughters[0].Cost += derivation.PackedAt(choice).Cost;
                    break;
            }
        }

        Debug.Assert(rules.Count == 0, "Every rule has been finished.");
        daughters[0].Cost += derivation.Analyses.Attachments?.BaseCost ?? 0;
        return daughters[0];
    }

    private void AddWord(int choice, in Node node)
    {
        ref var arc = ref derivation.Forest.Words[node.Symbol];
        offset = arc.End;
        Push(new(derivation, choice, arc.Symbol, [], arc.Start, arc.End) { IsWord = true });
    }

    private void ExtendRule(in PackedNode packed)
    {
        bool beginsRule = packed.Second == Node.None;
        if (beginsRule)
        {
            int daughtersRead = packed.First == Node.None ? 0 : 1;
            rules.Add(new() { FirstDaughter = daughters.Count - daughtersRead });
        }

        rules[rules.Count - 1].Cost += packed.Cost;
        if (packed.Row == Node.None)
        {
            return;
        }

        Debug.Assert(packed.Row >= 0, "An edge's row is a transition.");
        ref var transition = ref derivation.Grammar.Transitions[packed.Row];
        if (transition.Symbol != TableFormat.Condition)
        {
            daughters[daughters.Count - 1].LabelRow = transition.Label;
        }
    }

    private void AddPhrase(int choice, in Node node, in PackedNode packed)
    {
        var rule = CloseRule(node, packed);
        var children = daughters.Span.Slice(rule.FirstDaughter).ToArray();
        daughters.Count = rule.FirstDaughter;

        double cost = rule.Cost;
        int start = offset;
        for (int i = children.Length - 1; i >= 0; i--)
        {
            cost += children[i].Cost;
            if (!children[i].IsEmpty)
            {
                start = children[i].Start;
            }
        }

        int category = node.Kind == NodeKind.Phrase ? node.Symbol : TableFormat.None;
        Push(new(derivation, choice, category, children, start, offset) { Cost = cost + packed.Cost });
    }

    private OpenRule CloseRule(in Node node, in PackedNode packed)
    {
        // An input with no words has no fragments.
        if (packed.First == Node.None)
        {
            return default;
        }

        bool isGuessedWord = node.Kind == NodeKind.Phrase && packed.Row == Node.None;
        return isGuessedWord ? new() { FirstDaughter = daughters.Count - 1 } : rules.Pop();
    }

    private void Push(ParseTree tree)
    {
        derivation.Trees[tree.Choice] = tree;
        daughters.Add(tree);
    }

    private struct OpenRule
    {
        public int FirstDaughter;
        public double Cost;
    }
}
