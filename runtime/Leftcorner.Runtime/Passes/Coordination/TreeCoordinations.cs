using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// The coordinations and gaps of one analysis, which are found at once, and the reasons for them, which are worked out
/// when they are asked for. Each such piece of work has a budget of its own.
/// </summary>
internal sealed class TreeCoordinations : ITreeCoordinations, ICoordinationReasons
{
    private readonly CoordinationPass pass;
    private readonly Dictionary<ParseTree, Coordination> byPhrase = [];

    // Each comes before those inside it.
    private readonly List<Coordination> inOrder = [];
    private readonly Gaps gaps;
    private readonly Lazy<TreeCosts> costs;

    public TreeCoordinations(CoordinationPass pass, Derivation derivation)
    {
        this.pass = pass;
        gaps = new(pass.Tables);
        costs = new(() => new(pass, derivation, inOrder));

        var budget = derivation.Request.NewBudget();
        foreach (var tree in derivation.Root.DescendantsAndSelf())
        {
            budget.Spend(1);
            if (IsCoordination(tree))
            {
                Add(tree, budget);
            }
        }
    }

    public Coordination? CoordinationOf(ParseTree phrase) => byPhrase.TryGetValue(phrase, out var found) ? found : null;

    public ParseTree? RestoredAt(ParseTree gap) => gaps.RestoredAt(gap);

    public ParseTree? CounterpartOf(ParseTree remnant) => gaps.CounterpartOf(remnant);

    public PreferenceCost[] CostsOf(Coordination coordination) => costs.Value.Of(coordination);

    public ParseTree? RivalOf(Coordination coordination) => RivalSearch.Find(pass, coordination);

    public PreferenceCost[] AdvantagesOver(ParseTree rival)
    {
        // A rival that has no coordination pays for no preference.
        var theirs = rival.Derivation.Coordinations as TreeCoordinations;
        return costs.Value.AdvantagesOver(theirs?.costs.Value);
    }

    /// <summary>
    /// The head daughter, even if it is empty, where <see cref="ParseTree.Head"/> would give another.
    /// </summary>
    private static ParseTree FirstConjunctOf(ParseTree phrase)
    {
        var marked = phrase.Children.FirstOrDefault(child => (child.Row.Marks & DaughterMarks.Head) != 0);
        return marked ?? phrase.Head ?? phrase.Children[0];
    }

    private bool IsCoordination(ParseTree tree)
    {
        // Robust parsing may leave a link among the fragments, where it is joined to nothing.
        if (tree.Symbol == TableFormat.None)
        {
            return false;
        }

        for (int i = 0; i < tree.Children.Count; i++)
        {
            if (pass.Tables.RowOf(tree.Children[i]).Role == ConjunctRole.Last)
            {
                return true;
            }
        }

        return false;
    }

    private void Add(ParseTree phrase, Budget budget)
    {
        ParseTree[] links = [.. phrase.Children.Where(child => pass.Tables.RowOf(child).IsLink)];
        bool hasConjunction = pass.Tables.RowOf(links[links.Length - 1]).HasConjunction;
        var coordination = new Coordination(this, phrase, FirstConjunctOf(phrase), links, hasConjunction);
        byPhrase[phrase] = coordination;
        inOrder.Add(coordination);
        gaps.Resolve(coordination, budget);
    }
}
