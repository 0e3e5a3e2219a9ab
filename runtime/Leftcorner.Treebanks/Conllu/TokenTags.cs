namespace Leftcorner.Treebanks;

/// <summary>The places of UPOS and XPOS among a token's tags.</summary>
internal static class TokenTags
{
    public static string? Upos(this Token token) => At(token, 0);

    public static string? Xpos(this Token token) => At(token, 1);

    private static string? At(Token token, int index) =>
        index < token.Tags.Count && token.Tags[index] is { Length: > 0 } tag and not "_" ? tag : null;
}
