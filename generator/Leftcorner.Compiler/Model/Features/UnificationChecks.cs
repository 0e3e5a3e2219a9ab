using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Warns of the daughters that no phrase can fit, in a grammar that declares its features. The values that a category
/// is thought to have are never too few, so a warning is never false.
/// </summary>
internal sealed class UnificationChecks(Grammar grammar)
{
    private const int MostValuesListed = 12;

    private readonly Dictionary<Category, List<Structure>> mothers = [];

    /// <summary>
    /// Why the daughter at each place fits nothing, or null if it fits. A written daughter may stand in several
    /// derived rules, and is at fault only if it fits in none.
    /// </summary>
    private readonly Dictionary<Location, string?> faults = [];

    public static void Run(Grammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        if (diagnostics.HasErrors || !grammar.Statements.Any(statement => statement is FeatureStatement))
        {
            return;
        }

        var values = new PossibleValues(grammar, new Declarations(grammar.Statements, diagnostics), cancellation);
        var checks = new UnificationChecks(grammar);
        foreach (var rule in grammar.Rules)
        {
            cancellation.ThrowIfCancellationRequested();
            values.Inspect(rule.Body, checks.Judge);
        }

        values.Inspect(new Daughter(grammar.Start, grammar.Start.Location), checks.Judge);
        foreach (var fault in checks.faults.Where(fault => fault.Value is not null))
        {
            diagnostics.Report(
                Descriptors.NeverUnifies,
                fault.Key,
                $"'{fault.Key.Excerpt}' can never unify: {fault.Value}. Correct the value, or add a rule that gives it."
            );
        }
    }

    private static string ListOf(HashSet<string> values)
    {
        string listed = string.Join(
            " or ",
            values.OrderBy(value => value, StringComparer.Ordinal).Take(MostValuesListed)
        );
        return values.Count > MostValuesListed ? listed + " or …" : listed;
    }

    private void Judge(SymbolUse daughter, Mismatch? mismatch)
    {
        bool fitsElsewhere = faults.TryGetValue(daughter.Location, out string? earlier) && earlier is null;
        if (fitsElsewhere)
        {
            return;
        }

        string? fault = Describe(daughter, mismatch);
        if (fault is null || earlier is null)
        {
            faults[daughter.Location] = fault;
        }
    }

    private string? Describe(SymbolUse daughter, Mismatch? mismatch)
    {
        if (mismatch is not null)
        {
            return $"the {mismatch.Field} of '{daughter.Name}' is always {ListOf(mismatch.Offered)}, "
                + $"and here it must be {ListOf(mismatch.Wanted)}";
        }

        return FitsSomeMother(daughter)
            ? null
            : $"no rule for '{daughter.Name}' gives it all of {SyntaxText.Of(daughter)}";
    }

    /// <summary>Each of a daughter's values may be possible alone, while no one rule gives them together.</summary>
    private bool FitsSomeMother(SymbolUse daughter)
    {
        if (
            grammar[daughter] is not Category { IsDefined: true } category
            || !daughter.Values.Any(value => value.IsBound())
        )
        {
            return true;
        }

        var wanted = new Lowering(grammar).Of(daughter);
        return MothersOf(category).Exists(mother => Pattern.Fits(mother, wanted) != Fit.Never);
    }

    private List<Structure> MothersOf(Category category)
    {
        if (!mothers.TryGetValue(category, out var patterns))
        {
            var distinct = category
                .Rules.Select(rule => rule.Mother)
                .GroupBy(SyntaxText.Of)
                .Select(same => same.First());
            patterns = [.. distinct.Select(mother => new Lowering(grammar).Of(mother))];
            mothers.Add(category, patterns);
        }

        return patterns;
    }
}
