using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.ByScore;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Local;

/// <summary>
/// A heuristic for local multiple alignment. From several seeds it repeats: fit the profile into every sequence, align
/// the pieces, keep the best run of columns.
/// </summary>
internal sealed class MotifSearch(EncodedSet set, Work work)
{
    private const int MostSeeds = 12;
    private const int Rounds = 4;

    /// <summary>Each round may lengthen the motif by so many columns at each end.</summary>
    private const int Flank = 20;
    private const int ShortWindow = 10;
    private const int LongWindow = 20;

    /// <summary>
    /// A window is tried against so many other sequences, and only those for which that takes few cells.
    /// </summary>
    private const int MostCompared = 40;
    private const double MostCells = 3e7;

    private readonly Work _inner = work.Inner;

    public Alignment Run()
    {
        var seeds = WindowSeeds(ShortWindow)
            .Concat(WindowSeeds(LongWindow))
            .Concat(PairSeeds())
            .Where(seed => seed.Length > 0)
            .Distinct(SameCodes.Instance)
            .ToArray();
        var nothing = LocalAligner.Placed(
            set,
            new Range[set.Count],
            new Layout(0, [.. set.Codes.Select(_ => Gaps.None)]),
            work
        );
        return work.Map(seeds.Length, "Growing motifs", seed => Grow(Profile.Of(seeds[seed], 1), nothing))
            .Prepend(nothing)
            .MaxBy(found => found.Score)!;
    }

    /// <summary>What neighbours in the input share best.</summary>
    private ushort[][] PairSeeds() => work.Map(Math.Min(set.Count, MostSeeds), "Finding seeds", row =>
        {
            using var aligner = new PairAligner(set.Costs, _inner);
            var (_, path, offset, _) = aligner.AlignLocally(set.Codes[row], set.Codes[(row + 1) % set.Count]);
            return set.Codes[row].AsSpan(offset, path.Width - path.Rows[0].Total).ToArray();
        });

    /// <summary>
    /// In each of a few sequences, the window whose best gap-free matches in the others add up to most.
    /// </summary>
    private ushort[][] WindowSeeds(int width) => work.Map(Math.Min(set.Count, MostSeeds / 2), "Finding seeds", row =>
        {
            ushort[] own = set.Codes[row];
            var totals = new long[Math.Max(0, own.Length - width + 1)];
            bool IsCompared(ushort[] codes, int i) =>
                i != row && codes.Length >= width && (long)codes.Length * own.Length < MostCells;
            foreach (ushort[] other in set.Codes.Where(IsCompared).Take(MostCompared))
            {
                AddBestMatches(own, other, width, totals);
            }
            return totals.Length == 0 ? [] : own.AsSpan(Array.IndexOf(totals, totals.Min()), width).ToArray();
        });

    [MethodImpl(Jit.Hot)]
    private void AddBestMatches(ushort[] own, ushort[] other, int width, long[] totals)
    {
        long[] best = [.. totals.Select(_ => long.MaxValue)];
        for (int diagonal = width - own.Length; diagonal <= other.Length - width; diagonal++)
        {
            work.ThrowIfStopped();
            long cost = 0;
            for (int start = Math.Max(0, -diagonal), i = start; i < own.Length && i + diagonal < other.Length; i++)
            {
                cost += set.Costs[own[i], other[i + diagonal]];
                if (i - start + 1 == width)
                {
                    best[start] = Math.Min(best[start], cost);
                    cost -= set.Costs[own[start], other[start + diagonal]];
                    start++;
                }
            }
        }
        for (int start = 0; start < totals.Length; start++)
        {
            totals[start] += best[start];
        }
    }

    private Alignment Grow(Profile profile, Alignment best)
    {
        for (int round = 0; round < Rounds; round++)
        {
            Range[] ranges = [.. set.Codes.Select(codes => Fit(profile, codes))];
            var options = new ProgressiveOptions
            {
                Strategy = AlignmentStrategy.Fast,
                Scoring = set.Scheme,
                MaxIterations = 0,
            };
            var found = Trimmed(
                ranges,
                ProgressiveAligner
                    .Align(new JoinSetting(LocalAligner.Pieces(set, ranges).Sequences, options), options, _inner)
                    .Layout
            );
            if (found.Score <= best.Score)
            {
                break;
            }
            best = found;
            profile = Profile.Balanced(
                [.. found.Rows.Select((row, i) => set.Codes[i][(row.Start - 1)..row.End])],
                found.Layout,
                set.Costs.Size
            );
        }
        return best;
    }

    /// <summary>The best local match of the profile, lengthened without gaps to the profile's ends.</summary>
    private Range Fit(Profile profile, ushort[] codes)
    {
        using var grid = new SumOfPairsGrid(profile, Profile.Of(codes, 1), set.Costs);
        using var sweep = Gotoh.Over(grid, Band.Around(grid.Rows, grid.Columns), _inner);
        var (_, path, column, offset) = sweep.AlignLocally();
        int Expected(int from, int to) => (int)Math.Round(Enumerable.Range(from, to - from).Sum(profile.Occupancy));
        int columnAfter = column + path.Width - path.Rows[0].Total;
        int residueAfter = offset + path.Width - path.Rows[1].Total;
        int start = Math.Max(0, offset - Expected(0, column));
        int end = Math.Min(codes.Length, residueAfter + Expected(columnAfter, profile.Width));
        return start..end;
    }

    /// <summary>Adds gap-free flanks, and keeps the run of columns that costs least.</summary>
    private Alignment Trimmed(Range[] ranges, Layout layout)
    {
        int[] rows = Numbers.Range(set.Count);
        int Before(int row) => Math.Min(Flank, ranges[row].Start.Value);
        int After(int row) => Math.Min(Flank, set.Codes[row].Length - ranges[row].End.Value);
        int[] FlankedColumns(int row) =>
            [
                .. Enumerable.Range(Flank - Before(row), Before(row)),
                .. layout.Columns(row).Select(column => column + Flank),
                .. Enumerable.Range(Flank + layout.Width, After(row)),
            ];
        Range[] wide =
        [
            .. rows.Select(row => (ranges[row].Start.Value - Before(row))..(ranges[row].End.Value + After(row))),
        ];
        var flanked = Layout.FromColumns([.. rows.Select(FlankedColumns)], layout.Width + (2 * Flank));

        var terms = new PairTerms(set.Scheme, set.Count);
        var (from, to) = CheapestRun(SumOfPairs.ByColumn(LocalAligner.Pieces(set, wide), flanked, terms, _inner));
        int[][] columns = ResidueColumns.Of(flanked).Columns;
        int ResidueAt(int row, int column) => wide[row].Start.Value + columns[row].Count(own => own < column);
        Range[] kept = [.. rows.Select(row => ResidueAt(row, from)..ResidueAt(row, to))];
        int[][] keptColumns = [.. columns.Select(own => Array.FindAll(own, column => column >= from && column < to))];
        return LocalAligner.Placed(set, kept, Layout.FromColumns(keptColumns, flanked.Width), _inner);
    }

    /// <summary>Kadane's scan: a run starts afresh wherever what came before gains nothing.</summary>
    private static (int From, int To) CheapestRun(decimal[] costs)
    {
        (int From, int To) best = default;
        decimal least = 0;
        decimal sum = 0;
        int start = 0;
        for (int column = 0; column < costs.Length; column++)
        {
            if (sum >= 0)
            {
                sum = 0;
                start = column;
            }
            sum += costs[column];
            if (sum < least)
            {
                least = sum;
                best = (start, column + 1);
            }
        }
        return best;
    }
}
