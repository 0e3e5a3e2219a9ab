using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit;

/// <summary>Writes the tables by which conjuncts are compared.</summary>
internal static class CoordinationEmitter
{
    public static void Write(CodeWriter code, Grammar grammar, Automata automata, TablePools pools)
    {
        const string Type = Names.Runtime + "CodeGeneration.CoordinationTables";
        if (!grammar.Statements.Any(statement => statement is ConjunctCategory))
        {
            return;
        }

        var built = new CoordinationTableBuilder(grammar, automata, pools);
        code.Line()
            .Line($"private static readonly {Type} StaticCoordination = new(")
            .Indented($"/* Weights */ {CodeWriter.Literal(built.Weights())},")
            .Indented($"/* Categories */ {CodeWriter.Literal(built.Categories())},")
            .Indented($"/* Forms */ {CodeWriter.Literal(built.Forms())},")
            .Indented($"/* Words */ {CodeWriter.Literal(built.Words())});")
            .Line()
            .Line("/// <inheritdoc/>")
            .Line($"protected override {Type} GeneratedCoordination => StaticCoordination;");
    }
}
