namespace Adventure;

internal static class Prose
{
    /// <summary>Writes "a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction) =>
        items.ToArray() switch
        {
            [] => "nothing",
            [var only] => only,
            [.. var others, var last] => $"{string.Join(", ", others)} {conjunction} {last}",
        };
}
