using System.Diagnostics.CodeAnalysis;
using Leftcorner.Chart;
using Leftcorner.Prediction;
using Leftcorner.Results;

namespace Leftcorner;

/// <summary>The analyses of a sentence. It is immutable and safe to share between threads; each part is worked out when first asked for.</summary>
public partial class ParseResult
{
    private ParseTree? best;
    private ParseError? error;
    private object? count;

    internal ParseResult(in Request request, in Outcome outcome) =>
        (Request, Analyses, Statistics, error) = (request, outcome.Analyses, outcome.Statistics, outcome.Error);

    /// <summary>Whether there is an analysis. Under robust parsing there nearly always is; see <see cref="Violations"/>.</summary>
    [MemberNotNullWhen(true, nameof(Best))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool Success => Analyses is not null;

    /// <summary>The exact number of analyses that break no rule, found without listing them. After a guided parse, asking for it parses exhaustively.</summary>
    public AnalysisCount Count => (AnalysisCount)(count ??= Analyses?.Count() ?? 0);

    /// <summary>The cheapest analysis, or null if there is none.</summary>
    public ParseTree? Best =>
        best ?? (Analyses is null ? null : Interlocked.CompareExchange(ref best, Analyses.Best(), null) ?? best);

    /// <summary>The analyses, cheapest first, each built when it is reached. Where the count is infinite, those without cycles.</summary>
    public IEnumerable<ParseTree> Trees => Analyses?.All() ?? [];

    /// <summary>Where the sentence went wrong, or null on success.</summary>
    public ParseError? Error => error ??= Success ? null : Diagnosis.Explain(Request);

    /// <summary>What robust parsing overlooked in the best analysis. It is empty for a grammatical sentence.</summary>
    public IReadOnlyList<Violation> Violations => Analyses is { IsRelaxed: true } ? Best!.Violations : [];

    /// <summary>How much the parse built before it returned.</summary>
    public ParseStatistics Statistics { get; }

    /// <summary>Every phrase that the words can form anywhere, whether or not a sentence could use it, by start and then by end. Asking for it parses again, without filters.</summary>
    /// <exception cref="ParseLimitException">That went past a limit.</exception>
    public IReadOnlyList<Constituent> Constituents => Exhaustive.Constituents(Request);

    internal Request Request { get; }

    internal Analyses? Analyses { get; }

    /// <summary>The best tree in brackets, or the error.</summary>
    public override string ToString() => Success ? Best.ToString() : Error.ToString();
}

/// <summary>What a search found.</summary>
internal readonly record struct Outcome(Analyses? Analyses, ParseStatistics Statistics, ParseError? Error = null);
