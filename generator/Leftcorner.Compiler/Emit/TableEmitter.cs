using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Tables;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes the tables as string literals, which C# compiles fastest and the runtime reads in place: the grammar's own,
/// and those for frames and coordination if it uses them.
/// </summary>
internal sealed class TableEmitter(EmitContext context, Automata automata)
{
    /// <summary>The static field that holds the grammar's own tables.</summary>
    public const string MainField = "StaticTables";

    private static readonly Holder Main = new("GrammarTables", MainField, "GeneratedTables");
    private static readonly Holder Frames = new("FrameTables", "StaticFrames", "GeneratedFrames", IsNullable: true);
    private static readonly Holder Coordination = new(
        "CoordinationTables",
        "StaticCoordination",
        "GeneratedCoordination"
    );

    private readonly CodeWriter code = context.Code;
    private readonly bool hasFrames = FrameTableBuilder.IsNeededBy(context.Grammar);
    private readonly bool hasCoordination = CoordinationTableBuilder.IsNeededBy(context.Grammar);
    private readonly List<(Holder Holder, List<PackedTable> Tables)> passes = [];

    public void WriteAliases()
    {
        context.Names.WriteAlias(code, Main.Type);
        if (hasFrames)
        {
            context.Names.WriteAlias(code, Frames.Type);
        }

        if (hasCoordination)
        {
            context.Names.WriteAlias(code, Coordination.Type);
        }
    }

    /// <summary>These tables point into the grammar's own, so they must be built before those are finished.</summary>
    public void BuildTablesOfPasses()
    {
        var pools = context.Tables.Pools;
        if (hasFrames)
        {
            passes.Add((Frames, new FrameTableBuilder(context.Grammar, automata, pools).Build()));
        }

        if (hasCoordination)
        {
            passes.Add((Coordination, new CoordinationTableBuilder(context.Grammar, automata, pools).Build()));
        }
    }

    /// <summary>Call it last, since writing code adds to the tables.</summary>
    public void Write()
    {
        new TableListing(code, context.Grammar, automata, context.Numbers).Write();
        OpenField(Main);
        code.Continuation($"/* format */ {TableFormat.Version},");
        CloseField(Main, context.Tables.Finish());
        foreach (var (holder, tables) in passes)
        {
            code.BlankLine();
            OpenField(holder);
            CloseField(holder, tables);
        }
    }

    private void OpenField(Holder holder) =>
        code.Line($"private static readonly {context.Names.Of(holder.Type)} {holder.Field} = new(");

    private void CloseField(Holder holder, List<PackedTable> tables)
    {
        for (int i = 0; i < tables.Count; i++)
        {
            string end = i == tables.Count - 1 ? ");" : ",";
            code.Continuation($"/* {tables[i].Name} */ {CSharpText.Literal(tables[i].Data)}{end}");
        }

        string type = context.Names.Of(holder.Type) + (holder.IsNullable ? "?" : "");
        code.InheritDoc();
        code.Line($"protected override {type} {holder.Property} => {holder.Field};");
    }

    /// <summary>
    /// The runtime's type for some tables, the field that holds them, and the property that hands them over.
    /// </summary>
    private sealed record Holder(string Type, string Field, string Property, bool IsNullable = false);
}
