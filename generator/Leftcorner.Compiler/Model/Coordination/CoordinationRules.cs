using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>
/// Spells out a <c>coordinate</c> statement as ordered rules. Each later conjunct forms a phrase with the words that
/// join it, so that they depend on it, and it on the first:
/// <code>
/// np --> (opener), ^np, np_item*, np_conj.
/// np_item --> separator, ^np.
/// np_conj --> (separator), conjunction, ^np.
/// </code>
/// </summary>
internal sealed class CoordinationRules
{
    private readonly CoordinateStatement statement;
    private readonly ConjunctCategories categories;
    private readonly List<Resolving> resolvings;
    private readonly RejoinedTargets? targets;
    private int variablesMade;

    public CoordinationRules(CoordinateStatement statement, ConjunctCategories categories)
    {
        this.statement = statement;
        this.categories = categories;
        resolvings = [.. statement.Resolutions.Select(resolution => new Resolving(resolution, FreshVariable))];
        targets = statement.Target is null ? null : new(statement.Target);
    }

    private Location Place => statement.Location;

    /// <summary>Defines the categories of the later conjuncts, and gives the rule for the whole coordination.</summary>
    public Rule Whole()
    {
        var separator = Labelled(statement.Separator, ConjunctLabels.Separator);
        var gapped = statement.Gappings.Count == 0 ? null : DefineGapped();
        Daughter? middle = null;
        if (separator is not null)
        {
            middle = DefineLater(
                ConjunctRole.Middle,
                [separator],
                statement.ConjunctOrMother,
                gapped,
                targets?.Middle()
            );
        }

        var lastConjunct = statement.Last ?? statement.ConjunctOrMother;
        var last = DefineLater(ConjunctRole.Last, JoinersOfLast(separator), lastConjunct, gapped, targets?.Last());
        var first = FirstConjunct();
        Element?[] body =
        [
            Labelled(statement.Opener, ConjunctLabels.Opener),
            first,
            middle is null ? null : new Repetition(middle, AtLeastOnce: false, Place),
            last,
            .. resolvings.SelectMany(resolving => new[] { resolving.Note(), resolving.Decide() }),
        ];
        var mother = WithFeatures(statement.Mother, resolvings.Select(resolving => resolving.OfMother));
        string[] firstNames = [.. first.Daughters().Select(daughter => daughter.Name).Distinct()];
        return OrderedRule(mother, body) with
        {
            Cost = statement.Cost,
            Builder = statement.Builder,
            Target = targets?.Whole(firstNames, middle?.Name, last.Name),
        };
    }

    private static SymbolUse WithFeatures(SymbolUse use, IEnumerable<Feature> more) =>
        use with
        {
            Features = [.. use.Features, .. more],
        };

    private static IEnumerable<Variable> VariablesIn(IEnumerable<Element?> elements) =>
        Variable.AllIn(elements.OfType<Element>().SelectMany(element => element.AllTerms()));

    /// <summary>A builder sees all conjuncts as one list, so there the first is labelled as the others are.</summary>
    private Element FirstConjunct()
    {
        var first = AsConjunct(statement.First ?? statement.ConjunctOrMother);
        if (categories.TypeOfConjuncts(statement) is null)
        {
            return first;
        }

        return first.MapDaughters(daughter => daughter with { Label = ConjunctLabels.Conjunct });
    }

    /// <summary>The conjunction with an optional separator before it, or else the separator alone.</summary>
    private Element?[] JoinersOfLast(Element? separator)
    {
        var conjunction = Labelled(statement.Conjunction, ConjunctLabels.Conjunction);
        if (conjunction is null || separator is null)
        {
            return [separator, conjunction];
        }

        return [new Optional(separator, separator.Location), conjunction];
    }

    /// <summary>
    /// Defines the category of a later conjunct with what joins it, and gives the daughter by which the whole rule
    /// reads it.
    /// </summary>
    private Daughter DefineLater(
        ConjunctRole role,
        Element?[] joiners,
        Element conjunct,
        Daughter? gapped,
        Target? target
    )
    {
        // A target must tell the middle conjuncts from the last by their categories, so there the label goes on the
        // conjunct inside. The relation is the same.
        string? innerLabel = target is null ? null : ConjunctLabels.Conjunct;
        string? outerLabel = target is null ? ConjunctLabels.Conjunct : null;
        Element AsHead(Element element) =>
            element.MapDaughters(daughter => daughter with { IsHead = true, Label = innerLabel });

        List<Element?[]> bodies =
        [
            [.. joiners, AsHead(AsConjunct(conjunct)), .. resolvings.Select(resolving => resolving.Note())],
        ];
        if (gapped is not null)
        {
            bodies.Add([.. joiners, AsHead(gapped)]);
        }

        List<Variable> shared =
        [
            .. VariablesIn([.. joiners, conjunct, gapped]),
            .. Variable.AllIn(target?.Inflections ?? []),
            .. resolvings.SelectMany(resolving => resolving.Flags),
        ];
        IEnumerable<Rule> RulesOf(SymbolUse mother) =>
            bodies.Select(body => OrderedRule(mother, body) with { Target = target });

        return new(categories.Define(statement, role, shared, RulesOf), Place) { Label = outerLabel };
    }

    /// <summary>Defines the category of a conjunct that lacks its head, and the empty one of the gap in it.</summary>
    private Daughter DefineGapped()
    {
        var gap = new Daughter(
            categories.Define(statement, ConjunctRole.Gap, shared: [], mother => [OrderedRule(mother, [])]),
            Place
        );
        IEnumerable<Rule> RulesOf(SymbolUse mother) =>
            statement.Gappings.Select(gapping => GappedRule(mother, gapping, gap));

        return new(categories.Define(statement, ConjunctRole.Gapped, VariablesIn(statement.Remnants), RulesOf), Place);
    }

    /// <summary>
    /// As in Universal Dependencies, one remnant stands in for the head, and the others are its orphans.
    /// </summary>
    private Rule GappedRule(SymbolUse mother, Gapping gapping, Daughter gap)
    {
        var marked = gapping
            .Remnants.SelectMany(remnant => remnant.Daughters())
            .FirstOrDefault(daughter => daughter.IsHead);
        var head = marked ?? gapping.Remnants.OfType<Daughter>().First();
        Daughter Attach(Daughter daughter) =>
            ReferenceEquals(daughter, head)
                ? daughter with
                {
                    IsHead = true,
                }
                : daughter with
                {
                    Label = daughter.Label ?? ConjunctLabels.Orphan,
                };

        var before = gapping.Before.Select(remnant => remnant.MapDaughters(Attach));
        var after = gapping.After.Select(remnant => remnant.MapDaughters(Attach));
        return OrderedRule(mother, [.. before, gap, .. after]);
    }

    /// <summary>A conjunct is the head of its rule, and shows its value of each feature that is resolved.</summary>
    private Element AsConjunct(Element element)
    {
        var resolved = resolvings.Select(resolving => resolving.OfConjunct);
        return element.MapDaughters(daughter =>
            daughter with
            {
                IsHead = true,
                Symbol = WithFeatures(daughter.Symbol, resolved),
            }
        );
    }

    /// <summary>A label that the user wrote is kept, unless a target has to find the daughter.</summary>
    private Element? Labelled(Element? element, string label) =>
        element?.MapDaughters(daughter =>
            daughter.Label is null || targets is not null ? daughter with { Label = label } : daughter
        );

    /// <summary>A rule with those of some parts that are there.</summary>
    private Rule OrderedRule(SymbolUse mother, Element?[] parts)
    {
        var body = new Sequence([.. parts.OfType<Element>()], IsChain: false, Place);
        return new(mother, body, IsOrdered: true, Place)
        {
            Origin = $"the coordination at {Place}",
            Source = statement,
            Library = statement.Library,
        };
    }

    /// <summary>A variable whose name occurs nowhere in the statement.</summary>
    private Variable FreshVariable(string stem)
    {
        string written = Place.Text;
        do
        {
            variablesMade++;
        } while (written.Contains(stem + variablesMade));

        return new(stem + variablesMade, Place);
    }
}
