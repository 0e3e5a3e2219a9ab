namespace Leftcorner.Tests.Text;

public class TokenTests
{
    private static readonly Parser Parser = Grammars.Load(
        """
        tag $VERB. tag $noun: "NN*".
        +s --> $VERB@eat, $noun | "i scream" cost 0.5 | "ice", "cream".
        """
    );

    [Fact]
    public void Tags_and_lemmas_match_and_spans_count_tokens()
    {
        Token[] tokens = [new("ate", "VERB") { Lemma = "eat" }, new("New York", "PROPN", "NNP")];
        var noun = Parser.Parse(tokens).Best!.Children[1];

        Assert.Equal((1, 2, tokens[1]), (noun.Start, noun.End, noun.Token));
        Assert.False(Parser.Parse([new Token("ate", "VERB"), tokens[1]]).Success);
    }

    [Fact]
    public void An_error_is_at_a_token()
    {
        var error = Parser.Parse([new Token("ice"), new Token("ice")]).Error!;
        Assert.Equal((1, "ice", "cream"), (error.Offset, error.Found, error.Expected.Single()));
    }

    [Fact]
    public void A_lattice_gives_each_path_that_parses_with_its_costs()
    {
        var lattice = new WordLattice()
            .Add(0, 300, "ice", 2)
            .Add(300, 900, "cream", 0.25)
            .Add(0, 100, "I", 1)
            .Add(100, 900, "scream")
            .Add(0, 900, "icing");
        Assert.Equal(
            [("(s I scream)", 1.5, 900), ("(s ice cream)", 2.25, 900)],
            Parser.Parse(lattice).Trees.Select(tree => (tree.ToString(), tree.Cost, tree.End))
        );
    }

    [Fact]
    public void A_lattice_with_a_gap_or_no_words_has_an_error()
    {
        Assert.NotNull(Parser.Parse(new WordLattice().Add(0, 1, "ice").Add(2, 3, "cream")).Error);
        Assert.Equal(ParseErrorKind.Unfinished, Parser.Parse(new WordLattice()).Error!.Kind);
    }
}
