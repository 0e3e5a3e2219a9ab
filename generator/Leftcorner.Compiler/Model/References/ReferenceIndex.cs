using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.References;

/// <summary>
/// The references of a grammar, by what they refer to. A build never asks for them, so they are collected only when
/// something does.
/// </summary>
internal sealed class ReferenceIndex
{
    private readonly CaseRule caseRule;
    private readonly Lazy<List<NameReference>> all;
    private readonly Lazy<ILookup<(NameKind, string), NameReference>> byName;

    public ReferenceIndex(IReadOnlyList<Statement> written, CaseRule caseRule)
    {
        this.caseRule = caseRule;
        all = new(() => ReferenceCollector.Collect(written));
        byName = new(() => All.ToLookup(reference => KeyOf(reference.Kind, reference.Name)));
    }

    public IReadOnlyList<NameReference> All => all.Value;

    public IReadOnlyList<NameReference> Find(NameKind kind, string name) => [.. byName.Value[KeyOf(kind, name)]];

    /// <summary>All spellings that the scanner takes for one word, such as "The" and "the", have one key.</summary>
    private (NameKind, string) KeyOf(NameKind kind, string name) =>
        (kind, kind == NameKind.Word ? new TextPieces().KeyOf(name, caseRule) : name);
}
