using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

internal enum FeatureKind
{
    Plain,

    /// <summary>Shared by a mother and its head.</summary>
    Head,

    /// <summary>Passed to a mother from the one daughter that has it.</summary>
    Foot,
}

/// <summary>Declares a feature. Without values it takes any.</summary>
internal sealed record FeatureStatement(Word Name, FeatureKind Kind, IReadOnlyList<Constant> Values, Location Location)
    : Statement(Location);

/// <summary>
/// Constants for the mothers of one category or, where that is null, of every category that has the feature.
/// </summary>
internal sealed record DefaultStatement(Word? Category, IReadOnlyList<Feature> Values, Location Location)
    : Statement(Location);

/// <summary>
/// What has all the constants of <c>If</c> has those of <c>Then</c> too. Where that is null, nothing has them all.
/// </summary>
internal sealed record RestrictionStatement(
    Word? Category,
    IReadOnlyList<Feature> If,
    IReadOnlyList<Feature>? Then,
    Location Location
) : Statement(Location)
{
    /// <summary>The features of both sides.</summary>
    public IEnumerable<Feature> Features => If.Concat(Then ?? []);

    public bool AppliesTo(string category) => Category is null || Category.Text == category;
}

/// <summary>
/// The body of <c>Input</c> is a sequence of daughters. Both sides have one <see cref="OtherDaughters"/>, or neither
/// has.
/// </summary>
internal sealed record MetaruleStatement(Word Name, Rule Input, Rule Output, Location Location) : Statement(Location);

/// <summary>The <c>...</c> of a metarule, which GPSG writes W.</summary>
internal sealed record OtherDaughters(Location Location) : Element(Location);
