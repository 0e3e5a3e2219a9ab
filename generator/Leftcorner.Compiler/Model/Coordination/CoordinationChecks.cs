using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>
/// Finds the faults of <c>coordinate</c> statements, so that none is reported against a rule that the user did not
/// write.
/// </summary>
internal sealed class CoordinationChecks(
    IReadOnlyList<Statement> statements,
    ConjunctCategories categories,
    BrokenStatements broken,
    DiagnosticBag diagnostics
)
{
    private readonly HashSet<string> mothersOfRules = [.. statements.OfType<Rule>().Select(rule => rule.Mother.Name)];

    /// <summary>Whether the statement that is being checked has a fault that keeps it from being lowered.</summary>
    private bool hasFault;

    /// <summary>Says whether rules can be made from the statement.</summary>
    public bool Check(CoordinateStatement statement)
    {
        hasFault = false;
        if (statement is { Conjunction: null, Separator: null })
        {
            Fault(
                statement.Location,
                "Nothing joins the conjuncts. Name a conjunction or a separator, as in: with \"and\" separator \",\""
            );
        }

        CheckMother(statement.Mother);
        foreach (var head in statement.Daughters.Where(daughter => daughter.IsHead))
        {
            Fault(head.Location, "The first conjunct is always the head. Remove the ^.");
        }

        foreach (var gapping in statement.Gappings)
        {
            CheckGapping(statement.Mother, gapping);
        }

        CheckBuilder(statement);
        CheckResolutions(statement);
        CheckSingletons(statement);
        if (statement.Target is { } target)
        {
            CheckTarget(statement, target);
        }

        return !hasFault;
    }

    private static IEnumerable<Term> TermsOf(params Element?[] clauses) =>
        clauses.OfType<Element>().SelectMany(clause => clause.AllTerms());

    /// <summary>A category needs a rule, or a statement that says with <c>of</c> what its conjuncts are.</summary>
    private void CheckMother(SymbolUse mother)
    {
        bool Defines(CoordinateStatement other) => other.Conjunct is not null && other.Mother.Name == mother.Name;
        if (
            mothersOfRules.Contains(mother.Name)
            || statements.OfType<CoordinateStatement>().Any(Defines)
            || broken.Mentions(mother.Name)
        )
        {
            return;
        }

        string advice = Wording.Suggest(
            mother.Name,
            mothersOfRules,
            "Give it a rule, or say with 'of' what its conjuncts are."
        );
        Fault(Descriptors.UndefinedCategory, mother.Location, $"The category '{mother.Name}' has no rule.{advice}");
    }

    private void CheckGapping(SymbolUse mother, Gapping gapping)
    {
        // The remnants are checked without their values, whose variables they share with the rest of the statement.
        var remnants = new Sequence([.. gapping.Remnants], IsChain: false, gapping.Location);
        var body = remnants.MapDaughters(daughter => daughter with { Symbol = daughter.Symbol.WithoutValues() });
        RuleChecks.Run([new Rule(mother.WithoutValues(), body, IsOrdered: true, gapping.Location)], diagnostics);
        if (!gapping.Remnants.Any(remnant => remnant is Daughter))
        {
            Fault(
                gapping.Location,
                "One remnant stands in for the missing head. Give one that is neither optional, repeated nor a choice."
            );
        }
    }

    private void CheckBuilder(CoordinateStatement statement)
    {
        if (statement.Builder is null && categories.TypeOf(statement.Mother.Name) is { } type)
        {
            Fault(
                statement.Location,
                $"'{statement.Mother.Name}' has the type {type.Text}, "
                    + "so the statement must build one from the list 'conj', as in: => { new Group(conj) }"
            );
        }
        else if (statement.Gappings.Count > 0 && categories.TypeOfConjuncts(statement) is not null)
        {
            Fault(
                statement.Gappings[0].Location,
                "A gapped conjunct has no object for the list 'conj'. Give what is left of it a category with a "
                    + "builder, and list that after 'of' and the full one after 'first'."
            );
        }
    }

    private void CheckResolutions(CoordinateStatement statement)
    {
        var uses = statement.Conjuncts.Append(statement.Mother);
        HashSet<string> settled = [.. uses.SelectMany(use => use.Features).Select(feature => feature.Name)];
        foreach (var (feature, values) in statement.Resolutions)
        {
            if (!settled.Add(feature.Text))
            {
                Fault(
                    feature.Location,
                    $"The feature '{feature.Text}' is resolved, "
                        + "so the statement cannot also give it a value or resolve it again. Remove one of them."
                );
            }

            if (statement.Conjuncts.Any(conjunct => !conjunct.IsCategory))
            {
                Fault(feature.Location, "A word has no features to resolve. Make the conjuncts categories.");
            }

            CheckResolvedValues(values);
        }
    }

    private void CheckResolvedValues(IReadOnlyList<Term> values)
    {
        HashSet<string> listed = [];
        foreach (var value in values)
        {
            bool isNew = listed.Add(SyntaxText.Of(value));
            if (value is not Constant || !isNew)
            {
                Fault(
                    value.Location,
                    "List different atoms, numbers or strings, the one that wins first, as in: resolve per: 1, 2, 3"
                );
            }
        }
    }

    private void CheckSingletons(CoordinateStatement statement)
    {
        // What every conjunct or separator has occurs many times, so it is counted twice.
        var repeated = TermsOf(statement.ConjunctOrMother, statement.Separator).ToList();
        List<Term> terms =
        [
            .. TermsOf(statement.First, statement.Last, statement.Conjunction, statement.Opener),
            .. TermsOf([.. statement.Remnants]),
            .. repeated,
            .. repeated,
            .. statement.Mother.Values,
            .. statement.Target?.Inflections ?? [],
        ];
        foreach (var variable in SingletonChecks.SingletonsAmong(Variable.AllIn(terms)))
        {
            diagnostics.Report(
                Descriptors.Singleton,
                variable.Location,
                $"The variable '{variable.Name}' occurs only once in its statement. {SingletonChecks.Advice}"
            );
        }
    }

    /// <summary>
    /// A target is like <c>first ("," middle) "and" last</c>, with parentheses if there is a separator.
    /// </summary>
    private void CheckTarget(CoordinateStatement statement, Target target)
    {
        var outside = target.Pieces.Where(piece => !piece.IsInParentheses).ToList();
        var inside = target.Pieces.Where(piece => piece.IsInParentheses).ToList();
        if (FaultOfParentheses(statement, inside) is { } fault)
        {
            Fault(Descriptors.BadRejoining, target.Location, fault);
            return;
        }

        List<string> optional = [];
        if (statement.Conjunction is not null)
        {
            optional.Add(Rejoining.Conjunction);
        }

        if (statement.Opener is not null)
        {
            optional.Add(Rejoining.Opener);
        }

        CheckParts(outside, [Rejoining.First, Rejoining.Last], optional, target.Location);
        if (inside.Count > 0)
        {
            CheckParts(inside, [Rejoining.Middle], [Rejoining.Separator], target.Location);
        }

        var parts = target.Pieces.Select(piece => piece.Daughter).OfType<string>().ToList();
        int conjunction = parts.IndexOf(Rejoining.Conjunction);
        if (!hasFault && conjunction >= 0 && Math.Abs(conjunction - parts.IndexOf(Rejoining.Last)) > 1)
        {
            Fault(
                Descriptors.BadRejoining,
                target.Location,
                "'conjunction' moves with 'last', so only words can stand between them. To put it elsewhere, "
                    + "give each conjunction a statement and write its translation in quotes."
            );
        }
    }

    private static string? FaultOfParentheses(CoordinateStatement statement, List<TargetPiece> inside)
    {
        int pairs = inside.Select(piece => piece.Group).Distinct().Count();
        if (statement.Separator is null && pairs > 0)
        {
            return "Without a separator there are no middle conjuncts. Remove the parentheses.";
        }

        if (statement.Separator is not null && pairs != 1)
        {
            return "Give one pair of parentheses, around 'middle' and the words that each middle conjunct repeats, "
                + "as in: first (\",\" middle) \"and\" last";
        }

        return null;
    }

    /// <summary>Checks that some pieces name each required part once, and each optional one at most once.</summary>
    private void CheckParts(List<TargetPiece> pieces, List<string> required, List<string> optional, Location target)
    {
        List<string> allowed = [.. required, .. optional];
        foreach (var piece in pieces)
        {
            if (piece.Daughter is { } name && !allowed.Contains(name))
            {
                string advice = Wording.Suggest(name, allowed, $"The parts are {Wording.List(allowed)}.");
                Fault(Descriptors.BadRejoining, piece.Location, $"There is no '{name}' here.{advice}");
            }
        }

        foreach (string name in allowed)
        {
            int count = pieces.Count(piece => piece.Daughter == name);
            bool isMissing = count == 0 && required.Contains(name);
            if (!hasFault && (isMissing || count > 1))
            {
                Fault(
                    Descriptors.BadRejoining,
                    target,
                    $"Name '{name}' once, as in: first (\",\" middle) \"and\" last"
                );
            }
        }
    }

    private void Fault(Location location, string message) => Fault(Descriptors.BadCoordination, location, message);

    private void Fault(Descriptor descriptor, Location location, string message)
    {
        hasFault = true;
        diagnostics.Report(descriptor, location, message);
    }
}
