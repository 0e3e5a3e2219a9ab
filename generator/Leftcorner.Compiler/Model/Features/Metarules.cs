using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>Finite closure: metarules apply to each other's results, but none twice in one derivation, so they always end.</summary>
internal sealed class Metarules(IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
{
    private readonly List<MetaruleStatement> metarules = [.. statements.OfType<MetaruleStatement>()];

    /// <summary>The derived rules, each once.</summary>
    public List<Rule> Close(CancellationToken cancellation)
    {
        // Both sides are checked as one rule, because they share their variables.
        RuleChecks.Run(
            [
                .. metarules.Select(meta =>
                    meta.Output with
                    {
                        Body = new Choice(
                            [meta.Output.Body, new Daughter(meta.Input.Mother, meta.Input.Location), meta.Input.Body],
                            meta.Location
                        ),
                    }
                ),
            ],
            diagnostics
        );

        HashSet<string> mothers =
        [
            .. metarules.SelectMany(meta => new[] { meta.Input.Mother.Name, meta.Output.Mother.Name }),
        ];
        var pending = new Queue<(Rule Rule, int[] Used)>(
            statements
                .OfType<Rule>()
                .Where(rule => mothers.Contains(rule.Mother.Name))
                .Select(rule => (rule, (int[])[]))
        );
        HashSet<string> known = [.. pending.Select(written => Spell(written.Rule))],
            tried = [];
        var fruitful = new bool[metarules.Count];
        List<Rule> derived = [];
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var (source, used) = pending.Dequeue();
            foreach (int i in Enumerable.Range(0, metarules.Count).Except(used))
            {
                foreach (var rule in MetaruleMatch.Apply(metarules[i], source))
                {
                    fruitful[i] = true;
                    (string text, int[] now) = (Spell(rule), [.. used.Append(i).OrderBy(n => n)]);
                    derived.AddRange(known.Add(text) ? [rule] : []);
                    if (tried.Add($"{string.Join(" ", now)}:{text}"))
                    {
                        pending.Enqueue(
                            tried.Count <= Rewriting.DerivedRules
                                ? (rule, now)
                                : throw MetaruleMatch.TooMany(metarules[i])
                        );
                    }
                }
            }
        }

        foreach (var idle in metarules.Where((_, i) => !fruitful[i]))
        {
            HashSet<string> names =
            [
                .. statements.OfType<Rule>().Concat(derived).SelectMany(rule => rule.Uses).Select(use => use.Name),
            ];
            string advice =
                "A rule must have each daughter and value on the left of ==>, and no value that clashes with the right.";
            diagnostics.Report(
                Descriptors.IdleMetarule,
                idle.Name.Location,
                $"The metarule '{idle.Name.Text}' matches no rule."
                    + (
                        idle.Input.Uses.FirstOrDefault(use => !names.Contains(use.Name)) is { } unknown
                            ? $" None has '{unknown.Name}'.{Wording.Suggest(unknown.Name, names, advice)}"
                            : $" {advice}"
                    )
            );
        }

        return derived;
    }

    /// <summary>Text that is the same for the rules that two metarules give in either order.</summary>
    private static string Spell(Rule rule)
    {
        return $"{rule.IsOrdered} {SyntaxText.Of(Sorted(rule.Mother))} {Of(rule.Body)} {rule.Cost:R} {(rule.Target is null ? rule.Builder?.Text : SyntaxText.Of(rule.Target))}";

        static SymbolUse Sorted(SymbolUse use) =>
            use with
            {
                Features = [.. use.Features.OrderBy(feature => feature.Name, StringComparer.Ordinal)],
            };

        string Of(Element element) =>
            element switch
            {
                Daughter daughter => SyntaxText.Of(daughter with { Symbol = Sorted(daughter.Symbol) }),
                Condition => SyntaxText.Of(element),
                Sequence { IsChain: false } => string.Join(
                    ", ",
                    Walk.Down(element, part => part is Sequence { IsChain: false } ? part.Parts : [])
                        .Where(part => part is not Sequence { IsChain: false })
                        .Select(part => (Text: Of(part), IsFree: !rule.IsOrdered && part is not Condition))
                        .OrderBy(part => part.IsFree ? part.Text : "", StringComparer.Ordinal)
                        .Select(part => part.Text)
                ),
                _ =>
                    $"{element.GetType().Name}{(element as Repetition)?.AtLeastOnce}({string.Join("; ", element.Parts.Select(Of))})",
            };
    }
}
