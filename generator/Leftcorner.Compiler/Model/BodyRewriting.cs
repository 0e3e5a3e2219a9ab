using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>A daughter, and what a body allows when that daughter is there.</summary>
internal readonly record struct Occurrence(Daughter Daughter, Element Body);

/// <summary>The edits to a rule's body from which lowering is made. Each gives a new body.</summary>
internal static class BodyRewriting
{
    /// <summary>Replaces the parts that have none of their own.</summary>
    public static Element MapLeaves(this Element element, Func<Element, Element> map) =>
        element switch
        {
            Sequence sequence => sequence with { Items = MapAll(sequence.Items, map) },
            Choice choice => choice with { Alternatives = MapAll(choice.Alternatives, map) },
            Optional optional => optional with { Body = optional.Body.MapLeaves(map) },
            Repetition loop => loop with { Body = loop.Body.MapLeaves(map) },
            _ => map(element),
        };

    public static Element MapDaughters(this Element element, Func<Daughter, Element> map) =>
        element.MapLeaves(leaf => leaf is Daughter daughter ? map(daughter) : leaf);

    public static Sequence Then(this Element first, Element second) =>
        new([first, second], IsChain: false, first.Location);

    /// <summary>A choice among some elements, of which there must be at least one.</summary>
    public static Element AnyOf(List<Element> alternatives) =>
        alternatives.Count == 1 ? alternatives[0] : new Choice(alternatives, alternatives[0].Location);

    /// <summary>Whether every order of an element has a daughter that passes a test.</summary>
    public static bool AlwaysHas(this Element element, Func<Daughter, bool> test) => element.Without(test) is null;

    /// <summary>What an element allows when some daughters may not come, or null if one of them must.</summary>
    public static Element? Without(this Element element, Func<Daughter, bool> forbidden)
    {
        if (element is Daughter daughter)
        {
            return forbidden(daughter) ? null : daughter;
        }

        var left = element.Parts.Select(part => part.Without(forbidden)).OfType<Element>().ToList();
        return (element, left) switch
        {
            (Sequence sequence, _) when left.Count == sequence.Items.Count => sequence with { Items = left },
            (Optional optional, [var body]) => optional with { Body = body },
            (Repetition loop, [var body]) => loop with { Body = body },
            (Choice, [_, ..]) => AnyOf(left),
            (Optional or Repetition { AtLeastOnce: false }, _) => Sequence.Empty(element.Location),
            (Sequence or Choice or Repetition, _) => null,
            _ => element,
        };
    }

    /// <summary>
    /// For each daughter that passes a test, what the element allows when that daughter is there, with one copy of it
    /// replaced. So <c>v, (np), pp*</c> gives <c>v, X, pp*</c> for <c>np</c> and <c>v, (np), X, pp*</c> for <c>pp</c>.
    /// </summary>
    public static IEnumerable<Occurrence> Choose(
        this Element element,
        bool isOrdered,
        Func<Daughter, bool> test,
        Func<Daughter, Element> replace
    )
    {
        if (element is Daughter daughter && test(daughter))
        {
            yield return new(daughter, replace(daughter));
        }

        var parts = element.Parts;
        for (int i = 0; i < parts.Count; i++)
        {
            foreach (var inner in parts[i].Choose(isOrdered, test, replace))
            {
                yield return inner with
                {
                    Body = WithPartPresent(element, i, inner.Body, isOrdered),
                };
            }
        }
    }

    /// <summary>What a group allows when one of its parts is sure to be there, in a new form.</summary>
    private static Element WithPartPresent(Element group, int index, Element part, bool isOrdered)
    {
        switch (group)
        {
            case Sequence sequence:
                return sequence with
                {
                    Items = [.. sequence.Items.Take(index), part, .. sequence.Items.Skip(index + 1)],
                };
            case Repetition { IsJoin: true } loop:
                var copies = loop with { AtLeastOnce = false };
                return new Sequence([copies, part, copies], IsChain: true, loop.Location) { IsJoin = true };
            case Repetition loop:
                var others = loop with { AtLeastOnce = false };
                return new Sequence(isOrdered ? [others, part, others] : [part, others], IsChain: false, loop.Location);
            default:
                return part;
        }
    }

    private static List<Element> MapAll(IEnumerable<Element> parts, Func<Element, Element> map) =>
        [.. parts.Select(part => part.MapLeaves(map))];
}
