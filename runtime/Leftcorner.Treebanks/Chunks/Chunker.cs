namespace Leftcorner.Treebanks;

/// <summary>Finds where chunks start, for tagged tokens that do not say.</summary>
internal sealed class Chunker
{
    public SequenceLabeller Labeller { get; } = new(2, 18);

    public static Chunker Train(IReadOnlyList<Token[]> sentences, TrainingRun run)
    {
        var chunker = new Chunker();
        var examples = run.Map(sentences, (tokens, _) =>
            new SequenceLabeller.Example(tokens.Length, Features(Word.Of(tokens)), (i, label) =>
                label == 1 == tokens[i].StartsChunk
            )
        );
        chunker.Labeller.Train("chunker", examples, 6, run);
        return chunker;
    }

    public IReadOnlyList<Token> Complete(IReadOnlyList<Token> tokens)
    {
        if (tokens.Any(token => token.StartsChunk))
        {
            return tokens;
        }

        int[] starts = Labeller.Label(tokens.Count, Features(Word.Of(tokens)));
        return
        [
            .. tokens.Select(
                (token, i) =>
                    new Token(token.Text, [.. token.Tags])
                    {
                        Lemma = token.Lemma,
                        StartsChunk = i == 0 || starts[i] == 1,
                    }
            ),
        ];
    }

    private static SequenceLabeller.Describe Features(Word[] words) =>
        (i, buffer) =>
        {
            var f = new FeatureList(buffer);
            for (int k = i - 2; k <= i + 1; k++)
            {
                Word word = Word.At(words, k),
                    next = Word.At(words, k + 1);
                f.Add(word.Form);
                f.Add(word.Fine);
                f.Add(word.Form, next.Form);
                f.Add(word.Form, next.Fine);
                f.Add(word.Fine, next.Form);
                f.Add(word.Fine, next.Fine);
                f.Add(word.Coarse, next.Coarse);
                f.Add(word.Coarse, next.Coarse, Word.At(words, k + 2).Coarse);
            }

            return f.Items;
        };
}
