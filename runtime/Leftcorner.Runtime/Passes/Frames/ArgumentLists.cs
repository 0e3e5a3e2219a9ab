using Leftcorner.Collections;

namespace Leftcorner.Passes.Frames;

/// <summary>Hash-consed linked lists of arguments: each is stored once, so equal lists have equal numbers.</summary>
internal sealed class ArgumentLists(Budget budget)
{
    public const int Empty = 0;

    /// <summary>A link is kept in a list and in a dictionary, which both grow by doubling.</summary>
    private const int EntriesPerLink = 4;

    private readonly List<Link> links = [default];
    private readonly Dictionary<Link, int> numberOf = [];

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => (long)links.Count * EntriesPerLink;

    public int Prepend(in Argument argument, int tail)
    {
        var link = new Link(argument, tail);
        if (!numberOf.TryGetValue(link, out int list))
        {
            list = links.Count;
            links.Add(link);
            numberOf[link] = list;
        }

        return list;
    }

    /// <summary>Prepends each argument of a list in turn, which reverses them.</summary>
    public int PrependEach(int list, int tail)
    {
        for (int rest = list; rest != Empty; rest = links[rest].Tail)
        {
            budget.Steps++;
            tail = Prepend(links[rest].First, tail);
        }

        return tail;
    }

    public void CopyTo(int list, List<Argument> arguments)
    {
        for (int rest = list; rest != Empty; rest = links[rest].Tail)
        {
            arguments.Add(links[rest].First);
        }
    }

    private readonly record struct Link(Argument First, int Tail);
}
