using System.Globalization;
using System.Text;

namespace Leftcorner.Compiler.Model;

/// <summary>Makes C# identifiers of users' names.</summary>
public static class CSharpNames
{
    private const string KeywordList =
        "abstract as base bool break byte case catch char checked class const continue decimal default delegate do "
        + "double else enum event explicit extern false finally fixed float for foreach goto if implicit in int "
        + "interface internal is lock long namespace new null object operator out override params private protected "
        + "public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw "
        + "true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while "
        + "__arglist __makeref __reftype __refvalue";

    private static readonly HashSet<string> Keywords = [.. KeywordList.Split(' ')];

    /// <summary>Whether C# allows a name, if need be after an <c>@</c>.</summary>
    public static bool IsIdentifier(string name) => CanBegin(name) && name.All(IsPart);

    /// <summary>The name itself where C# allows it. Other characters become underscores.</summary>
    public static string Identifier(string name)
    {
        string safe = new([.. name.Select(c => IsPart(c) ? c : '_')]);
        if (Keywords.Contains(safe))
        {
            return "@" + safe;
        }

        return CanBegin(safe) ? safe : "_" + safe;
    }

    /// <summary><c>living_room</c> and <c>living-room</c> give <c>LivingRoom</c>.</summary>
    public static string Pascal(string name)
    {
        var pascal = new StringBuilder();
        bool beginsWord = true;
        foreach (char c in name)
        {
            bool isSeparator = c == '_' || !IsPart(c);
            if (!isSeparator)
            {
                pascal.Append(beginsWord ? char.ToUpperInvariant(c) : c);
            }

            beginsWord = isSeparator;
        }

        return Identifier(pascal.ToString());
    }

    internal static bool CanBegin(string name) => name.Length > 0 && (char.IsLetter(name[0]) || name[0] == '_');

    private static bool IsPart(char c) => char.IsLetterOrDigit(c) || c == '_' || IsCombiningMark(c);

    private static bool IsCombiningMark(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
