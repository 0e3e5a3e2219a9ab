using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Features;

internal static class Expanded
{
    public static CompiledGrammar Compile(string grammar)
    {
        var result = GrammarCompiler.Compile(new([new SourceFile("G.idlp", grammar)], _ => null, new("", "GParser")));
        Assert.Empty(result.Diagnostics);
        return result.Grammar!;
    }

    public static OrderedRule[] Rules(string grammar, string mother) =>
        [.. Compile(grammar).Expand().List().Where(rule => rule.Mother == mother)];

    public static string[] Texts(string grammar, string mother) =>
        [.. Rules(grammar, mother).Select(rule => rule.Text).Order(StringComparer.Ordinal)];

    /// <summary>Asserts how many analyses each sentence has, in a grammar with no warning.</summary>
    public static void Counts(string grammar, params (string Sentence, int Count)[] expected)
    {
        var project = new TestProject(grammar);
        Assert.Empty(project.Findings);
        var parser = project.Load();
        Assert.Equal(expected, expected.Select(line => (line.Sentence, parser.Trees(line.Sentence).Length)));
    }
}
