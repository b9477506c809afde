using MsaTools.Comparison.Pairwise;

namespace MsaTools.Comparison.Seeds;

/// <summary>Straightens a chain of seeds that hops between the copies of a tandem repeat.</summary>
/// <remarks>
/// Between noisy sequences the longest exact matches in a repeat lie on any of its diagonals. Where a chain leaves a
/// diagonal and comes back, the path of fewest edits, which also weighs what lies between seeds, is asked instead.
/// </remarks>
internal static class SpuriousSeedHops
{
    /// <summary>A smaller change of diagonal stays within the margin of a sweep.</summary>
    private const int LeastHop = 8;

    /// <summary>Hops belong to one stretch while they are this near, up to its greatest length.</summary>
    private const int Near = 500;
    private const int LongestStretch = 20_000;

    /// <summary>With more edits for each base, the path of fewest is a smear over unrelated stretches.</summary>
    private const double MostEdits = 0.3;

    private const int ShortestSeed = 9;

    public static List<Run> Straightened(
        List<Run> chain,
        ReadOnlySpan<byte> first,
        ReadOnlySpan<byte> second,
        Work work
    )
    {
        int Hop(int seed) => chain[seed].Diagonal - chain[seed - 1].Diagonal;
        int[] hops = [.. Numbers.Range(chain.Count).Where(seed => seed > 0 && Math.Abs(Hop(seed)) >= LeastHop)];
        bool IsInStretch(int from, int next) =>
            chain[hops[next]].First - chain[hops[next - 1]].First <= Near
            && chain[hops[next]].First - chain[hops[from]].First <= LongestStretch;

        var straight = new List<Run>(chain.Count);
        int done = 0;
        for (int from = 0, to = 1; from < hops.Length; from = to++)
        {
            while (to < hops.Length && IsInStretch(from, to))
            {
                to++;
            }
            if (!hops[from..to].Any(seed => Hop(seed) > 0) || !hops[from..to].Any(seed => Hop(seed) < 0))
            {
                continue;
            }

            // The seeds before the first hop and after the last are the stretch's anchors.
            int start = Math.Max(done, hops[from] - 1);
            int end = hops[to - 1];
            if (
                ByEdits(chain[start], chain[end], first, second, work) is { } path
                && Avoids(path, chain[(start + 1)..end])
            )
            {
                straight.AddRange(chain[done..(start + 1)]);
                path.ForEach(straight.Extend);
                done = end;
            }
        }
        chain[done..].ForEach(straight.Extend);
        return straight;
    }

    /// <summary>Whether some seed has no part in a path.</summary>
    private static bool Avoids(List<Run> path, List<Run> seeds)
    {
        var byDiagonal = path.ToLookup(run => run.Diagonal);
        return seeds.Exists(seed =>
            !byDiagonal[seed.Diagonal].Any(run => run.First < seed.FirstEnd && seed.First < run.FirstEnd)
        );
    }

    /// <summary>The exact matches on the path of fewest edits between two seeds; null if it has too many.</summary>
    private static List<Run>? ByEdits(
        Run before,
        Run after,
        ReadOnlySpan<byte> first,
        ReadOnlySpan<byte> second,
        Work work
    )
    {
        var rows = first[before.FirstEnd..after.First];
        var columns = second[before.SecondEnd..after.Second];
        int most = (int)(MostEdits * Math.Min(rows.Length, columns.Length));
        int shift = Math.Abs(rows.Length - columns.Length);
        if (most == 0 || shift > LongestStretch)
        {
            return null;
        }
        var band = Band.Around(rows.Length, columns.Length, most / 2);
        using var sweep = new MyersSweep(Widened(rows), Widened(columns), Letters.Unknown + 1, band, work);
        var (edits, path) = sweep.Align();
        if (edits > shift + most)
        {
            return null;
        }
        var exact = new List<Run>();
        foreach (var run in Runs.Matches(path))
        {
            for (int step = 0; step < run.Length; step++)
            {
                int same = rows[(run.First + step)..run.FirstEnd].CommonPrefixLength(columns[(run.Second + step)..]);
                if (same >= ShortestSeed)
                {
                    exact.Add(new Run(before.FirstEnd + run.First + step, before.SecondEnd + run.Second + step, same));
                }
                step += same;
            }
        }
        return exact;
    }

    private static ushort[] Widened(ReadOnlySpan<byte> letters) =>
        Array.ConvertAll(letters.ToArray(), letter => (ushort)letter);
}
