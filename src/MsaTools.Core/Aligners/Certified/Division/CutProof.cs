using MsaTools.Aligners.Certified.Relaxation;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>Proves cuts: runs of columns of which every alignment below some cost keeps at least one.</summary>
/// <remarks>
/// Each pair is offered a reward for each of those columns that it breaks. An alignment that breaks a whole run
/// collects the run's reward from pairs of at least a known weight. If the bound with rewards, plus that much, reaches
/// the cost, no such alignment is below it. See the lemma on cuts in docs/certificates.md.
/// </remarks>
internal static class CutProof
{
    /// <summary>
    /// Each attempt takes runs so many times as long as the one before, with less reward for a column.
    /// </summary>
    private const int Growth = 3;
    private const int Attempts = 3;

    /// <summary>
    /// At first a column's reward is this share of a typical cost: less than a shifted pair loses there.
    /// </summary>
    private const double FirstReward = 0.3;

    /// <summary>The runs of stretches that are proven to be cuts, in order. They must have their floors.</summary>
    public static List<Range> Prove(Partition partition, long cost, Work work)
    {
        var whole = partition.Whole;
        long lightest = LightestSplit(whole);
        if (lightest == 0)
        {
            return [];
        }

        // Twice the reward that would do if no pair took any up.
        double needed = 2.0 * (cost - partition.BoundOf(..)!.Value + 1) / lightest;
        double columns = needed / (FirstReward * whole.Set.Costs.Typical);
        for (int attempt = 0; attempt < Attempts; attempt++, columns = Growth * Math.Max(columns, Borders.UsualMargin))
        {
            var cuts = Candidates(partition.Stretches, columns);
            if (cuts.Count == 0 || BoundOfBreaking(partition, cuts, needed, work) >= cost)
            {
                return cuts;
            }
        }
        return [];
    }

    /// <summary>
    /// A bound for the alignments that break every firm column of one of some runs, for a reward in all.
    /// </summary>
    public static long BoundOfBreaking(Partition partition, List<Range> cuts, double reward, Work work)
    {
        var whole = partition.Whole;
        var rewards = new long[partition.Stretches.Count];
        long least = long.MaxValue;
        foreach (var cut in cuts)
        {
            int columns = partition.Stretches.Take(cut).Sum(stretch => stretch.FirmColumns.Length);
            long each = (long)(reward * whole.Fine / columns);
            rewards.AsSpan(cut).Fill(each);
            least = Math.Min(least, each * columns);
        }
        var bound = BoundSweep.Run(partition, rewards, work).Floors.Aggregate(Int128.Zero, (sum, floor) => sum + floor);
        return whole.RoundedUp(bound + ((Int128)least * LightestSplit(whole)));
    }

    /// <summary>On each side of a dispute, the nearest undisputed stretches that have enough firm columns.</summary>
    private static List<Range> Candidates(IReadOnlyList<Stretch> stretches, double columns)
    {
        // The last stretch of a run that starts at one and goes in a direction; null if a dispute or the end comes
        // first.
        int? Reach(int first, int step)
        {
            int found = 0;
            for (
                int index = first;
                index >= 0 && index < stretches.Count && !stretches[index].IsDisputed;
                index += step
            )
            {
                if ((found += stretches[index].FirmColumns.Length) >= Math.Max(1, columns))
                {
                    return index;
                }
            }
            return null;
        }
        List<Range> cuts = [];
        for (int index = 0; index < stretches.Count; index++)
        {
            if (!stretches[index].IsDisputed)
            {
                continue;
            }
            if (Reach(index - 1, -1) is { } first && (cuts.Count == 0 || cuts[^1].End.Value <= first))
            {
                cuts.Add(first..index);
            }
            if (Reach(index + 1, 1) is { } last)
            {
                cuts.Add((index + 1)..(last + 1));
            }
        }
        return cuts;
    }

    /// <summary>However the rows are split in two, the pairs across weigh at least this much.</summary>
    private static long LightestSplit(PairSum whole)
    {
        if (!whole.IsUniform)
        {
            return (whole.Count - 1) * Numbers.Pairs(whole.Count).Min(rows => whole.Weight(rows.First, rows.Second));
        }

        // The product of the two sides' weights is least with the lightest row alone.
        int row = Enumerable.Range(0, whole.Count).MinBy(whole.Terms.RowWeight);
        return Enumerable
            .Range(0, whole.Count)
            .Sum(other => other == row ? 0 : whole.Weight(Math.Min(row, other), Math.Max(row, other)));
    }
}
