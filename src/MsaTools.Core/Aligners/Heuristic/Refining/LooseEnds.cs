using MsaTools.Aligners.Heuristic.Joining;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>
/// Attaches the last few residues of a row that a join left far from the rest, on a match that chance explains.
/// </summary>
internal static class LooseEnds
{
    private const int LongestStub = 3;

    /// <summary>
    /// A stub is loose if the gap that parts it from its row has this many columns for each of its residues.
    /// </summary>
    private const int ColumnsPerResidue = 10;

    public static Draft Attach(Draft draft)
    {
        int width = draft.Layout.Width;
        var layout = new Layout(width, Array.ConvertAll(draft.Layout.Rows, row => Attach(row, width - row.Total)));
        int[] residues = layout.ResiduesByColumn();
        return draft with
        {
            Layout = layout.WithoutEmptyColumns(),
            Confidence = draft.Confidence?.Where((_, column) => residues[column] > 0).ToArray(),
        };
    }

    /// <summary>The gaps of a row with so many residues. The columns that a stub leaves may then be empty.</summary>
    public static Gaps Attach(Gaps gaps, int residues)
    {
        var runs = gaps.Runs;
        int first = Array.FindIndex(runs, run => run.Slot > 0);
        int last = Array.FindLastIndex(runs, run => run.Slot < residues);
        if (first < 0 || first > last || residues <= 2 * LongestStub)
        {
            return gaps;
        }
        static bool IsLoose(int stub, GapRun gap) => stub <= LongestStub && gap.Length >= ColumnsPerResidue * stub;
        var attached = new Gaps.Builder(runs.Length);
        for (int run = 0; run < runs.Length; run++)
        {
            int slot =
                run == first && IsLoose(runs[run].Slot, runs[run]) ? 0
                : run == last && IsLoose(residues - runs[run].Slot, runs[run]) ? residues
                : runs[run].Slot;
            attached.Add(slot, runs[run].Length);
        }
        return attached.Build().StoredLike(gaps);
    }
}
