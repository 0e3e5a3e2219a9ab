using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// The finite closure of a grammar under its metarules: they apply to each other's results, but none twice in one
/// derivation, so they always end.
/// </summary>
internal sealed class Metarules(IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
{
    private readonly List<MetaruleStatement> metarules = [.. statements.OfType<MetaruleStatement>()];
    private readonly Queue<Derivation> pending = [];
    private readonly List<Rule> derived = [];

    /// <summary>The keys of the rules that are written or derived.</summary>
    private readonly HashSet<string> known = [];

    /// <summary>The keys of the derived rules, each with every set of metarules that has led to it.</summary>
    private readonly HashSet<string> queued = [];

    /// <summary>The numbers of the metarules that have matched a rule.</summary>
    private readonly HashSet<int> matched = [];

    /// <summary>The derived rules, each once.</summary>
    public List<Rule> Close(CancellationToken cancellation)
    {
        RuleChecks.Run([.. metarules.Select(AsOneRule)], diagnostics);
        HashSet<string> mothers =
        [
            .. metarules.SelectMany(meta => new[] { meta.Input.Mother.Name, meta.Output.Mother.Name }),
        ];
        foreach (var rule in statements.OfType<Rule>().Where(rule => mothers.Contains(rule.Mother.Name)))
        {
            known.Add(RuleKey.Of(rule));
            pending.Enqueue(new(rule, Applied: []));
        }

        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var source = pending.Dequeue();
            foreach (int metarule in Enumerable.Range(0, metarules.Count).Except(source.Applied))
            {
                Apply(metarule, source);
            }
        }

        foreach (var idle in metarules.Where((_, number) => !matched.Contains(number)))
        {
            ReportIdle(idle);
        }

        return derived;
    }

    /// <summary>Both sides are checked as one rule, because they share their variables.</summary>
    private static Rule AsOneRule(MetaruleStatement meta)
    {
        var inputMother = new Daughter(meta.Input.Mother, meta.Input.Location);
        return meta.Output with { Body = new Choice([meta.Output.Body, inputMother, meta.Input.Body], meta.Location) };
    }

    private void Apply(int metarule, Derivation source)
    {
        var meta = metarules[metarule];
        foreach (var match in MetaruleMatch.FindAll(meta, source.Rule))
        {
            if (new MetaruleApplication(meta, source.Rule).Derive(match) is { } rule)
            {
                matched.Add(metarule);
                Add(new(rule, [.. source.Applied.Append(metarule).OrderBy(number => number)]), meta);
            }
        }
    }

    private void Add(Derivation derivation, MetaruleStatement last)
    {
        string key = RuleKey.Of(derivation.Rule);
        if (known.Add(key))
        {
            derived.Add(derivation.Rule);
        }

        // A rule that other metarules have made already may still go on by different ones.
        if (queued.Add($"{string.Join(" ", derivation.Applied)}:{key}"))
        {
            MetaruleMatch.CheckLimit(queued.Count, last);
            pending.Enqueue(derivation);
        }
    }

    private void ReportIdle(MetaruleStatement idle)
    {
        const string Requirement =
            "A rule must have each daughter and value on the left of ==>, and no value that clashes with the right.";

        var rules = statements.OfType<Rule>().Concat(derived);
        HashSet<string> names = [.. rules.SelectMany(rule => rule.Uses).Select(use => use.Name)];
        string advice = Requirement;
        if (idle.Input.Uses.FirstOrDefault(use => !names.Contains(use.Name)) is { } unknown)
        {
            advice = $"None has '{unknown.Name}'.{Wording.Suggest(unknown.Name, names, Requirement)}";
        }

        diagnostics.Report(
            Descriptors.IdleMetarule,
            idle.Name.Location,
            $"The metarule '{idle.Name.Text}' matches no rule. {advice}"
        );
    }

    /// <summary>A rule, and the numbers of the metarules that made it, in ascending order.</summary>
    private sealed record Derivation(Rule Rule, int[] Applied);
}
