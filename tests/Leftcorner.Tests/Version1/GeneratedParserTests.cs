using Leftcorner.CodeGeneration;

namespace Leftcorner.Tests.Version1;

/// <summary>ShoppingParser.g.cs is what release 1 made of Shopping.idlp. A library that holds such code must run on every later runtime.</summary>
public class GeneratedParserTests
{
    [Fact]
    public void A_parser_of_release_1_runs()
    {
        var parser = new ShoppingParser();
        parser.ThingList.Add("pears", "pears");
        parser.ThingList.Add("figs", "figs");

        var result = parser.Parse("Today please buy 2 pears and 3 figs.");
        Assert.Equal("2 pears and 3 figs Today", result.Value);
        Assert.Equal(["2 pears", "3 figs"], Assert.Single(result.Coordinations).Conjuncts.Select(conjunct => conjunct.Text));
        Assert.False(parser.Recognize("buy 20 pears"));
        Assert.Equal(["figs", "pears"], parser.Complete("buy 2 ").Next);
    }

    [Fact]
    public void A_parser_of_a_later_release_asks_for_a_newer_runtime() =>
        Assert.Contains("newer Leftcorner package", Assert.Throws<NotSupportedException>(() => new GrammarTables(int.MaxValue)).Message);
}

internal sealed partial class ShoppingParser
{
    private partial bool IsFew(Term n) => n.As<int>() < 10;
}
