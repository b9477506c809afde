namespace MsaTools.Trees;

/// <summary>A sample that covers a large family, and for every sequence the nearest in it.</summary>
/// <remarks>
/// It grows in rounds. The first is spread evenly, and each later one over the sequences that the sample then explains
/// least, so that small subfamilies and extra domains get in. Time is linear in the family's size.
/// </remarks>
/// <param name="Sample">The rows in it, rising.</param>
/// <param name="Hosts">For each row, the place in the sample of its nearest.</param>
internal sealed record Cover(int[] Sample, int[] Hosts)
{
    /// <summary>The share of the family, least explained first, over which each round is spread. The last takes the very least.</summary>
    private static readonly double[] Rounds = [1, 0.3, 0.09, 0];

    /// <param name="codes">The sequences, in order of length.</param>
    /// <param name="size">How many to take; no more than there are.</param>
    /// <param name="symbols">The size of their alphabet.</param>
    /// <param name="work">How to run.</param>
    public static Cover Of(ushort[][] codes, int size, int symbols, Work work)
    {
        using var distances = IQuickDistances.Of(codes, symbols, work);
        var nearest = new (int Row, float Distance)[codes.Length];
        Array.Fill(nearest, (-1, float.PositiveInfinity));
        var sample = new SortedSet<int>();
        for (int round = 0; round < Rounds.Length; round++)
        {
            // Distance alone would favour scraps, which have little in common with anything and bring no columns.
            float[] novelty = [.. nearest.Select((own, row) => own.Distance * codes[row].Length)];
            int wanted = (size - sample.Count) / (Rounds.Length - round);
            int[] added = Spread(novelty, sample, wanted, Rounds[round]);
            sample.UnionWith(added);
            distances.ToTargets(added, (row, toAdded) =>
            {
                work.Progress("Sampling the family", (round + ((double)row / codes.Length)) / Rounds.Length);
                TakeNearer(ref nearest[row], added, toAdded);
            });
        }
        int[] rows = [.. sample];
        int[] hosts = Array.ConvertAll(nearest, own => Array.BinarySearch(rows, own.Row));
        for (int place = 0; place < rows.Length; place++)
        {
            hosts[rows[place]] = place;
        }
        return new Cover(rows, hosts);
    }

    /// <summary>So many rows that are not yet taken, evenly spaced among the most novel share of all.</summary>
    private static int[] Spread(float[] novelty, SortedSet<int> taken, int wanted, double share)
    {
        foreach (int row in taken)
        {
            novelty[row] = -1;
        }
        float[] sorted = [.. novelty];
        Array.Sort(sorted);
        float least = Math.Max(0, sorted[^Math.Max(Math.Max(1, wanted), (int)(sorted.Length * share))]);
        int[] novel = [.. Numbers.Range(novelty.Length).Where(row => novelty[row] >= least)];
        return [.. Numbers.Spaced(novel.Length, wanted).Select(place => novel[place])];
    }

    [MethodImpl(Jit.Hot)]
    private static void TakeNearer(ref (int Row, float Distance) nearest, int[] rows, float[] distances)
    {
        for (int place = 0; place < rows.Length; place++)
        {
            if (distances[place] < nearest.Distance)
            {
                nearest = (rows[place], distances[place]);
            }
        }
    }
}
