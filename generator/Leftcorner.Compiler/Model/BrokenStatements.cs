using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model.Coordination;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// What the statements that could not be read might say. The other statements are still checked, but a check that
/// reports something as missing must allow for these, or one mistake would bring several false diagnostics.
/// </summary>
/// <remarks>
/// A check about one name asks <see cref="Mentions"/>: if <c>np --&gt; det, , n.</c> is broken, then <c>np</c> is not
/// called undefined, nor <c>det</c> unreachable. A check that any statement could change is among the
/// <see cref="UnreliableChecks"/>.
/// </remarks>
internal sealed class BrokenStatements
{
    private static readonly Descriptor[] NeedEveryStatement =
    [
        Descriptors.SelfDeriving,
        Descriptors.UnboundTest,
        Descriptors.BracketsAsOption,
        Descriptors.IdleCycle,
        Descriptors.NeverApplies,
        Descriptors.NotChained,
        Descriptors.Interchangeable,
        Descriptors.NeverUnifies,
        Descriptors.Headless,
        Descriptors.IdleMetarule,
        Descriptors.TargetAsBuilder,
        Descriptors.NoHead,
        Descriptors.NeverMatches,
        Descriptors.TiedPatterns,
        Descriptors.NeverFilled,
        Descriptors.IdleCoordinationSetting,
    ];

    private readonly HashSet<string> mentioned = [];
    private readonly bool hidesNames;

    public BrokenStatements(IReadOnlyList<Statement> written)
    {
        var broken = written.OfType<BrokenStatement>().ToList();
        Any = broken.Count > 0;
        hidesNames = broken.Exists(statement => statement.HidesNames);
        if (!Any || hidesNames)
        {
            return;
        }

        // A metarule might have applied to a broken rule, and so have defined or used what its right side names.
        var derivable = written.OfType<MetaruleStatement>().SelectMany(metarule => metarule.Output.Uses);
        var texts = broken.Select(statement => statement.Location.Text).Concat(derivable.Select(use => use.Name));
        mentioned.UnionWith(texts.SelectMany(PartsOf));
    }

    public bool Any { get; }

    /// <summary>The diagnostics that must wait until every statement can be read.</summary>
    public IEnumerable<Descriptor> UnreliableChecks => Any ? NeedEveryStatement : [];

    /// <summary>
    /// Whether a broken statement may define or use a name. Formats differ in what a name can hold, so one such as
    /// <c>NP-SBJ</c> counts if all its parts occur.
    /// </summary>
    public bool Mentions(string name) => hidesNames || (Any && PartsOf(name).All(mentioned.Contains));

    /// <summary>Whether a broken statement may give rise to a category or label, even without naming it.</summary>
    public bool MayDefine(string name) => Mentions(name) || (Any && ConjunctCategories.CouldGenerate(name));

    private static IEnumerable<string> PartsOf(string text) =>
        NameCharacters.RunsIn(text).Select(Normalization.Compose);
}
