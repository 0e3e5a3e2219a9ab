using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// The identifiers of one C# type or method. Names of a grammar that differ only in case or punctuation give the same
/// identifier, so each after the first gets a suffix.
/// </summary>
internal sealed class NameScope(IEnumerable<string> reserved)
{
    /// <summary>Text of any length may be a word or a constant, but .NET limits the length of a name.</summary>
    private const int LongestStem = 40;

    private static readonly string[] MembersOfObject =
    [
        "Equals",
        "Finalize",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString",
    ];

    private readonly HashSet<string> taken = [.. reserved];

    /// <summary>The scope of a type's members, where nothing may hide what the type inherits.</summary>
    public static NameScope OfType(params string[] reserved) => new(reserved.Concat(MembersOfObject));

    /// <summary>
    /// A short identifier in Pascal case, or <paramref name="otherwise"/> if the text is all punctuation.
    /// </summary>
    public static string StemOf(string text, string otherwise)
    {
        string start = text.Substring(0, Math.Min(text.Length, LongestStem));
        return start.Any(char.IsLetterOrDigit) ? CSharpNames.Pascal(start) : otherwise;
    }

    /// <summary>Takes a name, with as many suffixes as make it free. Public members are named in this way.</summary>
    public string Claim(string wanted, string suffix = "_")
    {
        string name = wanted;
        while (!taken.Add(name))
        {
            name += suffix;
        }

        return name;
    }

    /// <summary>Takes a name, with a number from 2 after it if it is not free.</summary>
    public string ClaimNumbered(string wanted)
    {
        string name = wanted;
        for (int number = 2; taken.Contains(name); number++)
        {
            name = wanted + CSharpText.Number(number);
        }

        taken.Add(name);
        return name;
    }
}
