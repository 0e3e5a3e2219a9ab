using System.Text;

namespace Leftcorner.Benchmarks.Harness;

/// <summary>A grammar file, and a file of its sentences with their counts, as the peers' drivers read them.</summary>
internal sealed class Corpus(string grammarPath, string sentencesPath)
{
    private static readonly ParseOptions Tokens = new() { Pretokenized = true };

    public string GrammarPath => grammarPath;

    public string SentencesPath => sentencesPath;

    public (string Count, string Text)[] Sentences { get; } =
    [
        .. File.ReadLines(sentencesPath, Encoding.Latin1)
            .Where(line => line is [>= '0' and <= '9', ..])
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .Select(parts => (parts[0], parts[1])),
    ];

    public static string SharedPath(string relative) => Repository.PathOf(Path.Combine("..", "shared", relative));

    public static Corpus Shared(string name, string extension = "cfg") =>
        new(SharedPath($"data/grammars/{name}.{extension}"), SharedPath($"data/grammars/{name}_sentences.txt"));

    /// <summary>A file of the sentences alone, over and over.</summary>
    public string Lines(int count) =>
        Scratch.Write(
            $"lines{count}.txt",
            Enumerable.Range(0, count).Select(i => Sentences[i % Sentences.Length].Text)
        );

    public void CountAll(Parser parser)
    {
        foreach (var (_, text) in Sentences)
        {
            _ = parser.Parse(text, Tokens).Count;
        }
    }

    public void RecognizeAll(Parser parser)
    {
        foreach (var (_, text) in Sentences)
        {
            parser.Recognize(text, Tokens);
        }
    }

    /// <summary>
    /// The seconds that all sentences take, from text to count, once the counts are seen to be right.
    /// </summary>
    public double Time(Parser parser)
    {
        Check(Sentences.Select(sentence => parser.Parse(sentence.Text, Tokens).Count.ToString()));
        return Timing.Of(() => CountAll(parser));
    }

    public void Check(IEnumerable<string> counts) =>
        BenchmarkException.Unless(
            counts.SequenceEqual(Sentences.Select(sentence => sentence.Count)),
            $"A count differs from {sentencesPath}."
        );
}
