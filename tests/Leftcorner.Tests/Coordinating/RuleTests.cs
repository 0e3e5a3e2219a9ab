using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Coordinating;

/// <summary>The rules that a <c>coordinate</c> statement supplies.</summary>
public sealed class RuleTests
{
    private static readonly Parser Agreement = Grammars.Load(
        """
        +s --> nsubj:np[case=nom, num=N, per=P], ^v[num=N, per=P], (obj:np[case=acc]).
        np[case=nom, num=sg, per=1] --> "I".
        np[case=acc, num=sg, per=1] --> "me".
        np[num=sg, per=2] --> "you".
        np[num=sg, per=3] --> "Ann" | "Bob" | "Cy".
        np[num=pl, per=3] --> "dogs".
        np[num=sg] --> "whoever".
        np[num=sg, per=4] --> "yonder".
        v[num=sg, per=3] --> "sees".
        v[num=pl] --> "see".
        coordinate np[case=C, num=pl] of np[case=C] with "and" separator "," opener ("both") resolve per: 1, 2, 3.
        coordinate np[case=C, num=N, per=P] of np[case=C] last np[case=C, num=N, per=P] with "or" separator "," opener ("either").
        coordinate s with "and" separator "," as clause gapping np[case=nom], ..., np[case=acc].
        """
    );

    [Theory]
    [InlineData("Ann and Bob see", 1)]
    [InlineData("Ann and Bob sees", 0)]
    [InlineData("both Ann and Bob see", 1)]
    [InlineData("either Ann and Bob see", 0)]
    [InlineData("either dogs or Bob sees", 1)]
    [InlineData("either Bob or dogs sees", 0)]
    [InlineData("Ann, Bob, Cy and I see", 1)]
    [InlineData("Ann, Bob, Cy, and I see", 1)]
    [InlineData("Ann, Bob see", 0)]
    [InlineData("Ann and me see", 0)]
    [InlineData("Ann, me and Bob see", 0)]
    [InlineData("Ann sees Bob and me", 1)]
    [InlineData("Ann and Bob and Cy see", 2)]
    public void SharesAndSetsFeatures(string sentence, int count) =>
        Assert.Equal(count, Agreement.Trees(sentence).Length);

    [Theory]
    [InlineData("Ann and Bob", "3")]
    [InlineData("Ann and you", "2")]
    [InlineData("you and Ann", "2")]
    [InlineData("Ann, I, you and Bob", "1")]
    [InlineData("whoever and you", "2")]
    [InlineData("yonder, Bob and whoever", "3")]
    [InlineData("yonder and whoever", null)]
    public void ResolvesAFeatureToTheFirstValueThatAnyConjunctHas(string phrase, string? person)
    {
        var tree = Assert.Single(Agreement.Parse(phrase, new() { Start = "np" }).Trees);
        Assert.Equal(person, tree.Features.GetValueOrDefault("per")?.ToString());
    }

    [Fact]
    public void GivesUniversalDependencies()
    {
        var words = Agreement.Parse("both Ann, Bob, and Cy see").Best!.ToDependencies();
        Assert.Equal(
            "cc:preconj 2, nsubj 8, punct 4, conj 2, punct 7, cc 7, conj 2, root 0",
            string.Join(", ", words.Select(word => $"{word.Relation} {word.Head}"))
        );
    }

    [Fact]
    public void ListsConjunctsAndTheConjunction()
    {
        var result = Agreement.Parse("Ann, Bob or dogs see");
        var coordination = Assert.Single(result.Coordinations);
        Assert.Equal(["Ann", "Bob", "dogs"], coordination.Conjuncts.Select(conjunct => conjunct.Text));
        Assert.Equal("or", coordination.Conjunction!.Text);
        Assert.Same(coordination, result.Best!.Children[0].Coordination);
        Assert.Null(result.Best.Coordination);
        Assert.Null(coordination.Rival);
        Assert.Empty(coordination.DecidedBy);
    }

    [Fact]
    public void RestoresAGappedVerb()
    {
        var best = Agreement.Parse("Ann sees Bob, Cy me, and you dogs").Best!;
        Assert.Equal(
            "(s (s (np Ann) (v sees) (np Bob)) (s_item , (s_gapped (np Cy) (s_gap [sees]) (np me))) (s_conj , and (s_gapped (np you) (s_gap [sees]) (np dogs))))",
            best.ToString()
        );
        var last = best.Coordination!.Conjuncts[2];
        Assert.Same(best.HeadWord, last.Children[1].Restored);
        Assert.Equal(["Ann", null, "Bob"], last.Children.Select(remnant => remnant.Counterpart?.Text));
        Assert.Equal(
            [("conj", 2), ("orphan", 9)],
            best.ToDependencies().Skip(8).Select(word => (word.Relation, word.Head))
        );
    }

    [Fact]
    public void JoinsUnlikeConjunctsBySeparatorsAloneInAScriptWithoutSpaces()
    {
        var parser = Grammars.Load(
            """
            +s --> 並列, "だ".
            名詞 --> "犬" | "猫".
            並列_item --> "鳥".
            coordinate 並列 of 名詞, 並列_item separator "と", "、".
            """
        );
        var coordination = Assert.Single(parser.Parse("犬と鳥、猫だ").Coordinations);
        Assert.Equal("[犬] [鳥] [猫]", coordination.ToString());
        Assert.Null(coordination.Conjunction);
    }

    [Theory]
    [InlineData("first (\"、\" middle) \"と\" last", "dog, cat, bird and dog", "犬、猫、鳥と犬")]
    [InlineData("first (\"、\" middle) \"と\" last", "dog and cat", "犬と猫")]
    [InlineData("last conjunction (middle separator) first", "dog, cat, bird, and fish", "魚や鳥,猫,犬")]
    [InlineData("first \"も\" (middle \"も\") last \"も\" opener", "both dog, cat and bird", "犬も猫も鳥も両方")]
    public void ReordersAndRejoinsConjunctsInATarget(string target, string sentence, string translation)
    {
        var parser = Grammars.Load(
            $"""
            n --> "dog" => "犬" | "cat" => "猫" | "bird" => "鳥" | "fish" => "魚".
            cc --> "and" => "や".
            both --> "both" => "両方".
            coordinate n with cc separator "," opener (both) => {target}.
            """
        );
        Assert.Equal(translation, parser.Translate(sentence).Best!.Text);
        Assert.Equal(
            sentence.Split(' ').Count(word => word is not ("and" or "both")) - 1,
            parser.Parse(sentence).Best!.ToDependencies().Count(word => word.Relation == "conj")
        );
    }

    [Fact]
    public void GivesABuilderTheConjunctsAsOneList() =>
        Assert.Equal(
            "6|12|3|all of 2",
            new TestProject(
                """
                type term, n: int.  type s: string.
                +s --> term => { term.ToString() } | "say", words => { words }.
                type words: string.
                term --> n.
                n --> $integer.
                coordinate term of n with "and" separator "," => { conj.Sum() }.
                coordinate term of n with "times" => { conj[0] * conj[1] }.
                coordinate words of "a", "b" with "and" => { $"all of {phrase.Coordination!.Conjuncts.Count}" }.
                using System.Linq.
                """
            )
            {
                CSharp = """
                static class Probe
                {
                    static object Run() => string.Join("|", System.Array.ConvertAll(["1, 2 and 3", "3 times 4", "3", "say a and b"], (string text) => new GParser().TryParse(text, out var value) ? value : "no"));
                }
                """,
            }.Probe()
        );

    [Fact]
    public void ReservesNoWordAndAddsNothingToAGrammarWithoutCoordination()
    {
        var parser = Grammars.Load(
            """coordinate --> coordination, with. coordination --> "a". with --> "b". coordination << with."""
        );
        Assert.Equal(["(coordinate (coordination a) (with b))"], parser.Trees("a b"));
        Assert.Empty(parser.Parse("a b").Coordinations);
        Assert.Empty(parser.CoordinationWeights);
    }

    [Theory]
    [InlineData("coordinate a.", "LC0701", "coordinate a")]
    [InlineData("coordinate a with ^\"and\".", "LC0701", "^\"and\"")]
    [InlineData("coordinate a with \"and\" gapping a, a.", "LC0701", "gapping a, a")]
    [InlineData("coordinate a with \"and\" gapping (a), ... .", "LC0701", "gapping (a), ...")]
    [InlineData("coordinate a[f=1] with \"and\" resolve f: 1, 2.", "LC0701", "f")]
    [InlineData("coordinate a with \"and\" resolve f: 1, X.", "LC0701", "X")]
    [InlineData("type a: string. coordinate a with \"and\".", "LC0701", "coordinate a with \"and\"")]
    [InlineData("type a: string. coordinate a with \"and\" gapping a, ... => { conj[0] }.", "LC0701", "gapping a, ...")]
    [InlineData("coordinate aa with \"and\".", "LC0101", "aa")]
    [InlineData("coordinate a with and.", "LC0101", "and")]
    [InlineData("coordinate a[f=F] of a with \"and\".", "LC0107", "F")]
    [InlineData("coordinate a wiht \"and\".", "LC0001", "wiht")]
    [InlineData("coordinate a with \"and\" with \"or\".", "LC0001", "with")]
    [InlineData("coordinate a with \"and\". coordination weights nera 1.", "LC0702", "nera")]
    [InlineData("coordinate a with \"and\". coordination weights near -1.", "LC0001", "-")]
    [InlineData("coordinate a with \"and\". coordination weights near 1, near 2.", "LC0008", "near 2")]
    [InlineData("coordinate a with \"and\" => first \"&\" lsat.", "LC0703", "lsat")]
    [InlineData("coordinate a with \"and\" separator \",\" => first \"&\" last.", "LC0703", "first \"&\" last")]
    [InlineData("coordinate a with \"and\" => conjunction first last.", "LC0703", "conjunction first last")]
    [InlineData("coordination pair to, from.", "LC0704", "coordination pair to, from")]
    [InlineData("coordinate a with \"and\". coordination complement #seeing.", "LC0704", "#seeing")]
    public void ReportsAFaultOnceAndInPlace(string statement, string id, string text)
    {
        var finding = Assert.Single(Grammars.Check("a --> \"x\".\n" + statement));
        Assert.Equal((id, text), (finding.Id, finding.Text));
    }
}
