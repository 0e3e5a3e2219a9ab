using Leftcorner.Compiler.Coordination;

namespace Leftcorner.Compiler.Emit;

internal sealed partial class ParserEmitter
{
    partial void WriteCoordination(CodeWriter code)
    {
        const string Type = Names.Runtime + "CodeGeneration.CoordinationTables";
        if (!grammar.Statements.Any(statement => statement is ConjunctCategory))
        {
            return;
        }

        var built = new CoordinationTableBuilder(grammar, automata, tables.Pools);
        code.Line().Line($"private static readonly {Type} StaticCoordination = new(")
            .Indented($"/* Weights */ {CodeWriter.Literal(built.Weights())},")
            .Indented($"/* Categories */ {CodeWriter.Literal(built.Categories())},")
            .Indented($"/* Forms */ {CodeWriter.Literal(built.Forms())},")
            .Indented($"/* Words */ {CodeWriter.Literal(built.Words())});")
            .Line().Line("/// <inheritdoc/>").Line($"protected override {Type} GeneratedCoordination => StaticCoordination;");
    }
}
