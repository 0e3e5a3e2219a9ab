using Leftcorner.Treebanks;

namespace Leftcorner.Samples.Japanese;

/// <summary>
/// Plants one error in each sentence that the grammar accepts, and reports how often robust parsing finds it and keeps
/// the tree.
/// </summary>
internal static class PlantedErrors
{
    private static readonly (ViolationKind Kind, string Name, Func<Clean, IEnumerable<Planted>> Places)[] Kinds =
    [
        (ViolationKind.Value, "a verb in its dictionary form before た, ます or ない", Uninflected),
        (ViolationKind.Order, "a case phrase moved after the main predicate", Postposed),
        (ViolationKind.Extra, "を or が inserted anywhere", Inserted),
        (ViolationKind.Unknown, "a noun or verb with a tag that the grammar lacks", Untagged),
    ];

    public static void Report(TreebankSample sample, IReadOnlyList<ConlluSentence> treebank, TextWriter output)
    {
        var strict = sample.Options with { Robust = false };
        List<Clean> accepted =
        [
            .. from gold in treebank
            let tree = sample.Parse(gold.ToTokens(), strict).Best
            where tree is not null
            select new Clean(gold.ToTokens(), HeadsOf(tree)),
        ];
        output.WriteLine(
            "| Error | Planted | Rejected | Right violation | Intended tree | Both | Intended heads |\n| --- | --- | --- | --- | --- | --- | --- |"
        );
        foreach (var (kind, name, places) in Kinds)
        {
            var random = new Random(1);
            var planted = accepted
                .Select(clean => (Clean: clean, Errors: places(clean).ToList()))
                .Where(sentence => sentence.Errors.Count > 0)
                .Select(sentence =>
                    Judge(sample, sentence.Clean, sentence.Errors[random.Next(sentence.Errors.Count)], kind)
                )
                .ToList();
            var rejected = planted.FindAll(verdict => verdict.IsRejected);
            string Share(Func<Verdict, bool> holds) => SampleEvaluation.Percent(rejected.Count(holds), rejected.Count);
            output.WriteLine(
                $"| {kind}: {name} | {planted.Count} | {rejected.Count} | {Share(verdict => verdict.IsFound)} | {Share(verdict => verdict.IsIntended)} "
                    + $"| {Share(verdict => verdict.IsFound && verdict.IsIntended)} | {SampleEvaluation.Percent(rejected.Sum(verdict => verdict.KeptHeads), rejected.Sum(verdict => verdict.Heads))} |"
            );
        }
    }

    /// <summary>
    /// The right violation is the only one, is of the planted kind, and overlaps the planted words. The intended tree
    /// has the clean sentence's heads.
    /// </summary>
    private static Verdict Judge(TreebankSample sample, Clean clean, Planted planted, ViolationKind kind)
    {
        var result = sample.Parse([.. planted.Words.Select(word => word.Token)]);
        int Origin(int index) => index < 0 ? index : planted.Words[index].Origin;
        int kept = result.Success
            ? HeadsOf(result.Best)
                .Count(arc => clean.Heads.TryGetValue(Origin(arc.Key), out int head) && head == Origin(arc.Value))
            : 0;
        bool found =
            result.Violations is [var only]
            && only.Kind == kind
            && only.Start < planted.End
            && only.End > planted.Start;
        return new(!result.Success || result.Violations.Count > 0, found, kept, clean.Heads.Count);
    }

    /// <summary>By the indexes of tokens, with -1 for the root.</summary>
    private static Dictionary<int, int> HeadsOf(ParseTree tree)
    {
        var words = tree.ToDependencies();
        return words.ToDictionary(
            word => word.Word.Start,
            word => word.Head == 0 ? -1 : words[word.Head - 1].Word.Start
        );
    }

    private static IEnumerable<Planted> Uninflected(Clean clean) =>
        from i in Enumerable.Range(0, clean.Words.Count - 1)
        let verb = clean.Words[i]
        where
            verb.Tags is [_, ['動', '詞', ..], ..]
            && verb.Lemma is not null
            && verb.Lemma != verb.Text
            && clean.Words[i + 1].Text is "た" or "ます" or "まし" or "ない"
        select Replace(clean, i, new(verb.Lemma!, [.. verb.Tags]) { StartsChunk = verb.StartsChunk }) with
        {
            End = i + 2,
        };

    private static IEnumerable<Planted> Untagged(Clean clean) =>
        from i in Enumerable.Range(0, clean.Words.Count)
        where clean.Words[i].Tags is ["NOUN" or "VERB", ..]
        select Replace(clean, i, new("〓", "?", "?") { StartsChunk = clean.Words[i].StartsChunk });

    private static IEnumerable<Planted> Inserted(Clean clean) =>
        from i in Enumerable.Range(1, clean.Words.Count - 1)
        from particle in (string[])["を", "が"]
        select new Planted(
            [.. clean.Numbered[..i], (new(particle, "ADP", "助詞-格助詞"), int.MinValue), .. clean.Numbered[i..]],
            i,
            i + 1
        );

    private static IEnumerable<Planted> Postposed(Clean clean)
    {
        int root = clean.Heads.First(arc => arc.Value < 0).Key,
            stop = clean.Words.Count - (clean.Words[^1].Tags is ["PUNCT", ..] ? 1 : 0),
            start = 0;
        foreach (
            int phrase in clean.Heads.Where(arc => arc.Value == root && arc.Key < root).Select(arc => arc.Key).Order()
        )
        {
            // The root's dependents tile the words before it, and each ends with its own bunsetsu.
            int end = phrase + 1;
            while (end < root && !clean.Words[end].StartsChunk)
            {
                end++;
            }

            if (start < end && clean.Words[end].StartsChunk && clean.Words[end - 1].Tags is [_, "助詞-格助詞", ..])
            {
                yield return new(
                    [
                        .. clean.Numbered[..start],
                        .. clean.Numbered[end..stop],
                        .. clean.Numbered[start..end],
                        .. clean.Numbered[stop..],
                    ],
                    stop - (end - start),
                    stop
                );
            }

            start = end;
        }
    }

    private static Planted Replace(Clean clean, int index, Token word) =>
        new([.. clean.Numbered[..index], (word, index), .. clean.Numbered[(index + 1)..]], index, index + 1);

    private sealed record Clean(IReadOnlyList<Token> Words, Dictionary<int, int> Heads)
    {
        public (Token Token, int Origin)[] Numbered { get; } = [.. Words.Select((word, i) => (word, i))];
    }

    /// <summary>
    /// Each word has its index in the clean sentence. The error lies from <c>Start</c> up to <c>End</c>.
    /// </summary>
    private sealed record Planted((Token Token, int Origin)[] Words, int Start, int End);

    private readonly record struct Verdict(bool IsRejected, bool IsFound, int KeptHeads, int Heads)
    {
        public bool IsIntended => KeptHeads == Heads;
    }
}
