using MsaTools.Profiles;
using MsaTools.Star;

namespace MsaTools.Progressive;

/// <summary>Joins alignments and adds sequences. Columns that exist stay whole.</summary>
internal static class AlignmentMerger
{
    /// <summary>Each alignment is joined to those before it. Each sequence is then aligned with the result, and not with the other new ones.</summary>
    public static Alignment Merge(
        IReadOnlyList<Alignment> alignments,
        IReadOnlyList<Sequence> added,
        ProgressiveOptions options,
        bool keepLength,
        Work work
    )
    {
        var rows = alignments
            .SelectMany(alignment => alignment.Rows)
            .Concat(added.Select(sequence => new AlignedRow(sequence, Gaps.None)))
            .ToList();
        Sequence[] sequences = [.. rows.Select(row => row.Sequence)];

        // Unit cost and the alphabet's usual matrix are carried by default; any other scheme was chosen, and leads the join.
        var carried = alignments[0].Scoring;
        bool wasChosen =
            !carried.ScoresLike(ScoringScheme.UnitCost)
            && !carried.ScoresLike(JoinSetting.UsualScheme(Alphabets.Glance(sequences)));
        var setting = new JoinSetting(
            sequences,
            options with
            {
                Scoring = options.Scoring ?? (wasChosen ? carried : null),
            }
        );
        using var joiner = new ProfileJoiner(setting, Recipes.Of(setting.Alphabet), work);
        var (codes, layout) = (setting.Set.Codes, alignments[0].Layout);
        Profile ProfileOf(Layout part, int firstRow) =>
            Profile.Balanced(codes.AsSpan(firstRow, part.Rows.Length).ToArray(), part, setting.Set.Costs.Size);
        var pending = alignments.Skip(1).Select(alignment => alignment.Layout).ToList();
        for (; pending.Count > 0 && !keepLength; pending.RemoveAt(0))
        {
            layout = Layout.Join(
                layout,
                pending[0],
                joiner.Join(ProfileOf(layout, 0), ProfileOf(pending[0], layout.Rows.Length), 0)
            );
        }
        pending.AddRange(added.Select(sequence => Layout.Single(sequence.Length)));
        var (anchor, firstRows, blocks) = (ProfileOf(layout, 0), new int[pending.Count], new Layout[pending.Count]);
        for (int part = 0, row = layout.Rows.Length; part < pending.Count; row += pending[part++].Rows.Length)
        {
            firstRows[part] = row;
        }
        work.For(pending.Count, "Adding sequences", (part, worker) =>
            blocks[part] = Layout.Join(
                Layout.Single(layout.Width),
                pending[part],
                joiner.Join(anchor, ProfileOf(pending[part], firstRows[part]), worker)
            )
        );

        List<AlignedRow> merged;
        if (keepLength)
        {
            merged =
            [
                .. alignments[0].Rows,
                .. blocks.SelectMany(
                    (block, part) =>
                        Enumerable
                            .Range(1, block.Rows.Length - 1)
                            .Select(row => Clip(rows[firstRows[part] + row - 1], block, row))
                ),
            ];
            if (
                merged
                    .Skip(layout.Rows.Length)
                    .Where(row => row.Insertions is not null)
                    .Select(row => row.Name)
                    .ToList() is
                { Count: > 0 } clipped
            )
            {
                work.Warn(
                    $"{rows.Sum(row => (long)row.Sequence.Length) - merged.Sum(row => (long)row.Sequence.Length)} residues of {Names.List(clipped)} fit no column and were dropped. Each row's Insertions lists them."
                );
            }
        }
        else
        {
            var whole = AnchorMerge.Join(layout.Width, blocks);
            layout = new Layout(
                whole.Width,
                [.. layout.Rows.Select(row => row.Within(whole.Rows[0])), .. whole.Rows.Skip(1)]
            ).Project(Numbers.Range(rows.Count));
            merged = [.. rows.Zip(layout.Rows, (row, gaps) => row with { Gaps = gaps })];
        }
        return Alignment.FromRows(merged, new PairTerms(options.Scoring ?? carried, merged.Count), work) with
        {
            Method = "Merged",
            Source = alignments[0].Source,
        };
    }

    /// <summary>A row of a block in the columns of the block's first row only.</summary>
    private static AlignedRow Clip(AlignedRow row, Layout block, int place)
    {
        int[] anchor = block.Columns(0),
            symbols = Symbols.Of(row.Residues);
        int[] found = Array.ConvertAll(block.Columns(place), column => Array.BinarySearch(anchor, column));
        var residues = found.Zip(symbols, (column, symbol) => (column, symbol)).ToList();
        string dropped = string.Join(
            ',',
            residues
                .Where(residue => residue.column < 0)
                .GroupBy(residue => ~residue.column, residue => residue.symbol)
                .Select(run => $"{run.Key.Text()}:{Symbols.Join([.. run])}")
        );
        return row with
        {
            Sequence = row.Sequence.WithResidues(
                Symbols.Join([.. residues.Where(residue => residue.column >= 0).Select(residue => residue.symbol)])
            ),
            Gaps = Gaps.FromColumns([.. found.Where(column => column >= 0)], anchor.Length),
            Insertions = dropped == "" ? null : dropped,
        };
    }
}
