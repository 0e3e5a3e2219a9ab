using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Leftcorner.Treebanks;

/// <summary>
/// The forward pass of an <see cref="Lstm"/> that has finished learning, with a <see cref="QuantizedMatrix"/> for each
/// product. A hidden state lies between −1 and 1, and is rounded to a 16-bit fixed-point number.
/// </summary>
[SkipLocalsInit]
internal sealed class QuantizedLstm
{
    /// <summary>What a hidden state of 1 stands for.</summary>
    public const float HiddenScale = 1f / short.MaxValue;

    public const int GatesWidth = Lstm.GateCount * StateSize;

    private const int StateSize = BiLstmEncoder.StateSize;

    private readonly QuantizedMatrix fromInput;
    private readonly QuantizedMatrix fromHidden;
    private readonly Matrix bias;
    private readonly bool isRightToLeft;

    public QuantizedLstm(Lstm lstm, float inputScale)
    {
        fromInput = lstm.FromInput.Weights.Quantize(inputScale);
        fromHidden = lstm.FromHidden.Quantize(HiddenScale);
        bias = lstm.FromInput.Bias;
        isRightToLeft = lstm.IsRightToLeft;
    }

    /// <summary>Sets a position's gates to what its input gives them.</summary>
    public void StartGates(ReadOnlySpan<short> input, Span<float> gates)
    {
        bias.Values.CopyTo(gates);
        fromInput.AddProduct(input, gates[..GatesWidth]);
    }

    /// <summary>Fills this direction's half of each row of the output. It uses up the gates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(Span<float> gates, Span<short> output, int count)
    {
        Span<Vector256<float>> cell = stackalloc Vector256<float>[StateSize / Vectors.Lanes];
        cell.Clear();
        Span<short> previous = [];
        for (int step = 0; step < count; step++)
        {
            int position = isRightToLeft ? count - 1 - step : step;
            var ownGates = gates.Slice(position * GatesWidth, GatesWidth);
            if (step > 0)
            {
                fromHidden.AddProduct(previous, ownGates);
            }

            previous = output.Slice((position * BiLstmEncoder.OutputSize) + (isRightToLeft ? StateSize : 0), StateSize);
            Step(ownGates, cell, MemoryMarshal.Cast<short, Vector128<short>>(previous));
        }
    }

    /// <summary>Updates the cell and the hidden state. Two short loops let the divisions overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Step(Span<float> gates, Span<Vector256<float>> cell, Span<Vector128<short>> hidden)
    {
        var input = Vectors.Row(gates, 0, StateSize);
        var forget = Vectors.Row(gates, 1, StateSize);
        var output = Vectors.Row(gates, 2, StateSize);
        var candidate = Vectors.Row(gates, 3, StateSize);
        for (int i = 0; i < cell.Length; i++)
        {
            var kept = Activations.Sigmoid(forget[i] + Vector256.Create(Lstm.ForgetBias), fuses: true) * cell[i];
            cell[i] = kept + (Activations.Sigmoid(input[i], fuses: true) * Activations.Tanh(candidate[i], fuses: true));
        }

        for (int i = 0; i < cell.Length; i++)
        {
            var state = Activations.Sigmoid(output[i], fuses: true) * Activations.Tanh(cell[i], fuses: true);
            var whole = Avx.ConvertToVector256Int32(state * short.MaxValue);
            hidden[i] = Sse2.PackSignedSaturate(whole.GetLower(), whole.GetUpper());
        }
    }
}
