using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax.Native.Habits;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads the two statements that have no keyword: rules and LP statements.</summary>
internal static class RuleReader
{
    /// <summary><c>np --&gt; det, n | name</c>, which is a rule for each alternative.</summary>
    public static List<Rule> ReadRules(TokenCursor tokens, bool allRulesAreOrdered)
    {
        var first = tokens.Current;
        bool isOrdered = tokens.Accept("+") || allRulesAreOrdered;
        var mother = DaughterReader.ReadCategory(tokens);
        if (!tokens.Accept("-->"))
        {
            throw MissingArrow(tokens, mother);
        }

        List<Rule> rules = [];
        do
        {
            var start = rules.Count == 0 ? first : tokens.Current;
            var body = BodyReader.OfRules.ReadSequence(tokens);
            var rule = ReadEnding(tokens, new Rule(mother, body, isOrdered, body.Location));
            rules.Add(rule with { Location = tokens.Since(start) });
        } while (tokens.Accept("|"));

        return rules;
    }

    /// <summary>Gives a rule the cost and the target or builder that follow it, in either order.</summary>
    public static Rule ReadEnding(TokenCursor tokens, Rule rule)
    {
        double? cost = tokens.AcceptCost();
        if (tokens.Accept("=>"))
        {
            rule = TargetReader.AcceptBuilder(tokens) is { } builder
                ? rule with
                {
                    Builder = builder,
                }
                : rule with
                {
                    Target = ReadTarget(tokens),
                };
        }

        cost ??= tokens.AcceptCost();
        return cost is null ? rule : rule with { Cost = cost.Value };
    }

    /// <summary><c>det &lt;&lt; {1:} &lt;&lt; n</c>.</summary>
    public static OrderStatement ReadOrder(TokenCursor tokens)
    {
        var first = tokens.Current;
        var terms = tokens.Separated("<<", ReadOrderTerm);
        if (terms.Count == 1)
        {
            throw tokens.Expected("'<<'");
        }

        return new(terms, tokens.Since(first));
    }

    private static Target ReadTarget(TokenCursor tokens)
    {
        var adviser = BuilderHabits.For(tokens.At(tokens.Position));
        var target = tokens.Advised(adviser, TargetReader.ReadTarget);
        tokens.AdviseHere(adviser);
        return BuilderHabits.SeesMemberAccess(tokens) ? throw tokens.Expected("a statement after this") : target;
    }

    private static Element ReadOrderTerm(TokenCursor tokens)
    {
        var first = tokens.Current;
        if (first.IsNameOrQuoted || first.Is("["))
        {
            var symbol = DaughterReader.ReadSymbol(tokens);
            return new Daughter(symbol, symbol.Location);
        }

        if (!tokens.Accept("{"))
        {
            throw tokens.Expected("a rule or another statement");
        }

        string number = tokens.Expect(TokenKind.Number, "the number of a condition, as in {1:}").Text;
        tokens.Expect(":");
        tokens.Expect("}");
        return new Condition(number, Goals: [], tokens.Since(first));
    }

    /// <summary>What was taken for a mother may be a misspelt keyword.</summary>
    private static SyntaxException MissingArrow(TokenCursor tokens, SymbolUse mother)
    {
        string advice = Wording.Suggest(
            mother.Name,
            Directives.Keywords,
            "A rule reads: mother --> daughter, daughter."
        );
        return tokens.Unexpected($"Expected '-->' or '<<' after '{mother.Name}'.{advice}");
    }
}
