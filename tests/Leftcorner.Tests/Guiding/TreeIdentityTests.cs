namespace Leftcorner.Tests.Guiding;

/// <summary>A search that goes on for more trees gives each once, however alike they look.</summary>
public class TreeIdentityTests
{
    private static readonly TestProject Torches = new(
        """
        list $thing: Torch.
        +s(X) --> ^"take", "torch", {Torches(out L), member(X, L)}.
        +s(X) --> ^"drop", $thing(X).
        """
    )
    {
        CSharp = """
            sealed class Torch(int number)
            {
                public int Number => number;
                public override int GetHashCode() => 0;
                public override string ToString() => "torch";
            }
            partial class GParser
            {
                // The objects are new at each call, and equal only themselves.
                private partial bool Torches(out Term l)
                {
                    l = Term.List(Term.Of(new Torch(1)), Term.Of(new Torch(2)), Term.Of(new Torch(3)));
                    return true;
                }
            }
            static class Probe
            {
                public static int[] Run(string text, ParseOptions options, bool losesChart)
                {
                    var parser = new GParser();
                    for (int number = 1; number <= 3; number++) parser.ThingList.Add("torch", new Torch(number));
                    var result = parser.Parse(text, options);
                    if (losesChart) parser.Parse(text, options);
                    return result.Trees.Where(tree => tree.Violations.Count == result.Violations.Count)
                        .Select(tree => tree.Arguments[0].As<Torch>().Number).OrderBy(number => number).ToArray();
                }
            }
            """,
    };

    [Theory]
    [InlineData("take", false)]
    [InlineData("take", true)]
    [InlineData("drop", false)]
    [InlineData("drop", true)]
    public void Objects_that_print_and_hash_alike_give_a_tree_each(string verb, bool losesChart)
    {
        var guided = new ParseOptions { Guide = new ListedArcs((2, 1, 0.001), (2, 0, 0.999)) };
        int[] all = [1, 2, 3];
        Assert.Equal(all, Torches.Probe($"{verb} torch", new ParseOptions(), losesChart));
        Assert.Equal(all, Torches.Probe($"{verb} torch", guided, losesChart));
        Assert.Equal(all, Torches.Probe($"{verb} torch", guided with { Exact = true }, losesChart));
        Assert.Equal(all, Torches.Probe($"{verb} xyzzy torch", new ParseOptions { Robust = true }, losesChart));
    }

    [Fact]
    public void Rival_tokens_for_one_open_word_give_a_tree_each()
    {
        var parser = Grammars.Load("""+s --> ^"say", $word.""");
        var lattice = new WordLattice().Add(0, 1, "say").Add(1, 2, "cat").Add(1, 2, "hat");
        var trees = parser.Parse(lattice, new() { Guide = new ListedArcs() }).Trees;
        Assert.Equal(["say cat", "say hat"], trees.Select(tree => tree.Text).Order());
    }
}
