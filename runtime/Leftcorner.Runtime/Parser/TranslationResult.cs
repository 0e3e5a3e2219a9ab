using System.Diagnostics.CodeAnalysis;
using Leftcorner.Passes.Translating;

namespace Leftcorner;

/// <summary>The translations of a sentence. It is immutable, and safe to share between threads.</summary>
/// <remarks>Like a <see cref="ParseResult"/>, it works out its parts under the limits and token of the call.</remarks>
public sealed class TranslationResult
{
    private readonly Translator? translator;
    private Translation? best;

    internal TranslationResult(ParseResult source)
    {
        Source = source;
        translator = source.Analyses is null ? null : new(source.Analyses);
    }

    /// <summary>The analyses of the source sentence, with their count.</summary>
    public ParseResult Source { get; }

    /// <summary>Whether there is a translation.</summary>
    [MemberNotNullWhen(true, nameof(Best))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool Success => Source.Success;

    /// <summary>Where the sentence went wrong, or null on success.</summary>
    public ParseError? Error => Source.Error;

    /// <summary>
    /// The translation with the highest score and, among those, the lowest cost. Null if there is none.
    /// </summary>
    /// <exception cref="ParseLimitException">Choosing it went past a limit.</exception>
    public Translation? Best => best ??= translator?.Best();

    /// <summary>
    /// A translation for each analysis, best first, each written when it is reached. Two analyses may give the same
    /// text.
    /// </summary>
    /// <exception cref="ParseLimitException">The search for the next one went past a limit.</exception>
#if NET
    [System.Text.Json.Serialization.JsonIgnore]
#endif
    public IEnumerable<Translation> Translations => translator?.All() ?? [];

    /// <summary>The best translation, or the error, or the limit that choosing the translation went past.</summary>
    public override string ToString()
    {
        try
        {
            return Success ? Best.Text : Error.Message;
        }
        catch (ParseLimitException limit)
        {
            return limit.Message;
        }
    }
}
