using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>Where all rows spell the same runs of bases, but at other lengths, puts each run under its own.</summary>
/// <remarks>
/// Runs grow and shrink far more often than other gaps open, so that a join takes the AA in GGAAGGGG and GGGGAAGG for
/// substitutions.
/// </remarks>
internal static class RunAligner
{
    private const int LongestWindow = 200;

    /// <summary>A window needs a run this long, and a run between two others.</summary>
    private const int LongRun = 4;
    private const int FewestRuns = 3;

    private const double LeastAgreement = 0.8;

    /// <summary>Null if nothing changes.</summary>
    public static Layout? Realigned(byte[][] sets, Layout layout, BaseCounts counts, Work work)
    {
        var windows = new List<Window>();
        foreach (var (start, end, mixed) in Candidates(counts, sets.Length, layout.Width))
        {
            work.ThrowIfStopped();

            // One mixed column that would take more room is a plain substitution.
            if (Window.Of(sets, layout, start, end) is { } window && (mixed > 1 || window.Growth <= 0))
            {
                windows.Add(window);
            }
        }
        if (windows.Count == 0)
        {
            return null;
        }
        int width = layout.Width + windows.Sum(window => window.Growth);
        return Layout.FromColumns(work.Map(sets.Length, null, row => Moved(layout.Columns(row), row, windows)), width);
    }

    /// <summary>The stretches with gaps and mismatches between two places that no row's run crosses.</summary>
    [MethodImpl(Jit.Hot)]
    private static List<(int Start, int End, int Mixed)> Candidates(BaseCounts counts, int rows, int width)
    {
        var candidates = new List<(int, int, int)>();
        int start = 0;
        int mixed = 0;
        bool hasGap = false;
        byte before = Letters.Unknown;
        for (int column = 0; column <= width; column++)
        {
            bool isFull = column < width && counts.Known(column) == rows;
            byte solid = isFull ? counts.Spelled(column, LeastAgreement) : Letters.Unknown;
            bool isCut =
                solid != Letters.Unknown
                && before != Letters.Unknown
                && counts.Of(column, before) == 0
                && counts.Of(column - 1, solid) == 0;
            if (column == width || isCut)
            {
                if (hasGap && mixed > 0 && column - start <= LongestWindow)
                {
                    candidates.Add((start, column, mixed));
                }
                start = column;
                mixed = 0;
                hasGap = false;
            }
            mixed += column < width && counts.IsMixed(column) ? 1 : 0;
            hasGap |= !isFull;
            before = solid;
        }
        return candidates;
    }

    private static int[] Moved(int[] columns, int row, List<Window> windows)
    {
        int residue = 0;
        int shift = 0;
        foreach (var window in windows)
        {
            for (; columns[residue] < window.Start; residue++)
            {
                columns[residue] += shift;
            }
            int end = window.Start + shift;
            foreach (var (length, room) in window.Lengths[row].Zip(window.Rooms))
            {
                end += room;
                for (int column = end - length; column < end; column++)
                {
                    columns[residue++] = column;
                }
            }
            shift += window.Growth;
        }
        for (; residue < columns.Length; residue++)
        {
            columns[residue] += shift;
        }
        return columns;
    }

    /// <summary>Some columns, and the length of each run in each row there.</summary>
    private sealed record Window(int Start, int End, int[][] Lengths)
    {
        public int[] Rooms { get; } = [.. Lengths[0].Select((_, run) => Lengths.Max(row => row[run]))];

        public int Growth => Rooms.Sum() - (End - Start);

        /// <summary>Null unless all rows have the same runs.</summary>
        public static Window? Of(byte[][] sets, Layout layout, int start, int end)
        {
            var lengths = new int[sets.Length][];
            byte[] first = [];
            for (int row = 0; row < sets.Length; row++)
            {
                int Before(int column) => layout.Rows[row].ResiduesBefore(column);
                byte[] own = sets[row][Before(start)..Before(end)];
                int[] heads = [.. Numbers.Range(own.Length).Where(i => i == 0 || own[i] != own[i - 1])];
                byte[] bases = Array.ConvertAll(heads, head => own[head]);
                first = row == 0 ? bases : first;
                if (bases.Length < FewestRuns || !bases.AsSpan().SequenceEqual(first))
                {
                    return null;
                }
                lengths[row] = [.. heads.Zip(heads.Skip(1).Append(own.Length), (head, next) => next - head)];
            }
            return Array.Exists(lengths, row => row.Max() >= LongRun) ? new Window(start, end, lengths) : null;
        }
    }
}
