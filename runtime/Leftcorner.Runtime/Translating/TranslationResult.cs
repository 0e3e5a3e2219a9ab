using System.Diagnostics.CodeAnalysis;
using Leftcorner.Forest;
using Leftcorner.Translating;

namespace Leftcorner;

/// <summary>The translations of a sentence. It is immutable and safe to share between threads.</summary>
public sealed class TranslationResult
{
    private readonly Parser parser;
    private Tuple<ScoredForest, Ranking>? ranked;
    private Translation? best;

    internal TranslationResult(Parser parser, ParseResult source) => (this.parser, Source) = (parser, source);

    /// <summary>The analyses of the source sentence, with their count.</summary>
    public ParseResult Source { get; }

    /// <summary>Whether there is a translation.</summary>
    [MemberNotNullWhen(true, nameof(Best))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool Success => Source.Success;

    /// <summary>Where the sentence went wrong, or null on success.</summary>
    public ParseError? Error => Source.Error;

    /// <summary>The translation with the highest score and, among those, the lowest cost. Null if there is none.</summary>
    public Translation? Best => Success ? best ??= Write(Ranked.Item2.Best()) : null;

    /// <summary>A translation for each analysis, best first, each written when it is reached. Two analyses may give the same text.</summary>
    public IEnumerable<Translation> Translations => Success ? Ranked.Item2.All().Select(Write) : [];

    private Tuple<ScoredForest, Ranking> Ranked => ranked ??= Rank();

    /// <summary>The best translation, or the error.</summary>
    public override string ToString() => Success ? Best.Text : Error.Message;

    private Tuple<ScoredForest, Ranking> Rank()
    {
        var scored = new ScoredForest(Source.Request.Grammar, Source.Analyses!.Ranking.Forest);
        return new(scored, new(scored.Forest));
    }

    private Translation Write(Choice[] choices)
    {
        var (tree, score) = Ranked.Item1.Unsplit(choices);
        return new TargetWriter(parser).Write(Source.Analyses!.Tree(Source.Analyses.Ranking.Forest, tree), score);
    }
}
