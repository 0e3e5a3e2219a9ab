using Leftcorner.Compiler.Frames;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

internal sealed partial class ParserEmitter
{
    private const string FrameInstance = Names.Runtime + "FrameInstance";

    partial void WriteFrames(CodeWriter code)
    {
        if (!grammar.Statements.Any(statement => statement is FrameStatement))
        {
            return;
        }

        const string Type = Names.Runtime + "CodeGeneration.FrameTables";
        string[] all = new FrameTableBuilder(grammar, automata, tables.Pools).Build();
        code.Line().Line($"private static readonly {Type} StaticFrames = new(");
        for (int i = 0; i < all.Length; i++)
        {
            code.Indented($"/* {(FrameTable)i} */ {CodeWriter.Literal(all[i])}{(i == all.Length - 1 ? ");" : ",")}");
        }

        code.Line().Line("/// <inheritdoc/>").Line($"protected override {Type}? GeneratedFrames => StaticFrames;");
        WriteTypedFrame(code);
    }

    /// <summary>Writes a view of a frame instance with a property for each role, so that the C# compiler checks their names.</summary>
    private void WriteTypedFrame(CodeWriter code)
    {
        string type = Unused("CaseFrame", [name.Class, .. grammar.Categories.Select(category => CSharpNames.Pascal(category.Name))], "_");
        code.Line().Summary("The case frames that the words of a tree fill, each before those of its dependents.")
            .Line($"public static {type}[] FramesOf({Names.Tree} tree) => global::System.Linq.Enumerable.ToArray(global::System.Linq.Enumerable.Select(tree.ToFrames(), frame => new {type}(frame)));");
        code.Line().Summary("A filled case frame, with a property for each role of the grammar.").Open($"public sealed class {type}");
        code.Summary("Gives a frame its typed view.").Line($"public {type}({FrameInstance} instance) => Instance = instance;");
        code.Line().Summary("The frame, with its tense, voice and all its fillers.").Line($"public {FrameInstance} Instance {{ get; }}");
        code.Line().Summary("The lemma of its word.").Line("public string Name => Instance.Name;");
        HashSet<string> taken = [type, "Instance", "Name", "ToString", "Equals", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "Finalize"];
        foreach (string role in grammar.Statements.OfType<FrameStatement>().Where(frame => frame.Kind != FrameKind.Preference).SelectMany(frame => frame.Slots).Select(slot => slot.Role).Distinct().OrderBy(role => role, StringComparer.Ordinal))
        {
            code.Line().Summary($"The first filler of the role '{CodeWriter.Xml(role)}', or null.")
                .Line($"public {Names.Runtime}FrameFiller? {Unused(CSharpNames.Pascal(role), taken, "Role")} => Instance[{CodeWriter.Literal(role)}];");
        }

        code.Line().Line("/// <inheritdoc/>").Line("public override string ToString() => Instance.ToString();").Close();

        static string Unused(string wanted, HashSet<string> taken, string suffix)
        {
            while (!taken.Add(wanted))
            {
                wanted += suffix;
            }

            return wanted;
        }
    }
}
