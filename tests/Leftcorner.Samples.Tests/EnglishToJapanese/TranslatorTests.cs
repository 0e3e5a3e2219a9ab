using EnglishToJapanese;

namespace Leftcorner.Samples.Tests.EnglishToJapanese;

/// <summary>The expected translations are model-labelled.</summary>
public class TranslatorTests
{
    private static readonly Translator Translator = new();

    [Theory]
    [InlineData("I'm sorry.", "すみません。")]
    [InlineData("She didn't read the book.", "彼女はその本を読まなかった。")]
    [InlineData("Did you buy a red car?", "あなたは赤い車を買いましたか。")]
    [InlineData("Where does he live?", "彼はどこに住んでいるのですか。")]
    [InlineData("You must go to school.", "あなたは学校に行かなければなりません。")]
    [InlineData("He can't swim.", "彼は泳げない。")]
    [InlineData("Please open the window.", "窓を開けてください。")]
    [InlineData("Give me some water.", "私に水をください。")]
    [InlineData("I will give him a book.", "私は彼に本を与えます。")]
    [InlineData("Let's go to the park.", "公園に行きましょう。")]
    [InlineData("The letter was written by my father.", "その手紙は私の父によって書かれた。")]
    [InlineData("This room is very quiet.", "この部屋はとても静かだ。")]
    [InlineData("The movie was not interesting.", "その映画は面白くなかった。")]
    [InlineData("There is a cat under the table.", "テーブルの下に猫がいる。")]
    [InlineData("The book that I bought yesterday is expensive.", "私が昨日買った本は高い。")]
    [InlineData("If it rains, I will stay at home.", "もし雨が降ったら、私は家にいます。")]
    [InlineData("If he won't come, I will go.", "もし彼が来なかったら、私は行きます。")]
    [InlineData("I think that he is honest.", "私は彼が正直だと思います。")]
    [InlineData("I don't know anything.", "私は何も知りません。")]
    [InlineData("I have no time to go.", "私は行く時間がありません。")]
    [InlineData("I have never seen a tiger.", "私は虎を見たことがありません。")]
    [InlineData("They were not listening to the radio.", "彼らはラジオを聞いていなかった。")]
    [InlineData("John's sister doesn't like dogs.", "ジョンの妹は犬が好きではない。")]
    [InlineData("He has three children.", "彼は３人の子供がいる。")]
    [InlineData("He said, \"I am tired.\"", "彼は「私は疲れています。」と言った。")]
    [InlineData("I met Zyxwv at 7 o'clock.", "私は7時にZyxwvに会いました。")]
    public void ASentenceIsTranslated(string english, string japanese)
    {
        var best = Translator.Translate(english).Best!;

        Assert.Equal((japanese, false), (best.Text, best.IsFragments));
    }

    [Theory]
    [InlineData("It's cold today, isn't it?")]
    [InlineData("It’s cold today, isn’t it?")]
    [InlineData("it 's cold today , isn 't it ?")]
    public void OrdinaryAndTokenisedTextAgree(string english) =>
        Assert.Equal("今日寒いですね。", Translator.Translate(english).ToString());

    [Theory]
    [InlineData("He takes medicine.", "takes", "飲む", "patterns")]
    [InlineData("She takes a truck.", "takes", "乗る", "categories")]
    [InlineData("She reads.", "reads", "読む", "words")]
    public void TheAlignmentNamesTheLearnedRule(string english, string source, string target, string file)
    {
        var best = Translator.Translate(english).Best!;
        var word = best.Alignment.Single(word => word.Source.Text == source && !word.IsInserted);

        Assert.Equal((target, $"EnglishToJapanese.learned.{file}.tg"), (best.Text[word.Start..word.End], word.File));
    }

    [Fact]
    public void LinesGivesALineForEachAndMarksFragments()
    {
        var (status, output, log) = Run("He can't swim.\n\nquickly the of dog\n", "--lines");

        Assert.Equal(0, status);
        Assert.Matches("^彼は泳げない。\n\n.*犬.*\n$", output);
        Assert.Equal("line 3: translated by fragments\n1 of 2 sentences parsed fully.\n", log);
        Assert.Contains("[fragments]", Run("", "quickly the of dog").Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("usage:")]
    [InlineData("usage:", "--line")]
    [InlineData("usage:", "--benchmark", "")]
    [InlineData("no-such-file", "--benchmark", "no-such-file")]
    public void WrongUsageIsExplained(string message, params string[] args)
    {
        var (status, output, log) = Run("", args);

        Assert.Equal((2, ""), (status, output));
        Assert.Contains(message, log, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void ThreeQuartersOfTheDevelopmentSentencesParseFully()
    {
        var results = File.ReadLines(Require.Shared("data/enja/dev.en"))
            .Select(line => Translator.Translate(line).Best)
            .ToList();

        Assert.All(results, best => Assert.NotEmpty(best!.Text));
        Assert.InRange(results.Count(best => !best!.IsFragments), results.Count * 3 / 4, results.Count);
    }

    private static (int Status, string Output, string Log) Run(string input, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" },
            log = new() { NewLine = "\n" };
        return (
            global::EnglishToJapanese.Program.Run(args, new StringReader(input), output, log),
            output.ToString(),
            log.ToString()
        );
    }
}
