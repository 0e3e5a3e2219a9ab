using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Generator;

/// <summary>
/// All that one parser is compiled from. Two units are equal if they give the same output, so an edit reruns only the
/// grammars that it touches.
/// </summary>
/// <param name="Files">The grammar's own files.</param>
/// <param name="Included">The other files that those include, directly or not.</param>
/// <param name="Libraries">The libraries that it includes, directly or not. Their files are among the included.</param>
/// <param name="Name">What the parser is called.</param>
/// <param name="Limits">How large the grammar may be.</param>
/// <param name="Recognizer">Whether its recognizer is code.</param>
/// <param name="HintName">The name of the generated file.</param>
/// <param name="Fault">What is wrong with the project's metadata for the grammar, if anything is.</param>
internal sealed record GrammarUnit(
    SourceFile[] Files,
    SourceFile[] Included,
    GrammarLibrary[] Libraries,
    ParserName Name,
    CompilerLimits Limits,
    RecognizerKind Recognizer,
    string HintName,
    UnitFault? Fault
)
{
    public CompilationResult Compile(CancellationToken cancellation)
    {
        if (Fault is not null)
        {
            var startOfFile = new Location(Files[0], 0, 0);
            return new([new(Fault.Kind, startOfFile, Fault.Message)], Grammar: null);
        }

        var input = new GrammarInput(Files, Find, Name)
        {
            Limits = Limits,
            Recognizer = Recognizer,
            Libraries = ProjectLibraries.AsKnown(Libraries),
        };
        return GrammarCompiler.Compile(input, cancellation);
    }

    public bool Equals(GrammarUnit? other) =>
        other is not null
        && Name == other.Name
        && Limits == other.Limits
        && Recognizer == other.Recognizer
        && HintName == other.HintName
        && Fault == other.Fault
        && Files.SequenceEqual(other.Files)
        && Included.SequenceEqual(other.Included)
        && Libraries.SequenceEqual(other.Libraries);

    public override int GetHashCode() => HintName.GetHashCode();

    private SourceFile? Find(string resolvedPath) =>
        Files.Concat(Included).FirstOrDefault(file => GrammarFiles.Resolve("", file.Path) == resolvedPath);
}

internal sealed record UnitFault(Descriptor Kind, string Message);
