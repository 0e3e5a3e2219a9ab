using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Chart;

/// <summary>What the words at a position let an edge in some state do.</summary>
[Flags]
internal enum Outlook
{
    None = 0,

    /// <summary>It may read on from here, so it has to be in the chart.</summary>
    GoesOn = 1,

    /// <summary>Its rule may end here.</summary>
    Finishes = 2,

    /// <summary>It would read an empty daughter inside a written word, where other transitions hold.</summary>
    AtSeam = 4,
}

/// <summary>The rules of a chart, as far as <see cref="Chains"/> follows them.</summary>
internal interface IChainRules
{
    /// <summary>The outlook of a state at the present position.</summary>
    Outlook OutlookOf(int state);

    /// <summary>Gives a link all that follows from it in one step, with no word read.</summary>
    void AddSuccessors(Link link);
}

/// <summary>An edge or constituent, wherever it ends, and where the steps that follow from it lead.</summary>
internal sealed class Link(in EdgeKey key)
{
    public readonly EdgeKey Key = key with { End = 0 };

    /// <summary>
    /// The one link through which all those steps lead to anything that lasts. It is this link if that lasts itself or
    /// the steps fork, and null if they all come to nothing.
    /// </summary>
    public Link? Top;

    /// <summary>The most steps that lie before the top.</summary>
    public int Length;

    /// <summary>The position at which the top was sought, and how many of the steps were known by then.</summary>
    public int FoundAt;
    public int KnownLength;

    /// <summary>What the step that led to this link costs, in a chart that weighs its entries.</summary>
    public double StepCost;

    /// <summary>The least that the steps up to the top cost, likewise, unless this link is the top.</summary>
    public double CostToTop = double.PositiveInfinity;

    /// <summary>The outlooks under which all this holds.</summary>
    public Premise? Premises;

    // While the top is sought: the link that led here, how many in a row have this start, and the successors to try.
    public Link? Below;
    public int Run;
    public Link? Untried;
    public Link? Sibling;

    /// <summary>The steps that need not be made at a position, since they were followed at an earlier one.</summary>
    public int SavingAt(int position) => FoundAt < position ? Length : KnownLength;

    public void AddSuccessor(in EdgeKey successor, double cost = 0) =>
        Untried = new(successor) { Sibling = Untried, StepCost = cost };
}

/// <summary>A state's outlook, in a list that the links of a chain share.</summary>
internal sealed class Premise(int state, Outlook outlook, Premise? next)
{
    public readonly int State = state;
    public readonly Outlook Outlook = outlook;
    public readonly Premise? Next = next;
}

/// <summary>
/// The transitive items of Leo's method. What follows from a constituent depends on its start and on the look-ahead,
/// but not on its end. So the top of each chain is sought once, depth first, and serves every later end at which the
/// chain's states have the same outlook. A chain may branch, if the branches die or meet again.
/// </summary>
internal sealed class Chains(IChainRules rules, int startCategory)
{
    /// <summary>More steps than this with one start are taken for a loop, which is left to the chart.</summary>
    private const int LongestRun = 64;

    private Pool<Link> links = new(64);
    private HashIndex index = new();

    public int Count => links.Count;

    /// <summary>The link of a constituent that ends at the present position, with its top.</summary>
    public Link Follow(in EdgeKey constituent, Budget budget)
    {
        if (Recall(constituent with { End = 0 }) is { } known)
        {
            return known;
        }

        var link = Open(new(constituent), below: null);
        while (true)
        {
            link.FoundAt = constituent.End;
            budget.Steps++;
            budget.Check(links.Count);
            if (link.Top != link && link.Untried is { } successor)
            {
                link.Untried = successor.Sibling;
                successor.Sibling = null;
                if (Recall(successor.Key) is { } followed)
                {
                    Join(link, followed, successor.StepCost);
                }
                else
                {
                    link = Open(successor, link);
                }

                continue;
            }

            Remember(link);
            if (link.Below is null)
            {
                return link;
            }

            Join(link.Below, link, link.StepCost);
            link = link.Below;
        }
    }

    private static int HashOf(in EdgeKey key) =>
        HashIndex.Hash(key.Symbol, key.Start, key.Value, key.HeadWord + (key.FunctionWord << 16));

    /// <summary>Lets a link lead where one of its successors does.</summary>
    private static void Join(Link link, Link successor, double stepCost)
    {
        link.Premises = Union(successor.Premises, link.Premises);
        if (successor.Top is { } top)
        {
            bool forks = link.Top is not null && !link.Top.Key.IsSameAs(top.Key);
            link.Top = forks ? link : link.Top ?? top;
            link.CostToTop = Math.Min(link.CostToTop, stepCost + (top == successor ? 0 : successor.CostToTop));
        }

        bool isTop = link.Top == link;
        link.Length = isTop ? 0 : Math.Max(link.Length, successor.Length + 1);
        link.KnownLength = isTop ? 0 : Math.Max(link.KnownLength, successor.SavingAt(link.FoundAt));
    }

    private static Premise? Union(Premise? all, Premise? others)
    {
        for (var other = others; other is not null; other = other.Next)
        {
            var same = all;
            while (same is not null && same.State != other.State)
            {
                same = same.Next;
            }

            all = same is null ? new(other.State, other.Outlook, all) : all;
        }

        return all;
    }

    private Link Open(Link link, Link? below)
    {
        link.Below = below;
        link.Run = below?.Key.Start == link.Key.Start ? below.Run + 1 : 0;
        if (link.Run > LongestRun)
        {
            for (var inLoop = link; inLoop?.Key.Start == link.Key.Start; inLoop = inLoop.Below)
            {
                inLoop.Top = inLoop;
                inLoop.Length = 0;
                inLoop.KnownLength = 0;
            }

            return link;
        }

        bool lasts = link.Key.Category == startCategory && link.Key.Start == 0;
        if (!link.Key.IsConstituent)
        {
            link.Premises = new(link.Key.Symbol, rules.OutlookOf(link.Key.Symbol), null);
            lasts = (link.Premises.Outlook & Outlook.GoesOn) != 0;
        }

        if (lasts)
        {
            link.Top = link;
        }
        else
        {
            rules.AddSuccessors(link);
        }

        return link;
    }

    private Link? Recall(in EdgeKey key)
    {
        int hash = HashOf(key);
        int slot = index.FirstSlot(hash);
        while (index.Next(hash, ref slot, out int known))
        {
            if (links[known].Key.IsSameAs(key) && Hold(links[known].Premises))
            {
                return links[known];
            }
        }

        return null;
    }

    private void Remember(Link link)
    {
        link.Untried = null;
        index.Add(HashOf(link.Key), links.Add(link));
    }

    private bool Hold(Premise? premises)
    {
        while (premises is not null && rules.OutlookOf(premises.State) == premises.Outlook)
        {
            premises = premises.Next;
        }

        return premises is null;
    }
}
