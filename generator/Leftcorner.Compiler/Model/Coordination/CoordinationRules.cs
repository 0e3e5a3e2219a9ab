using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>
/// Spells out a <c>coordinate</c> statement as ordered rules. Each later conjunct forms a phrase with the words that join it,
/// so that they depend on it, and it on the first:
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
    private readonly Element conjunct;

    private CoordinationRules(CoordinateStatement statement, ConjunctCategories categories)
    {
        (this.statement, this.categories) = (statement, categories);
        conjunct = statement.Conjunct ?? new Daughter(statement.Mother, statement.Mother.Location);

        string written = At.File.Text.Substring(At.Start, At.Length);
        int count = 0;
        resolvings = [.. statement.Resolutions.Select(resolution => new Resolving(resolution, Fresh))];

        Variable Fresh(string stem)
        {
            string name;
            while (written.Contains(name = stem + ++count)) { }

            return new(name, At);
        }
    }

    private Location At => statement.Location;

    public static void Lower(List<Statement> statements, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        if (
            !statements.Exists(statement => statement is CoordinateStatement or CoordinationWords or CoordinationWeight)
        )
        {
            return;
        }

        var categories = new ConjunctCategories(statements);
        var checks = new CoordinationChecks(statements, categories, diagnostics);
        checks.CheckSettings();
        foreach (var statement in statements.OfType<CoordinateStatement>().ToList().Where(checks.Check))
        {
            cancellation.ThrowIfCancellationRequested();
            statements.Add(new CoordinationRules(statement, categories).Whole());
        }
    }

    public static Element Map(Element element, Func<Daughter, Element> change) =>
        element switch
        {
            Daughter daughter => change(daughter),
            Choice choice => choice with { Alternatives = [.. choice.Alternatives.Select(part => Map(part, change))] },
            Sequence sequence => sequence with { Items = [.. sequence.Items.Select(part => Map(part, change))] },
            Optional optional => optional with { Body = Map(optional.Body, change) },
            Repetition repetition => repetition with { Body = Map(repetition.Body, change) },
            _ => element,
        };

    /// <summary>A label that the user wrote is kept, unless a target has to find the daughter.</summary>
    private Element? Labelled(Element? element, string label) =>
        element is null
            ? null
            : Map(element, daughter =>
                daughter with
                {
                    Label = statement.Target is null ? daughter.Label ?? label : label,
                }
            );

    private Rule Whole()
    {
        var targets = new RejoinedTargets(statement.Target);
        var separator = Labelled(statement.Separator, ConjunctLabels.Separator);
        var gapped = Gapped();
        var middle = separator is null
            ? null
            : Link(ConjunctRole.Middle, [separator], conjunct, gapped, targets.Middle);
        var last = Link(
            ConjunctRole.Last,
            statement.Conjunction is null
                ? [separator]
                :
                [
                    separator is null ? null : new Optional(separator, separator.Location),
                    Labelled(statement.Conjunction, ConjunctLabels.Conjunction),
                ],
            statement.Last ?? conjunct,
            gapped,
            targets.Last
        );

        // A builder sees all conjuncts as one list, and a target tells the first from the others.
        var first = Map(Head(statement.First ?? conjunct), daughter =>
            daughter with
            {
                Label = categories.TypeOfConjuncts(statement) is not null ? ConjunctLabels.Conjunct : daughter.Label,
            }
        );
        string[] firstNames = [.. CoordinateStatement.DaughtersOf(first).Select(daughter => daughter.Name).Distinct()];
        Element?[] body =
        [
            Labelled(statement.Opener, ConjunctLabels.Opener),
            first,
            middle is null ? null : new Repetition(middle, false, At),
            last,
            .. resolvings.SelectMany(resolving => new[] { resolving.Note(), resolving.Decide() }),
        ];
        var mother = statement.Mother with
        {
            Features = [.. statement.Mother.Features, .. resolvings.Select(resolving => resolving.OfMother)],
        };
        return Ordered(mother, body) with
        {
            Cost = statement.Cost,
            Builder = statement.Builder,
            Target = targets.Whole(firstNames, middle?.Name, last.Name),
        };
    }

    /// <summary>Makes the category of a later conjunct with what joins it, and gives the daughter by which the whole rule reads it.</summary>
    private Daughter Link(ConjunctRole role, Element?[] joiners, Element full, Daughter? gapped, Target? target)
    {
        // The label goes on the conjunct itself where a target must tell the links apart by name. The relation is the same.
        bool inner = statement.Target is not null;
        Element Marked(Element element) =>
            Map(element, daughter => daughter with { IsHead = true, Label = inner ? ConjunctLabels.Conjunct : null });

        List<Element?[]> bodies =
        [
            [.. joiners, Marked(Head(full)), .. resolvings.Select(resolving => resolving.Note())],
            .. gapped is null ? [] : new Element?[][] { [.. joiners, Marked(gapped)] },
        ];
        var inflected = (target?.Words ?? []).SelectMany(word => word.Arguments);
        var shared = VariablesIn([.. joiners, full, gapped])
            .Concat(RuleChecks.VariablesOf(inflected))
            .Concat(resolvings.SelectMany(resolving => resolving.Flags));
        var use = categories.Define(statement, role, shared, mother =>
            bodies.Select(body => Ordered(mother, body) with { Target = target })
        );
        return new(use, At) { Label = inner ? null : ConjunctLabels.Conjunct };
    }

    /// <summary>As in Universal Dependencies, one remnant stands in for the head, and the others are its orphans.</summary>
    private Daughter? Gapped()
    {
        if (statement.Gappings.Count == 0)
        {
            return null;
        }

        var gap = new Daughter(categories.Define(statement, ConjunctRole.Gap, [], mother => [Ordered(mother, [])]), At);
        var shared = VariablesIn(statement.Gappings.SelectMany(gapping => gapping.Before.Concat(gapping.After)));
        return new(categories.Define(statement, ConjunctRole.Gapped, shared, mother => statement.Gappings.Select(
                    gapping =>
                    {
                        var daughters = gapping
                            .Before.Concat(gapping.After)
                            .SelectMany(CoordinateStatement.DaughtersOf);
                        var head = daughters.FirstOrDefault(daughter => daughter.IsHead)
                            ?? gapping.Before.Concat(gapping.After).OfType<Daughter>().First();
                        Element Remnant(Element element) =>
                            Map(element, daughter =>
                                ReferenceEquals(daughter, head)
                                    ? daughter with
                                    {
                                        IsHead = true,
                                    }
                                    : daughter with
                                    {
                                        Label = daughter.Label ?? ConjunctLabels.Orphan,
                                    }
                            );
                        return Ordered(
                            mother,
                            [.. gapping.Before.Select(Remnant), gap, .. gapping.After.Select(Remnant)]
                        );
                    }
                )), At);
    }

    private static IEnumerable<Variable> VariablesIn(IEnumerable<Element?> elements) =>
        RuleChecks.VariablesOf(
            elements.SelectMany(element => element?.DescendantsAndSelf() ?? []).SelectMany(RuleChecks.TermsOf)
        );

    private Element Head(Element element) =>
        Map(element, daughter =>
            daughter with
            {
                IsHead = true,
                Symbol = daughter.Symbol with
                {
                    Features = [.. daughter.Symbol.Features, .. resolvings.Select(resolving => resolving.OfConjunct)],
                },
            }
        );

    private Rule Ordered(SymbolUse mother, Element?[] body) =>
        new(mother, new Sequence([.. body.OfType<Element>()], false, At), true, At)
        {
            Origin = $"the coordination at {At}",
        };
}
