namespace Leftcorner.Treebanks;

/// <summary>A sequence to learn from. Where its labels are only partly known, several are right.</summary>
internal sealed record SequenceExample(int Length, PositionFeatures Features, LabelFilter IsRight);

/// <summary>
/// The averaged structured perceptron, with a margin and feature dropout. It labels each example, and where that is
/// wrong it moves the weights towards the best of the right labellings. The result is the mean of the weights over
/// all steps, which does better on new text than the last weights do.
/// </summary>
internal sealed class AveragedPerceptron
{
    /// <summary>The chance that a feature is left out of a step, so that no weight comes to rely on another.</summary>
    private const float DropoutRate = 0.15f;

    private readonly SequenceLabeller model;
    private readonly SplitMix64 random;
    private readonly uint[] buffer = new uint[FeatureList.Capacity];

    /// <summary>
    /// For each weight, the sum of its changes, each times the step that made it. The mean weight is the last weight
    /// less this over the number of steps, so a step need not visit the weights that it leaves alone.
    /// </summary>
    private readonly double[] timedChanges;

    private double step = 1;

    private AveragedPerceptron(SequenceLabeller model, SplitMix64 random)
    {
        this.model = model;
        this.random = random;
        timedChanges = new double[model.Weights.Length];
    }

    public static void Train(
        SequenceLabeller model,
        string stage,
        SequenceExample[] examples,
        int epochs,
        TrainingRun run
    )
    {
        var perceptron = new AveragedPerceptron(model, run.Random);
        foreach (var (example, _) in run.Epochs(stage, examples, epochs))
        {
            perceptron.Learn(example);
        }

        perceptron.Average();
    }

    private void Learn(SequenceExample example)
    {
        uint[][] features = new uint[example.Length][];
        for (int i = 0; i < features.Length; i++)
        {
            features[i] = DropSome(example.Features(i, buffer));
        }

        PositionFeatures kept = (position, _) => features[position];
        int[] gold = Viterbi.BestLabels(model, example.Length, kept, example.IsRight);
        int[] predicted = Viterbi.BestLabels(model, example.Length, kept, gold: gold);
        for (int i = 0; i < gold.Length; i++)
        {
            bool isWrong = gold[i] != predicted[i];
            if (isWrong)
            {
                foreach (uint feature in features[i])
                {
                    Update(feature, gold[i], 1);
                    Update(feature, predicted[i], -1);
                }
            }

            bool isTransitionWrong = i > 0 && (isWrong || gold[i - 1] != predicted[i - 1]);
            if (isTransitionWrong)
            {
                Update(SequenceLabeller.TransitionFrom(gold[i - 1]), gold[i], 1);
                Update(SequenceLabeller.TransitionFrom(predicted[i - 1]), predicted[i], -1);
            }
        }

        step++;
    }

    private uint[] DropSome(ReadOnlySpan<uint> features)
    {
        // The features may lie in the buffer themselves, but none is overwritten before it is read.
        int count = 0;
        foreach (uint feature in features)
        {
            // Counting by a bit spares a branch that the processor could not predict.
            bool isKept = random.Next() >= DropoutRate;
            buffer[count] = feature;
            count += (int)Bits.Of(isKept);
        }

        return buffer[..count];
    }

    private void Update(uint feature, int label, float change)
    {
        int index = model.IndexOf(feature, label);
        model.Weights[index] += change;
        timedChanges[index] += change * step;
    }

    private void Average()
    {
        for (int i = 0; i < timedChanges.Length; i++)
        {
            model.Weights[i] -= (float)(timedChanges[i] / step);
        }
    }
}
