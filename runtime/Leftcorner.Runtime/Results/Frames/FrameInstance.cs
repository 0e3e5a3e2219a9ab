using Leftcorner.Collections;
using Leftcorner.Results;

namespace Leftcorner;

/// <summary>Whether a clause's subject is its frame's.</summary>
public enum Voice
{
    /// <summary>It is.</summary>
    Active,

    /// <summary>The subject fills an object's slot.</summary>
    Passive,
}

/// <summary>A case frame as one word of a sentence fills it. It is immutable.</summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CodeGeneration.FrameJsonConverter))]
#endif
public sealed record FrameInstance
{
    internal FrameInstance(string name, ParseTree word, IReadOnlyList<FrameFiller> roles)
    {
        Name = name;
        Word = word;
        Roles = roles;
    }

    /// <summary>The word's lemma.</summary>
    public string Name { get; }

    /// <summary>The verb, noun or adjective. For a gapped clause, the verb of the full one.</summary>
    public ParseTree Word { get; }

    /// <summary>The name that follows <c>as</c> in the frame, or null.</summary>
    public string? Category { get; internal init; }

    /// <summary>The quotation that follows <c>means</c> in the frame, or null.</summary>
    public string? Meaning { get; internal init; }

    /// <summary>The fillers, in the order of the text, and then any that is linked.</summary>
    public IReadOnlyList<FrameFiller> Roles { get; internal init; }

    /// <summary>The auxiliaries, in order.</summary>
    public IReadOnlyList<ParseTree> Auxiliaries { get; internal init; } = [];

    /// <summary>The tense of the first auxiliary that has one, or else the word's, or null.</summary>
    public string? Tense { get; internal init; }

    /// <summary>The conjunction that joins the clause to another, or null.</summary>
    public ParseTree? Conjunction { get; internal init; }

    /// <summary>The sentence modifiers that fill no slot.</summary>
    public IReadOnlyList<ParseTree> Modifiers { get; internal init; } = [];

    /// <summary>Active or passive.</summary>
    public Voice Voice { get; internal init; }

    /// <summary>The filler that is the surface subject, or null.</summary>
    public FrameFiller? Subject { get; internal init; }

    /// <summary>Whether the clause is gapped, and its verb was restored from another.</summary>
    public bool IsRestored { get; internal init; }

    /// <summary>The first filler of a role, or null.</summary>
    /// <param name="role">The role's name.</param>
    public FrameFiller? this[string role] => Roles.FirstOrDefault(filler => filler.Role == role);

    /// <summary>An instance for each way to take one conjunct of each filler, made as it is reached.</summary>
    /// <exception cref="ParseLimitException">Making the next one went past a limit.</exception>
    public IEnumerable<FrameInstance> Distribute()
    {
        int[] conjunctCounts = [.. Roles.Select(filler => filler.Conjuncts.Count)];
        foreach (int[] picks in Odometer.Count(conjunctCounts))
        {
            Word.Derivation.Request.NewBudget().Spend(picks.Length);
            var roles = new FrameFiller[picks.Length];
            for (int i = 0; i < roles.Length; i++)
            {
                roles[i] = conjunctCounts[i] == 0 ? Roles[i] : Roles[i].Conjuncts[picks[i]];
            }

            yield return WithRoles(roles);
        }
    }

    /// <summary>One JSON object, with <c>frame</c>, <c>roles</c>, <c>voice</c> and whatever else is known.</summary>
    /// <param name="textOf">
    /// Gives the text between a start and an end, for a caller who parsed tokens and has the text that they came from.
    /// </param>
    public string ToJson(Func<int, int, string>? textOf = null) => new FrameJson(this, textOf).Write();

    /// <summary>The frame on one line, as in <c>give(agent: she, object: a book)</c>.</summary>
    public override string ToString()
    {
        var roles = Roles.Select(filler => $"{filler.Role}: {filler.Text}");
        return $"{Name}({string.Join(", ", roles)})";
    }

    /// <summary>A copy with other fillers, whose subject is the one that has taken the subject's place.</summary>
    internal FrameInstance WithRoles(IReadOnlyList<FrameFiller> roles)
    {
        for (int i = 0; i < Roles.Count; i++)
        {
            if (Roles[i] == Subject)
            {
                return this with { Roles = roles, Subject = roles[i] };
            }
        }

        return this with
        {
            Roles = roles,
            Subject = null,
        };
    }
}
