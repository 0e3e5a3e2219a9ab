using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>The coordinations and gaps of one analysis.</summary>
internal sealed class TreeCoordinations : ITreeCoordinations
{
    /// <summary>Makes a way dearer than any tree without it.</summary>
    private const double Banned = 1e15;

    private const double Rounding = 1e-9;

    private readonly Derivation derivation;
    private readonly CoordinationTables tables;
    private readonly CoordinationPass pass;
    private readonly Lazy<Dictionary<Coordination, PreferenceCost[]>> costs;

    public TreeCoordinations(Derivation derivation, CoordinationPass pass)
    {
        this.pass = pass;
        (this.derivation, tables, costs) = (derivation, pass.Tables, new(Measure));
        foreach (
            var phrase in derivation
                .Root.DescendantsAndSelf()
                .Where(tree =>
                    tree.Symbol != TableFormat.None && tree.Children.Any(child => RoleOf(child) == ConjunctRole.Last)
                )
        )
        {
            var coordination = ByPhrase[phrase] = new(
                this,
                phrase,
                [.. phrase.Children.Where(child => RoleOf(child) is ConjunctRole.Middle or ConjunctRole.Last)]
            );
            var full = coordination.Conjuncts[0];
            foreach (var conjunct in coordination.Conjuncts)
            {
                if (RoleOf(conjunct) == ConjunctRole.Gapped)
                {
                    Restore(conjunct, full);
                }
                else
                {
                    full = conjunct;
                }
            }
        }
    }

    public Dictionary<ParseTree, Coordination> ByPhrase { get; } = [];

    public Dictionary<ParseTree, ParseTree?> Restored { get; } = [];

    public Dictionary<ParseTree, ParseTree?> Counterparts { get; } = [];

    public Coordination? CoordinationOf(ParseTree phrase) => ByPhrase.TryGetValue(phrase, out var found) ? found : null;

    public ParseTree? RestoredAt(ParseTree gap) => Restored.TryGetValue(gap, out var found) ? found : null;

    public ParseTree? CounterpartOf(ParseTree remnant) =>
        Counterparts.TryGetValue(remnant, out var found) ? found : null;

    public bool HasConjunction(ParseTree link) => tables[link.Symbol].Conjunctions > 0;

    public PreferenceCost[] CostsOf(Coordination coordination) => [.. costs.Value[coordination]];

    public ParseTree? RivalOf(Coordination coordination)
    {
        var (forest, whole, last) = (
            derivation.Forest,
            coordination.Phrase.Node,
            coordination.Links[coordination.Links.Length - 1].Node
        );
        PackedNode[] ways = [.. forest.Packed];
        HashSet<int> banned = [];
        foreach (
            var edge in forest.Nodes.Where(node =>
                node.Kind == NodeKind.Edge && node.Start == whole.Start && node.End == whole.End
            )
        )
        {
            for (int i = edge.FirstPacked; i < edge.PackedEnd; i++)
            {
                // The same words joined under another category are no rival.
                if (
                    ways[i].Second != Node.None
                    && forest.Nodes[ways[i].Second] is { Kind: NodeKind.Phrase } link
                    && tables[link.Symbol].Role == ConjunctRole.Last
                    && link.Start == last.Start
                    && banned.Add(i)
                )
                {
                    ways[i].Cost += Banned;
                }
            }
        }

        var budget = derivation.Request.NewBudget();
        var choices = new Ranking(new(forest.Nodes, ways, forest.Words, forest.Solutions, forest.Root), budget).Best(
            budget
        );
        return Array.Exists(choices, choice => banned.Contains(choice.Packed))
            ? null
            : derivation.Analyses.Tree(forest, choices);
    }

    public PreferenceCost[] Advantages(ParseTree rival)
    {
        var theirs = ((TreeCoordinations)rival.Derivation.Coordinations!).costs.Value.Values;
        var margins = Preferences.Defaults.Select(
            (preference, i) =>
                new PreferenceCost(
                    preference.Name,
                    theirs.Sum(other => other[i].Amount) - costs.Value.Values.Sum(own => own[i].Amount),
                    theirs.Sum(other => other[i].Cost) - costs.Value.Values.Sum(own => own[i].Cost)
                )
        );
        return [.. margins.Where(margin => margin.Cost > Rounding).OrderByDescending(margin => margin.Cost)];
    }

    private ConjunctRole RoleOf(ParseTree tree) => tree.IsWord ? ConjunctRole.None : tables[tree.Symbol].Role;

    /// <summary>
    /// Pairs each remnant with a phrase of the full conjunct on the same side of the head: one of its category, with its function
    /// word if there is such a one, as high in the tree as can be, and not already paired.
    /// </summary>
    private void Restore(ParseTree gapped, ParseTree full)
    {
        var head = full.HeadWord;
        bool isAfter = false;
        List<ParseTree> paired = [],
            phrases = [full];
        for (int i = 0; i < phrases.Count; i++)
        {
            phrases.AddRange(phrases[i].Children.Where(child => !child.IsEmpty));
        }

        foreach (var remnant in gapped.Children)
        {
            if (RoleOf(remnant) == ConjunctRole.Gap)
            {
                (Restored[remnant], isAfter) = (head, true);
                continue;
            }

            var counterpart = Counterparts[remnant] = phrases
                .Where(phrase =>
                    phrase.Symbol == remnant.Symbol
                    && (isAfter ? phrase.Start >= head?.End : phrase.End <= head?.Start)
                    && !paired.Exists(other => other.Start <= phrase.Start && phrase.End <= other.End)
                )
                .OrderBy(phrase =>
                    !string.Equals(
                        phrase.FunctionWord?.Text,
                        remnant.FunctionWord?.Text,
                        StringComparison.OrdinalIgnoreCase
                    )
                )
                .FirstOrDefault();
            paired.AddRange(counterpart is null ? [] : [counterpart]);
        }
    }

    private Dictionary<Coordination, PreferenceCost[]> Measure()
    {
        var (forest, choices) = (derivation.Forest, derivation.Choices);
        var outlines = new Outlines(derivation.Grammar, tables, forest);
        var outlineOf = new Outline[choices.Length];
        var done = new Stack<int>();
        for (int i = 0; i < choices.Length; done.Push(i++))
        {
            var node = forest.Nodes[choices[i].Node];
            if (choices[i].Packed == Node.None)
            {
                outlineOf[i] = Outlines.OfLeaf(node);
                continue;
            }

            var way = forest.Packed[choices[i].Packed];
            var second = way.Second == Node.None ? default : outlineOf[done.Pop()];
            outlineOf[i] =
                way.First == Node.None
                    ? outlines.Of(node, way, Node.None, default, default)
                    : outlines.Of(node, way, choices[i - 1].Node, outlineOf[done.Pop()], second);
        }

        var judge = new Judge(pass, derivation.Input, forest);
        return ByPhrase.Values.ToDictionary(
            coordination => coordination,
            coordination =>
            {
                double[] sums = new double[Preferences.Count];
                var links = coordination.Links;
                for (int pair = 0; pair < links.Length; pair++)
                {
                    var amounts = judge.Measure(
                        outlineOf[(pair == 0 ? coordination.Conjuncts[0] : links[pair - 1]).Choice],
                        outlineOf[links[pair].Choice],
                        links[pair].Node,
                        leftIsFirst: pair == 0
                    );
                    for (int i = 0; i < sums.Length; i++)
                    {
                        sums[i] += amounts[i];
                    }
                }

                return sums.Select(
                        (sum, i) => new PreferenceCost(Preferences.Defaults[i].Name, sum, sum * judge.Weights[i])
                    )
                    .ToArray();
            }
        );
    }
}
