using System.CommandLine;
using Leftcorner.Tool.Building;
using Leftcorner.Treebanks;
using Spectre.Console;

namespace Leftcorner.Tool.Commands;

internal sealed class TrainCommand : ToolCommand
{
    private const int MostEpochs = 1000;

    private readonly Option<string> target,
        unit,
        epochs;
    private readonly Option<bool> noSegmenter,
        skipBad;

    public TrainCommand()
        : base(
            "train",
            "Learns arc probabilities, a tagger and a segmenter from treebanks, for 'parse --model'.",
            "CoNLL-U files."
        )
    {
        target = Declare(
            new Option<string>("--output", "-o")
            {
                HelpName = "FILE.lcm",
                Description = "The model to write.",
                Required = true,
            }
        );
        unit = Declare(
            new Option<string>("--unit")
            {
                Description = "What arcs join. The default is chunks if the treebank marks them.",
            }.AcceptOnlyFromAmong("words", "chunks", "bunsetsu")
        );
        epochs = Text(
            "--epochs",
            "N",
            "How often the network reads the treebank. The default is 4 to 16, by its size."
        );
        noSegmenter = Flag("--no-segmenter", "Leaves out the segmenter, so the model splits text only at white space.");
        skipBad = Flag("--skip-bad", "Reports a malformed sentence and goes on without it.");
    }

    public override Status Run(Arguments arguments, Host host)
    {
        var (files, encoding, path) = (Files(arguments), NamedEncoding(arguments), arguments.GetValue(target)!);
        var options = new TrainingOptions
        {
            Chunks = arguments.GetValue(unit) is { } name ? name != "words" : null,
            RawText = !arguments.GetValue(noSegmenter),
            Epochs = Number(arguments, epochs, 1, MostEpochs),
        };
        Array.ForEach(files, InputFile.Require);

        // Training takes minutes, so what would stop the saving is found first.
        if (
            path.Length == 0
            || Directory.Exists(path)
            || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
            || files.Any(file => Path.GetFullPath(file) == Path.GetFullPath(path))
        )
        {
            throw new ToolException(
                $"The model cannot be written to '{path}'. Name a file in a folder that exists, and not one of the treebanks."
            );
        }

        try
        {
            Action<ConlluException>? onError = arguments.GetValue(skipBad)
                ? fault => host.Error.WriteLine($"{fault.Message} The sentence is left out.")
                : null;
            List<ConlluSentence> treebank = [.. files.SelectMany(file => Conllu.ReadFile(file, onError, encoding))];
            ProgressColumn[] columns =
            [
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new ElapsedTimeColumn(),
            ];
            DependencyModel model = null!;
            Terminal.ShowProgress(host, columns, clearAfter: false, context =>
                model = DependencyModel.Train(treebank, options, new Stages(context))
            );
            model.Save(path);
            host.Error.WriteLine(
                $"Learned arcs between {(model.UsesChunks ? "chunks" : "words")} from {treebank.Count:N0} sentences, and wrote {path} ({new FileInfo(path).Length:N0} bytes)."
            );
            return Status.Success;
        }
        catch (Exception fault) when (fault is ConlluException or ArgumentException)
        {
            throw new ToolException(fault.Message);
        }
    }

    /// <summary>A bar for each stage.</summary>
    private sealed class Stages(ProgressContext context) : IProgress<TrainingProgress>
    {
        private readonly Dictionary<string, ProgressTask> bars = [];

        public void Report(TrainingProgress value) =>
            (
                bars.GetValueOrDefault(value.Stage) ?? (bars[value.Stage] = context.AddTask(Markup.Escape(value.Stage)))
            ).Value = 100 * value.Fraction;
    }
}
