using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>Finds the faults of coordination statements, so that none is reported against a rule that the user did not write.</summary>
internal sealed class CoordinationChecks(
    IReadOnlyList<Statement> statements,
    ConjunctCategories categories,
    DiagnosticBag diagnostics
)
{
    private readonly ILookup<string, Rule> rules = statements.OfType<Rule>().ToLookup(rule => rule.Mother.Name);
    private bool failed;

    public void CheckSettings()
    {
        bool coordinates = statements.Any(statement => statement is CoordinateStatement);
        foreach (
            var setting in statements.Where(statement =>
                !coordinates && statement is CoordinationWords or CoordinationWeight
            )
        )
        {
            Idle(
                setting.Location,
                "No category coordinates, so this has no effect. Add a statement such as: coordinate np with \"and\"."
            );
        }

        foreach (var same in statements.OfType<CoordinationWeight>().GroupBy(weight => weight.Preference))
        {
            foreach (var other in same.Where(other => other.Weight != same.First().Weight))
            {
                diagnostics.Report(
                    Descriptors.ConflictingStatements,
                    other.Location,
                    $"This disagrees with '{same.First().Location.Excerpt}' at {same.First().Location}. Remove one of them."
                );
            }
        }

        var classes = statements.OfType<ClassStatement>().Select(statement => statement.Name.Text).ToList();
        foreach (var setting in statements.OfType<CoordinationWords>())
        {
            var known = setting.Kind == CoordinationWords.Form ? FeaturesOf(rules.SelectMany(same => same)) : classes;
            foreach (
                var word in setting.Words.Where(word =>
                    (word.IsClass || setting.Kind == CoordinationWords.Form) && !known.Contains(word.Text)
                )
            )
            {
                Idle(
                    word.Location,
                    $"{(word.IsClass ? "There is no class" : "No rule's mother has the feature")} '{word.Text}'.{Wording.Suggest(word.Text, known, "Define it, or remove it here.")}"
                );
            }

            if (setting is { Kind: CoordinationWords.Pair, Words: [{ IsClass: false }] })
            {
                Idle(setting.Location, "A pair needs two words or more, as in: coordination pair to, from.");
            }
        }
    }

    /// <summary>Says whether rules can be made from the statement.</summary>
    public bool Check(CoordinateStatement statement)
    {
        failed = false;
        if (statement is { Conjunction: null, Separator: null })
        {
            Fault(
                Descriptors.BadCoordination,
                statement.Location,
                "Nothing joins the conjuncts. Name a conjunction or a separator, as in: with \"and\" separator \",\""
            );
        }

        if (
            statement.Conjunct is null
            && !rules.Contains(statement.Mother.Name)
            && !statements
                .OfType<CoordinateStatement>()
                .Any(other => other.Conjunct is not null && other.Mother.Name == statement.Mother.Name)
        )
        {
            string advice = Wording.Suggest(
                statement.Mother.Name,
                rules.Select(same => same.Key),
                "Give it a rule, or say with 'of' what its conjuncts are."
            );
            Fault(
                Descriptors.UndefinedCategory,
                statement.Mother.Location,
                $"The category '{statement.Mother.Name}' has no rule.{advice}"
            );
        }

        Element?[] written =
        [
            statement.Conjunct,
            statement.First,
            statement.Last,
            statement.Conjunction,
            statement.Separator,
            statement.Opener,
        ];
        foreach (var daughter in written.SelectMany(CoordinateStatement.DaughtersOf).Where(daughter => daughter.IsHead))
        {
            Fault(
                Descriptors.BadCoordination,
                daughter.Location,
                "The first conjunct is always the head. Remove the ^."
            );
        }

        foreach (var gapping in statement.Gappings)
        {
            var remnants = gapping.Before.Concat(gapping.After).ToList();
            RuleChecks.Run(
                [
                    new Rule(
                        statement.Mother with
                        {
                            Arguments = null,
                            Features = [],
                        },
                        new Sequence([.. remnants.Select(Bare)], false, gapping.Location),
                        true,
                        gapping.Location
                    ),
                ],
                diagnostics
            );
            if (!remnants.Exists(remnant => remnant is Daughter))
            {
                Fault(
                    Descriptors.BadCoordination,
                    gapping.Location,
                    "One remnant stands in for the missing head. Give one that is neither optional, repeated nor a choice."
                );
            }
        }

        CheckBuilder(statement);
        CheckResolutions(statement, [.. statement.Conjuncts]);
        CheckSingletons(statement);
        CheckTarget(statement);
        return !failed;
    }

    private static List<string> FeaturesOf(IEnumerable<Rule> some) =>
        [.. some.SelectMany(rule => rule.Mother.Features).Select(feature => feature.Name).Distinct()];

    /// <summary>A remnant without its values, whose variables are shared with the rest of the statement.</summary>
    private static Element Bare(Element element) =>
        CoordinationRules.Map(element, daughter =>
            daughter with
            {
                Symbol = daughter.Symbol with { Arguments = null, Features = [] },
            }
        );

    private void CheckBuilder(CoordinateStatement statement)
    {
        if (statement.Builder is null && categories.TypeOf(statement.Mother.Name) is { } type)
        {
            Fault(
                Descriptors.BadCoordination,
                statement.Location,
                $"'{statement.Mother.Name}' has the type {type.Text}, so the statement must build one from the list 'conj', as in: => {{ new Group(conj) }}"
            );
        }
        else if (statement.Gappings is [var gapping, ..] && categories.TypeOfConjuncts(statement) is not null)
        {
            Fault(
                Descriptors.BadCoordination,
                gapping.Location,
                "A gapped conjunct has no object for the list 'conj'. Give what is left of it a category with a builder, and list that after 'of' and the full one after 'first'."
            );
        }
    }

    private void CheckResolutions(CoordinateStatement statement, List<SymbolUse> conjuncts)
    {
        HashSet<string> resolved = [];
        foreach (var (feature, values) in statement.Resolutions)
        {
            if (
                !resolved.Add(feature.Text)
                || conjuncts.Append(statement.Mother).Any(use => use.Features.Any(given => given.Name == feature.Text))
            )
            {
                Fault(
                    Descriptors.BadCoordination,
                    feature.Location,
                    $"The feature '{feature.Text}' is resolved, so the statement cannot also give it a value or resolve it again. Remove one of them."
                );
            }

            if (conjuncts.Exists(use => use.Kind != SymbolKind.Category))
            {
                Fault(
                    Descriptors.BadCoordination,
                    feature.Location,
                    "A word has no features to resolve. Make the conjuncts categories."
                );
            }

            foreach (
                var value in values.Where(
                    (value, i) =>
                        value is not Constant
                        || values.Take(i).Any(earlier => SyntaxText.Of(earlier) == SyntaxText.Of(value))
                )
            )
            {
                Fault(
                    Descriptors.BadCoordination,
                    value.Location,
                    "List different atoms, numbers or strings, the one that wins first, as in: resolve per: 1, 2, 3"
                );
            }
        }
    }

    /// <summary>What every conjunct or separator has occurs many times.</summary>
    private void CheckSingletons(CoordinateStatement statement)
    {
        Element?[] once =
        [
            statement.First,
            statement.Last,
            statement.Conjunction,
            statement.Opener,
            .. statement.Gappings.SelectMany(gapping => gapping.Before.Concat(gapping.After)),
        ];
        Element?[] many = [statement.Conjunct ?? new Daughter(statement.Mother, default), statement.Separator];
        var inflected = (statement.Target?.Words ?? []).SelectMany(word => word.Arguments);
        var terms = once.Concat(many)
            .Concat(many)
            .SelectMany(element => element?.DescendantsAndSelf() ?? [])
            .SelectMany(RuleChecks.TermsOf)
            .Concat(statement.Mother.Values)
            .Concat(inflected);
        foreach (
            var lonely in RuleChecks
                .VariablesOf(terms)
                .GroupBy(variable => variable.Name)
                .Where(uses => uses.Count() == 1 && uses.Key[0] != '_')
        )
        {
            diagnostics.Report(
                Descriptors.Singleton,
                lonely.First().Location,
                $"The variable '{lonely.Key}' occurs only once in its statement. Write _ if any value will do, or lower case for an atom."
            );
        }
    }

    private void CheckTarget(CoordinateStatement statement)
    {
        if (statement.Target is not var (all, location))
        {
            return;
        }

        var (pieces, group) = (
            all.Where(piece => piece.Group == 0).ToList(),
            all.Where(piece => piece.Group > 0).ToList()
        );
        if (statement.Separator is null ? group.Count > 0 : group.Count == 0 || group.Exists(piece => piece.Group > 1))
        {
            Fault(
                Descriptors.BadRejoining,
                location,
                statement.Separator is null
                    ? "Without a separator there are no middle conjuncts. Remove the parentheses."
                    : "Give one pair of parentheses, around 'middle' and the words that each middle conjunct repeats, as in: first (\",\" middle) \"and\" last"
            );
            return;
        }

        CheckNames(
            pieces,
            [Rejoining.First, Rejoining.Last],
            [
                statement.Conjunction is null ? null : Rejoining.Conjunction,
                statement.Opener is null ? null : Rejoining.Opener,
            ],
            location
        );
        CheckNames(group, group.Count > 0 ? [Rejoining.Middle] : [], [Rejoining.Separator], location);
        var names = all.Select(piece => piece.Daughter).OfType<string>().ToList();
        if (
            !failed
            && names.IndexOf(Rejoining.Conjunction) is >= 0 and var at
            && Math.Abs(at - names.IndexOf(Rejoining.Last)) > 1
        )
        {
            Fault(
                Descriptors.BadRejoining,
                location,
                "'conjunction' moves with 'last', so only words can stand between them. To put it elsewhere, give each conjunction a statement and write its translation in quotes."
            );
        }
    }

    private void CheckNames(List<TargetPiece> pieces, List<string> required, string?[] optional, Location location)
    {
        List<string> allowed = [.. required, .. optional.OfType<string>()];
        foreach (var piece in pieces.Where(piece => piece.Daughter is { } name && !allowed.Contains(name)))
        {
            Fault(
                Descriptors.BadRejoining,
                piece.Location,
                $"There is no '{piece.Daughter}' here.{Wording.Suggest(piece.Daughter!, allowed, $"The parts are {Wording.List(allowed)}.")}"
            );
        }

        foreach (
            string name in allowed.Where(name =>
                !failed
                && pieces.Count(piece => piece.Daughter == name) is var count
                && (count > 1 || (count == 0 && required.Contains(name)))
            )
        )
        {
            Fault(Descriptors.BadRejoining, location, $"Name '{name}' once, as in: first (\",\" middle) \"and\" last");
        }
    }

    private void Idle(Location location, string message) =>
        diagnostics.Report(Descriptors.IdleCoordinationSetting, location, message);

    private void Fault(Descriptor descriptor, Location location, string message)
    {
        failed = true;
        diagnostics.Report(descriptor, location, message);
    }
}
