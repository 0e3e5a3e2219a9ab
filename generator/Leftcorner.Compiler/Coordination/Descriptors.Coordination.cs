namespace Leftcorner.Compiler.Diagnostics;

public static partial class Descriptors
{
    public static readonly Descriptor BadCoordination = Error("LC0701", "A coordination that cannot be built");
    public static readonly Descriptor UnknownPreference = Error("LC0702", "Unknown preference");
    public static readonly Descriptor BadRejoining = Error("LC0703", "A coordination's target that cannot be followed");
    public static readonly Descriptor IdleCoordinationSetting = Warning("LC0704", "A coordination setting has no effect");
}
