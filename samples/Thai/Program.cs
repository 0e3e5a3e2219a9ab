using Leftcorner.Treebanks;

namespace Leftcorner.Samples.Thai;

public static class Program
{
    public static int Main(string[] args) =>
        args switch
        {
            ["--learn-words", var treebank, var target] => TreebankSample.WithTreebank(
                treebank,
                Console.Error,
                sentences => File.WriteAllText(target, WordLearner.Learn(sentences))
            ),
            ["--learn-model", var treebank, var target] => TreebankSample.WithTreebank(
                treebank,
                Console.Error,
                sentences => DependencyModel.Train(sentences).Save(target)
            ),
            _ => new TreebankSample(new ThaiParser(), TreebankSample.EmbeddedModel())
            {
                MoreUsage = """
                      --learn-words TREEBANK FILE   write the lexicon, Thai.words.idlp
                      --learn-model TREEBANK FILE   write the guide, segmenter and tagger, Thai.lcm
                    """,
            }.Run(args),
        };
}
