using System.Globalization;
using System.Text.RegularExpressions;
using Leftcorner;

namespace Entities.Numbers;

/// <summary>Finds numbers, ordinals and percentages in one language.</summary>
public sealed partial class NumberFinder(Parser parser)
{
    /// <summary>A <see cref="decimal"/> holds so many digits.</summary>
    private const int MostDigits = 28;

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits { get; }

    public List<NumberEntity> Find(string text, EntityKind kind)
    {
        string start = kind switch
        {
            EntityKind.Ordinal => "rank",
            EntityKind.Percent => "percent",
            _ => "number",
        };

        List<NumberEntity> found = [];
        foreach (var match in parser.Find(text, new() { Start = start }))
        {
            var value = match.Result.Best!.Arguments[0];
            if (value.Value is "several")
            {
                found.AddRange(RunsOfDigits(match));
            }
            else if (value.Value is decimal number && !UnspacedText.IsPartOfWord(text, match.Start, match.End))
            {
                found.Add(new(match.Start, match.End, number));
            }
        }

        return found;
    }

    private static IEnumerable<NumberEntity> RunsOfDigits(SentenceMatch match) =>
        from run in Digits.Matches(match.Text)
        where run.Length <= MostDigits
        let start = match.Start + run.Index
        let value = run.Value.Aggregate(0m, (sum, digit) => (sum * 10) + CharUnicodeInfo.GetDecimalDigitValue(digit))
        select new NumberEntity(start, start + run.Length, value);
}
