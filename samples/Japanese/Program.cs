namespace Leftcorner.Samples.Japanese;

public static class Program
{
    public static int Main(string[] args) =>
        Run(args, Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error);

    public static int Run(string[] args, Stream input, Stream output, TextWriter errors)
    {
        bool headLast = args.Contains("--last-conjunct");
        args = [.. args.Where(arg => arg != "--last-conjunct")];
        var parser = new JapaneseParser();
        var sample = new TreebankSample(parser, TreebankSample.EmbeddedModel())
        {
            Prepare = Inflection.Mark,
            Finish = headLast ? sentence => sentence : Conjuncts.HeadFirst,
            MoreUsage = """
                  --benchmark FILE  compare guided with exhaustive parsing, and measure sentences a second
                  --errors FILE     plant errors in the sentences, and report how many robust parsing finds
                  --last-conjunct   with another mode: leave the last conjunct of AとB the head
                """,
        };
        using var writer = new StreamWriter(output, leaveOpen: true) { AutoFlush = true };
        return args switch
        {
            ["--benchmark", var path] => TreebankSample.WithTreebank(path, errors, treebank =>
                Benchmark.Report(parser, sample, treebank, writer)
            ),
            ["--errors", var path] => TreebankSample.WithTreebank(path, errors, treebank =>
                PlantedErrors.Report(sample, treebank, writer)
            ),
            _ => sample.Run(args, input, output, errors),
        };
    }
}
