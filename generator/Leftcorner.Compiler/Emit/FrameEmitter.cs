using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>Writes the tables of a grammar's case frames, and their typed view.</summary>
internal static class FrameEmitter
{
    private const string FrameInstance = Names.Runtime + "FrameInstance";

    public static void Write(CodeWriter code, Grammar grammar, Automata automata, TablePools pools, string parserClass)
    {
        if (!grammar.Statements.Any(statement => statement is FrameStatement))
        {
            return;
        }

        const string Type = Names.Runtime + "CodeGeneration.FrameTables";
        string[] all = new FrameTableBuilder(grammar, automata, pools).Build();
        code.Line().Line($"private static readonly {Type} StaticFrames = new(");
        for (int i = 0; i < all.Length; i++)
        {
            code.Indented($"/* {(FrameTable)i} */ {CodeWriter.Literal(all[i])}{(i == all.Length - 1 ? ");" : ",")}");
        }

        code.Line().Line("/// <inheritdoc/>").Line($"protected override {Type}? GeneratedFrames => StaticFrames;");
        WriteTypedFrame(code, grammar, parserClass);
    }

    /// <summary>Writes a view of a frame instance with a property for each role, so that the C# compiler checks their names.</summary>
    private static void WriteTypedFrame(CodeWriter code, Grammar grammar, string parserClass)
    {
        string type = Unused(
            "CaseFrame",
            [parserClass, .. grammar.Categories.Select(category => CSharpNames.Pascal(category.Name))],
            "_"
        );
        code.Line()
            .Summary("The case frames that the words of a tree fill, each before those of its dependents.")
            .Line(
                $"public static {type}[] FramesOf({Names.Tree} tree) => global::System.Linq.Enumerable.ToArray(global::System.Linq.Enumerable.Select(tree.ToFrames(), frame => new {type}(frame)));"
            );
        code.Line()
            .Summary("A filled case frame, with a property for each role of the grammar.")
            .Open($"public sealed class {type}");
        code.Summary("Gives a frame its typed view.")
            .Line($"public {type}({FrameInstance} instance) => Instance = instance;");
        code.Line()
            .Summary("The frame, with its tense, voice and all its fillers.")
            .Line($"public {FrameInstance} Instance {{ get; }}");
        code.Line().Summary("The lemma of its word.").Line("public string Name => Instance.Name;");
        HashSet<string> taken =
        [
            type,
            "Instance",
            "Name",
            "ToString",
            "Equals",
            "GetHashCode",
            "GetType",
            "MemberwiseClone",
            "ReferenceEquals",
            "Finalize",
        ];
        foreach (
            string role in grammar
                .Statements.OfType<FrameStatement>()
                .Where(frame => frame.Kind != FrameKind.Preference)
                .SelectMany(frame => frame.Slots)
                .Select(slot => slot.Role)
                .Distinct()
                .OrderBy(role => role, StringComparer.Ordinal)
        )
        {
            code.Line()
                .Summary($"The first filler of the role '{CodeWriter.Xml(role)}', or null.")
                .Line(
                    $"public {Names.Runtime}FrameFiller? {Unused(CSharpNames.Pascal(role), taken, "Role")} => Instance[{CodeWriter.Literal(role)}];"
                );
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
