using System.Globalization;

namespace Leftcorner.Tests.Properties.Reference;

// A grammar as the reference parser sees it. Each part prints as grammar text, which is all that the product is given.
internal sealed record Sketch(Rule[] Rules, Leaf[][] Orders)
{
    public const string Start = "s";

    public override string ToString() =>
        string.Join(
            "\n",
            Rules
                .Select(rule => rule.ToString())
                .Concat(
                    Orders.Select(order =>
                        string.Join(" << ", order.Select(term => term is Condition ? "{1:}" : term.ToString())) + "."
                    )
                )
                .Append($"start {Start}.")
        );
}

internal sealed record Rule(Category Mother, Part Body, bool IsOrdered, double Cost)
{
    public override string ToString() =>
        $"{(IsOrdered ? "+" : "")}{Mother} --> {Body}{(Cost > 0 ? " cost " + Cost.ToString(CultureInfo.InvariantCulture) : "")}.";
}

internal abstract record Part
{
    public IEnumerable<Part> DescendantsAndSelf() =>
        (
            this switch
            {
                Group group => group.Members,
                Choice choice => choice.Alternatives,
                Option option => [option.Body],
                Repetition repetition => [repetition.Body],
                _ => [],
            }
        )
            .SelectMany(part => part.DescendantsAndSelf())
            .Prepend(this);
}

internal sealed record Group(Part[] Members, bool IsChain = false) : Part
{
    public override string ToString() =>
        Members.Length == 0
            ? "[]"
            : string.Join(
                IsChain ? " << " : ", ",
                Members.Select(member => IsChain && member is Group ? $"< {member} >" : member.ToString())
            );
}

internal sealed record Choice(Part[] Alternatives) : Part
{
    public override string ToString() => $"< {string.Join<Part>(" | ", Alternatives)} >";
}

internal sealed record Option(Part Body) : Part
{
    public override string ToString() => $"({Body})";
}

internal sealed record Repetition(Part Body, bool AtLeastOnce) : Part
{
    public override string ToString() => (Body is Group ? $"< {Body} >" : Body.ToString()) + (AtLeastOnce ? "+" : "*");
}

/// <summary>A daughter or condition. LP statements know it by its <paramref name="Name"/>.</summary>
internal abstract record Leaf(string Name, Value[] Values) : Part;

/// <summary>A word or phrase. Every word is one letter, so that a sentence is a string of letters.</summary>
internal sealed record Words(string Letters) : Leaf($"\"{Letters}\"", [])
{
    public static string Spell(string letters) => string.Join(' ', letters.ToCharArray());

    public override string ToString() => $"\"{Spell(Letters)}\"";
}

/// <summary>A category with no values, or with three: its argument, and its features f and g.</summary>
internal sealed record Category(string Name, Value[] Values, string? Label = null) : Leaf(Name, Values)
{
    public override string ToString() =>
        $"{(Label is null ? "" : Label + ":")}{Name}"
        + (
            Values is [var argument, var f, var g]
                ? (argument == Variable.Any ? "" : $"({argument})") + Compound.SpellFeatures(f, g)
                : ""
        );
}

internal sealed record Condition(string Relation, Value[] Values, bool IsNumbered)
    : Leaf(IsNumbered ? "{1:}" : "{}", Values)
{
    public override string ToString() => $"{{{(IsNumbered ? "1: " : "")}{Values[0]} {Relation} {Values[1]}}}";
}
