using Leftcorner.Compiler.Emit.Prolog;

namespace Leftcorner.Compiler;

public sealed partial class CompiledGrammar
{
    /// <summary>The lines of a DCG for SWI-Prolog that accepts the same sentences, lazily.</summary>
    public IEnumerable<string> ToProlog() => new DcgWriter(Model, Automata).Lines();
}
