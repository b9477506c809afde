using System.Globalization;
using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Planning;
using MsaTools.Foundation.Simd;

namespace MsaTools.Tuning;

/// <summary>Fits the context network so that the references' matches are as probable as can be, by AdamW.</summary>
/// <remarks>
/// A lesson's loss is the log total of all paths, less that of the paths through its matches. Columns that the
/// reference does not assess are free.
/// </remarks>
internal sealed class Trainer(Lessons[] fitted, Lessons[] watched)
{
    private const int Batch = 6;
    private const float LearningRate = 0.003f;
    private const float Dropped = 0.25f;

    /// <summary>The direct layer cannot learn a family by heart, and is held back less.</summary>
    private const float Decay = 0.3f;
    private const float DirectDecay = 0.05f;
    private const float Momentum = 0.9f;
    private const float Memory = 0.995f;

    /// <summary>Larger lessons are passed over, as they cost more than they teach.</summary>
    private const int MostCells = 160_000;
    private const int FewestMatches = 10;

    private readonly ContextNetwork _whole = new();

    /// <summary>The network that lessons see: the whole one with some inputs of its inner layers dropped.</summary>
    private readonly ContextNetwork _network = new();
    private readonly PathCounts _counts = new();
    private readonly Dictionary<Lessons, PairModel> _models = [];

    public static IEnumerable<string> Lines(ContextNetwork network) =>
        network
            .Layers.SelectMany(layer => layer.Weights.Chunk(layer.Outputs))
            .Select(row =>
                string.Join(' ', row.Select(weight => weight.ToString("0.###", CultureInfo.InvariantCulture)))
            );

    public ContextNetwork Train(int lessons)
    {
        const int Reports = 2;
        var random = new Random(1);
        foreach (var layer in _whole.Layers)
        {
            // The outputs start near 0, where the model is the one without a network.
            float spread =
                layer.Outputs == ContextReading.Width ? 0.05f
                : layer == _whole.Window ? 0.15f
                : 0.5f;
            for (int weight = 0; weight < layer.Weights.Length; weight++)
            {
                layer.Weights[weight] = spread * ((2 * random.NextSingle()) - 1);
            }
        }
        Lessons[] pool = [.. fitted.SelectMany(family => Enumerable.Repeat(family, family.Draws))];
        var means = new ContextNetwork();
        var squares = new ContextNetwork();
        int steps = lessons / Batch;
        for (int step = 0; step <= steps; step++)
        {
            if (step > 0 && step % (steps / Reports) == 0)
            {
                Thin(0, random);
                Console.Error.WriteLine(
                    $"{step * Batch}: loss {MeanLoss([.. fitted.Where((_, i) => i % 4 == 0)]):F4}, held out "
                        + $"{MeanLoss(watched):F4}"
                );
            }
            float[][] factors = Thin(Dropped, random);
            var gradients = new ContextNetwork();
            for (int lesson = 0; lesson < Batch; lesson++)
            {
                Learn(pool[random.Next(pool.Length)], random, gradients);
            }
            float learningRate = LearningRate * Math.Min(1, (step + 1) / 100f) * (1 - ((float)step / steps));
            Descend(gradients, factors, means, squares, learningRate, step);
        }
        return _whole;
    }

    /// <summary>Adds a layer's gradients to those of its weights and, if wanted, of its inputs.</summary>
    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private static unsafe void Back(
        Layer layer,
        Layer gradients,
        float[] inputs,
        ReadOnlySpan<float> byOutputs,
        int positions,
        float[] byInputs = null
    )
    {
        fixed (float* allOutputs = byOutputs)
        fixed (float* allInputs = inputs)
        fixed (float* byWeights = gradients.Weights)
        fixed (float* weights = layer.Weights)
        {
            for (int position = 0; position < positions; position++)
            {
                float* byOutput = allOutputs + (position * layer.Outputs);
                for (int input = 0; input < layer.Inputs; input++)
                {
                    int place = (position * layer.Stride) + input;
                    if (allInputs[place] == 0)
                    {
                        // It is an absent feature, padding or an inactive unit, none of which passes a slope on.
                        continue;
                    }
                    var value = Floats.Of(allInputs[place]);
                    System.Numerics.Vector4 sum = default;
                    for (
                        int output = 0, weight = input * layer.Outputs;
                        output < layer.Outputs;
                        output += Floats.Count, weight += Floats.Count
                    )
                    {
                        var slope = Floats.Load(byOutput + output);
                        (Floats.Load(byWeights + weight) + (value * slope)).Store(byWeights + weight);
                        var products = slope * Floats.Load(weights + weight);
                        sum += ((System.Numerics.Vector4*)&products)[0] + ((System.Numerics.Vector4*)&products)[1];
                    }
                    if (byInputs is not null)
                    {
                        byInputs[place] += System.Numerics.Vector4.Dot(sum, System.Numerics.Vector4.One);
                    }
                }
            }
        }
    }

    /// <summary>
    /// Dropout, without which the network learns the families by heart. Returns the factor of each weight.
    /// </summary>
    private float[][] Thin(float dropped, Random random) => [.. _whole.Layers.Zip(_network.Layers, (whole, thinned) =>
            {
                float share = whole == _whole.Window || whole == _whole.Deep ? dropped : 0;
                var factors = new float[whole.Weights.Length];
                for (int input = 0; input < whole.Inputs; input++)
                {
                    factors
                        .AsSpan(input * whole.Outputs, whole.Outputs)
                        .Fill(random.NextSingle() < share ? 0 : 1 / (1 - share));
                }
                for (int weight = 0; weight < factors.Length; weight++)
                {
                    thinned.Weights[weight] = whole.Weights[weight] * factors[weight];
                }
                return factors;
            })];

    /// <summary>Over the same few lessons of each family every time.</summary>
    private double MeanLoss(Lessons[] families)
    {
        var random = new Random(2);
        return families.SelectMany(family => Enumerable.Range(0, 3).Select(_ => Learn(family, random, null))).Average()
            ?? double.NaN;
    }

    /// <summary>
    /// Draws a lesson, and adds its gradients if they are wanted. Returns its loss for each match, or null if it was
    /// passed over.
    /// </summary>
    private double? Learn(Lessons family, Random random, ContextNetwork gradients)
    {
        if (!_models.TryGetValue(family, out var model))
        {
            _models[family] = model = family.Setting.Model(
                FittedParameters.Of(Alphabet.Protein) with
                {
                    Network = _network,
                }
            );
        }
        var lesson = family.Draw(random);
        int Positions(Profile profile) => profile.ColumnsWith(model.Parameters.LeastOccupancy, 0).Length;
        if ((long)Positions(lesson.First) * Positions(lesson.Second) > MostCells)
        {
            return null;
        }
        var first = new HmmSide(lesson.First, model);
        var second = new HmmSide(lesson.Second, model);
        (int First, int Second)[] matches =
        [
            .. lesson
                .Matches.Select(match =>
                    (
                        First: Array.BinarySearch(first.Columns, match.First),
                        Second: Array.BinarySearch(second.Columns, match.Second)
                    )
                )
                .Where(match => match is { First: >= 0, Second: >= 0 }),
        ];
        if (matches.Length < FewestMatches)
        {
            return null;
        }
        var byFirst = new float[first.Length * ContextReading.Width];
        var bySecond = new float[second.Length * ContextReading.Width];
        _counts.Load(first, second);
        double loss =
            _counts.Add([], 1, new(byFirst), new(bySecond)) - _counts.Add(matches, -1, new(byFirst), new(bySecond));
        if (!double.IsFinite(loss))
        {
            return null;
        }
        if (gradients is not null)
        {
            // A lesson that is far off, as where the reference itself is doubtful, must not outweigh the rest.
            const double UsualLoss = 20;
            float weight = (float)(1 / Math.Sqrt(UsualLoss + loss));
            Back(first, byFirst, weight, gradients);
            Back(second, bySecond, weight, gradients);
        }
        return loss / matches.Length;
    }

    private void Back(HmmSide side, float[] byOutputs, float weight, ContextNetwork gradients)
    {
        var (features, summaries, hidden, outputs) = _network.Run(side.Profile, side.Columns, side.Model.AminoAcids);
        for (int output = 0; output < byOutputs.Length; output++)
        {
            // An output at its limit is not pushed further.
            bool isStuck =
                Math.Abs(outputs[output]) == ContextNetwork.MostOutput && outputs[output] * byOutputs[output] < 0;
            byOutputs[output] *= isStuck ? 0 : weight;
        }
        var byHidden = new float[hidden.Length];
        var bySummaries = new float[summaries.Length];
        Back(_network.Direct, gradients.Direct, features, byOutputs, side.Length);
        Back(_network.Deep, gradients.Deep, hidden, byOutputs, side.Length, byHidden);
        Back(_network.Centre, gradients.Centre, features, byHidden, side.Length);
        Back(_network.Window, gradients.Window, summaries, byHidden, side.Length, bySummaries);
        Back(
            _network.Summarise,
            gradients.Summarise,
            features,
            bySummaries.AsSpan(ContextNetwork.Reach * ContextNetwork.SummaryWidth),
            side.Length
        );
    }

    private void Descend(
        ContextNetwork gradients,
        float[][] factors,
        ContextNetwork means,
        ContextNetwork squares,
        float learningRate,
        int step
    )
    {
        float remembered = 1 - MathF.Pow(Memory, step + 1);
        for (int layer = 0; layer < gradients.Layers.Length; layer++)
        {
            float[] weights = _whole.Layers[layer].Weights;
            float decay = _whole.Layers[layer] == _whole.Direct ? DirectDecay : Decay;
            float[] slope = gradients.Layers[layer].Weights;
            float[] mean = means.Layers[layer].Weights;
            float[] square = squares.Layers[layer].Weights;
            for (int i = 0; i < weights.Length; i++)
            {
                slope[i] *= factors[layer][i];
                mean[i] += (1 - Momentum) * (slope[i] - mean[i]);
                square[i] += (1 - Memory) * ((slope[i] * slope[i]) - square[i]);
                weights[i] -=
                    learningRate * ((mean[i] / (MathF.Sqrt(square[i] / remembered) + 1e-8f)) + (decay * weights[i]));
            }
        }
    }
}
