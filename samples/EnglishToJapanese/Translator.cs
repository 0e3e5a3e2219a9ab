using Leftcorner;

namespace EnglishToJapanese;

/// <summary>
/// Translates English, by fragments where a sentence does not parse. It is safe to share between threads.
/// </summary>
public sealed class Translator
{
    private static readonly ParseOptions Options = new() { Robust = true };

    private readonly EnglishToJapaneseParser parser = new();

    /// <summary>
    /// Takes ordinary text or the corpus's tokenised form. Spans in the result are those of the text as it was given.
    /// </summary>
    public TranslationResult Translate(string english) => parser.Translate(english.Replace('’', '\''), Options);
}
