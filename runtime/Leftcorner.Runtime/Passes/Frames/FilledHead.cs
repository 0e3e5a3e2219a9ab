namespace Leftcorner.Passes.Frames;

/// <summary>The phrase of a tree that an argument stands for.</summary>
/// <param name="Head">The phrase.</param>
/// <param name="Clause">The relative clause that modifies it, if it is an argument as that clause's noun.</param>
internal sealed record Referent(Projection Head, Projection? Clause = null);

/// <summary>The phrases that a clause takes from outside.</summary>
/// <param name="Antecedent">The noun that it modifies, or whose gap has been passed down to it.</param>
/// <param name="Controller">The phrase that acts in it, if it has no subject.</param>
internal readonly record struct ClauseLinks(Referent? Antecedent, Referent? Controller);

/// <summary>A head as one reading fills it.</summary>
internal sealed class FilledHead(HeadFillings options, Filling filling, ClauseLinks links)
{
    public List<Argument> Arguments => options.Arguments;

    public Filling Filling => filling;

    public Referent? Antecedent => links.Antecedent;

    /// <summary>For each argument, its phrase. It is null for one that the clause lacks and nothing supplies.</summary>
    public Referent?[] Referents { get; } = ReferentsOf(options, links);

    private static Referent?[] ReferentsOf(HeadFillings options, ClauseLinks links)
    {
        var referents = new Referent?[options.Arguments.Count];
        for (int i = 0; i < referents.Length; i++)
        {
            int source = options.Arguments[i].Source;
            referents[i] = source switch
            {
                Argument.Antecedent => links.Antecedent,
                Argument.Controller => links.Controller,
                _ => new(options.Dependents[source]),
            };
        }

        return referents;
    }
}
