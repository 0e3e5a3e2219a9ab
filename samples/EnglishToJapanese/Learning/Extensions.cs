using System.Runtime.InteropServices;

namespace EnglishToJapanese.Learning;

internal static class Extensions
{
    /// <summary>The value at a key, made new if there is none.</summary>
    public static TValue At<TKey, TValue>(this Dictionary<TKey, TValue> table, TKey key)
        where TKey : notnull
        where TValue : new() => CollectionsMarshal.GetValueRefOrAddDefault(table, key, out _) ??= new();

    public static void Increase<TKey>(this Dictionary<TKey, int> table, TKey key)
        where TKey : notnull => CollectionsMarshal.GetValueRefOrAddDefault(table, key, out _)++;
}
