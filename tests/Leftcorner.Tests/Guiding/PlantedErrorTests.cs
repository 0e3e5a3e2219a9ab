using Xunit.Abstractions;

namespace Leftcorner.Tests.Guiding;

/// <summary>
/// Plants one error in each of 200 random sentences, and reports how often robust parsing without a guide undoes it.
/// </summary>
public class PlantedErrorTests(ITestOutputHelper output)
{
    private static readonly Dictionary<string, string> OtherNumber = new[]
    {
        "this these",
        "every several",
        "teacher teachers",
        "student students",
        "garden gardens",
        "watches watch",
        "follows follow",
    }
        .Select(pair => pair.Split(' '))
        .SelectMany(pair => new[] { (pair[0], pair[1]), (pair[1], pair[0]) })
        .ToDictionary();

    [Theory]
    [InlineData(ViolationKind.Value, 190, 200)]
    [InlineData(ViolationKind.Condition, 200, 200)]
    [InlineData(ViolationKind.Order, 200, 200)]
    [InlineData(ViolationKind.Extra, 160, 170)]
    [InlineData(ViolationKind.Unknown, 200, 180)]
    [InlineData(ViolationKind.Spelling, 190, 200)]
    public void TheRightViolationAndTheIntendedTreeComeBack(ViolationKind kind, int leastFound, int leastIntended)
    {
        var random = new Random(1);
        int planted = 0,
            found = 0,
            intended = 0;
        foreach (
            var clean in Checker
                .Parser.GenerateRandom(1)
                .Select(text => Checker.Parser.Parse(text).Best!)
                .TakeWhile(_ => planted < 200)
        )
        {
            if (Plant(kind, clean, random) is not var (text, start, end) || Checker.Parser.Recognize(text))
            {
                continue;
            }

            var result = Checker.Parser.Parse(text, Checker.Robust);
            planted++;
            found +=
                result.Violations is [var only] && only.Kind == kind && only.Start < end && only.End > start ? 1 : 0;
            intended += Shape(result.Best!) == Shape(clean) ? 1 : 0;
        }

        output.WriteLine($"{kind}: of {planted}, the right violation in {found} and the intended tree in {intended}");
        Assert.InRange(found, leastFound, planted);
        Assert.InRange(intended, leastIntended, planted);
    }

    /// <summary>The categories and how they nest, whatever the words and their order.</summary>
    private static string Shape(ParseTree tree) =>
        $"{tree.Category}({string.Join(' ', tree.Children.Where(child => !child.IsWord).Select(Shape).Order(StringComparer.Ordinal))})";

    /// <summary>The faulty sentence, and where a complaint about it belongs.</summary>
    private static (string Text, int Start, int End)? Plant(ViolationKind kind, ParseTree clean, Random random)
    {
        ParseTree[] places =
        [
            .. clean
                .DescendantsAndSelf()
                .Where(tree =>
                    kind switch
                    {
                        ViolationKind.Value => tree.IsWord && OtherNumber.ContainsKey(tree.Text),
                        ViolationKind.Condition => tree.Category == "count",
                        ViolationKind.Order => tree.Category is "s" or "pp",
                        _ => tree.IsWord && tree.Text.Length > 3,
                    }
                ),
        ];
        if (places.Length == 0)
        {
            return null;
        }

        var place = places[random.Next(places.Length)];
        string word = place.Text,
            other = kind switch
            {
                ViolationKind.Value => OtherNumber[word],
                ViolationKind.Condition => "1",
                ViolationKind.Order => $"{place.Children[1].Text} {place.Children[0].Text}",
                ViolationKind.Extra =>
                    $"{random.GetItems(["these", "garden", "follows", "clever", "near"], 1)[0]} {word}",
                ViolationKind.Unknown => "xylophone",
                _ => random.Next(word.Length - 1) is var at && random.Next(2) == 0
                    ? word.Remove(at, 1)
                    : word[..at] + word[at + 1] + word[at] + word[(at + 2)..],
            };

        // A clash lies between two words, and may be blamed on either.
        string text = clean.Text[..place.Start] + other + clean.Text[place.End..];
        return kind == ViolationKind.Value
            ? (text, 0, text.Length)
            : (text, place.Start, place.Start + (kind == ViolationKind.Extra ? other.IndexOf(' ') : other.Length));
    }
}
