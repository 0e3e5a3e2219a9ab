using System.Numerics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

internal enum ResidualKind
{
    Nothing,
    Leaf,

    /// <summary>The first part, and then the second.</summary>
    Sequence,

    /// <summary>All parts, interleaved in any way.</summary>
    Shuffle,
    Choice,
    Star,
}

/// <summary>What a rule still owes, as an expression over its leaves. Equal residuals of one rule are one object.</summary>
internal sealed class Residual(int id, ResidualKind kind, Leaf? leaf, Residual[] parts)
{
    public static readonly Residual Nothing = new(0, ResidualKind.Nothing, null, []);

    public int Id => id;

    public ResidualKind Kind => kind;

    public Leaf? Leaf => leaf;

    public Residual[] Parts => parts;

    /// <summary>Whether the rule may end here.</summary>
    public bool MayEnd { get; } =
        kind switch
        {
            ResidualKind.Leaf => false,
            ResidualKind.Choice => Array.Exists(parts, part => part.MayEnd),
            ResidualKind.Star => true,
            _ => Array.TrueForAll(parts, part => part.MayEnd),
        };

    /// <summary>The rule's variables that may still occur, as bits.</summary>
    public BigInteger Variables { get; } =
        leaf?.Variables ?? parts.Aggregate(BigInteger.Zero, (set, part) => set | part.Variables);
}

/// <summary>Makes the residuals of one rule, and takes their derivatives: what is still owed once a leaf has come.</summary>
internal sealed class Residuals
{
    private readonly Dictionary<IntSequence, Residual> known = [];
    private int count = 1;

    public Residuals(RuleShape rule)
    {
        // Equal daughters with the same constraints are one leaf, so that n copies take n states and not 2^n.
        var alike = rule.Leaves.Count < 2 || rule.Rule.IsOrdered ? null : new Dictionary<string, Residual>();
        int next = 0;
        Whole = Of(rule.Rule.Body);

        Residual Of(Element element) =>
            element switch
            {
                Daughter or Condition => OfLeaf(rule.Leaves[next++]),
                Sequence when rule.Rule.IsOrdered => Enumerable
                    .Reverse(element.Parts.Select(Of).ToList())
                    .Aggregate(Residual.Nothing, (rest, first) => Then(first, rest)),
                Sequence => Combine(ResidualKind.Shuffle, element.Parts.Select(Of)),
                Choice => Combine(ResidualKind.Choice, element.Parts.Select(Of)),
                Optional optional => Combine(ResidualKind.Choice, [Residual.Nothing, Of(optional.Body)]),
                Repetition loop when Of(loop.Body) is var body => Then(
                    loop.AtLeastOnce ? body : Residual.Nothing,
                    Make(ResidualKind.Star, [body])
                ),
                _ => throw new ArgumentOutOfRangeException(nameof(rule)),
            };

        Residual OfLeaf(Leaf leaf)
        {
            string? key =
                alike is null || leaf.IsCondition
                    ? null
                    : $"{SyntaxText.Of(leaf.Element)} {string.Concat(rule.Leaves.Select(other => (leaf.Follows(other) ? 1 : 0) + (other.Follows(leaf) ? 2 : 0)))} {leaf.Roles?.Count}";
            var residual =
                key is not null && alike!.TryGetValue(key, out var twin)
                    ? twin
                    : new(count++, ResidualKind.Leaf, leaf, []);
            return key is null ? residual : alike![key] = residual;
        }
    }

    public Residual Whole { get; }

    /// <summary>Each leaf that can come next, with what is owed after it. LP statements play no part here.</summary>
    public List<(Leaf Leaf, Residual Owed)> Derive(Residual residual)
    {
        List<(Leaf, Residual)> steps = [];
        var parts = residual.Parts;
        switch (residual.Kind)
        {
            case ResidualKind.Leaf:
                steps.Add((residual.Leaf!, Residual.Nothing));
                break;
            case ResidualKind.Sequence:
                steps.AddRange(Derive(parts[0]).Select(step => (step.Leaf, Then(step.Owed, parts[1]))));
                steps.AddRange(parts[0].MayEnd ? Derive(parts[1]) : []);
                break;
            case ResidualKind.Star:
                steps.AddRange(Derive(parts[0]).Select(step => (step.Leaf, Then(step.Owed, residual))));
                break;
            default:
                for (int i = 0; i < parts.Length; i++)
                {
                    foreach (var (leaf, rest) in i > 0 && parts[i] == parts[i - 1] ? [] : Derive(parts[i]))
                    {
                        steps.Add((leaf, residual.Kind == ResidualKind.Choice ? rest : Replace(parts, i, rest)));
                    }
                }

                break;
        }

        return steps;
    }

    /// <summary>What is owed if some leaves may no longer come, or null if one of them must.</summary>
    public Residual? Without(Residual residual, Func<Leaf, bool> forbidden)
    {
        if (residual.Parts.Length == 0)
        {
            return residual.Leaf is { } leaf && forbidden(leaf) ? null : residual;
        }

        var parts = Array.ConvertAll(residual.Parts, part => Without(part, forbidden));
        return parts.SequenceEqual(residual.Parts)
            ? residual
            : residual.Kind switch
            {
                ResidualKind.Star => parts[0] is { } body && body != Residual.Nothing
                    ? Make(ResidualKind.Star, [body])
                    : Residual.Nothing,
                ResidualKind.Choice => Array.TrueForAll(parts, part => part is null)
                    ? null
                    : Combine(ResidualKind.Choice, parts.OfType<Residual>()),
                _ when Array.IndexOf(parts, null) >= 0 => null,
                ResidualKind.Sequence => Then(parts[0]!, parts[1]!),
                _ => Combine(ResidualKind.Shuffle, parts!),
            };
    }

    private Residual Then(Residual first, Residual second) =>
        first == Residual.Nothing ? second
        : second == Residual.Nothing ? first
        : Make(ResidualKind.Sequence, [first, second]);

    /// <summary>A shuffle with one part changed. Taking a part out is the usual case, and leaves the rest in order.</summary>
    private Residual Replace(Residual[] parts, int index, Residual rest)
    {
        var others = new Residual[parts.Length - 1];
        Array.Copy(parts, others, index);
        Array.Copy(parts, index + 1, others, index, others.Length - index);
        return rest != Residual.Nothing ? Combine(ResidualKind.Shuffle, others.Append(rest))
            : others.Length == 1 ? others[0]
            : Make(ResidualKind.Shuffle, others);
    }

    private Residual Combine(ResidualKind kind, IEnumerable<Residual> parts)
    {
        var flat = parts.SelectMany(part => part.Kind == kind ? part.Parts : [part]);
        Residual[] sorted =
        [
            .. (kind == ResidualKind.Choice ? flat.Distinct() : flat.Where(part => part != Residual.Nothing)).OrderBy(
                part => part.Id
            ),
        ];
        return sorted.Length == 0 ? Residual.Nothing
            : sorted.Length == 1 ? sorted[0]
            : Make(kind, sorted);
    }

    private Residual Make(ResidualKind kind, Residual[] parts)
    {
        int[] key = new int[parts.Length + 1];
        for (int i = 0; i < parts.Length; i++)
        {
            key[i] = parts[i].Id;
        }

        key[parts.Length] = (int)kind;
        return known.TryGetValue(new(key), out var residual)
            ? residual
            : known[new(key)] = new(count++, kind, null, parts);
    }
}
