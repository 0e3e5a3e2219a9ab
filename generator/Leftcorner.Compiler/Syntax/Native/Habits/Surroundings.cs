using System.Text.RegularExpressions;
using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax.Native.Habits;

/// <summary>Looks at the text around a token, since another language's marks are not cut into tokens its way.</summary>
internal static class Surroundings
{
    /// <summary>No advice quotes more, and no pattern looks further.</summary>
    private const int Reach = 160;

    /// <summary>Matches a regular expression against the text from a token on.</summary>
    public static Match Begins(this Token token, string expression)
    {
        var (file, start, _) = token.Location;
        string text = file.Text.Substring(start, Math.Min(Reach, file.Text.Length - start));
        return Regex.Match(text, $@"\A(?:{expression})");
    }

    /// <summary>Whether the current token stands against the one before, and both are the same mark.</summary>
    public static bool SeesSecond(this TokenCursor tokens, string mark) =>
        tokens.Current.Is(mark) && !tokens.Current.FollowsSpace && tokens.Previous.Is(mark);

    /// <summary>The text between a brace and the one that closes it, or null if none does.</summary>
    public static string? InBraces(this Token opening)
    {
        var (file, start, _) = opening.Location;
        int? close = CSharpBraces.FindClose(file.Text, start);
        return close is null ? null : new Location(file, start + 1, close.Value - start - 1).Excerpt;
    }

    /// <summary>Puts in the commas that EBNF leaves out between daughters.</summary>
    public static string WithCommas(string daughters) =>
        Regex.Replace(daughters, "(\"[^\"]*\"|[\\w$]+[*+]?)(\\s+(?=[\\w$\"]))?", match =>
            match.Groups[2].Success ? match.Groups[1].Value + ", " : match.Value
        );

    /// <summary>Whether a text has any of some marks outside its quoted words.</summary>
    public static bool HasMark(string daughters, params char[] marks) => WithoutWords(daughters).IndexOfAny(marks) >= 0;

    public static string WithoutWords(string daughters) => Regex.Replace(daughters, "\"[^\"]*\"", "\"\"");
}
