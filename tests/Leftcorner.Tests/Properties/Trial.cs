using System.Globalization;
using CsCheck;
using Leftcorner.Tests.Properties.Reference;
using Xunit.Sdk;

namespace Leftcorner.Tests.Properties;

/// <summary>
/// Checks a property on seeded random grammars. They are built as one project, since Roslyn costs more than all else.
/// </summary>
internal static class Trial
{
    /// <summary>Set <c>LEFTCORNER_ROUNDS</c> to try that many times as many grammars.</summary>
    public static int Rounds { get; } =
        int.Parse(Environment.GetEnvironmentVariable("LEFTCORNER_ROUNDS") ?? "1", CultureInfo.InvariantCulture);

    public static List<T> Draw<T>(Gen<T> values, int count, int seed)
    {
        var random = new PCG(1, (ulong)seed);
        return [.. Enumerable.Range(0, count).Select(_ => values.Generate(random, null, out var _))];
    }

    /// <summary>
    /// The property asserts, and gives the number of accepted sentences that it compared, so that a trial cannot pass
    /// by comparing nothing.
    /// </summary>
    public static void Run(
        Gen<Sketch> grammars,
        Func<Sketch, bool> suits,
        int count,
        Func<Sketch, Parser, int> property,
        string appendix = ""
    )
    {
        for (int round = 0; round < Rounds; round++)
        {
            var drawn = Draw(grammars.Where(suits), count, round);
            var project = Project(drawn, appendix);
            var broken = project.Findings.Where(finding => finding.IsError).Select(finding => finding.Path).ToHashSet();
            int compared = 0;
            foreach (var (i, grammar) in drawn.Index())
            {
                if (
                    broken.Count > 0
                        ? broken.Contains($"G{i}.idlp")
                        : Record.Exception(() => compared += property(grammar, project.Load($"G{i}Parser"))) is not null
                )
                {
                    Exception? Fault(Sketch smaller) =>
                        suits(smaller)
                            ? Record.Exception(() => property(smaller, Project([smaller], appendix).Load()))
                            : null;
                    var least = Shrink(grammar, smaller => Fault(smaller) is not null);
                    throw new XunitException($"Round {round}, grammar {i}, reduced:\n{least}{appendix}", Fault(least));
                }
            }

            Assert.True(compared >= count / 2, $"Only {compared} sentences were accepted.");
        }
    }

    /// <summary>These grammars are small, so automata that pass even a low limit are a fault.</summary>
    private static TestProject Project(List<Sketch> grammars, string appendix) =>
        new([.. grammars.Select((grammar, i) => ($"G{i}.idlp", grammar + appendix))])
        {
            Metadata = [.. grammars.Select((_, i) => ($"G{i}.idlp", "MaxTransitions", "10000"))],
        };

    private static Sketch Shrink(Sketch grammar, Func<Sketch, bool> fails) =>
        Smaller(grammar).FirstOrDefault(fails) is { } smaller ? Shrink(smaller, fails) : grammar;

    private static IEnumerable<Sketch> Smaller(Sketch grammar) =>
        grammar
            .Orders.Select((_, i) => grammar with { Orders = [.. grammar.Orders[..i], .. grammar.Orders[(i + 1)..]] })
            .Concat(
                grammar.Rules.SelectMany(
                    (rule, i) =>
                        Smaller(rule)
                            .Select(instead =>
                                grammar with
                                {
                                    Rules = [.. grammar.Rules[..i], .. instead, .. grammar.Rules[(i + 1)..]],
                                }
                            )
                )
            );

    private static IEnumerable<Rule[]> Smaller(Rule rule) =>
        [
            [],
            .. rule.Body is Group { Members: var members }
                ? members.Select(
                    (_, i) => new[] { rule with { Body = new Group([.. members[..i], .. members[(i + 1)..]]) } }
                )
                : [],
        ];
}
