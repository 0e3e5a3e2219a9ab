using System.ComponentModel;

namespace Leftcorner;

public abstract partial class Parser
{
    /// <summary>Translates a text by the targets of the grammar's rules. Bad text gives an error in the result, never an exception.</summary>
    public TranslationResult Translate(
        string text,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => new(this, Parse(text, options, cancellation));

    /// <summary>Translates the caller's own tokens.</summary>
    public TranslationResult Translate(
        IReadOnlyList<Token> tokens,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => new(this, Parse(tokens, options, cancellation));

    /// <summary>Translates the paths through a lattice.</summary>
    public TranslationResult Translate(
        WordLattice lattice,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => new(this, Parse(lattice, options, cancellation));

    internal string Inflect(int method, string word, Func<int, Term> value) => InflectWord(method, word, value) ?? "";

    /// <summary>Calls one of the methods that inflect a target word. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual string InflectWord(int method, string word, Func<int, Term> value) =>
        throw new NotSupportedException();
}
