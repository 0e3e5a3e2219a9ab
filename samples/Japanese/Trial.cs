namespace Leftcorner.Samples.Japanese;

/// <summary>One search, from tokens to the best tree, and whether that tree has only arcs that were listed.</summary>
internal readonly record struct Run(long Edges, double Seconds, bool FollowsGuide);

/// <summary>An exhaustive parse that goes on to build its trees, or so many of them.</summary>
internal readonly record struct Listing(int Trees, double Seconds);

/// <summary>
/// What each search takes on one sentence. They take turns on it, so that a change in the machine's speed meets all.
/// </summary>
internal sealed class Trial
{
    public const int MostTrees = 1000;

    private readonly Parser parser;
    private readonly IReadOnlyList<Token> words;
    private readonly ParseOptions modelled;

    public Trial(Parser parser, IReadOnlyList<Token> words, GoldGuide gold, ParseOptions modelled, bool listsTrees)
    {
        this.parser = parser;
        this.words = words;
        this.modelled = modelled;
        Exhaustive = Measure(ParseOptions.Default);
        Gold = Measure(new() { Guide = gold });
        Modelled = Measure(modelled);
        if (listsTrees)
        {
            int trees = 0;
            double seconds = Timing.Least(() => trees = parser.Parse(words).Trees.Take(MostTrees).Count());
            EveryTree = new(trees, seconds);
        }
    }

    public int WordCount => words.Count;

    public Run Exhaustive { get; }

    public Run Gold { get; }

    public Run Modelled { get; }

    public Listing EveryTree { get; }

    /// <summary>
    /// Exhaustive time over guided, where each search reads all the sentences one after another. The processor's caches
    /// and branch predictor then have not just seen the same sentence.
    /// </summary>
    public static double ModelsGainInStream(List<Trial> trials)
    {
        double Round()
        {
            double exhaustive = Timing.Once(() => trials.ForEach(trial => trial.Parse(ParseOptions.Default)));
            return exhaustive / Timing.Once(() => trials.ForEach(trial => trial.Parse(trial.modelled)));
        }

        return Enumerable.Range(0, Timing.Rounds).Select(_ => Round()).Order().ElementAt(Timing.Rounds / 2);
    }

    private ParseResult Parse(ParseOptions options)
    {
        var result = parser.Parse(words, options);
        _ = result.Best;
        return result;
    }

    private Run Measure(ParseOptions options)
    {
        var result = Parse(options);
        bool followsGuide = result.Best!.Cost < -Math.Log(ArcTable.Unlisted);
        return new(result.Statistics.Edges, Timing.Least(() => Parse(options)), followsGuide);
    }
}
