using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// The pairwise bound: each pair's best way to finish, inside the band that a better alignment cannot leave.
/// </summary>
/// <remarks>See Spouge (1989).</remarks>
internal static class PairHeuristic
{
    /// <summary>The tables hold every alignment that costs at most the limit.</summary>
    public static AdmissibleHeuristic For(Lattice lattice, long limit, MemoryBudget budget, Work work)
    {
        var heuristic = AdmissibleHeuristic.Blind(lattice);
        var bands = Bands(lattice, Optima(lattice, work), limit);
        var inner = work.Inner;
        try
        {
            work.For(bands.Length, null, pair => heuristic.Projections[pair].Fill(bands[pair], budget, inner));
            return heuristic;
        }
        catch
        {
            heuristic.Dispose();
            throw;
        }
    }

    /// <summary>Each pair's least cost, before its factor.</summary>
    public static long[] Optima(Lattice lattice, Work work)
    {
        var inner = work.Inner;
        return work.Map(lattice.Pairs.Length, null, index =>
        {
            var pair = lattice.Pairs[index];
            using var aligner = new PairAligner(pair.Costs, inner);
            return aligner.Cost(pair.FirstCodes, pair.SecondCodes);
        });
    }

    /// <summary>
    /// Within the limit, a pair can be worse than its optimum only by what the optima of all leave to spare (Carrillo
    /// and Lipman).
    /// </summary>
    public static Band[] Bands(Lattice lattice, long[] optima, long limit)
    {
        long spare = Math.Max(0, limit - lattice.Pairs.Zip(optima, (pair, optimum) => pair.Factor * optimum).Sum());
        Band Of(LatticePair pair, long optimum) =>
            Band.Holding(
                pair.Factor == 0 ? long.MaxValue : optimum + (spare / pair.Factor),
                pair.FirstCodes.Length,
                pair.SecondCodes.Length,
                pair.Costs
            );
        return [.. lattice.Pairs.Zip(optima, Of)];
    }
}
