using System.Text.Json;
using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Framing;

public sealed class FrameTests
{
    internal const string Rules = """
        +s --> (conjunction:"then"), subject:np, ^pred.
        +pred --> vp | auxiliary:modal, ^vp | auxiliary:be, ^passive.
        passive --> vp.
        +vp --> ^v, ((indirect:np), object:np), <oblique:pp | infinitive | complement:adj | modifier:adv | stranded:p>*.
        +infinitive --> ~"to", ^vp.
        +np --> ^n | "the", ^n | ^np, oblique:pp | ^np, relative.
        +relative --> subject:pronoun, ^pred | object:pronoun, ^s | "being", ^passive.
        +pp --> ~p, ^np.
        coordinate np with "and".
        coordinate vp with "and".
        pronoun --> "that".
        modal --> "will".
        be --> "was".
        adv --> "often" | "up".
        adj --> "happy".
        p --> "to" | "with" | "by" | "for" | "in" | "of" | "out of" | "on" | "near".
        n --> "judge" | "boy" | "uncle" | "prize" | "book" | "box" | "wood" | "gold" | "knife" | "blick".
        v --> past | "see" | "go".
        past --> "presented"@present | "made"@make | "saw"@see | "promised"@promise | "told"@tell | "went"@go | "gave"@give.
        class person: judge, boy, uncle.
        class material: wood, gold.
        class tool: knife.
        class thing: prize, book, box.
        frames actor: "by".
        frames controlled: infinitive.
        frames tense past: past, be.
        frames tense future: modal.

        frame v@present as tv means "transfer": subject(#person) => agent, object, ["to" => goal], ["with" => goal swap(object)].
        frame v@present, v@give as dv means "transfer": subject(#person) => agent, indirect(#person) => goal, object.
        frame v@give: subject => agent, object, modifier("up") => particle.
        frame v@make as tv: subject(#person) => agent, object, ["out of" => source skip("of", "in")], ["of"(#material) => source], ["in"(#material) => source], ["for"(#person) => goal].
        frame v@make as xv: subject(#person) => agent, object, complement(adj) => result swap(object).
        frame v@see: subject => agent, object, ("with"(#tool) => instrument).
        frame v@tell: subject => agent, object => goal, infinitive => intention.
        frame v@promise: subject => agent, object => goal, infinitive => intention actor(agent).
        frame v@go: subject => agent, ["to" => goal].
        frame n@book: ("by"(#person) => agent), ("on" => topic).
        frame adj@happy: ["with" => cause].
        slots v, n: "by" | "in" | "near" => place cost 1.
        slots n: "with" => attribute cost 0.5.
        slots v: infinitive => purpose cost 1.
        slots v@go: "to" => goal cost 0.5.
        prefer v: "near" cost 1.
        prefer v@go: "near" cost 0.
        prefer n: "near" | "in" cost 0.5.
        """;

    private static readonly Parser Parser = Grammars.Load(Rules);

    [Theory]
    [InlineData("the judge presented the prize to the boy")]
    [InlineData("the judge presented the boy with the prize")]
    [InlineData("the judge presented the boy the prize")]
    [InlineData("the prize was presented to the boy by the judge")]
    [InlineData("the boy was presented with the prize by the judge")]
    [InlineData("the boy was presented the prize by the judge")]
    [InlineData("the prize was presented the boy by the judge")]
    public void ParaphrasesFillTheSameRoles(string sentence) =>
        Assert.Equal("present: agent=the judge, goal=the boy, object=the prize", Frame(sentence, "present"));

    [Theory]
    [InlineData("judge made box out of wood", "make: agent=judge, object=box, source=wood")]
    [InlineData("judge made box in gold for boy", "make: agent=judge, goal=boy, object=box, source=gold")]
    [InlineData("judge made box in box", "make: agent=judge, object=box, place=box")]
    [InlineData("judge made boy happy", "make: agent=judge, object=happy, result=boy")]
    [InlineData("judge gave book up", "give: agent=judge, object=book, particle=up")]
    [InlineData("judge saw boy with knife", "see: agent=judge, instrument=knife, object=boy")]
    [InlineData("judge saw boy with book", "see: agent=judge, object=boy with book")]
    [InlineData("judge saw boy near box", "see: agent=judge, object=boy near box")]
    [InlineData("judge went to boy near box", "go: agent=judge, goal=boy, place=box")]
    [InlineData("judge told boy to go", "go: agent=boy")]
    [InlineData("judge promised boy to go", "go: agent=judge")]
    [InlineData("boy was told to go", "go: agent=boy")]
    [InlineData("judge went to see boy", "see: agent=judge, object=boy")]
    [InlineData("the boy that saw the book went", "see: agent=the boy, object=the book")]
    [InlineData("the book that judge gave boy went", "give: agent=judge, goal=boy, object=the book")]
    [InlineData("the uncle that judge gave boy went", "give: agent=judge, goal=boy, object=the uncle")]
    [InlineData("the boy that judge presented book to went", "present: agent=judge, goal=the boy, object=book")]
    [InlineData("the box being made by judge went", "make: agent=judge, object=the box")]
    [InlineData("judge went and saw boy", "see: agent=judge, object=boy")]
    [InlineData("judge saw the book on gold", "book: topic=gold")]
    public void FillsSlots(string sentence, string expected) =>
        Assert.Equal(expected, Frame(sentence, expected.Split(':')[0]));

    [Fact]
    public void AdviceClosesOtherSlots() =>
        Assert.All(Parser.Parse("judge made box in gold out of wood").Readings.Take(50), reading =>
            Assert.InRange(reading.Frames[0].Roles.Count(filler => filler.Role == "source"), 0, 1)
        );

    [Fact]
    public void AnAmbiguousSentenceHasAReadingForEachAttachmentAndRole()
    {
        var readings = Parser
            .Parse("boy was gave book by uncle")
            .Readings.Where(reading => reading.Misfits == 0)
            .ToList();
        Assert.Equal(
            [
                "give(goal: boy, object: book, agent: uncle)",
                "give(goal: boy, object: book by uncle) book(agent: uncle)",
                "give(goal: boy, object: book, place: uncle)",
                "give(goal: boy, object: book by uncle) book(place: uncle)",
            ],
            readings.Select(reading => reading.ToString()).ToHashSet()
        );
        Assert.Equal([0, 0.5, 1.5, 1.5], readings.Select(reading => reading.Cost));
    }

    [Theory]
    [InlineData("judge presented blick the prize", 0.5, 0)]
    [InlineData("judge presented box the prize", 2, 1)]
    [InlineData("judge went", 0.5, 0)]
    [InlineData("judge saw", 3, 1)]
    [InlineData("judge saw box and book", 0, 0)]
    [InlineData("judge went to box up to boy", 3.5, 1)]
    [InlineData("judge went box", 3.5, 1)]
    [InlineData("judge went to box for boy", 1, 0)]
    public void EachFaultHasItsCost(string sentence, double cost, int misfits)
    {
        var reading = Parser
            .Parse(
                sentence,
                new() { CoordinationWeights = Parser.CoordinationWeights.ToDictionary(weight => weight.Key, _ => 0.0) }
            )
            .Readings.First();
        Assert.Equal((cost, misfits), (reading.Cost, reading.Misfits));
    }

    [Theory]
    [InlineData("judge saw boy with book with knife in box near book on wood by uncle")]
    [InlineData("boy that saw book on gold made box of wood and gold for uncle")]
    public void FramesReorderTreesAndLoseNone(string sentence)
    {
        var costed = Parser.Parse(sentence).Trees.ToList();
        Assert.Equal(
            Parser.Trees(sentence, new() { FrameWeight = 0 }).Order(),
            costed.Select(tree => tree.ToString()).Order()
        );
        Assert.Equal(
            costed.Select(tree => Math.Round(tree.Cost, 6)).Order(),
            costed.Select(tree => Math.Round(tree.Cost, 6))
        );
    }

    [Fact]
    public void FindsTheBestOfMoreTreesThanCouldBeListed()
    {
        var result = Parser.Parse("judge saw boy" + string.Concat(Enumerable.Repeat(" with book", 24)) + " with knife");
        Assert.True(result.Count.ToString().Length > 12);
        Assert.Equal("knife", result.Best!.ToFrames()[0]["instrument"]?.Text);
    }

    [Fact]
    public void AnInstanceCarriesTheSpecialSlots()
    {
        var frame = Parser.Parse("then the prize was presented to boy often").Best!.ToFrames()[0];
        Assert.Equal(
            """{"frame": "present", "roles": {"object": "the prize", "goal": "boy"}, "category": "tv", "meaning": "transfer", "auxiliaries": ["was"], "tense": "past", "conjunction": "then", "modifiers": ["often"], "voice": "passive"}""",
            frame.ToJson()
        );
        Assert.Equal(("the prize", "to"), (frame.Subject!.Text, frame["goal"]!.Marker));
        Assert.Equal("future", Parser.Parse("boy will go").Best!.ToFrames()[0].Tense);
    }

    [Fact]
    public void JsonKeepsAnyTextAsText()
    {
        const string Text = "\"\\\n\u2028😀";
        string json = Parser.Parse("boy went").Best!.ToFrames()[0].ToJson((_, _) => Text);
        Assert.Equal(Text, JsonDocument.Parse(json).RootElement.GetProperty("roles").GetProperty("agent").GetString());
    }

    [Fact]
    public void AFrameDistributesOverConjuncts() =>
        Assert.Equal(
            [
                "see(agent: judge, object: box)",
                "see(agent: judge, object: gold)",
                "see(agent: boy, object: box)",
                "see(agent: boy, object: gold)",
            ],
            Parser
                .Parse("judge and boy saw box and gold")
                .Best!.ToFrames()[0]
                .Distribute()
                .Select(frame => frame.ToString())
        );

    [Fact]
    public void TheParserHasAPropertyForEachRole()
    {
        var frames = (Array)
            Parser
                .GetType()
                .GetMethod("FramesOf")!
                .Invoke(null, [Parser.Parse("judge presented boy with prize").Best])!;
        object frame = frames.GetValue(0)!;
        Assert.Equal(
            ["judge", "prize", "boy", null],
            ((string[])["Agent", "Object", "Goal", "Source"]).Select(role =>
                frame.GetType().GetProperty(role)!.GetValue(frame)?.ToString()
            )
        );
    }

    [Theory]
    [InlineData("frame v@see: subject, object, (object => goal).", "LC0601", "object")]
    [InlineData("prefer n@box: \"in\" cost 1, \"in\" cost 2.", "LC0601", "\"in\"")]
    [InlineData("frame v@see: subject(#persons).", "LC0602", "persons")]
    [InlineData("frame v@see: subject, [\"of\" skip(\"in\")].", "LC0603", "\"in\"")]
    [InlineData("frame v@see: subject, [\"of\" swap(object)].", "LC0603", "object")]
    [InlineData("frame v@sea: subject.", "LC0604", "sea")]
    [InlineData("frame v@see: subject, \"under\".", "LC0604", "\"under\"")]
    [InlineData("frame v@see: \"in\" => place, \"on\" => place.", "LC0604", "\"on\" => place")]
    [InlineData("frame verb@see: subject.", "LC0605", "verb")]
    [InlineData("frames subject: subject, nsubj.", "LC0605", "nsubj")]
    public void AFaultyFrameIsReportedWhereItIs(string statement, string id, string text)
    {
        var finding = Assert.Single(Grammars.Check($"{Rules}\n{statement}"));
        Assert.Equal((id, text), (finding.Id, finding.Text.TrimStart('#')));
    }

    private static string Frame(string sentence, string name) =>
        $"{name}: {string.Join(", ", Parser.Parse(sentence).Best!.ToFrames().First(frame => frame.Name == name).Roles.Select(filler => $"{filler.Role}={filler.Text}").Order())}";
}
