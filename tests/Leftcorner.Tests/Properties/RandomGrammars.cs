using CsCheck;
using Leftcorner.Tests.Properties.Reference;

namespace Leftcorner.Tests.Properties;

/// <summary>
/// Small grammars over the categories s, p and q and the words a, b and c. With so few symbols, rules often clash,
/// repeat each other and form cycles.
/// </summary>
internal static class RandomGrammars
{
    public const string Letters = "abc";

    private static readonly Gen<string> Name = Gen.OneOf(Sketch.Start, "p", "p", "q", "q");
    private static readonly Gen<Leaf> Word = Gen.OneOf("a", "a", "a", "a", "b", "b", "b", "b", "c", "c", "ab", "bca")
        .Select(Leaf (letters) => new Words(letters));
    private static readonly Gen<Value> Any = Gen.Const<Value>(Variable.Any);
    private static readonly Gen<Value> Atom = Gen.OneOf<Value>(new Compound("x"), new Compound("y"));
    private static readonly Gen<Value> Shared = Gen.OneOf<Value>(
        new Variable("A"),
        new Variable("A"),
        new Variable("B")
    );

    /// <summary>
    /// Options, groups, choices, repetition, both kinds of LP, labels, phrases, costs and empty rules.
    /// </summary>
    public static Gen<Sketch> Plain { get; } =
        Grammar(Gen.Const<Value[]>([]), Gen.Const<Value[]>([]), null, repeats: true);

    /// <summary>Without repetition, so that the list of orders is exact for sentences of any length.</summary>
    public static Gen<Sketch> Finite { get; } =
        Grammar(Gen.Const<Value[]>([]), Gen.Const<Value[]>([]), null, repeats: false);

    /// <summary>Atoms only, which the product packs into bits.</summary>
    public static Gen<Sketch> Atomic { get; } = Valued(Gen.OneOf(Atom, Shared), Atom);

    public static Gen<Sketch> Nested { get; } = Valued(Terms(Gen.OneOf(Atom, Shared, Shared), 2), Terms(Atom, 1));

    private static Gen<Sketch> Valued(Gen<Value> value, Gen<Value> constant)
    {
        var condition = Gen.Select(
            Gen.OneOf("=", "\\=", "==", "\\=="),
            Shared,
            value,
            Gen.Bool,
            (relation, left, right, numbered) => new Condition(relation, [left, right], numbered)
        );
        return Grammar(Fields(value), Fields(constant), condition, repeats: true);

        static Gen<Value[]> Fields(Gen<Value> field) =>
            Gen.Select(
                Gen.Frequency((2, field), (1, Any)),
                Gen.Frequency((1, field), (2, Any)),
                Gen.Frequency((1, field), (5, Any)),
                (argument, f, g) => new[] { argument, f, g }
            );
    }

    private static Gen<Value> Terms(Gen<Value> simple, int depth) =>
        depth == 0
            ? simple
            : Gen.Frequency<Value>(
                (6, simple),
                (
                    1,
                    Gen.Select(Terms(simple, depth - 1), Gen.OneOf(Any, simple), Value (first, second) =>
                        new Compound("t", first, second)
                    )
                ),
                (
                    2,
                    Gen.Select(
                        Terms(simple, depth - 1),
                        Gen.OneOf(Any, simple),
                        Gen.Bool,
                        Value (first, second, swap) => new Compound("", swap ? [second, first] : [first, second])
                    )
                )
            );

    private static Gen<Sketch> Grammar(
        Gen<Value[]> values,
        Gen<Value[]> constants,
        Gen<Condition>? condition,
        bool repeats
    )
    {
        var daughter = Gen.Frequency(
                (2, Word),
                (
                    3,
                    Gen.Select(Name, values, Gen.Int[0, 15], Leaf (name, fields, n) =>
                        new Category(name, fields, n == 0 ? "l" : null)
                    )
                )
            )
            .Select(Part (leaf) => leaf);

        // LP statements name the daughters of ID rules, so that most of them apply.
        Gen<Leaf[]> Order(Rule[] rules)
        {
            var leaves = rules
                .Where(rule => !rule.IsOrdered)
                .SelectMany(rule => rule.Body.DescendantsAndSelf())
                .OfType<Leaf>()
                .ToLookup(leaf => leaf is Condition);
            var term = Gen.Select(Gen.OneOf(leaves[false].ToArray()), constants, (leaf, fields) =>
                leaf is Category ? new Category(leaf.Name, fields) : leaf
            );
            return Gen.Frequency(
                (4, term.Array[2]),
                (1, term.Array[3]),
                (
                    leaves[true].Any(leaf => leaf is Condition { IsNumbered: true }) ? 4 : 0,
                    Gen.Select(term, term, Gen.Int[0, 2], Around)
                )
            );
        }

        Gen<Rule> RuleFor(Gen<string> name, Gen<Part> body, bool isOrdered) =>
            Gen.Select(name, values, body, Gen.OneOf(0, 0, 0, 0.5, 1, 2.25), (mother, fields, part, cost) =>
                new Rule(new(mother, fields), part, isOrdered, cost)
            );

        Gen<Part> Body(bool isOrdered) =>
            Parts(daughter, 2, isOrdered)
                .Array[1, 3]
                .SelectMany(parts =>
                    condition is null
                        ? Gen.Const(parts)
                        : Gen.Select(condition, Gen.Int[0, 8], (goal, at) =>
                            at > parts.Length ? parts : [.. parts[..at], goal, .. parts[at..]]
                        )
                )
                .Select(Part (parts) => new Group(parts))
                .Where(body =>
                    body.DescendantsAndSelf().Count(part => part is Repetition) is var loops
                    && loops <= (repeats ? 1 : 0)
                    && body.DescendantsAndSelf().Count(part => part is Leaf) <= (loops == 0 ? 5 : 3)
                );

        // Each category has a rule for a word, so that most grammars have sentences.
        Gen<Rule> Lexical(string name) =>
            RuleFor(Gen.Const(name), Gen.Frequency((9, Word.Select(Part (word) => word)), (1, Body(true))), true);
        var rule = Gen.Frequency(
            (5, RuleFor(Name, Body(false), false)),
            (3, RuleFor(Name, Body(true), true)),
            (1, RuleFor(Name, Gen.Const<Part>(new Group([])), false)),
            (2, Name.SelectMany(Lexical))
        );
        return Gen.Select(
                RuleFor(Gen.Const(Sketch.Start), Body(false), false),
                rule.Array[1, 4],
                Lexical("p"),
                Lexical("q"),
                Gen.Int[0, 9],
                (first, rest, p, q, twice) => (Rule[])[first, .. rest, p, q, .. rest.Skip(twice).Take(1)]
            )
            .Where(rules => rules[0].Body.DescendantsAndSelf().Any(part => part is Category { Name: not Sketch.Start }))
            .SelectMany(rules => Order(rules).Array[0, 3].Select(orders => new Sketch(rules, orders)));
    }

    private static Leaf[] Around(Leaf before, Leaf after, int sides)
    {
        // The language places a condition before any value is known, so these statements have no constants.
        Leaf Bare(Leaf leaf) => leaf with { Values = [.. leaf.Values.Select(_ => Variable.Any)] };
        return
        [
            .. sides == 1 ? [] : new[] { Bare(before) },
            new Condition("", [], true),
            .. sides == 2 ? [] : new[] { Bare(after) },
        ];
    }

    private static Gen<Part> Parts(Gen<Part> daughter, int depth, bool isOrdered)
    {
        if (depth == 0)
        {
            return daughter;
        }

        var inner = Parts(daughter, depth - 1, isOrdered);
        var group = inner.Array[1, 2].Select(Part (members) => members.Length == 1 ? members[0] : new Group(members));
        var repeated = Gen.Frequency(
            (3, daughter),
            (1, daughter.Array[2].Select(Part (two) => new Choice(two))),
            (isOrdered ? 1 : 0, daughter.Array[2].Select(Part (two) => new Group(two)))
        );
        return Gen.Frequency<Part>(
            (10, daughter),
            (3, group.Select(Part (body) => new Option(body))),
            (2, group.Array[2].Select(Part (alternatives) => new Choice(alternatives))),
            (2, group.Array[2, 3].Select(Part (members) => new Group(members, IsChain: true))),
            (2, Gen.Select(repeated, Gen.Bool, Part (body, once) => new Repetition(body, once)))
        );
    }
}
