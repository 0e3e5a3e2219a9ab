using System.Text;
using Leftcorner.Treebanks;

namespace Leftcorner.Samples;

/// <summary>What the treebank samples share: a grammar guided by a model, and a command line around them.</summary>
internal sealed class TreebankSample(Parser parser, DependencyModel model)
{
    public DependencyModel Model => model;

    public ParseOptions Options { get; init; } = new() { Guide = model, Robust = true };

    /// <summary>Changes the tagged words, one for one, before they are parsed.</summary>
    public Func<IReadOnlyList<Token>, IReadOnlyList<Token>> Prepare { get; init; } = words => words;

    /// <summary>Changes a parsed sentence before it is written or scored.</summary>
    public Func<ConlluSentence, ConlluSentence> Finish { get; init; } = sentence => sentence;

    /// <summary>The lines of the usage message for the modes that a sample adds.</summary>
    public string MoreUsage { get; init; } = "";

    public static DependencyModel EmbeddedModel()
    {
        using var stream = typeof(TreebankSample).Assembly.GetManifestResourceStream("model.lcm")
            ?? throw new InvalidOperationException("The sample was built without its .lcm file.");
        return DependencyModel.Load(stream);
    }

    /// <summary>
    /// Runs a mode that reads a file, and turns what can be wrong with the file into a message and status 2.
    /// </summary>
    public static int WithTreebank(string path, TextWriter errors, Action<IReadOnlyList<ConlluSentence>> mode)
    {
        try
        {
            List<ConlluSentence> treebank = [.. Conllu.ReadFile(path)];
            mode(treebank.Count > 0 ? treebank : throw new IOException($"{path} has no sentences."));
            return 0;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ConlluException or ArgumentException)
        {
            errors.WriteLine(error.Message);
            return 2;
        }
    }

    public int Run(string[] args) =>
        Run(args, Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error);

    /// <summary>
    /// Gives 0 if all went well, 1 if a sentence was malformed or had no analysis, and 2 for wrong usage or an
    /// unreadable file.
    /// </summary>
    public int Run(string[] args, Stream input, Stream output, TextWriter errors)
    {
        using var writer = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { AutoFlush = true };
        switch (args)
        {
            case ["--conllu"]:
                return Conllu.Filter(input, output, errors, Annotate) == 0 ? 0 : 1;
            case ["--conllu", "--encoding", var name] when EncodingNamed(name) is { } encoding:
                return Conllu.Filter(input, output, errors, Annotate, encoding) == 0 ? 0 : 1;
            case ["--conllu", "--encoding", var name]:
                errors.WriteLine(
                    $"'{name}' is not an encoding. Some that are: utf-8, utf-16, shift_jis, windows-874, latin1."
                );
                return 2;
            case ["--evaluate", var path]:
                return WithTreebank(path, errors, treebank => SampleEvaluation.Report(this, treebank, writer));
            case [_, ..]
                when args.All(arg => !arg.StartsWith("--", StringComparison.Ordinal))
                    && !args.All(string.IsNullOrWhiteSpace):
                return Show(string.Join(' ', args), writer, errors);
            default:
                errors.WriteLine(
                    $"""
                    Arguments:
                      SENTENCE          show the analysis of a sentence of raw text
                      --conllu          fill in HEAD and DEPREL, from standard input to standard output
                      --conllu --encoding NAME   the same, for input that is not UTF-8, such as shift_jis
                      --evaluate FILE   score against a CoNLL-U file: tagged, as raw text, and shuffled
                    {MoreUsage}
                    """.TrimEnd()
                );
                return 2;
        }
    }

    public ParseResult Parse(IReadOnlyList<Token> words, ParseOptions? options = null) =>
        parser.Parse(Prepare(model.Tag(words)), options ?? Options);

    public ConlluSentence Annotate(ConlluSentence sentence) => Annotate(sentence, Parse(sentence.ToTokens()));

    private static Encoding? EncodingNamed(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    // Without any analysis, as past a limit, the model's own tree stands.
    private ConlluSentence Annotate(ConlluSentence sentence, ParseResult result) =>
        Finish(
            result.Success
                ? sentence.WithTree(result.Best, model)
                : sentence.WithDependencies(model.PredictHeads(sentence.ToTokens())).WithComment("parse", "partial")
        );

    private int Show(string text, TextWriter output, TextWriter errors)
    {
        var words = model.Tag(text);
        var result = Parse(words);
        (result.Success ? output : errors).WriteLine(result);
        foreach (var violation in result.Violations)
        {
            output.WriteLine(violation);
        }

        output.WriteLine();
        Annotate(ConlluSentence.FromTokens(words, text), result).WriteTo(output);
        return result.Success ? 0 : 1;
    }
}
