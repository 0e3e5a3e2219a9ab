namespace Leftcorner.Samples.Tests.Thai;

/// <summary>
/// Sentences written as <c>word/TAG word/TAG</c>, and their arcs as <c>head:relation</c> for each word.
/// </summary>
internal static class Tagged
{
    public static Token[] Words(string sentence) =>
        [.. sentence.Split(' ').Select(word => word.Split('/')).Select(parts => new Token(parts[0], parts[1]))];

    public static string Arcs(ParseTree tree) =>
        string.Join(" ", tree.ToDependencies().Select(word => $"{word.Head}:{word.Relation}"));
}
