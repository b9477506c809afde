using System.Numerics;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>The path through a narrow grid that has most matches right, on average over all paths.</summary>
/// <remarks>
/// The model's own score counts a little too, so that gaps stay whole where the matches are in doubt.
/// See Holmes and Durbin (1998).
/// </remarks>
internal static unsafe class PosteriorDecoder
{
    /// <returns>The matches, and the log-odds in nats that the two sides are related at all.</returns>
    public static (List<Run> Matches, float Nats) Of(Grid grid, Work work)
    {
        // Between close relatives doubt comes from repeats, where the likeliest path is right but for a shift.
        float doubt = Math.Min(1, grid.Distance / grid.Parameters.DoubtfulDistance);
        float weight = doubt * grid.Parameters.PosteriorWeight * BestPath.PointsPerNat;
        float* bonuses = Bonuses(grid, weight, doubt * grid.Parameters.LeastPosterior, work, out float nats);
        return (Traceback.Best(grid, bonuses, work).Matches, nats);
    }

    /// <summary>
    /// Writes the probability of each match of a path in the grid, at its position on the second side.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static void Weigh(Grid grid, List<Run> path, float[] probabilities, Work work)
    {
        const float Certain = 1 << 20;
        float* table = Bonuses(grid, Certain, 0, work, out _);
        foreach (var run in path)
        {
            var cells = run.Shift(1 - grid.Window.Top, 1 - grid.Window.Left);
            for (int step = 0; step < run.Length; step++)
            {
                probabilities[run.Second + step] = table[grid.Cell(cells.First + step, cells.Second + step)] / Certain;
            }
        }
    }

    /// <summary>A table of weight × (the match's probability − least), in whole points.</summary>
    /// <remarks>
    /// Nothing is taken off for N, whose place is never sure, and which must not be left unmatched for that.
    /// </remarks>
    [MethodImpl(Jit.Hot)]
    private static float* Bonuses(Grid grid, float weight, float least, Work work, out float nats)
    {
        var forward = new BandedPairHmm<AllPaths>(grid, 1, null, work);
        var backward = new BandedPairHmm<AllPaths>(grid, -1, null, work);
        int exponent = int.MinValue;
        foreach (var (i, j, _) in grid.Ends())
        {
            exponent = Math.Max(exponent, forward.Exponents[i + j]);
        }
        double total = double.Epsilon;
        foreach (var (i, j, odds) in grid.Ends())
        {
            total += Math.ScaleB((double)odds * forward.Match[grid.Cell(i, j)], forward.Exponents[i + j] - exponent);
        }

        nats = (exponent + Math.ILogB(total)) * QuickMath.Ln2;

        float* table = forward.Match;
        var one = Vector<float>.One;
        for (int d = 0; d <= grid.LastAntidiagonal; d++)
        {
            // Each factor gets half of the scale, as the whole may not fit in a float.
            double scale = Math.ScaleB(1 / total, forward.Exponents[d] + backward.Exponents[d + 2] - exponent);
            float half = (float)Math.Sqrt(Math.Min(scale, 1e70));
            float* cells = table + grid.Origin(d);
            float* onward = backward.Exit + grid.Origin(d + 2) + 1;
            for (int i = grid.FirstRow(d), last = grid.LastRow(d); i <= last; i += Vector<float>.Count)
            {
                var probability = Vector.Load(cells + i) * half * (Vector.Load(onward + i) * half);
                probability = Vector.ConditionalSelect(Vector.LessThan(probability, one), probability, one);
                var known = Vector.Load(grid.First.Known + i) * Vector.Load(grid.Second.Known + grid.FarColumn - d + i);
                Vector.Floor((probability - (known * least)) * weight).Store(cells + i);
            }
        }
        return table;
    }
}
