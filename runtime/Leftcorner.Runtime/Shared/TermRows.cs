// The rows that describe constants and functors.

namespace Leftcorner.Shared;

internal enum ConstantKind
{
    EmptyList,
    Atom,
    String,
    Number,
}

/// <summary>Sorted by kind and then by text.</summary>
internal record struct ConstantRow(ConstantKind Kind, TextRow Text);

/// <summary>
/// The last of the <c>Arity</c> fields are features, and <c>Features</c> lists the offsets and lengths of their names.
/// </summary>
internal record struct FunctorRow(TextRow Name, int Arity, int Features);
