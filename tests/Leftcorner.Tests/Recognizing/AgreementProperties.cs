using CsCheck;
using Leftcorner.Tests.Harness;
using Leftcorner.Tests.Properties;
using Leftcorner.Tests.Properties.Reference;

namespace Leftcorner.Tests.Recognizing;

/// <summary>
/// The generated recognizer and the run from tables, against the chart, with which they share no search. The other
/// property tests hold the product against naive parsers.
/// </summary>
[Trait("Category", "Engine")]
public class AgreementProperties
{
    private const int MostTrees = 8;

    private static readonly ParseOptions Options = new() { Limits = new() { Steps = 200_000 } };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Command_grammars_give_the_same_results(bool translates)
    {
        for (int round = 0; round < Trial.Rounds; round++)
        {
            var source = new CommandGrammars(round, translates);
            var grammars = Enumerable.Range(0, 1000).Select(_ => source.Next()).Where(Builds).Take(25).ToList();
            var random = new Random(round);
            Compare(grammars, hasCSharp: true, chart => SentencesOf(chart, random));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Grammars_of_few_symbols_give_the_same_results(bool hasValues)
    {
        for (int round = 0; round < Trial.Rounds; round++)
        {
            var sketches = (hasValues ? RandomGrammars.Nested : RandomGrammars.Plain).Where(Comparison.CanJudge);
            var grammars = Trial.Draw(sketches, 30, seed: 1000 + round).ConvertAll(sketch => $"{sketch}");
            Compare(grammars, hasCSharp: false, _ =>
                Comparison.Sentences.Where(text => text.Length <= 4).Select(Words.Spell)
            );
        }
    }

    private static bool Builds(string grammar) => !Grammars.Check(grammar).Any(finding => finding.IsError);

    /// <summary>Sentences of the grammar, and each with a word put in, taken out or replaced.</summary>
    private static List<string> SentencesOf(Parser chart, Random random)
    {
        List<string> texts = [];
        try
        {
            texts.AddRange(chart.GenerateRandom(seed: 1, Options).Take(25).Where(text => text.Length < 60));
        }
        catch (ParseLimitException)
        {
            // Some grammars have few sentences that their values allow. Those found so far will do.
        }

        foreach (string text in texts.ToList())
        {
            var words = text.Split(' ').ToList();
            int place = random.Next(words.Count);
            words.RemoveRange(place, random.Next(2));
            words.InsertRange(place, random.GetItems(CommandGrammars.Words, random.Next(2)));
            texts.Add(string.Join(" ", words) + (random.Next(4) == 0 ? "." : ""));
        }

        return [.. texts.Distinct()];
    }

    private static void Compare(List<string> grammars, bool hasCSharp, Func<Parser, IEnumerable<string>> sentencesOf)
    {
        var chart = Project(grammars, "chart", hasCSharp);
        List<Case> cases = [];
        for (int i = 0; i < grammars.Count; i++)
        {
            var parser = Load(chart, i);
            foreach (string text in sentencesOf(parser))
            {
                var result = parser.Parse(text, Options);
                if (result.Error?.Kind != ParseErrorKind.Limit)
                {
                    cases.Add(new(i, text, Describe(chart, parser, text), result.Statistics));
                }
            }
        }

        foreach (string recognizer in new[] { "code", "tables" })
        {
            var project = Project(grammars, recognizer, hasCSharp);
            var parsers = grammars.Select((_, i) => Load(project, i)).ToList();
            List<bool> verdictsWithoutChart = [];
            foreach (var (i, text, wanted, statistics) in cases)
            {
                string found = Describe(project, parsers[i], text);
                Assert.True(wanted == found, $"{grammars[i]}\n\"{text}\" by {recognizer}:\n{found}\nand not\n{wanted}");

                // A sentence that went to the chart has the chart's figures.
                var result = parsers[i].Parse(text, Options);
                verdictsWithoutChart.AddRange(result.Statistics == statistics ? [] : [result.Success]);
            }

            Assert.InRange(verdictsWithoutChart.Count(isAccepted => isAccepted), 50, int.MaxValue);
            Assert.InRange(verdictsWithoutChart.Count(isAccepted => !isAccepted), 50, int.MaxValue);
        }
    }

    private static TestProject Project(List<string> grammars, string recognizer, bool hasCSharp) =>
        new([.. grammars.Select((grammar, i) => ($"G{i}.idlp", grammar))])
        {
            Metadata = [.. grammars.Select((_, i) => ($"G{i}.idlp", "Recognizer", recognizer))],
            CSharp = hasCSharp
                ? CommandGrammars.Support
                    + string.Concat(grammars.Select((_, i) => CommandGrammars.GoalsOf($"G{i}Parser")))
                : null,
        };

    private static Parser Load(TestProject project, int grammar)
    {
        var parser = project.Load($"G{grammar}Parser");
        if (parser.GetType().GetProperty("ThingList")?.GetValue(parser) is WordList<string> things)
        {
            things.Add("lamp", "LAMP");
            things.Add("e f", "EF");
        }

        return parser;
    }

    /// <summary>All that a caller can see of a sentence.</summary>
    private static string Describe(TestProject project, Parser parser, string text)
    {
        List<object?> seen = [];
        try
        {
            var result = parser.Parse(text, Options);
            seen.AddRange([parser.Recognize(text, Options), result.Count, result.Error?.Message, result.Error?.Offset]);
            seen.AddRange(result.Error?.Expected ?? []);
            seen.AddRange(result.Trees.Take(MostTrees).Select(Describe));
            seen.AddRange(result.Ambiguities.Select(ambiguity => ambiguity.Choices.Count).Cast<object>());
            seen.Add(parser.Parse(text, Options with { Start = "p" }).Best);
            if (parser is Parser<string> typed)
            {
                seen.AddRange([typed.TryParse(text, Options, out string? value), value, project.Probe()]);
                seen.AddRange([typed.Parse(text, Options).TryGetValue(out value), value, project.Probe()]);
            }
            else
            {
                var translation = parser.Translate(text, Options);
                seen.AddRange([translation.Best?.Text, translation.Best?.Score]);
            }
        }
        catch (ParseLimitException)
        {
            seen.Add("a limit");
        }

        return string.Join("\n", seen);
    }

    private static string Describe(ParseTree tree)
    {
        var parts = tree.DescendantsAndSelf()
            .Select(part =>
                $"{part.Label}:{part.Category}({string.Join(",", part.Arguments)};{string.Join(",", part.Features)})"
                + $" {part.Start}-{part.End} ^{part.HeadWord?.Start} {Math.Round(part.Cost, 6)}"
            );
        return $"{tree} {string.Join(" ", parts)}";
    }

    private sealed record Case(int Grammar, string Text, string Seen, ParseStatistics Statistics);
}
