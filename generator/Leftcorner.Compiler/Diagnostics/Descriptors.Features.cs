namespace Leftcorner.Compiler.Diagnostics;

// Declared features, their conventions, and metarules.
public static partial class Descriptors
{
    public static readonly Descriptor UndeclaredFeature = Error("LC0301", "Undeclared feature");
    public static readonly Descriptor UndeclaredValue = Error("LC0302", "A value that the feature does not take");
    public static readonly Descriptor NeverUnifies = Warning("LC0303", "A daughter can never unify");
    public static readonly Descriptor Headless = Warning("LC0304", "A rule has no head to take a head feature from");
    public static readonly Descriptor BreaksRestriction = Error("LC0305", "A rule breaks a co-occurrence restriction");
    public static readonly Descriptor IdleMetarule = Warning("LC0306", "A metarule derives no rule");
    public static readonly Descriptor UnboundFoot = Warning("LC0307", "A foot feature is given no value");
}
