using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>A small network that corrects the protein model at each position, from the columns around it.</summary>
/// <remarks>
/// Neighbours tell helices, strands and loops apart, and so what may be matched and where gaps fall. With f a column's
/// features:
///   summary(i) = Summarise × f(i)
///   hidden(i)  = max(0, Window × summary(i − Reach … i + Reach) + Centre × f(i))
///   output(i)  = Deep × hidden(i) + Direct × f(i)
/// The weights in ContextWeights.txt come from the command "train" of tests/MsaTools.Tuning.
/// </remarks>
internal sealed class ContextNetwork
{
    public const int Reach = 7;
    public const int SummaryWidth = 8;
    public const int HiddenWidth = 32;

    /// <summary>Outputs are held within this, which keeps a sweep within a float's range whatever the input.</summary>
    public const float MostOutput = 3;

    private static readonly Lazy<ContextNetwork> Embedded = new(() =>
    {
        using var reader = new StreamReader(typeof(Layer).Assembly.GetManifestResourceStream("ContextWeights.txt")!);
        return Parse(reader.ReadToEnd());
    });

    /// <summary>A column's features are the share of each amino acid, and then these.</summary>
    private enum Feature
    {
        Present = 20,
        Deleted,
        Uncovered,
        GapStarts,
        GapEnds,
        Diversity,
        Count,
    }

    public static ContextNetwork Fitted => Embedded.Value;

    public Layer Summarise { get; } = new(FeatureWidth, FeatureWidth, SummaryWidth);
    public Layer Window { get; } = new(((2 * Reach) + 1) * SummaryWidth, SummaryWidth, HiddenWidth);
    public Layer Centre { get; } = new(FeatureWidth, FeatureWidth, HiddenWidth);
    public Layer Deep { get; } = new(HiddenWidth, HiddenWidth, ContextReading.Width);
    public Layer Direct { get; } = new(FeatureWidth, FeatureWidth, ContextReading.Width);

    public Layer[] Layers => [Summarise, Window, Centre, Deep, Direct];

    private static int FeatureWidth => (int)Feature.Count;

    /// <summary>From the weights of all layers in order, parted by white space.</summary>
    public static ContextNetwork Parse(string text)
    {
        var network = new ContextNetwork();
        string[] numbers = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        int next = 0;
        foreach (var layer in network.Layers)
        {
            for (int weight = 0; weight < layer.Weights.Length; weight++)
            {
                layer.Weights[weight] = float.Parse(numbers[next++], CultureInfo.InvariantCulture);
            }
        }
        return network;
    }

    /// <param name="profile">The side.</param>
    /// <param name="columns">The column at each position.</param>
    /// <param name="aminoAcids">For each symbol its place in <see cref="Alphabets.AminoAcids"/>, or −1.</param>
    public ContextReading Read(Profile profile, int[] columns, int[] aminoAcids) =>
        new(Run(profile, columns, aminoAcids).Outputs);

    /// <summary>As <see cref="Read"/>, with the values in between, which training needs.</summary>
    [MethodImpl(Jit.Hot)]
    public Activations Run(Profile profile, int[] columns, int[] aminoAcids)
    {
        int positions = Numbers.RoundUp(columns.Length, Layer.Batch);
        var features = new float[positions * FeatureWidth];
        for (int position = 0; position < columns.Length; position++)
        {
            Describe(profile, columns[position], aminoAcids, features.AsSpan(position * FeatureWidth, FeatureWidth));
        }

        // Zeros stand for the positions past each end.
        var summaries = new float[(positions + (2 * Reach)) * SummaryWidth];
        Summarise.AddTo(summaries.AsSpan(Reach * SummaryWidth), features, positions);

        var hidden = new float[positions * HiddenWidth];
        Window.AddTo(hidden, summaries, positions);
        Centre.AddTo(hidden, features, positions);
        Clamp(hidden, 0, float.MaxValue);

        var outputs = new float[positions * ContextReading.Width];
        Deep.AddTo(outputs, hidden, positions);
        Direct.AddTo(outputs, features, positions);
        Clamp(outputs, -MostOutput, MostOutput);
        return new Activations(features, summaries, hidden, outputs);
    }

    [MethodImpl(Jit.Hot)]
    private static void Clamp(float[] values, float least, float most)
    {
        var lower = new Vector4(least);
        var upper = new Vector4(most);
        foreach (ref var four in MemoryMarshal.Cast<float, Vector4>(values.AsSpan()))
        {
            four = Vector4.Clamp(four, lower, upper);
        }
    }

    /// <summary>Roots of shares let the first few rows that differ count for more than later ones.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Describe(Profile profile, int column, int[] aminoAcids, Span<float> features)
    {
        float residues = profile.Occupancy(column) * profile.Weight;
        float sameness = 0;
        foreach (var (symbol, weight) in profile[column])
        {
            float share = weight / residues;
            sameness += share * share;
            if (aminoAcids[symbol] >= 0)
            {
                features[aminoAcids[symbol]] = MathF.Sqrt(share);
            }
        }
        static float Root(float share) => share > 0 ? MathF.Sqrt(share) : 0;
        features[(int)Feature.Present] = 1;
        features[(int)Feature.Deleted] = Root(1 - profile.InnerOccupancy(column));
        features[(int)Feature.Uncovered] = 1 - profile.Coverage(column);
        features[(int)Feature.GapStarts] = Root(profile.GapStarts(column));
        features[(int)Feature.GapEnds] = Root(profile.GapEnds(column));
        features[(int)Feature.Diversity] = 1 - sameness;
    }

    internal sealed record Activations(float[] Features, float[] Summaries, float[] Hidden, float[] Outputs);
}
