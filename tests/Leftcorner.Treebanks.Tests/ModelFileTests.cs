namespace Leftcorner.Treebanks.Tests;

public class ModelFileTests
{
    [Fact]
    public void Saving_replaces_the_file_and_leaves_nothing_else()
    {
        var folder = Directory.CreateTempSubdirectory("แบบ model");
        try
        {
            string path = Path.Combine(folder.FullName, "a.lcm");
            File.WriteAllText(path, "old");
            Assert.StartsWith(
                $"{path} is not a Leftcorner model",
                Assert.Throws<InvalidDataException>(() => DependencyModel.Load(path)).Message
            );
            Toy.WordModel.Save(path);
            Assert.NotNull(Record.Exception(() => Toy.WordModel.Save(folder.CreateSubdirectory("taken").FullName)));
            Assert.Equal([path], Directory.GetFiles(folder.FullName));
            var words = Toy.Bare("cat do n't see dog near lamp .");
            Assert.Equal(Toy.WordModel.Arcs(words).HeadsOf(7), DependencyModel.Load(path).Arcs(words).HeadsOf(7));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void Each_kind_of_bad_file_is_named()
    {
        byte[] good = Toy.WordModel.Bytes();
        Assert.Contains("empty", Refusal([]));
        Assert.Contains("truncated", Refusal(good[..10]));
        Assert.Contains("truncated", Refusal(good[..^1]));
        Assert.Contains("extra bytes", Refusal([.. good, 0]));
        Assert.Contains("newer", Refusal([.. good[..8], ModelFile.Version + 1, .. good[9..]]));
        Assert.Contains("header", Refusal([.. good[..19], 0x7F, .. good[20..]]));
        Assert.Contains("checksum", Refusal([.. good[..^1], (byte)~good[^1]]));
    }

    [Fact]
    public void Any_flipped_bit_is_noticed()
    {
        var random = new Random(1);
        for (int i = 0; i < 400; i++)
        {
            byte[] bytes = Toy.WordModel.Bytes();

            // First every bit of the header, and then bits anywhere.
            int index = i < ModelFile.HeaderSize * 8 ? i / 8 : random.Next(bytes.Length);
            bytes[index] ^= (byte)(1 << (i % 8));
            Assert.StartsWith("The data ", Refusal(bytes));
        }
    }

    [Fact]
    public void Malformed_contents_under_a_right_checksum_are_refused()
    {
        byte[] payload = ModelFile.Unpack(Toy.WordModel.Bytes());
        Assert.Contains("malformed", Refusal(ModelFile.Pack(payload[..^1])));
        Assert.Contains("malformed", Refusal(ModelFile.Pack([.. payload, 0])));
        for (int at = 0; at < 1200; at += 7)
        {
            Assert.Contains("malformed", Refusal(ModelFile.Pack([.. payload[..at], 0xFF, 0xFF, 0xFF, 0x7F, 0x7F])));
        }
    }

    // The files are Toy's two models as format 1 saved them. A change to any hash or feature shows here, and needs a
    // new format version.
    [Theory]
    [InlineData("words", "owl don't like zebra near spoon, lamp.", 50.400)]
    [InlineData("chunks", "犬の学校、「先生」をが見た猫", 102.790)]
    public void An_embedded_model_of_format_1_gives_the_probabilities_it_always_gave(
        string name,
        string text,
        double cost
    )
    {
        using var stream = typeof(Toy).Assembly.GetManifestResourceStream(name)!;
        var model = DependencyModel.Load(stream);
        var arcs = model.Arcs(model.Tag(text));
        var listed = Enumerable.Range(1, arcs.WordCount).SelectMany(arcs.HeadsOf);
        var likely = listed.Where(arc => arc.Probability > 0.001);
        Assert.Equal(cost, likely.Sum(arc => -Math.Log(arc.Probability)), 0.01);
    }

    private static string Refusal(byte[] bytes) =>
        Assert.Throws<InvalidDataException>(() => DependencyModel.Load(bytes)).Message;
}
