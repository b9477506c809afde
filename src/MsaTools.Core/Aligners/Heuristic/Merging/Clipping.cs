using System.Text;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Merging;

/// <summary>Fits a row into the columns that exist, and lists the residues that have none in its insertions.</summary>
internal static class Clipping
{
    /// <param name="row">The row.</param>
    /// <param name="pair">The columns that exist, as a first row, and the row's residues as a second.</param>
    /// <param name="isLarge">
    /// Whether the kept residues are put together at each use, so that no text is held twice.
    /// </param>
    public static AlignedRow Of(AlignedRow row, Layout pair, bool isLarge)
    {
        var whole = row.Sequence;
        int width = pair.Width - pair.Rows[0].Total;
        var kept = new List<Run>();
        var dropped = new StringBuilder();
        var stretches = new List<Run>();
        int length = 0;
        int droppedAt = -1;
        foreach (var (run, isMatched) in Runs.Stretches(pair))
        {
            if (isMatched)
            {
                stretches.Extend(run with { First = length });
                kept.Add(run with { Second = length });
                length += run.Length;
                continue;
            }
            if (run.First != droppedAt)
            {
                dropped.Append(dropped.Length > 0 ? "," : "").Append(run.First.Text()).Append(':');
                droppedAt = run.First;
            }
            dropped.Append(whole.Slice(run.Second, run.Length).Text);
        }
        string Residues() => string.Concat(stretches.Select(run => whole.Slice(run.Second, run.Length).Residues));
        return row with
        {
            Sequence =
                length == whole.Length ? whole
                : isLarge ? new Sequence(whole, length, Residues)
                : whole.WithResidues(Residues()),
            Gaps = kept.ToRow(width),
            Insertions = dropped.Length > 0 ? dropped.ToString() : row.Insertions,
        };
    }
}
