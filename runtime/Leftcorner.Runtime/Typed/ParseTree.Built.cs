namespace Leftcorner;

public sealed partial class ParseTree
{
    /// <summary>The user's object for this phrase. It is read and written under the lock of the derivation.</summary>
    internal object? Built { get; set; }

    internal bool IsBuilt { get; set; }
}
