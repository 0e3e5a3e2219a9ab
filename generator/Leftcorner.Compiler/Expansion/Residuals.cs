using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Makes the residuals of one rule and takes their partial derivatives, in the manner of Antimirov. For
/// <c>s --> a, b, c</c> the derivative by b is the shuffle of a and c. Residuals are hash-consed, with the parts of a
/// shuffle or choice flat and sorted, so a set of daughters owes the same object in whatever order it came.
/// </summary>
internal sealed class Residuals
{
    private readonly RuleShape rule;
    private readonly Dictionary<IntSequence, Residual> known = [];

    // Equal daughters of an ID rule share a leaf, so that n copies take n states and not 2^n.
    private readonly Dictionary<string, Residual>? sharedLeaves;
    private int nextId = Residual.Nothing.Id + 1;
    private int nextLeaf;

    public Residuals(RuleShape rule)
    {
        this.rule = rule;
        if (!rule.Rule.IsOrdered && rule.Leaves.Count > 1)
        {
            sharedLeaves = [];
        }

        Whole = Of(rule.Rule.Body);
    }

    /// <summary>What the rule owes before anything has come.</summary>
    public Residual Whole { get; }

    /// <summary>Each leaf that can come next, with what is owed after it. LP statements play no part here.</summary>
    public List<Derivative> Derive(Residual residual)
    {
        if (residual.Leaf is { } leaf)
        {
            return [new(leaf, Residual.Nothing)];
        }

        var parts = residual.Parts;
        switch (residual.Kind)
        {
            case ResidualKind.Sequence:
                var derivatives = DeriveBefore(parts[0], rest: parts[1]);
                if (parts[0].MayEnd)
                {
                    derivatives.AddRange(Derive(parts[1]));
                }

                return derivatives;
            case ResidualKind.Star:
                return DeriveBefore(parts[0], rest: residual);
            default:
                return DeriveEachPart(residual);
        }
    }

    /// <summary>What is owed if some leaves may no longer come, or null if one of them must.</summary>
    public Residual? Without(Residual residual, Func<Leaf, bool> isForbidden)
    {
        if (residual.Leaf is { } leaf)
        {
            return isForbidden(leaf) ? null : residual;
        }

        List<Residual> possible = new(residual.Parts.Length);
        bool hasChanged = false;
        foreach (var part in residual.Parts)
        {
            var remainder = Without(part, isForbidden);
            hasChanged |= remainder != part;
            if (remainder is not null)
            {
                possible.Add(remainder);
            }
        }

        return hasChanged ? Rebuild(residual, possible) : residual;
    }

    /// <summary>
    /// A residual of the same kind from the parts that are still possible, or null if they are too few.
    /// </summary>
    private Residual? Rebuild(Residual original, List<Residual> parts)
    {
        bool hasLostPart = parts.Count < original.Parts.Length;
        return original.Kind switch
        {
            ResidualKind.Star when hasLostPart || parts[0] == Residual.Nothing => Residual.Nothing,
            ResidualKind.Star => Intern(ResidualKind.Star, [parts[0]]),
            ResidualKind.Choice when parts.Count > 0 => ChoiceOf(parts),
            _ when hasLostPart => null,
            ResidualKind.Sequence => SequenceOf(parts[0], parts[1]),
            _ => ShuffleOf(parts),
        };
    }

    private List<Derivative> DeriveBefore(Residual first, Residual rest)
    {
        var derivatives = Derive(first);
        for (int i = 0; i < derivatives.Count; i++)
        {
            derivatives[i] = derivatives[i] with { Owed = SequenceOf(derivatives[i].Owed, rest) };
        }

        return derivatives;
    }

    private List<Derivative> DeriveEachPart(Residual residual)
    {
        List<Derivative> derivatives = [];
        var parts = residual.Parts;
        for (int i = 0; i < parts.Length; i++)
        {
            bool isCopy = i > 0 && parts[i] == parts[i - 1];
            if (isCopy)
            {
                continue;
            }

            foreach (var (leaf, rest) in Derive(parts[i]))
            {
                var owed = residual.Kind == ResidualKind.Choice ? rest : ReplaceInShuffle(parts, i, rest);
                derivatives.Add(new(leaf, owed));
            }
        }

        return derivatives;
    }

    /// <summary>Meets the leaves in the order in which they are written, which is that of the rule's list.</summary>
    private Residual Of(Element element) =>
        element switch
        {
            Daughter or Condition => OfNextLeaf(),
            Sequence when rule.Rule.IsOrdered => OfOrderedParts(element.Parts),
            Sequence => ShuffleOf(element.Parts.Select(Of)),
            Choice => ChoiceOf(element.Parts.Select(Of)),
            Optional optional => ChoiceOf([Residual.Nothing, Of(optional.Body)]),
            Repetition repetition => OfRepetition(repetition),
            _ => throw new ArgumentOutOfRangeException(nameof(element)),
        };

    private Residual OfOrderedParts(IReadOnlyList<Element> elements)
    {
        var parts = elements.Select(Of).ToList();
        var rest = Residual.Nothing;
        for (int i = parts.Count - 1; i >= 0; i--)
        {
            rest = SequenceOf(parts[i], rest);
        }

        return rest;
    }

    private Residual OfRepetition(Repetition repetition)
    {
        var body = Of(repetition.Body);
        var star = Intern(ResidualKind.Star, [body]);
        return repetition.AtLeastOnce ? SequenceOf(body, star) : star;
    }

    private Residual OfNextLeaf()
    {
        var leaf = rule.Leaves[nextLeaf];
        nextLeaf++;
        if (sharedLeaves is null || leaf.IsCondition)
        {
            return Create(ResidualKind.Leaf, leaf, []);
        }

        string key = KeyOf(leaf);
        if (!sharedLeaves.TryGetValue(key, out var residual))
        {
            residual = Create(ResidualKind.Leaf, leaf, []);
            sharedLeaves.Add(key, residual);
        }

        return residual;
    }

    /// <summary>Equal for daughters that are written alike and ordered alike against every leaf.</summary>
    private string KeyOf(Leaf daughter)
    {
        string order = new([.. rule.Leaves.Select(OrderAgainst)]);
        return $"{SyntaxText.Of(daughter.Element)} {order} {daughter.Roles.Count}";

        char OrderAgainst(Leaf other) =>
            (daughter.Follows(other), other.Follows(daughter)) switch
            {
                (false, false) => '-',
                (true, false) => '>',
                (false, true) => '<',
                (true, true) => 'x',
            };
    }

    private Residual SequenceOf(Residual first, Residual second)
    {
        if (first == Residual.Nothing)
        {
            return second;
        }

        return second == Residual.Nothing ? first : Intern(ResidualKind.Sequence, [first, second]);
    }

    private Residual ShuffleOf(IEnumerable<Residual> parts)
    {
        var flat = Flatten(ResidualKind.Shuffle, parts).Where(part => part != Residual.Nothing);
        return Join(ResidualKind.Shuffle, [.. flat.OrderBy(part => part.Id)]);
    }

    private Residual ChoiceOf(IEnumerable<Residual> parts)
    {
        var flat = Flatten(ResidualKind.Choice, parts).Distinct();
        return Join(ResidualKind.Choice, [.. flat.OrderBy(part => part.Id)]);
    }

    private static IEnumerable<Residual> Flatten(ResidualKind kind, IEnumerable<Residual> parts) =>
        parts.SelectMany(part => part.Kind == kind ? part.Parts : [part]);

    private Residual ReplaceInShuffle(Residual[] parts, int index, Residual replacement)
    {
        var others = new Residual[parts.Length - 1];
        Array.Copy(parts, others, index);
        Array.Copy(parts, index + 1, others, index, others.Length - index);

        // Taking a part out is the usual case, and leaves the rest sorted.
        if (replacement == Residual.Nothing)
        {
            return Join(ResidualKind.Shuffle, others);
        }

        return ShuffleOf(others.Append(replacement));
    }

    private Residual Join(ResidualKind kind, Residual[] sortedParts) =>
        sortedParts.Length switch
        {
            0 => Residual.Nothing,
            1 => sortedParts[0],
            _ => Intern(kind, sortedParts),
        };

    private Residual Intern(ResidualKind kind, Residual[] parts)
    {
        int[] numbers = new int[parts.Length + 1];
        for (int i = 0; i < parts.Length; i++)
        {
            numbers[i] = parts[i].Id;
        }

        numbers[parts.Length] = (int)kind;
        var key = new IntSequence(numbers);
        if (!known.TryGetValue(key, out var residual))
        {
            residual = Create(kind, leaf: null, parts);
            known.Add(key, residual);
        }

        return residual;
    }

    private Residual Create(ResidualKind kind, Leaf? leaf, Residual[] parts)
    {
        var residual = new Residual(nextId, kind, leaf, parts);
        nextId++;
        return residual;
    }
}
