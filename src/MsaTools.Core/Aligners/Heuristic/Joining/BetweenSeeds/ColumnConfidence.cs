using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>How sure each column is: the mean probability of its matches, in a sample of the pairs of rows.</summary>
/// <remarks>
/// A pair's probabilities are summed over the paths near its own. A column with no sampled pair gets 0.
/// </remarks>
internal static class ColumnConfidence
{
    /// <summary>A row is left out once so many pairs cover all its columns.</summary>
    private const int EnoughPairs = 10;

    /// <summary>Between rows this close, the middle of a long run of matches is certain.</summary>
    private const float Close = 0.15f;

    private const int Fringe = 24;
    private const int LongestWindow = 10_000;

    public static double[] Of(byte[][] sets, Layout layout, BaseModel model, Work work)
    {
        var pairs = Sample(sets, layout);
        var inner = work.Inner;
        var sums = new long[layout.Width];
        var counts = new int[layout.Width];
        const int Certain = 1000;
        work.For(pairs.Count, "Weighing matches", item =>
        {
            var (first, second) = pairs[item];
            var matches = Runs.Matches(layout.Width, layout.Rows[first], layout.Rows[second]);
            byte[] near = sets[first];
            if (matches.Count > 0)
            {
                // Only the surroundings are read, so that a piece costs the same on a genome as on a gene.
                int from = Math.Max(0, matches[0].First - Fringe);
                near = near[from..Math.Min(near.Length, matches[^1].FirstEnd + Fringe)];
                matches = matches.ConvertAll(run => run.Shift(-from, 0));
            }
            float[] sureness = Weigh(
                new Ancestor(near, model),
                new Ancestor(sets[second], model),
                matches,
                model,
                inner
            );
            int[] columns = layout.Columns(second);
            lock (sums)
            {
                foreach (var run in matches)
                {
                    for (int position = run.Second; position < run.SecondEnd; position++)
                    {
                        sums[columns[position]] += (int)((sureness[position] * Certain) + 0.5f);
                        counts[columns[position]]++;
                    }
                }
            }
        });
        return [.. sums.Zip(counts, (sum, count) => count == 0 ? 0 : Math.Round((double)sum / count) / Certain)];
    }

    /// <summary>
    /// Pairs each row with one far from it in the list or, if those overlap little, with the earlier one that reaches
    /// furthest.
    /// </summary>
    private static List<(int First, int Second)> Sample(byte[][] sets, Layout layout)
    {
        if (sets.Length * (sets.Length - 1L) / 2 <= EnoughPairs)
        {
            return [.. Numbers.Pairs(sets.Length)];
        }
        var spans = layout.Rows.Select((gaps, row) => gaps.Span(sets[row].Length)).ToArray();
        int[] order = [.. Numbers.Range(sets.Length).OrderBy(row => spans[row].Start)];
        var depths = new int[layout.Width];
        var pairs = new List<(int First, int Second)>();
        for (int place = 0, furthest = order[1]; place < order.Length; place++)
        {
            var own = spans[order[place]];
            int far = order[(place + (order.Length / 2)) % order.Length];
            int Shared(int row) => Math.Min(own.End, spans[row].End) - Math.Max(own.Start, spans[row].Start);
            int other = 10 * Shared(far) > 9 * Shared(furthest) ? far : furthest;
            var covered = depths.AsSpan(Math.Max(own.Start, spans[other].Start), Math.Max(0, Shared(other)));

            // A few columns more at a ragged end are not worth a whole pair, unless none has them yet.
            if (covered.Length - covered.Count(EnoughPairs) > covered.Length / 10 || covered.Contains(0))
            {
                pairs.Add((other, order[place]));
                foreach (ref int depth in covered)
                {
                    depth = Math.Min(EnoughPairs, depth + 1);
                }
            }
            furthest = place == 0 || own.End > spans[furthest].End ? order[place] : furthest;
        }
        return pairs;
    }

    /// <summary>For each position of the second row, the probability of its match.</summary>
    private static float[] Weigh(Ancestor first, Ancestor second, List<Run> matches, BaseModel model, Work work)
    {
        var sureness = new float[second.Width];
        Array.Fill(sureness, 1);
        var apart = model.Separation(first, second, matches);
        Side one = new(first, model);
        Side other = new(second, model);
        var window = new Window(0, 0, first.Width, second.Width, FreeStart: true, FreeEnd: true);
        var path = new List<Run>();
        void WeighUpTo(Window part)
        {
            using var grid = new Grid(one, other, WindowPlan.Around(part, path, model.Parameters.Margin), apart, model);
            PosteriorDecoder.Weigh(grid, path, sureness, work);
            path.Clear();
        }
        foreach (var run in matches)
        {
            bool isCertain = apart.Distance < Close || run.First - window.Top > LongestWindow;
            if (!isCertain || run.Length <= 2 * Fringe)
            {
                path.Add(run);
                continue;
            }
            var anchor = run.Trim(Fringe, Fringe);
            path.Add(run with { Length = Fringe });
            WeighUpTo(window with { Bottom = anchor.First, Right = anchor.Second, FreeEnd = false });
            window = window with { Top = anchor.FirstEnd, Left = anchor.SecondEnd, FreeStart = false };
            path.Add(run.Trim(run.Length - Fringe, 0));
        }
        if (path.Count > 0)
        {
            WeighUpTo(window);
        }
        return sureness;
    }
}
