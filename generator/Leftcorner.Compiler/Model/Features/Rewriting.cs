using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>The edits to written rules from which the conventions are made.</summary>
internal static class Rewriting
{
    /// <summary>The most rules that the metarules of a grammar may derive, or the foot features make of one rule.</summary>
    public const int DerivedRules = 20_000;

    public static Term? ValueOf(this SymbolUse use, string feature) =>
        use.Features.FirstOrDefault(given => given.Name == feature)?.Value;

    /// <summary>The constant that a term is sure to be, if any.</summary>
    public static Constant? Known(this Term? term) =>
        term is Both both ? both.First.Known() ?? both.Second.Known() : term as Constant;

    public static bool Is(this Term? term, Term constant) =>
        term.Known() is { } a && constant is Constant b && (a.Kind, a.Text) == (b.Kind, b.Text);

    /// <summary>Whether a term is anything but variables.</summary>
    public static bool IsBound(this Term? term) =>
        term is Both both ? both.First.IsBound() || both.Second.IsBound() : term is not (null or Variable);

    public static Term And(this Term? term, Term other) =>
        term is null or Variable { IsAnonymous: true } ? other
        : term.Is(other) || other is Variable { IsAnonymous: true } ? term
        : new Both(term, other, term.Location);

    /// <summary>Gives a feature a value in place of any that it has.</summary>
    public static SymbolUse With(this SymbolUse use, string feature, Term value) =>
        use with
        {
            Features = use.ValueOf(feature) is null
                ? [.. use.Features, new(feature, value, use.Location)]
                : [.. use.Features.Select(given => given.Name == feature ? given with { Value = value } : given)],
        };

    public static Daughter With(this Daughter daughter, string feature, Term value) =>
        daughter with
        {
            Symbol = daughter.Symbol.With(feature, value),
        };

    public static IEnumerable<Daughter> Daughters(this Element element) =>
        element.DescendantsAndSelf().OfType<Daughter>();

    /// <summary>Replaces the parts that have none of their own.</summary>
    public static Element MapLeaves(this Element element, Func<Element, Element> map) =>
        element switch
        {
            Sequence sequence => sequence with { Items = [.. sequence.Items.Select(item => item.MapLeaves(map))] },
            Choice choice => choice with
            {
                Alternatives = [.. choice.Alternatives.Select(item => item.MapLeaves(map))],
            },
            Optional optional => optional with { Body = optional.Body.MapLeaves(map) },
            Repetition loop => loop with { Body = loop.Body.MapLeaves(map) },
            _ => map(element),
        };

    public static Element Map(this Element element, Func<Daughter, Element> map) =>
        element.MapLeaves(leaf => leaf is Daughter daughter ? map(daughter) : leaf);

    public static Sequence Nothing(Location location) => new([], false, location);

    public static Sequence Then(this Element first, Element second) => new([first, second], false, first.Location);

    public static Element? AnyOf(IEnumerable<Element?> alternatives) =>
        alternatives.OfType<Element>().ToList() is { Count: > 0 } all
            ? all.Count == 1
                ? all[0]
                : new Choice(all, all[0].Location)
            : null;

    /// <summary>What an element allows when some daughters may not come, or null if one of them must.</summary>
    public static Element? Without(this Element element, Func<Daughter, bool> forbidden) =>
        element switch
        {
            Daughter daughter => forbidden(daughter) ? null : daughter,
            Sequence sequence => sequence.Items.Select(item => item.Without(forbidden)).OfType<Element>().ToList()
                is var items
            && items.Count == sequence.Items.Count
                ? sequence with
                {
                    Items = items,
                }
                : null,
            Choice choice => AnyOf(choice.Alternatives.Select(item => item.Without(forbidden))),
            Optional optional => optional.Body.Without(forbidden) is { } body
                ? optional with
                {
                    Body = body,
                }
                : Nothing(element.Location),
            Repetition loop => loop.Body.Without(forbidden) is { } body ? loop with { Body = body }
            : loop.AtLeastOnce ? null
            : Nothing(element.Location),
            _ => element,
        };

    /// <summary>For each daughter that passes a test, what the element allows when that daughter is there, with one copy of it replaced.</summary>
    public static IEnumerable<(Daughter Chosen, Element Body)> Choose(
        this Element element,
        bool isOrdered,
        Func<Daughter, bool> test,
        Func<Daughter, Element> replace
    ) =>
        element switch
        {
            Daughter daughter when test(daughter) => [(daughter, replace(daughter))],
            Sequence sequence => sequence.Items.SelectMany(
                (item, i) =>
                    item.Choose(isOrdered, test, replace)
                        .Select(way =>
                            (
                                way.Chosen,
                                (Element)(
                                    sequence with
                                    {
                                        Items = [.. sequence.Items.Take(i), way.Body, .. sequence.Items.Skip(i + 1)],
                                    }
                                )
                            )
                        )
            ),
            Repetition loop when loop with { AtLeastOnce = false } is var others => loop
                .Body.Choose(isOrdered, test, replace)
                .Select(way =>
                    (
                        way.Chosen,
                        (Element)
                            new Sequence(
                                isOrdered ? [others, way.Body, others] : [way.Body, others],
                                false,
                                loop.Location
                            )
                    )
                ),
            _ => element.Parts.SelectMany(part => part.Choose(isOrdered, test, replace)),
        };

    /// <summary>Says which daughters of a rule are heads: those marked ^, or else those that never have a sister.</summary>
    public static Func<Daughter, bool> HeadTest(this Rule rule)
    {
        bool alone = !rule.Daughters.Any(daughter => daughter.IsHead) && Widest(rule.Body) == 1;
        return daughter => alone || daughter.IsHead;

        static int Widest(Element element) =>
            element switch
            {
                Daughter => 1,
                Sequence => element.Parts.Sum(Widest),
                Repetition loop => Math.Min(2, 2 * Widest(loop.Body)),
                _ => element.Parts.Select(Widest).DefaultIfEmpty().Max(),
            };
    }

    public static HashSet<string> VariableNames(this Rule rule) =>
        [
            .. RuleChecks
                .VariablesOf(rule.Mother.Values.Concat(rule.Body.DescendantsAndSelf().SelectMany(RuleChecks.TermsOf)))
                .Select(variable => variable.Name),
        ];

    /// <summary>A variable with a name like the one given that is not among those in use, and now is.</summary>
    public static Variable Fresh(this HashSet<string> used, string name, Location location)
    {
        name = char.IsUpper(char.ToUpperInvariant(name[0]))
            ? char.ToUpperInvariant(name[0]) + name.Substring(1)
            : "_" + name;
        string unused = name;
        for (int i = 2; !used.Add(unused); i++)
        {
            unused = name + i;
        }

        return new(unused, location);
    }

    public static Goal Goal(string name, Term left, Term right, Location location) =>
        new(name, [left, right], [], false, location);
}
