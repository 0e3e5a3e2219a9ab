using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>Reads a value of <see cref="Functions"/> as the set that it is.</summary>
internal static class FunctionSets
{
    public static bool HasAny(this Functions functions, Functions wanted) => (functions & wanted) != 0;

    /// <summary>The member that is declared first, or none if the set is empty.</summary>
    public static Functions First(this Functions functions) => (Functions)((int)functions & -(int)functions);
}
