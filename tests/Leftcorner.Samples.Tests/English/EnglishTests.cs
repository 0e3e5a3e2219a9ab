using System.Text;
using System.Text.Json.Nodes;
using Leftcorner.Testing;
using Leftcorner.Treebanks;

namespace Leftcorner.Samples.Tests.English;

public sealed class EnglishTests
{
    [Theory]
    [InlineData("The judge presented the prize to the boy.")]
    [InlineData("The judge presented the boy with the prize.")]
    [InlineData("The judge presented the boy the prize.")]
    [InlineData("The prize was presented to the boy by the judge.")]
    [InlineData("The boy was presented with the prize by the judge.")]
    public void TheJudgePresentsThePrize(string sentence) =>
        Assert.Equal("present(agent=the judge, goal=the boy, object=the prize)", Frames(sentence)[0]);

    [Theory]
    [InlineData("lend", "lent", "lent", "to")]
    [InlineData("mail", "mailed", "mailed", "to")]
    [InlineData("toss", "tossed", "tossed", "to")]
    [InlineData("bequeath", "bequeathed", "bequeathed", "to")]
    [InlineData("show", "showed", "shown", "to")]
    [InlineData("knit", "knitted", "knitted", "for")]
    [InlineData("buy", "bought", "bought", "for")]
    [InlineData("fetch", "fetched", "fetched", "for")]
    [InlineData("make", "made", "made", "for")]
    public void DativesAndBenefactivesAgree(string verb, string past, string participle, string marker) =>
        Assert.All(
            [
                $"The nurse {past} a scarf {marker} the pilot.",
                $"The nurse {past} the pilot a scarf.",
                $"A scarf was {participle} {marker} the pilot by the nurse.",
                $"The pilot was {participle} a scarf by the nurse.",
            ],
            (string sentence) =>
                Assert.Equal($"{verb}(agent=the nurse, goal=the pilot, object=a scarf)", Frames(sentence)[0])
        );

    [Theory]
    [InlineData("supply", "supplied", "the village", "to")]
    [InlineData("furnish", "furnished", "the baker", "to")]
    [InlineData("load", "loaded", "the cart", "onto")]
    [InlineData("sprinkle", "sprinkled", "the table", "on")]
    public void WithParaphrasesAgree(string verb, string past, string goal, string marker) =>
        Assert.All(
            [
                $"The miller {past} flour {marker} {goal}.",
                $"The miller {past} {goal} with flour.",
                $"{goal} was {past} with flour by the miller.",
            ],
            (string sentence) =>
                Assert.Equal($"{verb}(agent=the miller, goal={goal}, object=flour)", Frames(sentence)[0])
        );

    [Fact]
    public void TheUncleSentenceHasThePapersFourReadings()
    {
        string[] readings =
        [
            .. Json("She was given a book by her uncle.")["readings"]!
                .AsArray()
                .Select(reading => string.Join(' ', FramesOf(reading!))),
        ];
        Assert.Equal("give(agent=her uncle, goal=she, object=a book)", readings[0]);
        Assert.Equal(
            [
                "give(goal=she, object=a book by her uncle) book(agent=her uncle)",
                "give(goal=she, object=a book by her uncle) book(place=her uncle)",
                "give(goal=she, object=a book, place=her uncle)",
            ],
            readings.Skip(1).Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [InlineData("He made a table out of wood.", "make(agent=he, object=a table, source=wood)")]
    [InlineData("He made the wood into a table.", "make(agent=he, object=a table, source=the wood)")]
    [InlineData(
        "He made a statue in bronze for his mother.",
        "make(agent=he, goal=his mother, object=a statue, source=bronze)"
    )]
    [InlineData(
        "He made a table out of wood in the garage.",
        "make(agent=he, object=a table, place=the garage, source=wood)"
    )]
    [InlineData("He made a table of wood.", "make(agent=he, object=a table, source=wood)")]
    [InlineData("He made her happy.", "make(agent=he, object=her, result=happy)")]
    [InlineData("He made her a dress.", "make(agent=he, goal=her, object=a dress)")]
    [InlineData(
        "He opened the door with a key on Monday.",
        "open(agent=he, instrument=a key, object=the door, time=Monday)"
    )]
    [InlineData("The window broke.", "break(object=the window)")]
    [InlineData("The wug blicked the dax to the florp.", "blick(agent=the wug, goal=the florp, object=the dax)")]
    [InlineData("The chef dug the king a well.", "dig(agent=the chef, goal=the king, object=a well)")]
    [InlineData("Who did she give the book to?", "give(agent=she, goal=who, object=the book)")]
    [InlineData("The book that she gave him was old.", "give(agent=she, goal=him, object=the book)")]
    [InlineData("The man who bought the car left.", "buy(agent=the man, object=the car)")]
    [InlineData("I read the letter written by my aunt.", "write(agent=my aunt, object=the letter)")]
    [InlineData("The girl reading a book smiled.", "read(agent=the girl, object=a book)")]
    [InlineData("He enjoys reading books.", "read(agent=he, object=books)")]
    [InlineData("I have a book to read.", "read(object=a book)")]
    [InlineData("She told him to leave.", "leave(agent=him)")]
    [InlineData("She promised him to leave.", "leave(agent=she)")]
    [InlineData("He left because he was in the wrong room.", "leave(agent=he, reason=he was in the wrong room)")]
    [InlineData("The cake was baked and eaten by the children.", "eat(agent=the children, object=the cake)")]
    [InlineData("John ate an apple and Mary a pear.", "eat(agent=Mary, object=a pear)")]
    [InlineData("Ann went to Rome and Bob to Paris.", "go(agent=Bob, goal=Paris)")]
    [InlineData(
        "The judge gave the boy a prize and the girl a book.",
        "give(agent=the judge, goal=the girl, object=a book)"
    )]
    [InlineData("John gave Mary a book and Tom a pen.", "give(agent=John, goal=Tom, object=a pen)")]
    [InlineData(
        "The judge gave a prize to the boy and a book to the girl.",
        "give(agent=the judge, goal=the girl, object=a book)"
    )]
    [InlineData("The team sent my sister flowers.", "send(agent=the team, goal=my sister, object=flowers)")]
    public void SaysWhoDidWhat(string sentence, string frame) => Assert.Contains(frame, Frames(sentence));

    [Theory]
    [InlineData("He went to town to buy bread.", "purpose")]
    [InlineData("They intend to sell the house.", "intention")]
    [InlineData("They need to sell the house.", "abstract_object")]
    [InlineData("They consider him to be honest.", "complement")]
    [InlineData("He is old enough to vote.", "sufficiency")]
    [InlineData("He tends to forget names.", "explanation")]
    [InlineData("She made him leave.", "cause")]
    [InlineData("I am glad to see you.", "emotion_cause")]
    [InlineData("To tell the truth, I hate it.", "absolute")]
    public void ClassesInfinitivesByMeaning(string sentence, string role) =>
        Assert.Contains($"{role}=", Frames(sentence)[0]);

    [Fact]
    public void ListsCoordinationsAndTheSpecialSlots()
    {
        var json = Json("Ann and Bob have often been helped.");
        Assert.Equal("""[{"conjuncts":["Ann","Bob"]}]""", json["coordinations"]!.ToJsonString());
        Assert.Equal(
            ["[\"have\",\"been\"]", "\"present\"", "[\"often\"]", "\"passive\""],
            ((string[])["auxiliaries", "tense", "modifiers", "voice"]).Select(key =>
                json["readings"]![0]![key]?.ToJsonString()
            )
        );
    }

    [Fact]
    public void EveryLineGetsALineOfJson()
    {
        string[] lines =
        [
            "",
            " \t",
            "?",
            "\"\\ \u0001 😀 日本語",
            "ls --all $* -F",
            "the of and",
            new('a', 20_000),
            "Dogs bark.",
        ];
        var (status, output) = Run(string.Join("\r\n", lines), "--frames");
        var answers = output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!)
            .ToList();
        Assert.Equal((1, lines.Length), (status, answers.Count));
        Assert.Contains("20000 characters", (string)answers[^2]["error"]!);
        Assert.Equal("bark", (string)answers[^1]["readings"]![0]!["frame"]!);
    }

    /// <summary>This reads a tenth of the split. The README has the figures for all of it.</summary>
    [SkippableFact]
    public void ParsesTheTreebankAndRejectsItShuffled()
    {
        List<ConlluSentence> gold =
        [
            .. Conllu.ReadFile(Require.Shared("data/ud/en_ewt-ud-dev.conllu")).Where((_, i) => i % 10 == 0),
        ];
        var found = Annotate(gold.Select(sentence => sentence.ToTokens()));
        var words = gold.Zip(found)
            .SelectMany(pair => pair.First.Words.Zip(pair.Second.Words))
            .Where(word => word.First.Upos != "PUNCT")
            .ToList();
        Assert.InRange(words.Count(word => word.First.Head == word.Second.Head), 0.88 * words.Count, words.Count);
        Assert.InRange(found.Count(IsFull), 0.85 * gold.Count, gold.Count);

        var random = new Random(1);
        var shuffled = Annotate(
            gold.Where(sentence => sentence.Words.Count is >= 8 and <= 16)
                .Select(sentence => sentence.ToTokens().OrderBy(_ => random.Next()).ToList())
        );
        Assert.InRange(shuffled.Count(IsFull), 0, 0.25 * shuffled.Count);

        static bool IsFull(ConlluSentence sentence) => sentence.GetComment("parse") == "full";
    }

    private static List<ConlluSentence> Annotate(IEnumerable<IReadOnlyList<Token>> sentences) =>
        [
            .. Conllu.Read(
                new StringReader(
                    Run(string.Concat(sentences.Select(words => ConlluSentence.FromTokens(words))), "--conllu").Output
                )
            ),
        ];

    private static (int Status, string Output) Run(string input, params string[] args)
    {
        using var output = new MemoryStream();
        int status = Samples.English.Program.Run(
            args,
            new MemoryStream(Encoding.UTF8.GetBytes(input)),
            output,
            TextWriter.Null
        );
        return (status, Encoding.UTF8.GetString(output.ToArray()));
    }

    private static JsonNode Json(string sentence) => JsonNode.Parse(Run(sentence, "--frames").Output)!;

    private static string[] Frames(string sentence) => FramesOf(Json(sentence)["readings"]![0]!);

    private static string[] FramesOf(JsonNode reading) =>
        [
            .. reading["frames"]!
                .AsArray()
                .Prepend(reading)
                .Select(frame =>
                    $"{frame!["frame"]}({string.Join(", ", frame["roles"]!.AsObject().Select(role => $"{role.Key}={role.Value}").Order(StringComparer.Ordinal))})"
                ),
        ];
}
