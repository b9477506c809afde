using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>
/// Cuts a join into anchors, which are taken as matched, and the strips between them that need a sweep.
/// </summary>
internal sealed class WindowPlan
{
    /// <summary>The most cells of one strip, at 12 bytes each.</summary>
    public const long MostCells = 1 << 24;

    /// <summary>
    /// Long sequences that share no seed are seldom related, so less is spent on straying from their diagonals.
    /// </summary>
    private const long MostUnguidedCells = MostCells / 4;

    /// <summary>
    /// The ends of a seed may belong to a gap nearby, so an anchor leaves out this many matches at each.
    /// </summary>
    private const int Fringe = 14;

    private const int ShortestAnchor = 8;

    /// <summary>How far a strip reaches past the seeds that guide it, at least.</summary>
    private const int Margin = 12;

    /// <summary>
    /// A window is cut at a short seed too once it is this long, which bounds memory and keeps scores exact.
    /// </summary>
    private const int LongestWindow = 10_000;

    private readonly Side _first;
    private readonly Side _second;
    private readonly Ends _ends;

    /// <param name="first">The side whose positions are the rows.</param>
    /// <param name="second">The other.</param>
    /// <param name="ends">Which ends are free.</param>
    /// <param name="seeds">A chain with at least one seed, in positions.</param>
    public WindowPlan(Side first, Side second, Ends ends, List<Run> seeds)
    {
        _ends = ends;
        _first = first;
        _second = second;
        var guides = new List<Run>();
        Run? previous = null;
        foreach (var seed in seeds)
        {
            var anchor = seed.Trim(Fringe, Fringe);
            if (anchor.Length < ShortestAnchor && guides.Count > 0 && seed.First - guides[0].First > LongestWindow)
            {
                anchor = new Run(seed.First, seed.Second, 1).Shift(seed.Length / 2, seed.Length / 2);
            }
            else if (anchor.Length < ShortestAnchor)
            {
                guides.Add(seed);
                continue;
            }
            Steps.Add((Between(previous, guides, anchor), anchor));
            previous = anchor;
            guides.Clear();
        }
        Steps.Add((Between(previous, guides, null), default));
    }

    /// <summary>Each strip, and the anchor after it. The last anchor is empty.</summary>
    public List<(Strip Strip, Run Anchor)> Steps { get; } = [];

    /// <summary>As much of a window as the limit on cells allows, around the diagonals of its corners.</summary>
    public static Strip Whole(Window window)
    {
        var strip = new Strip(window);
        var start = new Run(window.Top - 1, window.Left - 1, 0);
        int shorter = Math.Min(window.Rows, window.Columns);
        int slack = (int)Math.Min(shorter, MostUnguidedCells / 2 / Math.Max(1, shorter));
        Bridge(strip, start, new Run(window.Bottom, window.Right, 0), slack);
        return strip;
    }

    /// <summary>The cells within a margin of a path through a window. Free flanks beyond that are cut off.</summary>
    public static Strip Around(Window window, List<Run> path, int margin)
    {
        if (window.FreeStart && path.Count > 0)
        {
            int reach = Math.Min(path[0].First - window.Top, path[0].Second - window.Left) + margin;
            window = window with
            {
                Top = Math.Max(window.Top, path[0].First - reach),
                Left = Math.Max(window.Left, path[0].Second - reach),
            };
        }
        if (window.FreeEnd && path.Count > 0)
        {
            int reach = Math.Min(window.Bottom - path[^1].FirstEnd, window.Right - path[^1].SecondEnd) + margin;
            window = window with
            {
                Bottom = Math.Min(window.Bottom, path[^1].FirstEnd + reach),
                Right = Math.Min(window.Right, path[^1].SecondEnd + reach),
            };
        }
        var strip = new Strip(window);
        var last = new Run(window.Top - 1, window.Left - 1, 1);
        foreach (var run in path.Append(new Run(window.Bottom, window.Right, 1)))
        {
            // A path passes rows before columns, so a forward sweep needs that corner and a backward one the other.
            // Only where both gaps are long is that too many cells; then the strip takes the first.
            int rows = run.First - last.FirstEnd;
            int columns = run.Second - last.SecondEnd;
            int turn = Math.Min(rows, columns) > 2 * margin ? run.First - 1 : last.FirstEnd - 1;
            strip.Include(last.FirstEnd - 1, last.SecondEnd - 1, turn, last.SecondEnd - 1, 2 * margin, margin);
            strip.Include(turn, last.SecondEnd - 1, run.First, run.Second, 4 * margin, margin);
            strip.Include(run.First, run.Second, run.FirstEnd, run.SecondEnd, 2 * margin, margin);
            last = run;
        }
        return strip;
    }

    /// <summary>Includes the way between two points, with as much of the slack as the limit on cells allows.</summary>
    private static void Bridge(Strip strip, Run from, Run to, int slack)
    {
        int shorter = Math.Min(to.First - from.First, to.Second - from.Second);
        long room = MostCells / Math.Max(1, shorter);
        int shift = Math.Abs(to.Diagonal - from.Diagonal);
        if (shift + (2 * Margin) < room || shorter <= 2 * Margin)
        {
            slack = (int)Math.Max(Margin, Math.Min(slack, (room - shift) / 2));
            strip.Include(from.First, from.Second, to.First, to.Second, slack, Margin);
            return;
        }

        // Too far apart for all diagonals between: follow each corner's own, and change over in the middle.
        slack = (int)Math.Max(Margin, room / 4);
        var leaving = from.Shift(shorter / 2, shorter / 2);
        var joining = to.Shift((shorter / 2) - shorter, (shorter / 2) - shorter);
        strip.Include(from.First, from.Second, leaving.First, leaving.Second, slack, Margin);
        strip.Include(leaving.First, leaving.Second, joining.First, joining.Second, Margin, Margin);
        strip.Include(joining.First, joining.Second, to.First, to.Second, slack, Margin);
    }

    /// <summary>How many positions of a side a flank may use, when the other side has so many left.</summary>
    private static int Reach(int other) => other + (other / 2) + (8 * Margin);

    private Strip Between(Run? previous, List<Run> guides, Run? next)
    {
        List<Run> points = [.. guides.Select(seed => seed.Trim(seed.Length / 2, seed.Length - (seed.Length / 2)))];
        if (previous is { } before)
        {
            points.Insert(0, new Run(before.FirstEnd - 1, before.SecondEnd - 1, 0));
        }
        if (next is { } after)
        {
            points.Add(after with { Length = 0 });
        }
        if (previous is null)
        {
            var head = points[0];
            int top = Math.Max(0, head.First - Reach(head.Second));
            int left = Math.Max(0, head.Second - Reach(head.First));
            points.Insert(0, _ends.FreeStart ? new Run(top - 1, left - 1, 0) : new Run(-1, -1, 0));
        }
        if (next is null)
        {
            var tail = points[^1];
            int bottom = Math.Min(_first.Length, tail.First + Reach(_second.Length - tail.Second));
            int right = Math.Min(_second.Length, tail.Second + Reach(_first.Length - tail.First));
            points.Add(_ends.FreeEnd ? new Run(bottom, right, 0) : new Run(_first.Length, _second.Length, 0));
        }
        var strip = new Strip(
            new Window(
                points[0].First + 1,
                points[0].Second + 1,
                points[^1].First,
                points[^1].Second,
                FreeStart: previous is null && _ends.FreeStart,
                FreeEnd: next is null && _ends.FreeEnd
            )
        );

        // Each bridge spans a seed, so that the path can go round one that is there by chance.
        for (int point = 0; point == 0 || point + 2 < points.Count; point++)
        {
            var from = points[point];
            var to = points[Math.Min(point + 2, points.Count - 1)];
            Bridge(strip, from, to, Margin + Slack(from, to));
        }
        return strip;
    }

    /// <summary>
    /// The longer a stretch without seeds, the further its path may stray; but a run of N gives no cause to.
    /// </summary>
    private int Slack(Run from, Run to)
    {
        const int BasesPerDiagonal = 5;
        int known = _second.Known(from.Second + 1, to.Second, to.First - from.First);
        return _first.Known(from.First + 1, to.First, known) / BasesPerDiagonal;
    }
}
