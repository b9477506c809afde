using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;

namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>An alignment near the relaxation's flows: each row in turn takes the matches with the most flow.</summary>
internal static class FlowRounding
{
    /// <summary>A full share of the heaviest pair weighs this much in a chain.</summary>
    private const double Whole = 1 << 24;

    public static Layout Align(PairSum sum, OrderFlows flows, int[] order, Work work)
    {
        double heaviest = Math.Max(1, Numbers.Pairs(sum.Count).Max(rows => sum.Weight(rows.First, rows.Second)));
        Part Alone(int row) => new([row], ResidueColumns.Of(Layout.Single(sum.Set.Codes[row].Length)));
        var placed = Alone(order[0]);
        foreach (int row in order.Skip(1))
        {
            work.ThrowIfStopped();
            Dictionary<int, double>[] gains = [.. sum.Set.Codes[row].Select(_ => new Dictionary<int, double>())];
            foreach (var (other, columns) in placed.Rows.Zip(placed.ResidueColumns.Columns))
            {
                double weight = Whole * sum.Weight(Math.Min(row, other), Math.Max(row, other)) / heaviest;
                flows.ForEachMatch(row, other, (i, j, share) =>
                    gains[i][columns[j]] = gains[i].GetValueOrDefault(columns[j]) + (weight * share)
                );
            }
            var chain = new MatchChain(gains.Length, placed.ResidueColumns.Width);
            for (int i = 0; i < gains.Length; i++)
            {
                foreach (var (column, gain) in gains[i])
                {
                    chain.Add(i, column, (long)gain + 1);
                }
            }
            placed = Part.Join(Alone(row), placed, chain.ToPath(overlay: false));
        }
        return placed.ResidueColumns.ToLayout().Reorder(placed.Rows);
    }
}
