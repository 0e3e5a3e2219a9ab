using System.Text.Json.Nodes;
using Home;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>What errors and completions cost beside a parse, on a large German command grammar and on Home.</summary>
internal static class Errors
{
    private const string Target = "5× at most";
    private const int Names = 5_000;
    private const int ToolLines = 20_000;

    private static readonly string[] HomeCommands =
    [
        "dim the lamp to 40 percent",
        "turn on the lamp in the kitchen",
        "set a timer for 5 minutes",
        "heat the living room to 20 degrees",
        "add milk to the shopping list",
    ];

    /// <summary>
    /// A German command may begin with a wildcard. As free text that makes every error an unfinished sentence, so the
    /// grammar is also timed with one word for it.
    /// </summary>
    public static IEnumerable<Row> Run() => German("$text").Concat(German("$word")).Concat(OnHome());

    private static IEnumerable<Row> German(string wildcard)
    {
        string folder = Corpus.SharedPath("data/hassil/de");
        JsonNode Read(string name) => JsonNode.Parse(File.ReadAllText(Path.Combine(folder, name)))!;
        string grammar = Scratch.Write("de.idlp", new HassilGrammar(Read("intents.json"), wildcard).Write());
        var parser = Parsers.Load(Parsers.Build(grammar));

        // One house has the names of all the test cases.
        List<string> listOptions = [];
        var lists = Read("lists.json").AsObject().SelectMany(house => house.Value!.AsObject());
        foreach (var list in lists.GroupBy(list => list.Key, list => list.Value!["values"]!.AsArray()))
        {
            string[] names = [.. list.SelectMany(values => values).Select(value => (string)value!["in"]!).Distinct()];
            string property = $"{char.ToUpperInvariant(list.Key[0])}{list.Key[1..]}List";
            var entries = (WordList<string>)parser.GetType().GetProperty(property)!.GetValue(parser)!;
            Array.ForEach(names, name => entries.Add(name, name));
            listOptions.AddRange(["--list", $"{list.Key}={Scratch.Write(list.Key + ".txt", names)}"]);
        }

        var cases = File.ReadLines(Path.Combine(folder, "cases.jsonl")).Select(line => JsonNode.Parse(line)!);
        var tests = cases.Where(test => (string)test["kind"]! == "test").Select(test => (string)test["text"]!);
        var texts = new Texts(parser, [.. tests.Where(text => parser.Recognize(text)).Where((_, i) => i % 8 == 0)]);
        string title = $"German, {parser.CategoryNames.Count:N0} categories, with `{wildcard}`";
        foreach (var row in InProcess(title, parser, texts).Concat(ThroughTool([grammar, .. listOptions], texts)))
        {
            yield return row;
        }
    }

    private static IEnumerable<Row> OnHome()
    {
        var home = new Assistant(new House()).English;
        var texts = new Texts(home, HomeCommands);
        foreach (var row in InProcess("Home", home, texts))
        {
            yield return row;
        }

        foreach (string name in Enumerable.Range(0, Names).Select(number => $"{Words.NameOf(number)} lamp"))
        {
            home.DeviceList.Add(name, new Device(name, "", Ability.Dim));
        }

        string begun = $"dim the {Words.NameOf(1234)}";
        double[] times = Timing.InTurns(
            1,
            () => Timing.Of(() => _ = home.Complete(begun).Items),
            () => Timing.Of(() => _ = home.Parse($"{begun} lamp to 40 percent").Best)
        );
        yield return Row.Longer("Home, a begun name among 5,000, ranked", times[0], "a parse", times[1], Target);
    }

    private static IEnumerable<Row> InProcess(string title, Parser parser, Texts texts)
    {
        double Each(string[] all, Func<string, object?> work) =>
            Timing.Of(() => Array.ForEach(all, text => work(text))) / all.Length;
        Row Beside(string work, string[] all, Func<string, object?> answer)
        {
            double[] times = Timing.InTurns(
                1,
                () => Each(all, answer),
                () => Each(texts.Sentences, text => parser.Parse(text).Best)
            );
            return Row.Longer($"{title}: {work}", times[0], "a parse", times[1], Target);
        }

        foreach (var kind in texts.Rejected.GroupBy(text => parser.Parse(text).Error!.Kind).OrderBy(kind => kind.Key))
        {
            yield return Beside($"an error of the kind `{kind.Key}`", [.. kind], text => parser.Parse(text).Error);
        }

        yield return Beside("the next words", texts.Halves, text => parser.Complete(text).Next);
        yield return Beside("ranked items", texts.Halves, text => parser.Complete(text).Items);
        yield return Beside("ranked items inside a word", texts.InsideWords, text => parser.Complete(text).Items);

        var prefix = parser.Begin();
        yield return Beside("ranked items for one more word of a kept prefix", texts.WordByWord, text =>
        {
            prefix.Text = text;
            return prefix.Complete().Items;
        });
    }

    /// <summary>A line's time is the difference between a short run and a long one, without start-up.</summary>
    private static IEnumerable<Row> ThroughTool(string[] arguments, Texts texts)
    {
        double Each(string verb, string[] lines)
        {
            double Seconds(int count)
            {
                var input = Enumerable.Range(0, count).Select(i => lines[i % lines.Length]);
                return Harness.Command.Json(verb, arguments, Scratch.Write("lines.txt", input)).Run().Seconds;
            }

            return Timing.Median(3, () => Seconds(3 * ToolLines) - Seconds(ToolLines)) / (2 * ToolLines);
        }

        double parse = Each("parse", texts.Sentences);
        double error = Each("parse", texts.Rejected);
        double completion = Each("complete", [.. texts.Halves, .. texts.InsideWords]);
        yield return Row.Longer("The same through the tool: an error", error, "a parse", parse, Target);
        yield return Row.Longer("The same through the tool: a completion", completion, "a parse", parse, Target);
    }

    /// <summary>Some sentences, and the wrong and unfinished texts that are made of them.</summary>
    private sealed class Texts
    {
        public Texts(Parser parser, string[] sentences)
        {
            string[][] all = Array.ConvertAll(sentences, sentence => sentence.Split(' '));
            BenchmarkException.Unless(sentences.All(text => parser.Recognize(text)), "A sentence is rejected.");
            Sentences = sentences;
            Rejected = [.. all.SelectMany(Damaged).Where(text => !parser.Recognize(text))];
            Halves = Array.ConvertAll(all, words => string.Join(' ', FirstHalf(words)) + " ");
            InsideWords = Array.ConvertAll(Halves, half => half[..^2]);
            WordByWord = [.. all.SelectMany(words => words.Select((_, i) => string.Join(' ', words[..(i + 1)]) + " "))];
        }

        public string[] Sentences { get; }

        public string[] Rejected { get; }

        public string[] Halves { get; }

        public string[] InsideWords { get; }

        public string[] WordByWord { get; }

        /// <summary>A sentence with a slip in its middle word, with its first half twice, and cut short.</summary>
        private static string[] Damaged(string[] words) =>
            [
                string.Join(' ', words.Select((word, i) => i == words.Length / 2 ? word + "q" : word)),
                string.Join(' ', [.. FirstHalf(words), .. words]),
                string.Join(' ', words[..^1]),
            ];

        private static string[] FirstHalf(string[] words) => words[..((words.Length + 1) / 2)];
    }
}
