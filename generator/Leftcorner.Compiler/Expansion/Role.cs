using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// One term of an LP statement, which a leaf may play. <c>np(nom) &lt;&lt; vp</c> has two roles. Roles are numbered in
/// the order of the grammar, so of two roles in one statement the lower must come first.
/// </summary>
internal sealed class Role(int index, OrderStatement statement, Element term, Structure constants)
{
    public int Index => index;

    public OrderStatement Statement => statement;

    public Element Term => term;

    /// <summary>The values that a daughter must have to play it. A numbered condition has no fields.</summary>
    public Structure Constants => constants;
}

/// <summary>
/// Two roles whose order only a parse can check, because it takes a daughter's values to tell whether it plays one.
/// </summary>
internal readonly record struct Guard(Role Earlier, Role Later);

/// <summary>A leaf that is sure to play a role, or may play it.</summary>
internal readonly record struct RoleMatch(Leaf Leaf, Role Role, bool IsSure);
