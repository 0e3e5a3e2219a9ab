using System.Xml;
using Leftcorner.Treebanks;

namespace Leftcorner.Samples.English.Maker;

/// <summary>
/// Makes the English sample's data files. It does not use the grammar, so it builds whatever state they are in.
/// </summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        if (args is not ([_, _, _] or [_, _, _, "--guide"]))
        {
            Console.Error.WriteLine(
                """
                Arguments: DATA WORDNET OUTPUT [--guide]
                  DATA      a folder with verbnet/ and ud/
                  WORDNET   WordNet 3.0's database, which Debian's wordnet-base puts in /usr/share/wordnet
                  OUTPUT    the sample's folder
                  --guide   also train English.lcm, which takes a few minutes
                """
            );
            return 2;
        }

        try
        {
            Make(args[0], args[1], args[2], withGuide: args.Length == 4);
            return 0;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ConlluException or XmlException)
        {
            Console.Error.WriteLine(error.Message);
            return 2;
        }
    }

    private static void Make(string data, string wordNetFolder, string output, bool withGuide)
    {
        var wordNet = new WordNet(wordNetFolder);
        var verbNet = VerbNet.Read(Path.Combine(data, "verbnet"), wordNet);
        List<ConlluSentence> treebank =
        [
            .. ((string[])["en_ewt", "en_atis"]).SelectMany(name =>
                Conllu.ReadFile(Path.Combine(data, "ud", $"{name}-ud-train.conllu"))
            ),
        ];
        var words = TreebankWord.Of(treebank);
        var written = VerbFrames.WrittenIn(File.ReadLines(Path.Combine(output, "English.frames.idlp")));

        Write(
            "English.verbs.idlp",
            "Verb frames, from VerbNet 3.4 and UD English-EWT and -Atis",
            VerbFrames.Lines(verbNet, words, written)
        );
        Write("English.classes.idlp", "Semantic classes of nouns, from WordNet 3.0", NounClasses.Lines(wordNet, words));
        Write(
            "English.prepositions.idlp",
            "Preposition preferences, from UD English-EWT and -Atis",
            Prepositions.Lines(words)
        );
        Write(
            "English.lexicon.tsv",
            "Lemmas and inflected forms, from UD English-EWT and -Atis, VerbNet 3.4 and WordNet 3.0",
            LexiconFile.Lines(wordNet, verbNet, words)
        );
        if (withGuide)
        {
            DependencyModel.Train(treebank).Save(Path.Combine(output, "English.lcm"));
        }

        void Write(string name, string what, IEnumerable<string> lines) =>
            File.WriteAllText(
                Path.Combine(output, name),
                $"% {what}.\n% Made by Maker: do not edit. The terms of the sources are in NOTICE.md.\n{string.Join('\n', lines)}\n"
            );
    }
}
