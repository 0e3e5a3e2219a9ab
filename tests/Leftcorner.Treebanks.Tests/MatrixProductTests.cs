namespace Leftcorner.Treebanks.Tests;

/// <summary>The kernels make no bounds checks, so these try each with sizes that leave something over.</summary>
public class MatrixProductTests
{
    private const int Depth = 3;

    [Theory]
    [InlineData(1, 16)]
    [InlineData(3, 80)]
    [InlineData(4, 64)]
    [InlineData(9, 160)]
    public void Every_kernel_adds_the_product_and_writes_nothing_beyond_it(int rows, int width)
    {
        // Small whole numbers multiply and add exactly, in any order.
        var random = new Random(rows);
        float[] Numbers(int count) => [.. Enumerable.Range(0, count).Select(_ => (float)random.Next(-9, 10))];
        float[] left = Numbers(rows * Depth);
        float[] right = Numbers(Depth * width);
        float[] result = Numbers((rows + 1) * width);
        float[] expected = [.. result];
        ProductShape[] shapes =
        [
            ProductShape.Plain(rows, Depth, width),
            ProductShape.LeftTransposed(rows, Depth, width),
        ];
        foreach (var shape in shapes)
        {
            AddNaively(expected, left, right, shape);
            MatrixProduct.Add(result, left, right, shape);
            Assert.Equal(expected, result);
        }
    }

    [Theory]
    [InlineData(31, 6, 48, 16)]
    [InlineData(32, 5, 48, 16)]
    [InlineData(32, 6, 47, 16)]
    [InlineData(32, 6, 48, 8)]
    public void A_short_matrix_or_an_odd_width_is_refused(int result, int left, int right, int width)
    {
        var shape = ProductShape.Plain(2, Depth, width);
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            MatrixProduct.Add(new float[result], new float[left], new float[right], shape)
        );
    }

    private static void AddNaively(float[] result, float[] left, float[] right, ProductShape shape)
    {
        for (int row = 0; row < shape.Rows; row++)
        {
            for (int k = 0; k < shape.Depth; k++)
            {
                float factor = left[(row * shape.RowStride) + (k * shape.DepthStride)];
                for (int column = 0; column < shape.Width; column++)
                {
                    result[(row * shape.Width) + column] += factor * right[(k * shape.Width) + column];
                }
            }
        }
    }
}
