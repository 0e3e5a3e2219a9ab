using System.Diagnostics.CodeAnalysis;
using Leftcorner.Results;
using Leftcorner.Searches;
using Leftcorner.Searches.Prediction;

namespace Leftcorner;

/// <summary>The analyses of a sentence. It is immutable, and safe to share between threads.</summary>
/// <remarks>
/// Each part is worked out when it is first asked for, under the limits and the cancellation token of the parse. So a
/// part that has not been worked out yet may throw <see cref="ParseLimitException"/> or
/// <see cref="OperationCanceledException"/>.
/// </remarks>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CodeGeneration.ParseResultJsonConverter))]
#endif
public class ParseResult
{
    private readonly Request request;
    private ParseTree? best;
    private ParseError? error;
    private Ambiguity[]? ambiguities;

    // Boxed, so that threads read and write it whole.
    private object? count;

    internal ParseResult(Request request, in Outcome outcome, ParseError? error)
    {
        this.request = request;
        this.error = error;
        Analyses = outcome.Analyses;
        Statistics = outcome.Statistics;
    }

    /// <summary>Whether there is an analysis. Under robust parsing there nearly always is.</summary>
    /// <seealso cref="Violations"/>
    [MemberNotNullWhen(true, nameof(Best))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool Success => Analyses is not null;

    /// <summary>Whether there is an analysis, and the best one <see cref="ParseTree.HasValue"/>.</summary>
    public bool HasValue => Success && HasTypeFor(Best) && Best.HasValue;

    /// <summary>
    /// The exact number of analyses that break no rule, found without listing them. After a guided parse, asking for it
    /// parses exhaustively.
    /// </summary>
    public AnalysisCount Count => (AnalysisCount)(count ??= Analyses?.Count() ?? 0);

    /// <summary>The cheapest analysis, or null if there is none.</summary>
    /// <exception cref="ParseLimitException">Choosing it went past a limit.</exception>
    public ParseTree? Best
    {
        get
        {
            // Threads that race here must end up with the same tree.
            if (best is null && Analyses is not null)
            {
                Interlocked.CompareExchange(ref best, Analyses.Best(), null);
            }

            return best;
        }
    }

    /// <summary>
    /// The analyses, cheapest first, each built when it is reached. Where the count is infinite, those without cycles.
    /// </summary>
    /// <exception cref="ParseLimitException">The search for the next one went past a limit.</exception>
    public IEnumerable<ParseTree> Trees => Analyses?.All() ?? [];

    /// <summary>Where the sentence went wrong, or null on success.</summary>
    public ParseError? Error => Success ? null : error ??= Diagnosis.Explain(request);

    /// <summary>What robust parsing overlooked in the best analysis. It is empty for a grammatical sentence.</summary>
    public IReadOnlyList<Violation> Violations => Analyses is { IsRelaxed: true } ? Best!.Violations : [];

    /// <summary>
    /// The places where the readings differ: first the open words that have several values, and then the phrases that
    /// can be built in several ways. A difference that only some choice leads to is there once that is made.
    /// </summary>
    /// <exception cref="ParseLimitException">Finding them went past a limit.</exception>
    public IReadOnlyList<Ambiguity> Ambiguities => ambiguities ??= Success ? AmbiguityFinder.Find(Analyses!, Best) : [];

    /// <summary>The coordinations of the best analysis, each before those inside it.</summary>
    public IReadOnlyList<Coordination> Coordinations => Best?.Coordinations ?? [];

    /// <summary>
    /// Every tree with every filling of its case frames, cheapest first, each built when it is reached.
    /// </summary>
    public IEnumerable<FrameReading> Readings =>
        request.Passes.Frames?.Readings(Trees) ?? Trees.Select(tree => new FrameReading(tree, [], tree.Cost, 0));

    /// <summary>How much the parse built before it returned.</summary>
    public ParseStatistics Statistics { get; }

    /// <summary>
    /// Every phrase that the words can form anywhere, whether or not a sentence could use it, by start and then by end.
    /// Asking for it parses again, without filters.
    /// </summary>
    /// <exception cref="ParseLimitException">That went past a limit.</exception>
    public IReadOnlyList<Constituent> Constituents => ConstituentSearch.Run(request);

    internal Analyses? Analyses { get; }

    /// <summary>The same sentence with only the readings that make a choice. This result stays as it is.</summary>
    /// <param name="choice">
    /// From the <see cref="Ambiguities"/> of this result, or of one that it was chosen from.
    /// </param>
    /// <exception cref="ArgumentException">It is another sentence's, or earlier choices have ruled it out.</exception>
    public ParseResult Choose(AmbiguityChoice choice)
    {
        var decision = (choice ?? throw new ArgumentNullException(nameof(choice))).Decision;
        if (Analyses is null || decision.Request != Analyses.Request)
        {
            throw new ArgumentException("The choice is about another sentence.", nameof(choice));
        }

        var narrowed = Narrowing.Apply(Analyses.Forest, decision, request.NewBudget())
            ?? throw new ArgumentException("No reading has both this choice and the earlier ones.", nameof(choice));
        return With(request, new(Analyses.With(narrowed), Statistics));
    }

    /// <summary>The best tree in brackets, or the error, or the limit that choosing the tree went past.</summary>
    public override string ToString()
    {
        try
        {
            return Success ? Best.ToString() : Error.Message;
        }
        catch (ParseLimitException limit)
        {
            return limit.Message;
        }
    }

    /// <summary>The best analysis's object with its declared type, or null if the parser builds none.</summary>
    internal virtual (Type Type, object? Value)? UntypedValue() => null;

    /// <summary>Whether the parser's type of object is for the category of a tree.</summary>
    private protected virtual bool HasTypeFor(ParseTree sentence) => true;

    private protected virtual ParseResult With(Request sentence, in Outcome outcome) =>
        new(sentence, outcome, error: null);
}
