using System.CommandLine;
using System.Diagnostics;
using Leftcorner.Tool.Building;
using Leftcorner.Treebanks;
using Spectre.Console;

namespace Leftcorner.Tool.Commands;

internal sealed class TrainCommand : ToolCommand
{
    private const int MostEpochs = 1000;

    private readonly Option<string> target;
    private readonly Option<string> unit;
    private readonly Option<string> epochs;
    private readonly Option<bool> noSegmenter;
    private readonly Option<bool> skipBad;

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
        unit = DeclareChoice(
            "--unit",
            ["words", "chunks", "bunsetsu"],
            "What arcs join. The default is chunks if the treebank marks them."
        );
        epochs = DeclareText(
            "--epochs",
            "N",
            "How often the network reads the treebank. The default is 4 to 16, by its size."
        );
        noSegmenter = DeclareFlag(
            "--no-segmenter",
            "Leaves out the segmenter, so the model splits text only at white space."
        );
        skipBad = DeclareFlag("--skip-bad", "Reports a malformed sentence and goes on without it.");
    }

    public override Status Run(Arguments arguments, Host host)
    {
        string[] treebankPaths = ReadPaths(arguments);
        var encoding = ReadEncoding(arguments);
        string modelPath = arguments.GetRequiredValue(target);
        var options = ReadTrainingOptions(arguments);
        CheckPaths(treebankPaths, modelPath);

        Action<ConlluException>? onError = null;
        if (arguments.GetValue(skipBad))
        {
            onError = fault => host.Error.WriteLine($"{fault.Message} The sentence is left out.");
        }

        try
        {
            var treebank = treebankPaths.SelectMany(path => Conllu.ReadFile(path, onError, encoding)).ToList();
            var model = Train(treebank, options, host);
            model.Save(modelPath);

            string units = model.UsesChunks ? "chunks" : "words";
            long size = new FileInfo(modelPath).Length;
            host.Error.WriteLine(
                $"Learned arcs between {units} from {treebank.Count:N0} sentences, "
                    + $"and wrote {modelPath} ({size:N0} bytes)."
            );
            return Status.Success;
        }
        catch (Exception fault) when (fault is ConlluException or ArgumentException)
        {
            throw new ToolException(fault.Message);
        }
    }

    /// <summary>Training takes minutes, so what would stop the saving is found first.</summary>
    private static void CheckPaths(string[] treebankPaths, string modelPath)
    {
        Array.ForEach(treebankPaths, InputFile.Require);
        if (!CanHoldModel(modelPath, treebankPaths))
        {
            throw new ToolException(
                $"The model cannot be written to '{modelPath}'. "
                    + "Name a file in a folder that exists, and not one of the treebanks."
            );
        }
    }

    private static bool CanHoldModel(string path, string[] treebankPaths)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            return false;
        }

        string fullPath = Path.GetFullPath(path);
        bool folderExists = Directory.Exists(Path.GetDirectoryName(fullPath));
        bool isTreebank = treebankPaths.Any(treebank => Path.GetFullPath(treebank) == fullPath);
        return folderExists && !isTreebank;
    }

    private static DependencyModel Train(List<ConlluSentence> treebank, TrainingOptions options, Host host)
    {
        ProgressColumn[] columns =
        [
            new TaskDescriptionColumn(),
            new ProgressBarColumn(),
            new PercentageColumn(),
            new ElapsedTimeColumn(),
        ];
        var display = new ProgressDisplay(host, columns, clearAfter: false);
        DependencyModel? model = null;
        display.ShowDuring(context =>
        {
            model = DependencyModel.Train(treebank, options, new StageBars(context));
        });
        Debug.Assert(model is not null, "The display returns only when its work has.");
        return model;
    }

    private TrainingOptions ReadTrainingOptions(Arguments arguments) =>
        new()
        {
            Chunks = arguments.GetValue(unit) switch
            {
                null => null,
                "words" => false,
                _ => true,
            },
            RawText = !arguments.GetValue(noSegmenter),
            Epochs = ReadNumber(arguments, epochs, 1, MostEpochs),
        };

    /// <summary>A bar for each stage of training, added when the stage first reports.</summary>
    private sealed class StageBars(ProgressContext context) : IProgress<TrainingProgress>
    {
        private readonly Dictionary<string, ProgressTask> bars = [];

        public void Report(TrainingProgress value)
        {
            if (!bars.TryGetValue(value.Stage, out var bar))
            {
                bar = context.AddTask(Markup.Escape(value.Stage));
                bars[value.Stage] = bar;
            }

            bar.Value = bar.MaxValue * value.Fraction;
        }
    }
}
