using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;

namespace MsaTools.Aligners.Planning;

/// <summary>How much of each stage a job gets, and the stages' weights.</summary>
internal sealed record AlignerParameters
{
    public required HmmParameters Model { get; init; }

    /// <summary>If set, the model reads each position's surroundings.</summary>
    public ContextNetwork? Network { get; init; }

    /// <summary>The most sequences that are aligned up one tree, where the model leads.</summary>
    public int MostJoined { get; init; } = Planner.MostJoinedRows;

    /// <summary>Of more sequences so many are aligned, and the others are placed on those.</summary>
    public int Backbone { get; init; } = Planner.MostJoinedRows;

    /// <summary>If set, each sequence is folded, and matches are weighed by structure too.</summary>
    public FoldingParameters? Folding { get; init; }

    /// <summary>The model of the route for nucleotides.</summary>
    public EvolutionParameters Bases { get; init; } = new();

    /// <summary>The most clusters to align by consistency.</summary>
    public int Units { get; init; } = Planner.MostUnits;

    /// <summary>Rounds of the consistency transform.</summary>
    public int Relaxations { get; init; } = 2;

    /// <summary>Rounds of cutting each edge of the tree and joining the two sides again.</summary>
    public int Refinements { get; init; } = 1;

    /// <summary>The most third units that speak for one pair.</summary>
    public int Thirds { get; init; } = 16;

    /// <summary>Smaller match probabilities are dropped.</summary>
    public float Cutoff { get; init; } = 0.01f;

    /// <summary>How far the tree over the units leans from average to single linkage.</summary>
    public float Nearest { get; init; } = 0.3f;

    /// <summary>Tree weights are raised to this power, which evens them out.</summary>
    public float WeightPower { get; init; } = 0.7f;

    /// <summary>A third unit counts by the sureness of its two links, to this power.</summary>
    public float LinkPower { get; init; } = 0.5f;

    /// <summary>How much a pair's own probabilities count beside those by way of thirds.</summary>
    public float PairShare { get; init; } = 1f;

    public float[] Temper(float[] weights)
    {
        float[] tempered = Array.ConvertAll(weights, weight => QuickMath.Power(weight, WeightPower));
        float total = tempered.Sum();
        return Array.ConvertAll(tempered, weight => weight / total);
    }
}
