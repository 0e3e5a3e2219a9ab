using Leftcorner.Compiler.Analysis;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>What the vector path, the link filter and look-ahead each gain.</summary>
internal static class Ablations
{
    public static IEnumerable<Row> Run()
    {
        foreach (
            var (title, corpus) in new[]
            {
                ("ATIS", Corpus.Shared("atis")),
                ("CommandTalk", Corpus.Shared("commandtalk")),
            }
        )
        {
            // Each runs in its own process, so that none is compiled for the profile of another.
            var (whole, unlinked, blind) = (
                Parsers.Build(corpus.GrammarPath),
                Parsers.Build(corpus.GrammarPath, Filters.LookAhead),
                Parsers.Build(corpus.GrammarPath, Filters.Link)
            );
            double[] times = Timing.InTurns(
                5,
                () => Child.Time(whole, corpus, []),
                () => Child.Time(whole, corpus, new() { ["DOTNET_EnableHWIntrinsic"] = "0" }),
                () => Child.Time(unlinked, corpus, []),
                () => Child.Time(blind, corpus, [])
            );
            yield return Row.Longer($"{title} without hardware intrinsics", times[1], "with", times[0]);
            yield return Row.Longer($"{title} without the link filter", times[2], "with", times[0]);
            yield return Row.Longer($"{title} without look-ahead", times[3], "with", times[0]);
        }
    }
}
