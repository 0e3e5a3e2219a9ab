namespace Leftcorner.Treebanks.Tests;

public class DependencyModelTests
{
    [Theory]
    [InlineData("with", 0.9, 1)]
    [InlineData("of", 0, 0.1)]
    public void Probabilities_follow_the_treebank(string preposition, double least, double most)
    {
        var arcs = Toy.WordModel.Arcs(Toy.Bare($"cat do n't see dog {preposition} lamp ."));
        Assert.InRange(arcs.Probability(7, 4), least, most);
        Assert.InRange(arcs.Probability(4, 0), 0.9, 1);
        Assert.Equal(1, arcs.HeadsOf(7).Sum(arc => arc.Probability), 0.001);
    }

    [Fact]
    public void A_toss_of_a_coin_gets_about_even_odds()
    {
        double[] toVerb =
        [
            .. Toy.Spaced(600, 2)
                .Where(sentence => sentence.Words[5].Form == "near")
                .Select(sentence => Toy.WordModel.Arcs(sentence.ToTokens()).Probability(7, 4)),
        ];
        Assert.InRange(toVerb.Average(), 0.4, 0.6);

        // Even odds cost ln 2 = 0.69; a model that is sure of noise costs far more.
        Assert.InRange(toVerb.Average(p => -Math.Log(p * (1 - p)) / 2), 0.69, 0.85);
    }

    [Fact]
    public void Spaced_text_is_split_and_tagged_as_the_treebank_has_it()
    {
        var tokens = Toy.WordModel.Tag("  owl\u00A0don’t hit\tspoon of cat.\n");
        Assert.Equal(["owl", "do", "n’t", "hit", "spoon", "of", "cat", "."], tokens.Select(token => token.Text));
        Assert.Equal(["PART", "xPART"], tokens[2].Tags);
    }

    [Fact]
    public void Unspaced_text_is_split_chunked_and_attached()
    {
        Assert.True(Toy.ChunkModel.UsesChunks);
        var evaluation = new Evaluation();
        foreach (var sentence in Toy.Unspaced(30, 2))
        {
            var words = Toy.ChunkModel.Tag(sentence.Text);
            evaluation.Add(sentence, words, Toy.ChunkModel.PredictHeads(words));
        }

        Assert.Equal(
            "words 100.0, upos 100.0, xpos 100.0, attachment 100.0, chunks 100.0, chunk attachment 100.0",
            evaluation.ToString()
        );
    }

    [Fact]
    public void Tags_that_are_given_are_kept()
    {
        var tokens = Toy.WordModel.Tag([
            new("cat", "VERB") { Lemma = "c" },
            new("dog", "ODD"),
            new("owl", "A", "B", "C"),
        ]);
        Assert.Equal(["VERB", "xVERB"], tokens[0].Tags);
        Assert.Equal(("c", "ODD", 3), (tokens[0].Lemma, tokens[1].Tags[0], tokens[2].Tags.Count));
    }

    [Fact]
    public void Any_text_keeps_its_characters_and_gets_a_projective_tree()
    {
        var random = new Random(1);
        string[] pieces =
        [
            "猫",
            "の",
            "が",
            "cat ",
            " ",
            ".",
            "\uD800",
            "\uFFFE",
            "\uFFFF",
            "😀",
            "e\u0301",
            "\u0301",
            "\u0600",
            "น้ำ",
            "\0",
            "\r\n",
        ];
        foreach (int length in Enumerable.Range(0, 60).Append(2500))
        {
            string text = string.Concat(random.GetItems(pieces, length));
            foreach (var model in new[] { Toy.WordModel, Toy.ChunkModel })
            {
                var words = model.Tag(text);
                Assert.Equal(string.Concat(text.Where(c => !char.IsWhiteSpace(c))), string.Concat(words));
                var heads = model.PredictHeads(words);
                Assert.True(words.Count == 0 ? heads.Count == 0 : Toy.IsProjectiveTree(heads));
            }
        }
    }

    [Fact]
    public void An_endless_text_meets_a_limit() =>
        Assert.Contains(
            "limit",
            Assert.Throws<ArgumentException>(() => Toy.WordModel.Tag(new string('a', 1_000_001))).Message
        );

    [Fact]
    public void Threads_that_share_a_model_get_the_results_of_one()
    {
        var sentences = Toy.Unspaced(200, 3).ToArray();
        static double Sum(ConlluSentence sentence) =>
            Toy.ChunkModel.Arcs(Toy.ChunkModel.Tag(sentence.Text)).HeadsOf(1).Sum(arc => arc.Head * arc.Probability);
        Assert.Equal(sentences.Select(Sum), sentences.AsParallel().AsOrdered().WithDegreeOfParallelism(4).Select(Sum));
    }

    [Fact]
    public void Training_is_repeatable_and_reports_progress()
    {
        var reports = new List<TrainingProgress>();
        Assert.Equal(
            Toy.ChunkModel.Bytes(),
            DependencyModel.Train(Toy.Unspaced(200, 1), Toy.Quick, new Listener(reports.Add)).Bytes()
        );
        Assert.All(reports.GroupBy(report => report.Stage, report => report.Fraction), stage =>
            Assert.Equal(stage.Order().SkipLast(1).Append(1), stage)
        );
        Assert.Contains(reports, report => report is { Stage: "arc network", Fraction: 0.5 });
    }

    [Fact]
    public void Training_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            DependencyModel.Train(Toy.Spaced(9, 1), null, new Listener(_ => source.Cancel()), source.Token)
        );
    }

    [Fact]
    public void One_sentence_without_tags_is_enough_to_train()
    {
        var model = DependencyModel.Train(
            [ConlluSentence.FromTokens(Toy.Bare("a b c")).WithDependencies([3, 3, 0])],
            new() { RawText = false }
        );
        Assert.Equal([3, 3, 0], model.PredictHeads(Toy.Bare("a b c")));
        Assert.False(model.ReadsRawText);
        Assert.Throws<InvalidOperationException>(() => model.Tag("a b c"));
    }

    [Fact]
    public void A_treebank_that_cannot_be_learned_is_refused_with_the_cause()
    {
        var blank = ConlluSentence.FromTokens(Toy.Bare("a b c"));
        Assert.Contains("no HEAD", Assert.Throws<ConlluException>(() => DependencyModel.Train([blank])).Message);
        Assert.Contains(
            "cycle",
            Assert.Throws<ConlluException>(() => DependencyModel.Train([blank.WithDependencies([0, 3, 2])])).Message
        );
        Assert.Contains("no sentences", Assert.Throws<ArgumentException>(() => DependencyModel.Train([])).Message);
        Assert.Contains(
            "no chunks",
            Assert
                .Throws<ArgumentException>(() => DependencyModel.Train(Toy.Spaced(1, 1), new() { Chunks = true }))
                .Message
        );
    }

    [SkippableFact]
    public void A_little_real_Thai_is_enough_to_learn_from()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !Directory.Exists(Path.Combine(folder.FullName, "shared/data/ud")))
        {
            folder = folder.Parent;
        }

        Skip.If(folder is null, "The treebanks in ../shared/data/ud are absent.");
        IEnumerable<ConlluSentence> Split(string name) =>
            Conllu.ReadFile(Path.Combine(folder.FullName, $"shared/data/ud/th_tud-ud-{name}.conllu"));
        var model = DependencyModel.Train(Split("train").Take(400), Toy.Quick);
        var tagged = new Evaluation();
        var raw = new Evaluation();
        foreach (var sentence in Split("dev").Take(100))
        {
            tagged.Add(sentence, sentence.ToTokens(), model.PredictHeads(sentence.ToTokens()));
            var words = model.Tag(sentence.Text);
            raw.Add(sentence, words, model.PredictHeads(words));
        }

        Assert.InRange(tagged.Attachment.F1, 0.74, 1);
        Assert.InRange(raw.Words.F1, 0.78, 1);
    }

    private sealed class Listener(Action<TrainingProgress> listen) : IProgress<TrainingProgress>
    {
        public void Report(TrainingProgress value) => listen(value);
    }
}
