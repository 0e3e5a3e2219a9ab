using System.Buffers;

namespace Leftcorner.Treebanks;

/// <summary>Lends the arrays for one sentence from the shared pool, and takes them all back at once.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly List<float[]> taken = [];

    /// <summary>An array that starts with <paramref name="length"/> zeros, and may be longer.</summary>
    public float[] Take(int length)
    {
        float[] array = ArrayPool<float>.Shared.Rent(length);
        Array.Clear(array, 0, length);
        taken.Add(array);
        return array;
    }

    public void Dispose()
    {
        foreach (float[] array in taken)
        {
            ArrayPool<float>.Shared.Return(array);
        }

        taken.Clear();
    }
}
