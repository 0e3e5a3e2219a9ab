using Leftcorner.Tests.Properties;

namespace Leftcorner.Tests.Text;

/// <summary>Random grammars with joins accept just the texts that writing out all their sentences gives.</summary>
[Trait("Category", "Engine")]
public class JoinProperties
{
    private const int LongestText = 8;
    private const int Categories = 3;

    [Fact]
    public void The_texts_are_those_that_the_rules_spell()
    {
        var random = new Random(14);
        var grammars = Enumerable.Range(0, 60 * Trial.Rounds).Select(_ => RandomGrammar(random)).ToList();
        var project = new TestProject([.. grammars.Select((grammar, i) => ($"G{i}.idlp", grammar.Text))]);
        string[] texts = [.. Texts(LongestText).Where(text => text == text.Trim() && !text.Contains("  "))];
        int accepted = 0;
        foreach (var (i, grammar) in grammars.Index())
        {
            var parser = project.Load($"G{i}Parser");
            foreach (string text in texts)
            {
                bool isSentence = grammar.Texts.Contains(text);
                Assert.True(
                    isSentence == parser.Recognize(text),
                    $"\"{text}\" should be {isSentence} in\n{grammar.Text}"
                );
                accepted += isSentence ? 1 : 0;
            }
        }

        Assert.InRange(accepted, 10 * grammars.Count, int.MaxValue);
    }

    private static IEnumerable<string> Texts(int longest) =>
        longest == 0 ? [""] : Texts(longest - 1).SelectMany(rest => "ab ".Select(first => first + rest)).Append("");

    /// <summary>Each category uses only those made before it, and the last is the start.</summary>
    private static Part RandomGrammar(Random random)
    {
        List<Part> symbols = [new("\"a\"", ["a"]), new("\"b\"", ["b"]), new("\"ba\"", ["ba"])];
        string rules = "";
        for (int category = 0; category < Categories; category++)
        {
            Part[] alternatives = [RandomBody(random, symbols, out bool isOrdered), new("[]", [""])];
            bool mayBeEmpty = category < Categories - 1 && random.Next(2) == 0;
            var used = alternatives[..(mayBeEmpty ? 2 : 1)];
            rules += $"{(isOrdered ? "+" : "")}c{category} --> {string.Join(" | ", used.Select(part => part.Text))}.\n";
            symbols.Add(new($"c{category}", [.. used.SelectMany(part => part.Texts)]));
        }

        return new($"start c{Categories - 1}.\n{rules}", symbols[^1].Texts);
    }

    private static Part RandomBody(Random random, List<Part> symbols, out bool isOrdered)
    {
        isOrdered = random.Next(2) == 0;
        var first = RandomJoin(random, symbols);
        if (random.Next(3) == 0)
        {
            return first;
        }

        var second = RandomJoin(random, symbols);
        var texts = Concatenate(first.Texts, second.Texts, " ");
        texts.UnionWith(isOrdered ? [] : Concatenate(second.Texts, first.Texts, " "));
        return new($"{first.Text}, {second.Text}", texts);
    }

    private static Part RandomJoin(Random random, List<Part> symbols)
    {
        Part Any() => symbols[random.Next(symbols.Count)];
        var join = Any();
        for (int more = random.Next(5) / 2; more > 0; more--)
        {
            var part = Any();
            part = random.Next(5) switch
            {
                0 => new($"({part.Text})", [.. part.Texts, ""]),
                1 => new($"{part.Text}*", Repeat(part.Texts)),
                2 when Any() is var other => new($"<{part.Text} | {other.Text}>", [.. part.Texts, .. other.Texts]),
                _ => part,
            };
            var (left, right) = random.Next(2) == 0 ? (join, part) : (part, join);
            join = new($"{left.Text} & {right.Text}", Concatenate(left.Texts, right.Texts, "", " "));
        }

        return join;
    }

    private static HashSet<string> Repeat(HashSet<string> texts)
    {
        HashSet<string> all = [""];
        for (int copies = 0; copies < LongestText; copies++)
        {
            all.UnionWith(Concatenate(all, texts, "", " "));
        }

        return all;
    }

    private static HashSet<string> Concatenate(HashSet<string> first, HashSet<string> second, params string[] gaps) =>
        [
            .. from left in first
            from right in second
            from gap in gaps
            let text = (left + gap + right).Trim()
            where text.Length <= LongestText
            select text,
        ];

    /// <summary>A part of a grammar as it is written, and the short texts that it spells.</summary>
    private sealed record Part(string Text, HashSet<string> Texts);
}
