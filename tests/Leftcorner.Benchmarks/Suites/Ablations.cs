using Leftcorner.Compiler.Analysis;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>What the vector path, the link filter and look-ahead each gain.</summary>
internal static class Ablations
{
    public static IEnumerable<Row> Run()
    {
        foreach (var (title, corpus) in new[] { ("ATIS", Corpus.Shared("atis")), ("CommandTalk", Corpus.Shared("commandtalk")) })
        {
            // Each runs in its own process, so that none is compiled for the profile of another.
            string whole = Parsers.Build(corpus.GrammarPath);
            double all = Child.Time(whole, corpus, []);
            yield return Row.Longer($"{title} without hardware intrinsics", Child.Time(whole, corpus, new() { ["DOTNET_EnableHWIntrinsic"] = "0" }), "with", all);
            yield return Row.Longer($"{title} without the link filter", Child.Time(Parsers.Build(corpus.GrammarPath, Filters.LookAhead), corpus, []), "with", all);
            yield return Row.Longer($"{title} without look-ahead", Child.Time(Parsers.Build(corpus.GrammarPath, Filters.Link), corpus, []), "with", all);
        }
    }
}
