using System.Collections.Concurrent;

namespace Leftcorner.Tests.Numbers;

/// <summary>Reads numbers in a language. Each grammar is compiled once, with no recognizer, which is quicker.</summary>
internal sealed class NumberGrammar(string language)
{
    private static readonly ConcurrentDictionary<string, NumberGrammar> Known = [];

    private readonly Lazy<Parser> parser = new(() =>
        new TestProject(
            $"""language "{language}". +s(N) --> count(N) | rank(N). +count(N) --> $cardinal(N). +rank(N) --> $ordinal(N)."""
        )
        {
            Metadata = [("G.idlp", "Recognizer", "chart")],
        }.Load()
    );

    public static NumberGrammar Of(string language) => Known.GetOrAdd(language, _ => new(language));

    public decimal? Cardinal(string text) => Read(text, "count");

    public decimal? Ordinal(string text) => Read(text, "rank");

    private decimal? Read(string text, string start) =>
        parser.Value.Parse(text, new() { Start = start }).Best?.Arguments[0].As<decimal>();
}
