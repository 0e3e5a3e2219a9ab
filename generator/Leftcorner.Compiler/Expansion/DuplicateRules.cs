using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>Finds the rules that add nothing, because earlier rules give each of their orders.</summary>
internal sealed class DuplicateRules
{
    // For each rule that has reached a final, an earlier rule that was there too. Null once it has been the first at
    // one.
    private readonly Dictionary<RuleShape, Rule?> earlierRules = [];

    /// <summary>Notes that some rules, in the order in which they are written, share a final.</summary>
    public void NoteFinal(RuleShape first, IEnumerable<RuleShape> all)
    {
        earlierRules[first] = null;
        foreach (var rule in all)
        {
            if (!earlierRules.ContainsKey(rule))
            {
                earlierRules[rule] = first.Rule;
            }
        }
    }

    public void Report(DiagnosticBag diagnostics)
    {
        foreach (var entry in earlierRules)
        {
            var rule = entry.Key.Rule;
            bool isWrittenByUser = rule.Origin is null;
            if (isWrittenByUser && entry.Value is { } earlier)
            {
                diagnostics.Report(
                    Descriptors.DuplicateRule,
                    rule.Location,
                    $"This rule for '{rule.Mother.Name}' adds nothing: "
                        + $"the rule at {earlier.Location} gives the same. Remove it."
                );
            }
        }
    }
}
