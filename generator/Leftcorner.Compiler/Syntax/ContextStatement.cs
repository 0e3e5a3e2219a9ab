using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>Names the C# type of the object that a caller gives to goals and builders.</summary>
internal sealed record ContextStatement(Code Type, Location Location) : Statement(Location)
{
    /// <summary>The keyword, and also the name that the object has in a builder or a goal's method.</summary>
    public const string Name = "context";
}
