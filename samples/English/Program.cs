using System.Text;

namespace Leftcorner.Samples.English;

public static class Program
{
    private const string Usage = """
          --frames          read a sentence a line, and write its readings and coordinations as a line of JSON
          --frame-gain FILE score against a CoNLL-U file with and without frames, and count the readings that they remove
          --raw FILE        score a CoNLL-U file as raw text, with and without second thoughts about tags
          --benchmark FILE  time the tagged sentences of a CoNLL-U file on one thread

        """;

    private static readonly Lazy<(TreebankSample Sample, Analyser Analyser)> Loaded = new(() =>
    {
        var (model, lexicon) = (TreebankSample.EmbeddedModel(), new Lexicon());
        var sample = new TreebankSample(new EnglishParser(), model)
        {
            Options = new()
            {
                Guide = new ConjunctGuide(model),
                Robust = true,
                Beam = 1,
                FrameWeight = 0.5,
            },
            Prepare = words =>
                [
                    .. words.Select(word => new Token(word.Text, [.. word.Tags, string.Join(':', word.Tags)])
                    {
                        Lemma = word.Lemma ?? lexicon.LemmaOf(word),
                    }),
                ],
            MoreUsage = Usage + CoordinationModes.Usage,
        };
        return (sample, new(sample, lexicon));
    });

    public static int Main(string[] args) =>
        Run(args, Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error);

    public static int Run(string[] args, Stream input, Stream output, TextWriter errors)
    {
        var (sample, analyser) = Loaded.Value;
        using var reader = new StreamReader(input, leaveOpen: true);
        using var writer = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { AutoFlush = true };
        return args switch
        {
            ["--frames"] => FrameModes.Filter(analyser, reader, writer),
            ["--frame-gain", var path] => TreebankSample.WithTreebank(path, errors, treebank =>
                Measures.Frames(sample, treebank, writer)
            ),
            ["--raw", var path] => TreebankSample.WithTreebank(path, errors, treebank =>
                Measures.Raw(sample, analyser, treebank, writer)
            ),
            ["--benchmark", var path] => TreebankSample.WithTreebank(path, errors, treebank =>
                Measures.Speed(sample, treebank, writer)
            ),
            [[not '-', ..] and var first, ..]
                when !string.IsNullOrWhiteSpace(first)
                    && !args.Any(arg => arg.StartsWith("--", StringComparison.Ordinal)) => FrameModes.Show(
                analyser,
                string.Join(' ', args),
                writer,
                errors
            ),
            _ => CoordinationModes.Run(sample, analyser, args, writer, errors)
                ?? sample.Run(args, input, output, errors),
        };
    }
}
