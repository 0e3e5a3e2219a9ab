using System.Globalization;
using System.Text;

namespace Leftcorner.Compiler.Model;

/// <summary>Makes C# identifiers of users' names.</summary>
public static class CSharpNames
{
    private static readonly HashSet<string> Keywords =
    [
        .. (
            "abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event explicit "
            + "extern false finally fixed float for foreach goto if implicit in int interface internal is lock long namespace new null object operator out "
            + "override params private protected public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw true "
            + "try typeof uint ulong unchecked unsafe ushort using virtual void volatile while __arglist __makeref __reftype __refvalue"
        ).Split(' '),
    ];

    public static bool IsIdentifier(string name) => name.Length > 0 && Identifier(name).TrimStart('@') == name;

    /// <summary>The name itself where C# allows it. Other characters become underscores.</summary>
    public static string Identifier(string name)
    {
        string safe = new([.. name.Select(c => IsPart(c) ? c : '_')]);
        return Keywords.Contains(safe) ? "@" + safe
            : CanBegin(safe) ? safe
            : "_" + safe;
    }

    /// <summary><c>living_room</c> and <c>living-room</c> give <c>LivingRoom</c>.</summary>
    public static string Pascal(string name)
    {
        var pascal = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            if (IsPart(name[i]) && name[i] != '_')
            {
                pascal.Append(
                    i == 0 || name[i - 1] == '_' || !IsPart(name[i - 1]) ? char.ToUpperInvariant(name[i]) : name[i]
                );
            }
        }

        return Identifier(pascal.ToString());
    }

    internal static bool CanBegin(string name) => name.Length > 0 && (char.IsLetter(name[0]) || name[0] == '_');

    private static bool IsPart(char c) =>
        char.IsLetterOrDigit(c)
        || c == '_'
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
