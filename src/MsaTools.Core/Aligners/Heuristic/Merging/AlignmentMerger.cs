using MsaTools.Aligners.Heuristic.Joining.ByScore;
using MsaTools.Aligners.Heuristic.Outliers;
using MsaTools.Aligners.Heuristic.Placing;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Merging;

/// <summary>Joins alignments and adds sequences. Columns that exist stay whole.</summary>
internal sealed class AlignmentMerger
{
    private readonly JoinSetting _setting;
    private readonly IPlacer _placer;
    private readonly Plan _plan;
    private readonly Work _work;

    private AlignmentMerger(Sequence[] sequences, ProgressiveOptions options, Work work)
    {
        _setting = new JoinSetting(sequences, options);
        _work = work;
        _plan = Planner.ForMerge(_setting, options);
        _plan.Announce(work);
        _placer = IPlacer.For(_setting, _plan.Parameters, work);
    }

    /// <summary>Each alignment is joined to those before it, and the sequences are then placed on the result.</summary>
    public static Alignment Merge(
        IReadOnlyList<Alignment> alignments,
        IReadOnlyList<Sequence> added,
        ProgressiveOptions options,
        bool keepLength,
        Work work,
        bool adjustDirection = false
    )
    {
        AlignedRow[] rows =
        [
            .. alignments.SelectMany(alignment => alignment.Rows),
            .. added.Select(sequence => new AlignedRow(sequence, Gaps.None)),
        ];

        if (alignments.FirstOrDefault(alignment => alignment.Unit != alignments[0].Unit) is { } odd)
        {
            throw new MsaException(
                MsaError.InvalidInput,
                $"One alignment is by {alignments[0].Unit} and another by {odd.Unit}. Align both with the same -Unit."
            );
        }
        rows = Vocabulary.Share(rows, alignments[0].Unit);
        var groups = new List<AlignedGroup>();
        int next = 0;
        foreach (var alignment in alignments)
        {
            groups.Add(new AlignedGroup([.. Enumerable.Range(next, alignment.Count)], alignment.Layout));
            next += alignment.Count;
        }
        AlignedGroup[] singles =
        [
            .. Enumerable.Range(next, added.Count).Select(row => AlignedGroup.Single(row, rows[row].Sequence.Length)),
        ];

        Orient(rows, [.. groups, .. singles], options.Alphabet, adjustDirection, work);
        groups = groups.ConvertAll(group =>
            group with
            {
                Layout = group.Layout with { Rows = [.. group.Rows.Select(row => rows[row].Gaps)] },
            }
        );
        MergeChecks.RequireOneOrigin(rows, groups, work);
        Sequence[] sequences = [.. rows.Select(row => row.Sequence)];

        // Unit cost and the alphabet's usual matrix are carried by default; any other scheme was chosen, and leads the
        // join.
        var carried = alignments[0].Scoring;
        bool wasChosen =
            !carried.ScoresLike(ScoringScheme.UnitCost)
            && !carried.ScoresLike(JoinSetting.UsualScheme(Alphabets.Glance(sequences)));
        var leading = options with { Scoring = options.Scoring ?? (wasChosen || options.IsExact ? carried : null) };
        var merger = new AlignmentMerger(sequences, leading, work);
        merger._setting.WarnOfScheme(work, joinsExactly: options.IsExact);
        var merged =
            merger._plan.Route == AlignmentRoute.ExactMerge ? merger.JoinExactly(rows, [.. groups, .. singles])
            : keepLength ? merger.Clip(rows, groups[0], [.. groups.Skip(1), .. singles])
            : merger.Grow(rows, groups, singles);
        MergeChecks.RequireWholeCodons(keepLength ? [] : alignments, rows, merged);
        OutlierDetector.WarnOfAdded(merged, rows, alignments[0].Count, merger._setting.Alphabet, work);
        return Alignment.FromRows(merged, new PairTerms(options.Scoring ?? carried, merged.Length), work) with
        {
            Method = options.IsExact ? "Merged (exact)" : "Merged",
            Plan = merger._plan.Public,
            Source = alignments[0].Source,
        };
    }

    /// <summary>Flips, or warns of, each group in which most rows run against those of the first.</summary>
    private static void Orient(AlignedRow[] rows, AlignedGroup[] groups, Alphabet alphabet, bool adjusts, Work work)
    {
        bool[] reversed = Orientation.Reversed([.. rows.Select(row => row.Sequence)], alphabet, groups[0].Rows.Length);
        int[] against =
        [
            .. groups
                .Where(group => 2 * group.Rows.Count(row => reversed[row]) > group.Rows.Length)
                .SelectMany(group => group.Rows),
        ];
        if (adjusts)
        {
            Array.ForEach(against, row => rows[row] = rows[row].Flipped());
        }
        else if (against.Length > 0)
        {
            Orientation.Warn(against.Select(row => rows[row].Sequence), null, work);
        }
    }

    private AlignedRow[] Grow(AlignedRow[] rows, List<AlignedGroup> groups, AlignedGroup[] singles)
    {
        var joined = groups.Aggregate((earlier, next) => earlier.Join(next, _placer.Paths(earlier, [next])[0]));
        var whole = _placer.Add(joined, singles).All;
        var layout = whole.Layout.Reorder(whole.Rows).WithoutEmptyColumns();
        return [.. rows.Zip(layout.Rows, (row, gaps) => row with { Gaps = gaps })];
    }

    private AlignedRow[] JoinExactly(AlignedRow[] rows, AlignedGroup[] groups)
    {
        var set = _setting.Set;
        if (set.Costs.IsAffine && !set.Costs.IsQuasiNatural)
        {
            _work.Warn(
                MsaWarning.QuasiNaturalJoin,
                "Each join is the best under quasi-natural gaps. "
                    + "The Score is by this scheme's natural gaps, under which another join may do better."
            );
        }
        ExactJoin.Side SideOf(AlignedGroup group) => ExactJoin.Side.Of(group, set, _work);
        var whole = groups
            .Select(group => group with { Layout = group.Layout.WithoutEmptyColumns() })
            .Aggregate(
                (joined, next) =>
                    joined.Join(
                        next,
                        new ExactJoin(SideOf(joined), SideOf(next), set.Costs, _setting.Constraints, _work).Align()
                    )
            );
        return [.. rows.Zip(whole.Layout.Rows, (row, gaps) => row with { Gaps = gaps })];
    }

    private AlignedRow[] Clip(AlignedRow[] rows, AlignedGroup backbone, AlignedGroup[] parts)
    {
        var paths = _placer.Paths(backbone, parts);
        bool isLarge = rows.Sum(row => (long)row.Sequence.Length) > Limits.SymbolsHeldTwice;
        AlignedRow[] clipped = [.. rows];
        _work.For(parts.Length, null, part =>
        {
            foreach (var (row, gaps) in parts[part].Rows.Zip(parts[part].Layout.Rows))
            {
                var pair = new Layout(paths[part].Width, [paths[part].Rows[0], gaps.Within(paths[part].Rows[1])]);
                clipped[row] = Clipping.Of(rows[row], pair, isLarge);
            }
        });
        int[] shortened = [.. Numbers.Range(rows.Length).Where(row => clipped[row].Sequence != rows[row].Sequence)];
        if (shortened.Length > 0)
        {
            long dropped = shortened.Sum(row => (long)rows[row].Sequence.Length - clipped[row].Sequence.Length);
            _work.Warn(
                MsaWarning.ResiduesDropped,
                $"{dropped} residues of {Names.List(shortened.Select(row => rows[row].Name))} fit no column "
                    + "and were dropped. Each row's Insertions lists them."
            );
        }
        return clipped;
    }
}
