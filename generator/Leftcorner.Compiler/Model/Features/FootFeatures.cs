using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>The foot feature principle, applied for each foot feature in turn.</summary>
internal sealed class FootFeatures
{
    private readonly List<FootFeature> feet = [];

    public FootFeatures(IReadOnlyList<Statement> statements, Declarations declarations, DiagnosticBag diagnostics)
    {
        foreach (string name in declarations.Foot)
        {
            var foot = new FootFeature(name, statements);
            foot.CheckSources(diagnostics);
            feet.Add(foot);
        }
    }

    /// <summary>
    /// The statements, with a start category that has no foot feature left over unless its statement writes one.
    /// </summary>
    public IEnumerable<Statement> WithClosedStart(IReadOnlyList<Statement> statements)
    {
        if (feet.Count == 0 || !statements.Any(statement => statement is Rule or StartStatement))
        {
            return statements;
        }

        if (statements.Any(statement => statement is StartStatement))
        {
            return statements.Select(statement => statement is StartStatement start ? Close(start) : statement);
        }

        var first = statements.OfType<Rule>().First();
        var implied = new StartStatement(first.Mother.WithoutValues(), first.Mother.Location)
        {
            Source = first.AsWritten(),
        };
        return statements.Append(Close(implied));
    }

    /// <summary>The rules that one stands for: one for each set of foot features that can pass through it.</summary>
    public IEnumerable<Rule> Thread(Rule written)
    {
        List<Rule> rules = [written];
        foreach (var foot in feet)
        {
            rules = [.. rules.SelectMany(foot.Thread)];
            if (rules.Sum(rule => rule.Daughters.Count()) > CompilerLimits.DerivedRules)
            {
                throw new LimitException(
                    written.Location,
                    nameof(CompilerLimits.DerivedRules),
                    CompilerLimits.DerivedRules,
                    "Too many foot features can pass through the daughters of this rule",
                    "Write some as absent on the daughters that never have them, or split the rule."
                );
            }
        }

        return rules;
    }

    private StartStatement Close(StartStatement start) =>
        start with
        {
            Category = feet.Aggregate(start.Category, (use, foot) => foot.Close(use, use.Location)),
            Source = start.AsWritten(),
        };
}
