namespace Leftcorner.Compiler.Model;

/// <summary>Names what lowering makes, so that nothing else has its name.</summary>
internal static class UniqueNames
{
    /// <summary>The stem itself, or else the stem with the first free number from 2. The name is then taken.</summary>
    public static string Claim(string stem, HashSet<string> taken)
    {
        string name = stem;
        for (int number = 2; taken.Contains(name); number++)
        {
            name = stem + number;
        }

        taken.Add(name);
        return name;
    }
}
