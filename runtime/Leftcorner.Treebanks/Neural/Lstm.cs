using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Row = System.Span<System.Runtime.Intrinsics.Vector256<float>>;

namespace Leftcorner.Treebanks;

/// <summary>
/// A long short-term memory (LSTM), as one direction of a bidirectional layer. At each position,
/// <code>
/// cell   = forget gate · previous cell + input gate · candidate
/// hidden = output gate · tanh(cell)
/// </code>
/// where the gates and the candidate come from the input and the previous hidden state. A row of the layer's output
/// holds the hidden state from the left and then that from the right, and each direction touches only its own half.
/// </summary>
internal sealed class Lstm(int inputSize, int stateSize, bool isRightToLeft)
{
    /// <summary>Added to the forget gate, so that a network that has learned nothing keeps its cell.</summary>
    public const float ForgetBias = 1;

    /// <summary>Three gates and the candidate.</summary>
    public const int GateCount = 4;

    public DenseLayer FromInput { get; } = new(inputSize, GateCount * stateSize);

    public Matrix FromHidden { get; } = new(stateSize, GateCount * stateSize);

    public bool IsRightToLeft => isRightToLeft;

    public Matrix[] Matrices => [FromInput.Weights, FromInput.Bias, FromHidden];

    private int GatesWidth => GateCount * stateSize;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Trace Forward(float[] input, float[] output, int count, Scratch scratch)
    {
        var trace = new Trace(
            input,
            Gates: FromInput.Forward(input, count, scratch),
            Cells: scratch.Take(count * stateSize),
            PreviousHidden: scratch.Take(count * stateSize)
        );

        // Before the first step the cell is zero, as every row of the trace still is.
        var previousCell = StateRow(trace.Cells, PositionAt(0, count));
        for (int step = 0; step < count; step++)
        {
            int position = PositionAt(step, count);
            if (step > 0)
            {
                HiddenRow(output, PositionAt(step - 1, count)).CopyTo(StateRow(trace.PreviousHidden, position));
                var previousHidden = trace.PreviousHidden.AsSpan(position * stateSize);
                FromHidden.Apply(previousHidden, trace.Gates.AsSpan(position * GatesWidth), 1);
            }

            var cell = StateRow(trace.Cells, position);
            StepForward(GatesAt(trace, position), previousCell, cell, HiddenRow(output, position));
            previousCell = cell;
        }

        return trace;
    }

    /// <summary>
    /// Backpropagation through time: adds to the gradients of the weights and of the input. It overwrites the trace
    /// and its half of the output's gradient.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(Trace trace, float[] outputGradient, float[] inputGradient, int count, Scratch scratch)
    {
        var cellGradient = StateRow(scratch.Take(stateSize), 0);
        for (int step = count - 1; step >= 0; step--)
        {
            int position = PositionAt(step, count);
            int previous = PositionAt(step - 1, count);
            Row previousCell = step > 0 ? StateRow(trace.Cells, previous) : [];
            var cell = StateRow(trace.Cells, position);
            StepBackward(
                GatesAt(trace, position),
                previousCell,
                cell,
                HiddenRow(outputGradient, position),
                cellGradient
            );
            if (step > 0)
            {
                var previousHiddenGradient = outputGradient.AsSpan(HiddenRowIndex(previous) * stateSize);
                FromHidden.AddInputGradient(trace.Gates.AsSpan(position * GatesWidth), previousHiddenGradient, 1);
            }
        }

        FromHidden.AddWeightGradient(trace.PreviousHidden, trace.Gates, count);
        FromInput.Backward(trace.Input, trace.Gates, inputGradient, count);
    }

    /// <summary>
    /// Replaces the gates' weighted sums by their activations, and computes the cell and hidden state.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void StepForward(GateRows gates, Row previousCell, Row cell, Row hidden)
    {
        var forgetBias = Vector256.Create(ForgetBias);
        for (int i = 0; i < cell.Length; i++)
        {
            var input = Activations.Sigmoid(gates.Input[i]);
            var forget = Activations.Sigmoid(gates.Forget[i] + forgetBias);
            var output = Activations.Sigmoid(gates.Output[i]);
            var candidate = Activations.Tanh(gates.Candidate[i]);
            gates.Input[i] = input;
            gates.Forget[i] = forget;
            gates.Output[i] = output;
            gates.Candidate[i] = candidate;

            cell[i] = (forget * previousCell[i]) + (input * candidate);
            hidden[i] = output * Activations.Tanh(cell[i]);
        }
    }

    /// <summary>
    /// Replaces the gates' activations by the gradients of their weighted sums, and the gradient of this cell by that
    /// of the previous one, which is empty at the first step. The slope of a sigmoid s is s(1 − s), and that of a
    /// tanh t is 1 − t².
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void StepBackward(GateRows gates, Row previousCell, Row cell, Row hiddenGradient, Row cellGradient)
    {
        var one = Vector256<float>.One;
        for (int i = 0; i < cell.Length; i++)
        {
            var input = gates.Input[i];
            var forget = gates.Forget[i];
            var output = gates.Output[i];
            var candidate = gates.Candidate[i];
            var tanhCell = Activations.Tanh(cell[i]);
            var gradient = cellGradient[i] + (hiddenGradient[i] * output * (one - (tanhCell * tanhCell)));

            gates.Input[i] = gradient * candidate * input * (one - input);
            gates.Forget[i] = previousCell.IsEmpty ? default : gradient * previousCell[i] * forget * (one - forget);
            gates.Output[i] = hiddenGradient[i] * tanhCell * output * (one - output);
            gates.Candidate[i] = gradient * input * (one - (candidate * candidate));
            cellGradient[i] = gradient * forget;
        }
    }

    private int PositionAt(int step, int count) => isRightToLeft ? count - 1 - step : step;

    private int HiddenRowIndex(int position) => (2 * position) + (isRightToLeft ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Row HiddenRow(float[] output, int position) => StateRow(output, HiddenRowIndex(position));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Row StateRow(float[] states, int row) => Vectors.Row(states, row, stateSize);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private GateRows GatesAt(Trace trace, int position)
    {
        int first = GateCount * position;
        return new GateRows
        {
            Input = StateRow(trace.Gates, first),
            Forget = StateRow(trace.Gates, first + 1),
            Output = StateRow(trace.Gates, first + 2),
            Candidate = StateRow(trace.Gates, first + 3),
        };
    }

    /// <summary>What the backward pass needs from the forward pass. Each array has a row for each position.</summary>
    internal sealed record Trace(float[] Input, float[] Gates, float[] Cells, float[] PreviousHidden);

    private ref struct GateRows
    {
        public Row Input;
        public Row Forget;
        public Row Output;
        public Row Candidate;
    }
}
