using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes a view of a filled case frame with a property for each role, so that the C# compiler checks their names.
/// </summary>
internal static class CaseFrameEmitter
{
    private const string Enumerable = "global::System.Linq.Enumerable";

    public static void Write(CodeWriter code, Grammar grammar, string parserClass)
    {
        var categoryNames = grammar.Categories.Select(category => CSharpNames.Pascal(category.Name));
        string type = new NameScope(categoryNames.Prepend(parserClass)).Claim("CaseFrame");

        code.Summary("The case frames that the words of a tree fill, each before those of its dependents.");
        code.Line($"public static {type}[] FramesOf({PublicTypes.Tree} tree) =>");
        code.Continuation($"{Enumerable}.ToArray({Enumerable}.Select(tree.ToFrames(), frame => new {type}(frame)));");

        code.Summary("A filled case frame, with a property for each role of the grammar.");
        code.Open($"public sealed class {type}");
        code.Summary("Gives a frame its typed view.");
        code.Line($"public {type}({PublicTypes.FrameInstance} instance) => Instance = instance;");
        code.Summary("The frame, with its tense, voice and all its fillers.");
        code.Line($"public {PublicTypes.FrameInstance} Instance {{ get; }}");
        code.Summary("The lemma of its word.");
        code.Line("public string Name => Instance.Name;");
        WriteRoles(code, grammar, NameScope.OfType(type, "Instance", "Name"));
        code.InheritDoc();
        code.Line("public override string ToString() => Instance.ToString();");
        code.Close();
    }

    private static void WriteRoles(CodeWriter code, Grammar grammar, NameScope members)
    {
        var frames = grammar.Statements.OfType<FrameStatement>().Where(frame => frame.Kind != FrameKind.Preference);
        var roles = frames.SelectMany(frame => frame.Slots).Select(slot => slot.Role).Distinct();
        foreach (string role in roles.OrderBy(role => role, StringComparer.Ordinal))
        {
            string property = members.Claim(CSharpNames.Pascal(role), suffix: "Role");
            code.Summary($"The first filler of the role '{CSharpText.Xml(role)}', or null.");
            code.Line($"public {PublicTypes.FrameFiller}? {property} => Instance[{CSharpText.Literal(role)}];");
        }
    }
}
