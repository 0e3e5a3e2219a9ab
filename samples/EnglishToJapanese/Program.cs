using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using EnglishToJapanese.Learning;

namespace EnglishToJapanese;

/// <summary>The command line.</summary>
public static class Program
{
    private const string Usage = """
        usage: EnglishToJapanese SENTENCE                    show the translation, its tree and the rule behind each word
               EnglishToJapanese --lines                     translate standard input, a sentence a line
               EnglishToJapanese --benchmark FILE            time the translation of a file's lines on one thread
               EnglishToJapanese --learn DATA MODEL FOLDER   learn from DATA/train.en and DATA/train.ja with an English
                                                             dependency model, and write the learned .tg files to FOLDER
        """;

    /// <summary>Runs the sample on the console, in UTF-8.</summary>
    public static int Main(string[] args)
    {
        var utf8 = new UTF8Encoding(false);
        using var input = new StreamReader(Console.OpenStandardInput(), utf8);
        using var output = new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true };
        return Run(args, input, output, Console.Error);
    }

    /// <summary>
    /// Gives 0 if all went well, 1 if a sentence had no translation, and 2 for wrong usage or an unreadable file.
    /// </summary>
    public static int Run(string[] args, TextReader input, TextWriter output, TextWriter log)
    {
        try
        {
            switch (args)
            {
                case ["--lines"]:
                    return Lines(input, output, log);
                case ["--benchmark", { Length: > 0 } file]:
                    return Benchmark(file, output);
                case ["--learn", var data, { Length: > 0 } model, { Length: > 0 } folder]:
                    Learner.Run(new(data, model), folder, log);
                    return 0;
                case [not ['-', '-', ..], ..]:
                    return Show(string.Join(' ', args), output, log);
                default:
                    (args is ["--help"] ? output : log).WriteLine(Usage);
                    return args is ["--help"] ? 0 : 2;
            }
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or InvalidDataException or Win32Exception)
        {
            log.WriteLine(error.Message);
            return 2;
        }
    }

    private static int Show(string sentence, TextWriter output, TextWriter log)
    {
        var result = new Translator().Translate(sentence);
        if (result.Best is not { } best)
        {
            log.WriteLine(result.Error);
            return 1;
        }

        output.WriteLine(best.Text + (best.IsFragments ? "  [fragments]" : ""));
        output.WriteLine(FormattableString.Invariant($"score {best.Score}, cost {best.Cost:0.#}"));
        output.WriteLine(best.Tree);
        foreach (var word in best.Alignment.Where(word => word.Start < word.End))
        {
            string rule = word.Rule is null ? "unchanged" : $"{word.File}({word.Line}): {word.Rule}";
            output.WriteLine(
                $"  {(word.IsInserted ? "+" : word.Source.Text + " →")} {best.Text[word.Start..word.End]}\t{rule}"
            );
        }

        return 0;
    }

    /// <summary>
    /// Standard output has a line for each line of input, so fragments and errors are marked on standard error.
    /// </summary>
    private static int Lines(TextReader input, TextWriter output, TextWriter log)
    {
        var translator = new Translator();
        int number = 0,
            sentences = 0,
            full = 0,
            status = 0;
        while (input.ReadLine() is { } line)
        {
            number++;
            var result = string.IsNullOrWhiteSpace(line) ? null : translator.Translate(line);
            output.WriteLine(result?.Best?.Text);
            sentences += result is null ? 0 : 1;
            if (result?.Best is { IsFragments: false })
            {
                full++;
            }
            else if (result is not null)
            {
                log.WriteLine($"line {number}: {(result.Success ? "translated by fragments" : result.Error)}");
                status = result.Success ? status : 1;
            }
        }

        log.WriteLine($"{full} of {sentences} sentences parsed fully.");
        return status;
    }

    /// <summary>
    /// Translates the lines over and over: first so that the JIT settles, and then against the clock.
    /// </summary>
    private static int Benchmark(string file, TextWriter output)
    {
        string[] lines = [.. File.ReadLines(file).Where(line => !string.IsNullOrWhiteSpace(line))];
        if (lines.Length == 0)
        {
            throw new InvalidDataException($"{file} has no sentences.");
        }

        var translator = new Translator();
        Rate(TimeSpan.FromSeconds(5));
        output.WriteLine("| Input | Sentences | Sentences a second, one thread |");
        output.WriteLine("| --- | ---: | ---: |");
        output.WriteLine(
            FormattableString.Invariant(
                $"| {Path.GetFileName(file)} | {lines.Length} | {Rate(TimeSpan.FromSeconds(5)):0} |"
            )
        );
        return 0;

        double Rate(TimeSpan least)
        {
            long count = 0;
            var clock = Stopwatch.StartNew();
            for (; clock.Elapsed < least; count += lines.Length)
            {
                Array.ForEach(lines, line => _ = translator.Translate(line).Best?.Text);
            }

            return count / clock.Elapsed.TotalSeconds;
        }
    }
}
