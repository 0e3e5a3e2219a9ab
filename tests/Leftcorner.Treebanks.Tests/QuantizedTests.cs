namespace Leftcorner.Treebanks.Tests;

/// <summary>The integer forward pass is compared with plain arithmetic. Without AVX2 it is never used.</summary>
public class QuantizedTests
{
    [Theory]
    [InlineData(16, 64, 0)]
    [InlineData(96, 256, 0)]
    [InlineData(128, 256, 128)]
    public void A_product_is_exact_even_at_the_extremes(int rows, int width, int firstColumn)
    {
        if (!QuantizedMatrix.IsSupported)
        {
            return;
        }

        var random = new Random(rows);
        Func<int, int>[] draws = [limit => random.Next(-limit, limit), limit => -limit, limit => limit - 1];
        foreach (var (weight, input) in draws.SelectMany(_ => draws, (first, second) => (first, second)))
        {
            sbyte[] weights = [.. Enumerable.Range(0, rows * width).Select(_ => (sbyte)weight(1 << 7))];
            short[] inputs = [.. Enumerable.Range(0, rows).Select(_ => (short)input(1 << 15))];
            long SumOf(int column) =>
                inputs.Select((value, row) => (long)value * weights[(row * width) + column]).Sum();

            // The output has one float more on either side, which must stay as it is.
            int columns = width - firstColumn;
            float[] output = [.. Enumerable.Repeat(3f, columns + 2)];
            var matrix = new QuantizedMatrix(new QuantizedTable(weights, Scale: 0.5f), rows, inputScale: 0.25f);
            matrix.AddProduct(inputs, output.AsSpan(1, columns), firstColumn);
            float[] expected = [3, .. Enumerable.Range(firstColumn, columns).Select(i => 3 + (SumOf(i) / 8f)), 3];
            Assert.Equal(expected, output);
        }
    }

    [Theory]
    [InlineData("words")]
    [InlineData("chunks")]
    public void A_stored_network_scores_as_it_does_with_floats(string name)
    {
        using var stream = typeof(Toy).Assembly.GetManifestResourceStream(name)!;
        var network = PayloadReader.Read(ModelFile.Unpack(ModelFile.Read(stream, name))).Arcs.Network;
        var random = new Random(1);
        uint AnyFeature() => random.Next(5) == 0 ? (uint)random.Next() : random.GetItems(network.Features, 1)[0];
        Unit AnyUnit() => Unit.None with { Features = [.. new int[random.Next(20)].Select(_ => AnyFeature())] };

        for (int count = 1; count <= 30; count++)
        {
            using var scratch = new Scratch();
            Unit[] units = [Unit.Root, .. new int[count].Select(_ => AnyUnit())];
            float[] expected =
            [
                .. network.Forward(Array.ConvertAll(units, network.EmbeddingRowsOf), scratch).Arcs.Cells,
            ];
            float[] actual = [.. network.Score(units, scratch).Cells];
            Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, 1e-3));
        }
    }

    [Fact]
    public void Features_that_collide_keep_their_own_rows()
    {
        var rows = new FeatureRows([15, 0, 31, 47, 15]);
        Assert.Equal([3, 1, 4, 2], rows.Of([47, 63, 0, 15, 16, 31], new int[6]).ToArray());
        Assert.Empty(new FeatureRows([]).Of([0, 1], new int[2]).ToArray());
    }

    [Fact]
    public void Text_that_is_passed_as_folded_folds_alike_beside_other_text()
    {
        for (char character = '\u3000'; character < '\u3100'; character++)
        {
            Assert.Equal(Spelling.Fold($"か{character} A"), Spelling.Fold($"か{character}") + " a");
        }
    }
}
