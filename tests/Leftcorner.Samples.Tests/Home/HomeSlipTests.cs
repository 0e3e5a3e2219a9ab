using Home;
using Xunit.Abstractions;

namespace Leftcorner.Samples.Tests.Home;

/// <summary>The figures of docs/repair.md. A slip falls on any letter or space but those of free text.</summary>
public class HomeSlipTests(ITestOutputHelper output)
{
    private const int Sentences = 2_000;

    private static readonly string[] Keyboard = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];
    private static readonly ParseOptions Robust = new() { Robust = true };

    private readonly Random random = new(4);

    [Theory]
    [InlineData(1, 95, 1)]
    [InlineData(2, 80, 5)]
    public void Slips_give_the_right_object_or_none(int slips, double leastRight, double mostWrong)
    {
        var house = new LargeHouse();
        int right = 0;
        int wrong = 0;
        int wrongAndGrammatical = 0;
        for (int trial = 0; trial < Sentences; trial++)
        {
            string meant = house.AnySentence();
            string typed = Enumerable.Range(0, slips).Aggregate(meant, (text, _) => WithSlip(text));
            var result = house.Parser.Parse(typed, Robust);
            bool hasValue = result.TryGetValue(out IReadOnlyList<Command>? commands);
            if (hasValue && commands!.SequenceEqual(house.Parser.Parse(meant).Value))
            {
                right++;
                continue;
            }

            wrong += hasValue ? 1 : 0;
            wrongAndGrammatical += result.Violations.Count == 0 ? 1 : 0;
            output.WriteLine(
                $"{(hasValue ? "wrong" : "none")}: {typed} ({meant}) {string.Join(" ", result.Violations.Take(3))}"
            );
        }

        output.WriteLine(
            $"{slips} a sentence: {Percent(right)}% right, {Percent(wrong)}% wrong, and of those {Percent(wrongAndGrammatical)}% needed no repair"
        );
        Assert.InRange(Percent(right), leastRight, 100);
        Assert.InRange(Percent(wrong), 0, mostWrong);
    }

    private static double Percent(int count) => 100.0 * count / Sentences;

    /// <summary>Drops, doubles or swaps a character, or hits the key beside it, instead or as well.</summary>
    private string WithSlip(string text)
    {
        while (true)
        {
            int at = random.Next(text.Length);
            string rest = text[(at + 1)..];
            string slipped =
                text[..at]
                + random.Next(5) switch
                {
                    0 => rest,
                    1 => $"{text[at]}{text[at]}{rest}",
                    2 when rest is [char next, .. var after] && MaySlip(next) => $"{next}{text[at]}{after}",
                    3 => Beside(text[at]) + rest,
                    4 => $"{text[at]}{Beside(text[at])}{rest}",
                    _ => text[at..],
                };
            bool touchesFreeText =
                text.Substring(Math.Max(0, at - 1), Math.Min(3, text.Length - at)).Any(char.IsUpper) && text[at] == ' ';
            bool changesWords = !slipped
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .SequenceEqual(text.Split(' '));
            if (MaySlip(text[at]) && !touchesFreeText && changesWords)
            {
                return slipped;
            }
        }
    }

    private static bool MaySlip(char character) => character == ' ' || char.IsLower(character);

    private char Beside(char key)
    {
        string? row = Array.Find(Keyboard, keys => keys.Contains(key));
        if (row is null)
        {
            return Keyboard[^1][random.Next(2, 7)];
        }

        int beside = row.IndexOf(key) + (random.Next(2) * 2) - 1;
        return row[beside < 0 ? 1 : Math.Min(beside, (2 * (row.Length - 1)) - beside)];
    }
}
