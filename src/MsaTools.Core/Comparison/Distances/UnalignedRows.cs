using MsaTools.Comparison.Pairwise;

namespace MsaTools.Comparison.Distances;

/// <summary>Records of one length without gaps may be an alignment, or may only have been trimmed alike.</summary>
internal static class UnalignedRows
{
    private const int MostRows = 200;
    private const int MostColumns = 2000;

    /// <summary>Warns if a few gaps would remove most of some row's differences from the first.</summary>
    public static void Warn(Alignment alignment, Work work)
    {
        const int TooFewToTell = 10;
        if (alignment.Rows.Any(row => row.Gaps.Total > 0))
        {
            return;
        }
        int width = Math.Min(MostColumns, alignment.Length);
        Sequence[] starts =
        [
            .. Numbers.Spaced(alignment.Count, MostRows).Select(row => alignment.Rows[row].Sequence.Slice(0, width)),
        ];
        var set = new EncodedSet(starts, ScoringScheme.UnitCost);
        using var aligner = new PairAligner(set.Costs, work.Inner);
        for (int row = 1; row < set.Count; row++)
        {
            int different = set.Codes[0].Zip(set.Codes[row]).Count(pair => pair.First != pair.Second);
            if (different > TooFewToTell && aligner.Cost(set.Codes[0], set.Codes[row]) < different / 3)
            {
                work.Warn(
                    MsaWarning.RowsShifted,
                    $"{alignment.Source}: The records are of one length, so they are compared as they stand, "
                        + $"but {Names.Quote(starts[row].Name)} looks shifted against "
                        + $"{Names.Quote(starts[0].Name)}. Pipe in Invoke-ProgressiveAlignment to align them first."
                );
                return;
            }
        }
    }
}
