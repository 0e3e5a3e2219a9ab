namespace Leftcorner.Compiler.Diagnostics;

public static partial class Descriptors
{
    // Case frames.
    public static readonly Descriptor DuplicateSlot = Error("LC0601", "Duplicate slot");
    public static readonly Descriptor UndefinedFrameClass = Error("LC0602", "A frame names an undefined class");
    public static readonly Descriptor NoSuchSlot = Error("LC0603", "An action or advice names no slot");
    public static readonly Descriptor NeverFilled = Warning("LC0604", "A frame can never be filled");
    public static readonly Descriptor UndefinedFrameName = Error("LC0605", "A frame names an undefined category or label");
}
