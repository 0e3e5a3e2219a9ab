using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Tests.FrontEnd;

/// <summary>Runs the compiler alone, as an editor would.</summary>
internal static class Compiling
{
    /// <summary>Compiles the first file. The others are there to be included.</summary>
    public static CompilationResult Compile(params (string Path, string Text)[] files)
    {
        var sources = files.Select(file => new SourceFile(file.Path, file.Text)).ToList();
        var input = new GrammarInput([sources[0]], path => sources.Find(file => file.Path == path), new("", "G"));
        return GrammarCompiler.Compile(input);
    }

    public static CompilationResult Compile(string grammar) => Compile(("G.idlp", grammar));

    /// <summary>The IDs of the diagnostics in the order of their places, as in "LC0101 LC0001".</summary>
    public static string Ids(this CompilationResult result) =>
        string.Join(" ", result.Diagnostics.Select(diagnostic => diagnostic.Descriptor.Id));
}
