namespace MsaTools.Comparison.Trees;

/// <summary>A sample that covers a large family, and for every sequence a near one in it: its representative.</summary>
/// <remarks>
/// It grows in rounds. The first is spread evenly, and each later one over the sequences that the sample then explains
/// least, so that small subfamilies and extra domains get in. Each row drawn then gives way to the most typical of
/// those nearest to it. Time is linear in the family's size.
/// </remarks>
/// <param name="Sample">The rows in it, rising.</param>
/// <param name="Representatives">For each row, the place in the sample of its representative.</param>
internal sealed record RepresentativeSample(int[] Sample, int[] Representatives)
{
    /// <summary>
    /// The share of the family, least explained first, over which each round is spread. The last takes the very least.
    /// </summary>
    private static readonly double[] Rounds = [1, 0.3, 0.09, 0];

    /// <param name="codes">The sequences, in order of length.</param>
    /// <param name="size">How many to take; no more than there are.</param>
    /// <param name="symbols">The size of their alphabet.</param>
    /// <param name="work">How to run.</param>
    public static RepresentativeSample Of(ushort[][] codes, int size, int symbols, Work work)
    {
        using var distances = IQuickDistances.Of(codes, symbols, work);
        var nearest = new (int Row, float Distance)[codes.Length];
        Array.Fill(nearest, (-1, float.PositiveInfinity));
        var sample = new SortedSet<int>();
        for (int round = 0; round < Rounds.Length; round++)
        {
            // Distance alone would favour scraps, which have little in common with anything and bring no columns.
            float[] novelty = [.. nearest.Select((own, row) => own.Distance * codes[row].Length)];
            int wanted = Numbers.DivideUp(size - sample.Count, Rounds.Length - round);
            int[] Novel(double share) =>
                work.Aside(codes.Length, () =>
                    MostNovel(novelty, sample, Math.Max(wanted, (int)(share * codes.Length)))
                );
            int[] pool = Novel(Rounds[round]);
            int[] added = Numbers.Spaced(pool, wanted);
            sample.UnionWith(added);

            // Only the rows of the round before are compared again. The others have a representative that explains them
            // well.
            int[] compared = round == 0 ? Numbers.Range(codes.Length) : Novel(Rounds[round - 1]);
            distances.ToTargets(compared, added, (row, toAdded) =>
            {
                work.Progress("Sampling the family", (round + ((double)row / codes.Length)) / Rounds.Length);
                TakeNearer(ref nearest[row], added, toAdded);
            });
        }
        foreach (int row in sample)
        {
            nearest[row].Row = row;
        }
        var groups = Numbers.Range(codes.Length).GroupBy(row => nearest[row].Row).ToArray();
        var inner = work.Inner;
        int[] medoids = work.Map(groups.Length, "Choosing typical sequences", group =>
            Medoid([.. groups[group]], groups[group].Key, codes, symbols, inner)
        );
        int[] rows = [.. medoids.Order()];
        var representatives = new int[codes.Length];
        foreach (var (group, medoid) in groups.Zip(medoids))
        {
            int place = Array.BinarySearch(rows, medoid);
            foreach (int row in group)
            {
                representatives[row] = place;
            }
        }
        return new RepresentativeSample(rows, representatives);
    }

    /// <summary>
    /// The member that is nearest to a few of the others. The row that was drawn has changes of its own, which would
    /// blur the sample's alignment. It still sets the least length, so that no columns are lost.
    /// </summary>
    private static int Medoid(int[] members, int drawn, ushort[][] codes, int symbols, Work work)
    {
        const int Judges = 24;
        const double LeastLength = 0.97;
        if (members.Length < 3)
        {
            return drawn;
        }
        int[] judges = Numbers.Spaced(members.Length, Judges);
        int[] candidates =
        [
            .. Numbers
                .Range(members.Length)
                .Where(member => codes[members[member]].Length >= LeastLength * codes[drawn].Length),
        ];
        var means = new float[members.Length];
        using var distances = IQuickDistances.Of([.. members.Select(row => codes[row])], symbols, work);

        // A judge is at no distance from itself, and that one does not count.
        distances.ToTargets(candidates, judges, (member, toJudges) =>
            means[member] = toJudges.Sum() / (judges.Length - (judges.Contains(member) ? 1 : 0))
        );
        return members[candidates.MinBy(member => means[member])];
    }

    /// <summary>
    /// The rows that are not yet taken and are among the so many most novel, with any that tie with the last.
    /// </summary>
    private static int[] MostNovel(float[] novelty, SortedSet<int> taken, int count)
    {
        foreach (int row in taken)
        {
            novelty[row] = -1;
        }
        float[] sorted = [.. novelty];
        Array.Sort(sorted);
        float least = Math.Max(0, sorted[^Math.Max(1, count)]);
        return [.. Numbers.Range(novelty.Length).Where(row => novelty[row] >= least)];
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
