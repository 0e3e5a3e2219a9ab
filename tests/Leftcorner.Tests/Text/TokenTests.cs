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
    public void A_lattice_of_no_words_is_unfinished() =>
        Assert.Equal(ParseErrorKind.Unfinished, Parser.Parse(new WordLattice()).Error!.Kind);

    [Fact]
    public void A_lattice_may_start_late_and_have_silences_and_ragged_edges()
    {
        var lattice = new WordLattice()
            .Add(1200, 1480, "ice", 2)
            .Add(1210, 1500, "I", 1)
            .Add(1650, 2100, "cream")
            .Add(1600, 2150, "scream");
        Assert.Equal(
            [("(s I scream)", 1210, 2150), ("(s ice cream)", 1200, 2100)],
            Parser.Parse(lattice).Trees.Select(tree => (tree.ToString(), tree.Start, tree.End))
        );
    }

    [Fact]
    public void A_word_is_no_silence()
    {
        var lattice = new WordLattice().Add(500, 800, "ice").Add(900, 1000, "cold").Add(1100, 1400, "cream");
        var error = Parser.Parse(lattice).Error!;
        Assert.Equal((900, "cold", "cream"), (error.Offset, error.Found, error.Expected.Single()));
    }

    [Fact]
    public void An_error_expects_only_what_follows_the_words_that_lead_to_it()
    {
        var lattice = new WordLattice().Add(0, 3, "ice").Add(3, 9, "rink").Add(0, 1, "I").Add(1, 9, "shriek");
        Assert.Equal(["cream"], Parser.Parse(lattice).Error!.Expected);
    }

    [Theory]
    [InlineData("at 7:30pm", "(s at 7 : 30 pm)", 0.501)]
    [InlineData("lights ＯＮ", "(s light s ＯＮ)", 0.501)]
    [InlineData("desk um lamp on", "(s desk um lamp on)", 1.002)]
    [InlineData("pay 10 000", "(s pay 10 000)", 0.751)]
    public void A_recogniser_s_words_are_read_as_text_is_and_each_is_paid_for_once(
        string words,
        string tree,
        double cost
    )
    {
        var parser = Grammars.Load(
            """
            ignore "um".
            +s --> "at", $integer, ":", $integer, "pm" | <"light" & ("s") | "desk lamp">, "on" | "pay", $number.
            """
        );
        var lattice = new WordLattice();
        foreach (var (index, word) in words.Split(' ').Index())
        {
            lattice.Add(100 + (index * 500), 400 + (index * 500), word, 0.25);
        }

        var best = parser.Parse(lattice).Best!;
        Assert.Equal(tree, best.ToString());
        Assert.InRange(best.Cost, cost - 0.0001, cost + 0.01);
    }

    [Fact]
    public void Pretokenized_tokens_stay_strict() =>
        Assert.False(Parser.Parse([new Token("ｉｃｅ"), new Token("cream")], new() { Pretokenized = true }).Success);
}
