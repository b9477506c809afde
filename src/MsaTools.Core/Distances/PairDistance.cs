namespace MsaTools;

public enum DistanceMethod
{
    Score,
    Identity,
    Kimura,
    Kmer,
}

/// <summary>How far apart two sequences are.</summary>
public sealed class PairDistance(string first, string second, double distance, double? score, string? source = null)
{
    public string First { get; } = first;

    public string Second { get; } = second;

    public double Distance { get; } = distance;

    /// <summary>The score of the pair's alignment; null for k-mer distances, which align nothing.</summary>
    public double? Score { get; } = score;

    public string? Source { get; } = source;
}
