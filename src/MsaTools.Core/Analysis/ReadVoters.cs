namespace MsaTools.Analysis;

/// <summary>How many rows have a say in each column, where the rows are reads from different places.</summary>
/// <remarks>
/// If most rows begin together, that is where the sequence begins, and their leading gaps vote against one row's flank.
/// If they begin all over, a leading gap only says that the read does not reach there. The same goes for ends.
/// </remarks>
internal static class ReadVoters
{
    /// <summary>Rows begin together within this share of the median row's span, or else this many columns.</summary>
    private const double TogetherShare = 0.1;
    private const int TogetherColumns = 20;

    /// <summary>Two rows or more that begin early are no accident, if they are more than this share of all.</summary>
    private const double EarlyShare = 0.2;

    /// <summary>A row that begins this near the edge still votes there, against another's stray first base.</summary>
    private const int StrayColumns = 3;

    /// <summary>The count for each column, or null if the rows begin and end together, so that all vote.</summary>
    public static int[]? Of(Alignment alignment)
    {
        int width = alignment.Length;
        var spans = alignment
            .Rows.Where(row => row.Sequence.Length > 0)
            .Select(row => row.Gaps.Span(row.Sequence.Length))
            .ToArray();
        if (spans.Length == 0)
        {
            return null;
        }
        int median = spans.Select(span => span.End - span.Start).Order().ElementAt(spans.Length / 2);
        double slack = Math.Max(TogetherColumns, TogetherShare * median);
        int[] starts = [.. spans.Select(span => span.Start).Order()];
        int[] ends = [.. spans.Select(span => width - span.End).Order()];

        // A row with a flank covers what the others do. One that sticks out here and falls short there is a read.
        bool IsShifted((int Start, int End) span)
        {
            int late = span.Start - starts[spans.Length / 2];
            int early = width - span.End - ends[spans.Length / 2];
            return Math.Min(late, early) < -slack && Math.Max(late, early) > slack;
        }
        bool areShifted = spans.Count(IsShifted) > EarlyShare * spans.Length;
        if (!areShifted && !AreScattered(starts, slack) && !AreScattered(ends, slack))
        {
            return null;
        }

        // These are reads, and a few of those may end near each other by chance.
        bool startsVary = areShifted || AreScattered(starts, StrayColumns);
        bool endsVary = areShifted || AreScattered(ends, StrayColumns);
        var voters = new int[width + 1];
        foreach (var (start, end) in spans)
        {
            voters[startsVary && start > StrayColumns ? start : 0]++;
            voters[endsVary && width - end > StrayColumns ? end : width]--;
        }
        for (int column = 1; column < width; column++)
        {
            voters[column] += voters[column - 1];
        }
        return voters;
    }

    /// <param name="margins">Each row's distance from one edge of the alignment, in rising order.</param>
    /// <param name="slack">How far apart rows may be and still be together.</param>
    private static bool AreScattered(int[] margins, double slack)
    {
        int median = margins[margins.Length / 2];
        int together = margins.Count(margin => Math.Abs(margin - median) <= slack);
        int early = margins.Count(margin => margin < median - slack);
        return 2 * together <= margins.Length || (early > 1 && early > EarlyShare * margins.Length);
    }
}
