using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Certified.Relaxation;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>An alignment as stretches side by side.</summary>
/// <remarks>
/// A border is only a guess that a best alignment passes there:
/// it steers the work, and no bound rests on it.
/// </remarks>
internal sealed class Partition : IDisposable
{
    private readonly List<Stretch> _stretches = [];

    public Partition(PairSum whole, Layout layout, bool[] disputed, int margin, Work work)
    {
        Whole = whole;
        var borders = new Borders(whole, layout, disputed, margin);
        _stretches.AddRange(work.Map(borders.Count, null, index => borders.Stretch(index, work.Inner)));
    }

    public PairSum Whole { get; }

    public IReadOnlyList<Stretch> Stretches => _stretches;

    public Layout Layout => Concatenate(_stretches);

    public long CostOf(Range range) => _stretches[range].Sum(stretch => stretch.Cost);

    /// <summary>The bound of a run of stretches alone. Null until each has a floor.</summary>
    public long? BoundOf(Range range) => Floor(_stretches[range]) is { } floor ? Whole.RoundedUp(floor) : null;

    public Layout LayoutOf(Range range) => Concatenate(_stretches[range]);

    public Window WindowOf(Range range) =>
        _stretches[range] switch
        {
            [var alone] => alone.Window,
            var parts => new Window(
                Whole,
                parts[0].Window.Starts,
                parts[^1].Window.Ends,
                new CutEnds(parts[0].Sum.Cuts.AtStart, parts[^1].Sum.Cuts.AtEnd)
            ),
        };

    /// <summary>The stretches between two borders, if both are still there.</summary>
    public Range? Between(int[] starts, int[] ends)
    {
        int first = _stretches.FindIndex(stretch => stretch.Window.Starts == starts);
        int last = _stretches.FindIndex(stretch => stretch.Window.Ends == ends);
        return first < 0 || last < 0 ? null : first..(last + 1);
    }

    /// <summary>
    /// The ranges of columns that hold the gap, so that all others together hold less than a cost of 1. Null until the
    /// stretches have floors.
    /// </summary>
    public List<ColumnGap>? Unsettled()
    {
        if (BoundOf(..) is null)
        {
            return null;
        }
        double[] gaps =
        [
            .. _stretches.Select(stretch => Math.Min(stretch.Above(stretch.Floor!.Value), stretch.PieceGap)),
        ];
        double unlisted = 0;
        foreach (int index in Numbers.Range(gaps.Length).OrderBy(index => gaps[index]))
        {
            unlisted += gaps[index];
            gaps[index] = unlisted < 1 ? 0 : gaps[index];
        }
        List<(int Start, int End, double Gap)> ranges = [];
        for (int index = 0, column = 0; index < gaps.Length; column += _stretches[index++].Width)
        {
            int end = column + _stretches[index].Width;
            if (gaps[index] > 0 && ranges is [.., var last] && last.End == column)
            {
                ranges[^1] = (last.Start, end, last.Gap + gaps[index]);
            }
            else if (gaps[index] > 0)
            {
                ranges.Add((column, end, gaps[index]));
            }
        }
        return ranges.ConvertAll(range => new ColumnGap(
            range.Start,
            range.End,
            (long)Math.Ceiling(range.Gap) * Whole.Unit
        ));
    }

    /// <summary>Makes one disputed stretch of several.</summary>
    public Stretch Join(Range range, Work work)
    {
        var parts = _stretches[range];
        var joined = parts is [var alone]
            ? alone
            : new Stretch(WindowOf(range), Concatenate(parts), work) { Floor = Floor(parts) };
        joined.IsDisputed = true;
        parts.Except([joined]).ToList().ForEach(part => part.Dispose());
        _stretches.RemoveRange(range.Start.Value, parts.Count);
        _stretches.Insert(range.Start.Value, joined);
        return joined;
    }

    /// <summary>Takes what is better in another alignment of some stretches. A border that it crosses goes.</summary>
    public void Offer(Range range, Layout layout, Work work)
    {
        int[] origin = _stretches[range.Start].Window.Starts;
        int[] firstColumns = layout.Columns(0);
        int end = range.End.Value;
        int to = layout.Width;
        for (int index = end - 1; index >= range.Start.Value; index--)
        {
            int[] starts = _stretches[index].Window.Starts;
            bool Passes(int column) =>
                Enumerable
                    .Range(0, Whole.Count)
                    .All(row => layout.Rows[row].ResiduesBefore(column) == starts[row] - origin[row]);
            int from = index == range.Start.Value ? 0 : firstColumns[starts[0] - origin[0]];
            if (Passes(from))
            {
                var stretch = end - index == 1 ? _stretches[index] : Join(index..end, work);
                stretch.Offer(layout.Slice(from, to), work);
                end = index;
                to = from;
            }
        }
    }

    public void Dispose() => _stretches.ForEach(stretch => stretch.Dispose());

    private static Int128? Floor(IEnumerable<Stretch> stretches) =>
        stretches.Aggregate((Int128?)0, (sum, stretch) => sum + stretch.Floor);

    private static Layout Concatenate(List<Stretch> stretches) =>
        Layout.SideBySide(stretches.ConvertAll(stretch => stretch.Layout));
}
