using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Coordinating;

/// <summary>The preferences as costs on the forest.</summary>
public sealed class CostTests
{
    private const string Grammar = """
        +np --> ^n | ^np, pp.
        +pp --> ~p, ^np.
        n --> "a" | "b" | "c" | "d".
        p --> "to" | "from" | "of" | "by".
        coordinate np with "and" separator ",".
        coordinate np separator ";".
        coordinate pp with "and" separator ",".
        coordination pair to, from.
        """;

    // The same rules, written by hand.
    private static readonly Parser Plain = Grammars.Load(
        """
        +np --> ^n | ^np, pp | np, np_item*, np_conj | np, np_item2*, np_conj2.
        +pp --> ~p, ^np | pp, pp_item*, pp_conj.
        n --> "a" | "b" | "c" | "d".
        p --> "to" | "from" | "of" | "by".
        +np_item --> ",", np.
        +np_conj --> (","), "and", np.
        +np_item2 --> ";", np.
        +np_conj2 --> ";", np.
        +pp_item --> ",", pp.
        +pp_conj --> (","), "and", pp.
        """
    );

    private static readonly Parser Costed = Grammars.Load(Grammar);

    [Theory]
    [InlineData("a to b of c and from d")]
    [InlineData("a of b, c by d, a and b of c, and d")]
    [InlineData("a; b of c; d; a and b; c")]
    public void KeepsEveryTreeOnceAndInOrder(string sentence)
    {
        var result = Costed.Parse(sentence);
        var trees = result.Trees.ToList();
        Assert.Equal(Plain.Trees(sentence).Order(), trees.Select(tree => tree.ToString()).Order());
        Assert.Equal(trees.Count.ToString(System.Globalization.CultureInfo.InvariantCulture), result.Count.ToString());
        Assert.All(trees.Zip(trees.Skip(1)), pair => Assert.True(pair.First.Cost <= pair.Second.Cost + 1e-9));
        Assert.Equal(
            trees[0].Coordinations.Sum(coordination => coordination.Costs.Sum(cost => cost.Cost)),
            trees[0].Cost,
            1e-9
        );
    }

    [Fact]
    public void ChargesTheBestTreeOfALongAmbiguousListWhatItReports()
    {
        var random = new Random(4);
        string[] nouns = ["a", "b", "c", "d"],
            joiners = [" of ", " to ", " by ", "; ", "; ", " and "];
        for (int round = 0; round < 20; round++)
        {
            var best = Costed
                .Parse(
                    string.Concat(Enumerable.Range(0, 40).Select(_ => nouns[random.Next(4)] + joiners[random.Next(6)]))
                        + "a"
                )
                .Best!;
            Assert.Equal(
                best.Coordinations.Sum(coordination => coordination.Costs.Sum(cost => cost.Cost)),
                best.Cost,
                1e-6
            );
        }
    }

    [Theory]
    [InlineData("a to b of c and to d", "[to b of c] [to d]")]
    [InlineData("a to b of c and from d", "[to b of c] [from d]")]
    [InlineData("a from b to c of d and from a", "[from b to c of d] [from a]")]
    [InlineData("a to b of c and by d", "[of c] [by d]")]
    [InlineData("b of a to b and c from d", "[a to b] [c from d]")]
    [InlineData("a to b and c", "[b] [c]")]
    [InlineData("d by a of b, c of d and b of a", "[a of b] [c of d] [b of a]")]
    public void PrefersTheSameThenAPairedThenTheNearestPreposition(string sentence, string expected) =>
        Assert.Equal(expected, Assert.Single(Costed.Parse(sentence).Coordinations).ToString());

    [Fact]
    public void NamesTheRivalAndWhatDecided()
    {
        var coordination = Assert.Single(Costed.Parse("a to b of c and from d").Coordinations);
        Assert.Equal("[of c] [from d]", Assert.Single(coordination.Rival!.Coordinations).ToString());
        Assert.Equal(new("function", 0.5, Costed.CoordinationWeights["function"] / 2), coordination.DecidedBy[0]);
    }

    [Fact]
    public void TakesWeightsFromTheGrammarAndThenFromTheOptions()
    {
        const string Sentence = "a to b of c and from d";
        var parser = Grammars.Load(Grammar + "coordination weights function 0, near 2.5.");
        Assert.Equal(2.5, parser.CoordinationWeights["near"]);
        Assert.Equal("[of c] [from d]", parser.Parse(Sentence).Coordinations[0].ToString());
        Assert.Equal(
            "[to b of c] [from d]",
            parser
                .Parse(Sentence, new() { CoordinationWeights = new Dictionary<string, double> { ["function"] = 20 } })
                .Coordinations[0]
                .ToString()
        );
    }

    [Theory]
    [InlineData("nera", 1)]
    [InlineData("near", -1)]
    [InlineData("near", double.NaN)]
    [InlineData("near", double.PositiveInfinity)]
    public void RefusesABadWeight(string name, double weight) =>
        Assert.ThrowsAny<ArgumentException>(() =>
            new ParseOptions { CoordinationWeights = new Dictionary<string, double> { [name] = weight } }
        );

    [Fact]
    public void FindsFiftyConjunctsWithModifiers()
    {
        string[] conjuncts =
        [
            .. Enumerable.Range(0, 50).Select(i => $"{"abcd"[i % 4]} of {"abc"[i % 3]} by {"cd"[i % 2]}"),
        ];
        var coordination = Assert.Single(
            Costed.Parse($"{string.Join(", ", conjuncts[..^1])} and {conjuncts[^1]}").Coordinations
        );
        Assert.Equal(conjuncts, coordination.Conjuncts.Select(conjunct => conjunct.Text));
    }

    [Fact]
    public void CopesWithCyclesEmptyConjunctsAndFragments()
    {
        var parser = Grammars.Load("""a --> b | "x" | []. b --> a | "y". coordinate a with "and" separator ",".""");
        Assert.Equal("[x] [y] [x]", parser.Parse("x, y and x").Coordinations[0].ToString());
        Assert.All(parser.Parse("and x, and").Trees.Take(50), tree =>
            Assert.All(tree.Coordinations, coordination =>
                Assert.True(double.IsFinite(coordination.Costs.Sum(cost => cost.Cost)))
            )
        );
        Assert.Contains(
            "[a] [b]",
            Costed
                .Parse("of of of of a and b to to to to and", new() { Robust = true })
                .Coordinations.Select(coordination => coordination.ToString())
        );
    }
}
