using System.Numerics;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Heuristic.Joining.ByScore;

/// <summary>The mean cost of a row of one profile against a row of the other.</summary>
/// <remarks>
/// Substitutions and extensions are exact. Counting openings exactly is NP-hard, so, as in MAFFT, half of one is
/// charged at each end of a new gap, less the share of rows whose own gap starts or ends there. For two sequences that
/// is exact too.
/// </remarks>
internal sealed unsafe class SumOfPairsGrid : ProfileGrid
{
    public const int UsualBits = 8;

    private readonly CostTable _costs;
    private readonly float _scale;

    /// <summary>
    /// Of the second profile, by column from 1: its occupancy, and what a residue pays against its gaps.
    /// </summary>
    private readonly float* _occupancy;
    private readonly float* _gapCost;

    [MethodImpl(Jit.Hot)]
    public SumOfPairsGrid(Profile first, Profile second, CostTable costs, int mostBits = UsualBits)
        : base(first, second, costs.Size)
    {
        _costs = costs;

        // Mean costs are fractions. They are scaled by as many bits as the longest path leaves room for.
        double longestPath = (Rows + Columns + 2.0) * Math.Max(1, costs.LargestStep);
        _scale = (float)Math.ScaleB(1, Math.Min(mostBits, Math.ILogB(Gotoh.LargestNarrowCost / longestPath)));
        _occupancy = NewRow();
        _gapCost = NewRow();
        for (int column = 0; column < Columns; column++)
        {
            _occupancy[column + 1] = second.Occupancy(column);
            _gapCost[column + 1] = OwnGaps(second, column);
        }
    }

    [MethodImpl(Jit.Hot)]
    public override int* Matches(int i, int first, int last)
    {
        int terms = Prepare(i, first, last, _scale / First.Weight);
        Vector<float> residues = new(First.Occupancy(i - 1) * _scale);
        Vector<float> gaps = new(OwnGaps(First, i - 1) * _scale);
        Vector<float> half = new(0.5f);
        for (nint j = first; j <= last; j += Vector<float>.Count)
        {
            var cost = ((Sum(terms, j) + gaps) * Vector.Load(_occupancy + j)) + (residues * Vector.Load(_gapCost + j));
            Vector.ConvertToInt32(Vector.Floor(cost + half)).Store(Row + j);
        }
        return Row;
    }

    public override GapCost<int> FirstAgainstGap(int i, bool atEnd) => Gap(First, i - 1, atEnd);

    public override GapCost<int> SecondAgainstGap(int j, bool atEnd) => Gap(Second, j - 1, atEnd);

    [MethodImpl(Jit.Hot)]
    protected override float Value(int symbol, int other) => _costs[symbol, other];

    /// <summary>What a residue pays against the gaps that a column has already.</summary>
    private float OwnGaps(Profile profile, int column) =>
        ((profile.Coverage(column) - profile.Occupancy(column)) * _costs.Extend)
        + ((1 - profile.Coverage(column)) * _costs.EndExtend);

    [MethodImpl(Jit.Hot)]
    private GapCost<int> Gap(Profile profile, int column, bool atEnd)
    {
        float halfOpen = (atEnd ? _costs.EndOpen : _costs.Open) * _scale / 2;
        float extend = (atEnd ? _costs.EndExtend : _costs.Extend) * _scale;
        return new(
            (int)((halfOpen * (1 - profile.GapStarts(column))) + 0.5f),
            (int)((extend * profile.Occupancy(column)) + 0.5f),
            (int)((halfOpen * (1 - profile.GapEnds(column))) + 0.5f)
        );
    }
}
