using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Leftcorner.Treebanks;

/// <summary>One direction of a bidirectional LSTM layer. It owns one half of each row of the layer's output.</summary>
internal sealed class Lstm(int inputs, int size, bool reversed)
{
    private readonly Dense entry = new(inputs, 4 * size);
    private readonly Matrix recurrent = new(size, 4 * size);
    private readonly int half = reversed ? 1 : 0,
        step = reversed ? -1 : 1;

    public Matrix[] Matrices => [entry.Weights, entry.Bias, recurrent];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Trace Forward(float[] input, float[] output, int count, Scratch scratch)
    {
        var trace = new Trace(
            input,
            entry.Forward(input, count, scratch),
            scratch.Take(count * size),
            scratch.Take(count * size)
        );
        int lanes = size / 8;
        for (int done = 0, t = reversed ? count - 1 : 0; done < count; done++, t += step)
        {
            if (done > 0)
            {
                Vectors.Row(output, (2 * (t - step)) + half, size).CopyTo(Vectors.Row(trace.Previous, t, size));
                recurrent.Apply(trace.Previous.AsSpan(t * size), trace.Gates.AsSpan(t * 4 * size), 1);
            }

            Span<Vector256<float>> gates = Vectors.Row(trace.Gates, t, 4 * size),
                cell = Vectors.Row(trace.Cells, t, size);
            Span<Vector256<float>> before = done > 0 ? Vectors.Row(trace.Cells, t - step, size) : cell,
                state = Vectors.Row(output, (2 * t) + half, size);
            for (int j = 0; j < lanes; j++)
            {
                var admit = gates[j] = Vectors.Sigmoid(gates[j]);
                var keep = gates[lanes + j] = Vectors.Sigmoid(gates[lanes + j] + Vector256<float>.One);
                var show = gates[(2 * lanes) + j] = Vectors.Sigmoid(gates[(2 * lanes) + j]);
                var news = gates[(3 * lanes) + j] = Vectors.Tanh(gates[(3 * lanes) + j]);
                cell[j] = (keep * before[j]) + (admit * news);
                state[j] = show * Vectors.Tanh(cell[j]);
            }
        }

        return trace;
    }

    /// <summary>Adds to the gradients of the weights and of the input. It uses up the trace and its half of the output's gradient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(Trace trace, float[] outputGradient, float[] inputGradient, int count, Scratch scratch)
    {
        int lanes = size / 8;
        var one = Vector256<float>.One;
        var carried = Vectors.Row(scratch.Take(size), 0, size);
        for (int left = count - 1, t = reversed ? 0 : count - 1; left >= 0; left--, t -= step)
        {
            Span<Vector256<float>> gates = Vectors.Row(trace.Gates, t, 4 * size),
                cell = Vectors.Row(trace.Cells, t, size);
            Span<Vector256<float>> before = left > 0 ? Vectors.Row(trace.Cells, t - step, size) : default,
                state = Vectors.Row(outputGradient, (2 * t) + half, size);
            for (int j = 0; j < lanes; j++)
            {
                Vector256<float> admit = gates[j],
                    keep = gates[lanes + j],
                    show = gates[(2 * lanes) + j],
                    news = gates[(3 * lanes) + j];
                var squashed = Vectors.Tanh(cell[j]);
                var change = carried[j] + (state[j] * show * (one - (squashed * squashed)));
                gates[j] = change * news * admit * (one - admit);
                gates[lanes + j] = left > 0 ? change * before[j] * keep * (one - keep) : default;
                gates[(2 * lanes) + j] = state[j] * squashed * show * (one - show);
                gates[(3 * lanes) + j] = change * admit * (one - (news * news));
                carried[j] = change * keep;
            }

            if (left > 0)
            {
                recurrent.PassBack(
                    trace.Gates.AsSpan(t * 4 * size),
                    outputGradient.AsSpan(((2 * (t - step)) + half) * size),
                    1
                );
            }
        }

        recurrent.Accumulate(trace.Previous, trace.Gates, count);
        entry.Backward(trace.Input, trace.Gates, inputGradient, count);
    }

    /// <summary>What the backward pass needs, a row a position. <paramref name="Previous"/> is the state that each position started from.</summary>
    internal sealed record Trace(float[] Input, float[] Gates, float[] Cells, float[] Previous);
}
