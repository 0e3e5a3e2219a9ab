namespace Leftcorner.Compiler.Expansion;

/// <summary>Dictionaries that number their keys from 0.</summary>
internal static class Numbering
{
    /// <summary>Numbers distinct items in their order.</summary>
    public static Dictionary<T, int> Of<T>(IEnumerable<T> items)
        where T : notnull
    {
        Dictionary<T, int> numbers = [];
        foreach (var item in items)
        {
            numbers.Add(item, numbers.Count);
        }

        return numbers;
    }

    /// <summary>The number of a key. A new key gets the next one.</summary>
    public static int NumberOf<T>(this Dictionary<T, int> numbers, T key)
        where T : notnull
    {
        if (!numbers.TryGetValue(key, out int number))
        {
            number = numbers.Count;
            numbers.Add(key, number);
        }

        return number;
    }
}
