namespace Leftcorner.Compiler.Syntax.Native.Habits;

/// <summary>The advice that several habits lead to.</summary>
internal static class Cures
{
    public const string Comment = "A comment begins with % or //, or stands between /* and */.";

    public static string Pattern(string expression) =>
        "A rule is made of whole words. For a word that fits a regular expression, declare "
        + $"pattern $name: \"{expression.Replace("\"", "\\\"")}\". and write $name here. "
        + "$integer, $number and $word are built in.";

    public static string Builder(string csharp) => $"C# stands in braces after =>. Write => {{ {csharp} }}";

    /// <summary>From <paramref name="least"/> to <paramref name="most"/> copies, or to any number if null.</summary>
    public static string Copies(string daughter, int least, int? most)
    {
        const int MostShown = 6;
        const string Cause = "A repetition has no count.";

        if ((most ?? least) is 0 or > MostShown || least > most)
        {
            return $"{Cause} Write {daughter}{(least == 0 ? '*' : '+')}, or write out each copy.";
        }

        var copies = Enumerable.Repeat(daughter, least).ToList();
        if (most is null)
        {
            copies[least - 1] += "+";
        }
        else
        {
            copies.AddRange(Enumerable.Repeat($"({daughter})", most.Value - least));
        }

        return $"{Cause} Write {string.Join(", ", copies)}";
    }
}
