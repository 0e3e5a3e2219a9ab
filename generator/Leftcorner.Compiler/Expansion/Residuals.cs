using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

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
    private readonly List<Leaf> standIns = [];
    private int nextId = Residual.Nothing.Id + 1;
    private int nextLeaf;

    public Residuals(RuleShape rule)
    {
        this.rule = rule;
        if (!rule.Rule.IsOrdered && rule.Leaves.Count > 1)
        {
            sharedLeaves = [];
        }

        Whole = Of(rule.Rule.Body, rule.Rule.IsOrdered);
    }

    /// <summary>What the rule owes before anything has come.</summary>
    public Residual Whole { get; }

    /// <summary>The leaf that stands for one in residuals: the first of the daughters that equal it.</summary>
    public Leaf StandInFor(Leaf leaf) => standIns.Count == 0 ? leaf : standIns[leaf.Index];

    /// <summary>Each leaf that can come next, with what is owed after it. LP statements play no part here.</summary>
    public List<Derivative> Next(Residual residual)
    {
        var derivatives = Derive(residual);
        for (int i = 0; i < derivatives.Count; i++)
        {
            derivatives[i] = new(derivatives[i].Leaf, AllOwed(derivatives[i])) { Marks = derivatives[i].Marks };
        }

        return derivatives;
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
            ResidualKind.Star or ResidualKind.JoinedStar => StarOf(
                original.Kind,
                hasLostPart ? Residual.Nothing : parts[0]
            ),
            ResidualKind.Choice when parts.Count > 0 => ChoiceOf(parts),
            _ when hasLostPart => null,
            ResidualKind.Sequence => SequenceOf(parts[0], parts[1]),
            ResidualKind.Join => JoinOf(parts[0], parts[1]),
            ResidualKind.Attached => AttachedOf(parts[0]),
            _ => ShuffleOf(parts),
        };
    }

    private Residual AllOwed(in Derivative derivative) => SequenceOf(derivative.RestOfJoin, derivative.Owed);

    private List<Derivative> Derive(Residual residual)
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
            case ResidualKind.Join:
                var joined = DeriveJoin(parts[0], rest: parts[1]);
                if (parts[0].MayEnd)
                {
                    joined.AddRange(DeriveJoin(parts[1], rest: Residual.Nothing));
                }

                return joined;
            case ResidualKind.JoinedStar:
                return DeriveJoin(parts[0], rest: residual);
            case ResidualKind.Attached:
                return [.. Derive(parts[0]).Where(inner => inner.Marks != DaughterMarks.EmptyAtSeam).Select(Attach)];
            default:
                return DeriveEachPart(residual);
        }
    }

    /// <summary>
    /// A first daughter that can be empty has a second derivative, in which the rest is not attached to it. The parser
    /// takes that one where attaching would write the rest against something outside the join.
    /// </summary>
    private List<Derivative> DeriveJoin(Residual first, Residual rest)
    {
        List<Derivative> derivatives = [];
        foreach (var inner in Derive(first))
        {
            if (inner.Marks != DaughterMarks.EmptyAtSeam)
            {
                Add(inner, AttachedOf(rest), inner.Leaf.CanBeEmpty ? DaughterMarks.BeginsJoin : DaughterMarks.None);
            }

            // A join inside this one has made both derivatives already.
            if (inner.Leaf.CanBeEmpty && inner.Marks != DaughterMarks.BeginsJoin)
            {
                Add(inner, rest, DaughterMarks.EmptyAtSeam);
            }
        }

        return derivatives;

        void Add(Derivative inner, Residual after, DaughterMarks marks) =>
            derivatives.Add(
                new(inner.Leaf, Residual.Nothing) { RestOfJoin = SequenceOf(AllOwed(inner), after), Marks = marks }
            );
    }

    /// <summary>Lowering may have put a condition in a join. The daughter after it is then the joined one.</summary>
    private Derivative Attach(Derivative derivative) =>
        derivative.Leaf.IsCondition
            ? new(derivative.Leaf, AttachedOf(AllOwed(derivative)))
            : derivative with
            {
                Marks = DaughterMarks.Joined,
            };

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

            foreach (var derivative in Derive(parts[i]))
            {
                var rest = derivative.Owed;
                var owed = residual.Kind == ResidualKind.Choice ? rest : ReplaceInShuffle(parts, i, rest);
                derivatives.Add(derivative with { Owed = owed });
            }
        }

        return derivatives;
    }

    /// <summary>Meets the leaves in the order in which they are written, which is that of the rule's list.</summary>
    private Residual Of(Element element, bool isOrdered) =>
        element switch
        {
            Daughter or Condition => OfNextLeaf(),
            Sequence { IsJoin: true } => OfOrderedParts(element.Parts, JoinOf),
            Sequence when isOrdered => OfOrderedParts(element.Parts, SequenceOf),
            Sequence => ShuffleOf(element.Parts.Select(part => Of(part, isOrdered))),
            Choice => ChoiceOf(element.Parts.Select(part => Of(part, isOrdered))),
            Optional optional => ChoiceOf([Residual.Nothing, Of(optional.Body, isOrdered)]),
            Repetition repetition => OfRepetition(repetition, isOrdered),
            _ => throw new ArgumentOutOfRangeException(nameof(element)),
        };

    private Residual OfOrderedParts(IReadOnlyList<Element> elements, Func<Residual, Residual, Residual> combine)
    {
        var parts = elements.Select(part => Of(part, isOrdered: true)).ToList();
        var rest = Residual.Nothing;
        for (int i = parts.Count - 1; i >= 0; i--)
        {
            rest = combine(parts[i], rest);
        }

        return rest;
    }

    private Residual OfRepetition(Repetition repetition, bool isOrdered)
    {
        var body = Of(repetition.Body, isOrdered);
        var star = Intern(repetition.IsJoin ? ResidualKind.JoinedStar : ResidualKind.Star, [body]);
        if (!repetition.AtLeastOnce)
        {
            return star;
        }

        return repetition.IsJoin ? JoinOf(body, star) : SequenceOf(body, star);
    }

    private Residual OfNextLeaf()
    {
        var leaf = rule.Leaves[nextLeaf];
        nextLeaf++;
        if (sharedLeaves is null)
        {
            return Create(ResidualKind.Leaf, leaf, []);
        }

        // No two conditions are equal.
        string key = leaf.IsCondition ? $"{leaf.Index}" : KeyOf(leaf);
        if (!sharedLeaves.TryGetValue(key, out var residual))
        {
            residual = Create(ResidualKind.Leaf, leaf, []);
            sharedLeaves.Add(key, residual);
        }

        standIns.Add(residual.Leaf!);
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

    /// <summary>A join of one part stays a join, since the members of a group in it stay together.</summary>
    private Residual JoinOf(Residual first, Residual second) =>
        first == Residual.Nothing ? second : Intern(ResidualKind.Join, [first, second]);

    private Residual AttachedOf(Residual part) =>
        part == Residual.Nothing ? part : Intern(ResidualKind.Attached, [part]);

    private Residual StarOf(ResidualKind kind, Residual body) => body == Residual.Nothing ? body : Intern(kind, [body]);

    private Residual ShuffleOf(IEnumerable<Residual> parts)
    {
        var flat = Flatten(ResidualKind.Shuffle, parts).Where(part => part != Residual.Nothing);
        return Combine(ResidualKind.Shuffle, [.. flat.OrderBy(part => part.Id)]);
    }

    private Residual ChoiceOf(IEnumerable<Residual> parts)
    {
        var flat = Flatten(ResidualKind.Choice, parts).Distinct();
        return Combine(ResidualKind.Choice, [.. flat.OrderBy(part => part.Id)]);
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
            return Combine(ResidualKind.Shuffle, others);
        }

        return ShuffleOf(others.Append(replacement));
    }

    private Residual Combine(ResidualKind kind, Residual[] sortedParts) =>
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
