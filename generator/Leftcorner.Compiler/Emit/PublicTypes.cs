namespace Leftcorner.Compiler.Emit;

/// <summary>The runtime's types that users see in signatures, spelt so that no name of theirs can hide them.</summary>
internal static class PublicTypes
{
    public const string Parser = Runtime + "Parser";
    public const string Term = Runtime + "Term";
    public const string Tree = Runtime + "ParseTree";
    public const string WordList = Runtime + "WordList";
    public const string FrameInstance = Runtime + "FrameInstance";
    public const string FrameFiller = Runtime + "FrameFiller";

    private const string Runtime = "global::Leftcorner.";
}
