using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Nucleotides;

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

    /// <summary>Pieces are many, and a few of them say enough of a column.</summary>
    private const int EnoughPieces = 3;

    public static double[] Of(byte[][] sets, Layout layout, BaseModel model, Work work) =>
        Mean(sets, layout, Sample(sets, layout), model, work, secondIsPiece: false);

    /// <summary>Fills in the columns of which the whole rows say nothing, from the pieces that lie there.</summary>
    /// <param name="known">The confidence from the whole rows.</param>
    /// <param name="sets">All rows.</param>
    /// <param name="layout">Their layout.</param>
    /// <param name="pieces">The row of each piece, after that of the whole one within which it lies.</param>
    /// <param name="model">The model.</param>
    /// <param name="work">How to run.</param>
    public static double[] WithPieces(
        double[] known,
        byte[][] sets,
        Layout layout,
        IEnumerable<(int Whole, int Piece)> pieces,
        BaseModel model,
        Work work
    )
    {
        int[] depths = Array.ConvertAll(known, confidence => confidence > 0 ? EnoughPieces : 0);
        var pairs = new List<(int First, int Second)>();
        foreach (var (whole, piece) in pieces)
        {
            work.ThrowIfStopped();
            int[] columns = layout.Columns(piece);
            if (
                Array.Exists(columns, column => depths[column] == 0)
                || columns.Count(column => depths[column] < EnoughPieces) > columns.Length / 2
            )
            {
                pairs.Add((whole, piece));
                Array.ForEach(columns, column => depths[column]++);
            }
        }
        double[] found = Mean(sets, layout, pairs, model, work, secondIsPiece: true);
        return [.. known.Zip(found, (own, other) => own > 0 ? own : other)];
    }

    private static double[] Mean(
        byte[][] sets,
        Layout layout,
        List<(int First, int Second)> pairs,
        BaseModel model,
        Work work,
        bool secondIsPiece
    )
    {
        var inner = work.Inner;
        var sums = new long[layout.Width];
        var counts = new int[layout.Width];
        const int Certain = 1000;
        work.For(pairs.Count, "Weighing matches", item =>
        {
            var (first, second) = pairs[item];
            var matches = Runs.Matches(layout.Width, layout.Rows[first], layout.Rows[second]);
            byte[] near = sets[first];
            if (secondIsPiece && matches.Count > 0)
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
    /// Pairs each row with one far from it in the list or, if those do not overlap, with the next that starts.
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
        for (int place = 0; place < order.Length; place++)
        {
            var own = spans[order[place]];
            int far = order[(place + (order.Length / 2)) % order.Length];
            int Shared(int row) => Math.Min(own.End, spans[row].End) - Math.Max(own.Start, spans[row].Start);
            int other = 2 * Shared(far) > own.End - own.Start ? far : order[(place + 1) % order.Length];
            var covered = depths.AsSpan(Math.Max(own.Start, spans[other].Start), Math.Max(0, Shared(other)));

            // A few columns more at a ragged end are not worth a whole pair.
            if (covered.Length - covered.Count(EnoughPairs) > covered.Length / 10)
            {
                pairs.Add((order[place], other));
                foreach (ref int depth in covered)
                {
                    depth = Math.Min(EnoughPairs, depth + 1);
                }
            }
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
