namespace MsaTools;

public enum DistanceMethod
{
    Score,
    Identity,
    Kimura,
    Kmer,
    Differences,
    JukesCantor,
    Kimura2P,
    TamuraNei,
}

/// <summary>How far apart two sequences are.</summary>
public sealed class PairDistance(string first, string second, double distance, double? score, string? source = null)
{
    public string First { get; } = first;

    public string Second { get; } = second;

    public double Distance { get; } = distance;

    /// <summary>
    /// The score of the pair's alignment; null for k-mers, Differences and the models of change, which use none.
    /// </summary>
    public double? Score { get; } = score;

    public string? Source { get; } = source;

    /// <summary>Under unit cost, 1 − distance / the longer length; else null.</summary>
    public double? Similarity { get; internal init; }

    /// <summary>The share of <see cref="Sites"/> in which the two agree; null where no columns were compared.</summary>
    public double? Identity { get; internal init; }

    /// <summary>The number of columns compared; null for scores and k-mers.</summary>
    public int? Sites { get; internal init; }

    /// <summary>The first of the pair as it came in: a string, an object, a file or a sequence.</summary>
    public object? FirstInput { get; internal init; }

    public object? SecondInput { get; internal init; }

    /// <summary>The texts of sequences that have no name of their own, for the views.</summary>
    internal (string? First, string? Second) Texts { get; init; }

    private (string, string, double, double?, string?) Values => (First, Second, Distance, Score, Source);

    public override bool Equals(object? obj) => obj is PairDistance other && Values == other.Values;

    public override int GetHashCode() => Values.GetHashCode();

    public override string ToString() => $"{Texts.First ?? First} to {Texts.Second ?? Second}: {Distance.Text()}";

    /// <summary>The share of the longer text that so many edits leave alone.</summary>
    [MethodImpl(Jit.Inline)]
    internal static double Share(double edits, int longer) => longer == 0 ? 1 : 1 - (edits / longer);
}
