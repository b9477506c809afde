using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>Joins the loops and introns of real genes again, by consistency, and by codons where they code.</summary>
/// <remarks>
/// A join between seeds has one distance and one rate of gaps, which the conserved parts set. Where gaps crowd, that
/// leaves related bases apart. The conserved columns around such a region stay, so the work is small.
/// </remarks>
internal sealed class VariableRegions(byte[][] sets, Layout layout, GeneticCode? code, Work work)
{
    /// <summary>The columns without a gap that hold a region at each side.</summary>
    private const int Flank = 15;

    /// <summary>A region with this share of coding bases is joined by codons.</summary>
    private const double CodingShare = 0.8;

    /// <summary>
    /// A gap that one in so many rows has, or causes, is stray. Heeded, those would fuse all regions.
    /// </summary>
    private const int RowsPerStrayGap = 200;

    private const int LongestFrameRepair = 300;

    private const string LetterOfSet = "NACMGRSVTWYHKDBN";

    /// <summary>
    /// Null if nothing is joined. Where gaps fall evenly the tree's joins are the better, unless out of frame.
    /// </summary>
    public Layout? Rejoined()
    {
        Interval[] gaps = [.. layout.Rows.SelectMany(InnerGaps).Distinct().OrderBy(gap => gap.Start)];
        bool areCrowded = AreCrowded(gaps);
        var regions = Regions(areCrowded && sets.Length >= RowsPerStrayGap ? CommonGaps() : gaps)
            .Where(region => areCrowded || BreaksFrame(region, gaps))
            .ToList();
        if (regions.Count == 0)
        {
            return null;
        }
        var foreign = ForeignEnds();
        var parts = new List<Layout>();
        int done = 0;
        foreach (var region in regions)
        {
            byte[][] rows =
            [
                .. sets.Zip(layout.Rows, (own, row) =>
                    own[row.ResiduesBefore(region.Start)..row.ResiduesBefore(region.End)]
                ),
            ];
            if (Planner.RejoinsRegion(rows.Length, rows.Max(row => row.Length)) && !foreign.Exists(region.Overlaps))
            {
                parts.AddRange([
                    layout.Slice(done, region.Start),
                    Joined(rows, layout.Slice(region.Start, region.End)),
                ]);
                done = region.End;
            }
        }
        return parts.Count == 0 ? null : Layout.SideBySide([.. parts, layout.Slice(done, layout.Width)]);
    }

    private Interval[] CommonGaps()
    {
        int[] depths = layout.ResiduesByColumn();
        return
        [
            .. from same in layout.Rows.SelectMany(InnerGaps).GroupBy(gap => gap)
            where Math.Min(same.Count(), depths[same.Key.Start..same.Key.End].Max()) > sets.Length / RowsPerStrayGap
            orderby same.Key.Start
            select same.Key,
        ];
    }

    private IEnumerable<Interval> InnerGaps(Gaps gaps)
    {
        int before = 0;
        foreach (var (slot, length) in gaps.Runs)
        {
            if (slot > 0 && slot < layout.Width - gaps.Total)
            {
                yield return new Interval(slot + before, slot + before + length);
            }
            before += length;
        }
    }

    /// <summary>
    /// Whether the stretch without gaps around a typical column is longer than chance would leave it.
    /// </summary>
    private bool AreCrowded(Interval[] gaps)
    {
        var (end, free, squares) = (0, 0.0, 0.0);
        foreach (var gap in gaps.Append(new Interval(layout.Width, layout.Width)))
        {
            double stretch = Math.Max(0, gap.Start - end);
            (end, free, squares) = (Math.Max(end, gap.End), free + stretch, squares + (stretch * stretch));
        }
        double length = sets.Average(row => row.Length);
        double byChance = 2 * length / gaps.Length;
        return Planner.HasVariableRegions(free / length, squares / free / byChance);
    }

    /// <summary>Whether a short region has more gaps out of frame than one true frameshift would give.</summary>
    private bool BreaksFrame(Interval region, Interval[] gaps)
    {
        bool Codes(int row) =>
            Phase.Of(sets[row].ElementAtOrDefault(layout.Rows[row].ResiduesBefore(region.Start + Flank))) != Phase.None;
        return code is not null
            && region.Length <= LongestFrameRepair
            && gaps.Count(gap => gap.Length % 3 != 0 && gap.Overlaps(region)) > 1
            && 2 * Numbers.Range(sets.Length).Count(Codes) > sets.Length;
    }

    /// <summary>The ends of rows that stand apart from all others, which consistency would force into line.</summary>
    private List<Interval> ForeignEnds()
    {
        int[] depths = layout.ResiduesByColumn();

        var spans = layout.Rows.Zip(sets, (row, own) => row.Span(own.Length)).ToArray();
        var ends = new List<Interval>();
        for (int row = 0; row < sets.Length; row++)
        {
            int[] columns = layout.Columns(row);
            foreach (
                int[] end in (int[][])
                    [
                        [.. columns.Take(2 * Flank)],
                        [.. columns.TakeLast(2 * Flank)],
                    ]
            )
            {
                bool IsApart(int column) =>
                    depths[column] == 1 && spans.Count(span => span.Start <= column && column < span.End) > 1;
                ends.AddRange(end.Count(IsApart) >= Flank ? [new Interval(end[0], end[^1] + 1)] : []);
            }
        }
        return ends;
    }

    /// <summary>The columns around each cluster of two or more gaps.</summary>
    private IEnumerable<Interval> Regions(Interval[] gaps)
    {
        for (int first = 0, next = 1; first < gaps.Length; first = next++)
        {
            var cluster = gaps[first];
            for (; next < gaps.Length && gaps[next].Start <= cluster.End + (2 * Flank); next++)
            {
                cluster = cluster.Union(gaps[next]);
            }
            if (next > first + 1)
            {
                yield return cluster.Widened(Flank, layout.Width);
            }
        }
    }

    private Layout Joined(byte[][] rows, Layout draft)
    {
        double ShareFrom(byte phase) =>
            (double)rows.Sum(row => row.Count(set => Phase.Of(set) >= phase)) / rows.Sum(row => row.Length);
        if (code is not null && ShareFrom(Phase.Forward) >= CodingShare)
        {
            return ByCodons(
                CodonCuts.WithShiftsAsDrafted(rows, draft),
                code,
                isReverse: ShareFrom(Phase.Reverse) > 0.5
            );
        }
        Sequence Spelled(byte[] row) => new("", string.Concat(row.Select(set => LetterOfSet[set & Letters.AnyBase])));
        return Joined(
            new JoinSetting([.. rows.Select(Spelled)], new() { Alphabet = Alphabet.DNA }),
            FittedParameters.VariableBases
        );
    }

    /// <summary>Each codon gets three columns, and a short one keeps its place among them.</summary>
    private Layout ByCodons(byte[][] rows, GeneticCode own, bool isReverse)
    {
        int[][] starts = Array.ConvertAll(rows, CodonCuts.Starts);
        Sequence Spelled(byte[] row, int[] cuts) =>
            new(
                "",
                string.Concat(
                    cuts.Zip(cuts.Skip(1), (start, end) => CodonSymbols.Of(row.AsSpan(start..end), isReverse))
                )
            );
        var codons = Joined(JoinSetting.OfCodons([.. rows.Zip(starts, Spelled)], own), FittedParameters.VariableCodons);
        int[] Spread(int row)
        {
            var columns = new int[rows[row].Length];
            foreach (var (codon, place) in codons.Columns(row).Indexed())
            {
                var (start, end) = (starts[row][codon], starts[row][codon + 1]);
                byte phase = Phase.Of(rows[row][start]);
                int offset = phase == Phase.None ? 0 : Math.Min(Phase.Offset(phase), 3 - (end - start));
                for (int i = start; i < end; i++)
                {
                    columns[i] = (3 * place) + offset + i - start;
                }
            }
            return columns;
        }
        return Layout.FromColumns([.. Numbers.Range(rows.Length).Select(Spread)], 3 * codons.Width);
    }

    private Layout Joined(JoinSetting setting, AlignerParameters parameters)
    {
        var rows = Classification.Of(setting, keepsCopies: false, work, keepsPieces: true);
        var distinct = setting.Among(rows.Rows);
        ushort[][] codes = distinct.Set.Codes;
        if (codes is [var only])
        {
            return rows.WithCopies(Layout.Single(only.Length));
        }
        var tree = SimilarityTree.Of(codes, distinct.Set.Costs.Size, work);
        return rows.WithCopies(
            new ClusterAligner(codes, distinct, parameters, work).Align(tree, followsTree: false).Layout
        );
    }
}
