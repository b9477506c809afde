using MsaTools.Posteriors;

namespace MsaTools.Progressive;

/// <summary>How much of each stage a job gets, and the stages' weights.</summary>
internal sealed record Recipe
{
    /// <summary>The model for joining two profiles.</summary>
    public HmmParameters Joins { get; init; } = new();

    /// <summary>The model for all pairs of units.</summary>
    public HmmParameters Pairs { get; init; } = new();

    /// <summary>The model for all pairs once relatives are mixed in.</summary>
    public HmmParameters Extended { get; init; } = new();

    /// <summary>The most clusters to align by consistency.</summary>
    public int Units { get; init; } = 150;

    /// <summary>How often the tree is built again from the alignment.</summary>
    public int Retrees { get; init; }

    public int Extensions { get; init; }
    public int Relaxations { get; init; } = 2;
    public int Refinements { get; init; } = 1;
    public int Thirds { get; init; } = 16;
    public int MostForMatrix { get; init; } = 2000;
    public float Cutoff { get; init; } = 0.01f;
    public float LaterCutoff { get; init; } = 1f;
    public float Nearest { get; init; } = 0.5f;
    public float UnitNearest { get; init; } = 0.3f;
    public float WeightPower { get; init; } = 0.7f;
    public float KinPower { get; init; } = 1f;
    public float OwnShare { get; init; } = 0.1f;
    public float LinkPower { get; init; } = 0.5f;
    public float PairShare { get; init; } = 1f;
    public float SizePower { get; init; } = 0.01f;

    public float[] Temper(float[] weights)
    {
        float[] tempered = Array.ConvertAll(weights, weight => QuickMath.Exp(WeightPower * QuickMath.Log(weight)));
        float total = tempered.Sum();
        return Array.ConvertAll(tempered, weight => weight / total);
    }
}
