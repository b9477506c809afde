namespace MsaTools.Analysis;

/// <summary>A part of an alignment. It is scored again, and keeps a proof only if it is still the whole.</summary>
internal static class Selection
{
    /// <param name="alignment">The whole.</param>
    /// <param name="rows">The rows to keep, in the order wanted.</param>
    /// <param name="kept">Given the share of gaps that those rows have in each column, the columns that stay.</param>
    /// <param name="work">How to run.</param>
    public static Alignment Of(
        Alignment alignment,
        IReadOnlyList<int> rows,
        Func<double[], IEnumerable<int>> kept,
        Work work
    )
    {
        int[] Places(int row) => alignment.Rows[row].Gaps.Columns(alignment.Rows[row].Sequence.Length);
        int[] residues = new int[alignment.Length];
        int[] moved = [.. Enumerable.Repeat(-1, alignment.Length)];
        foreach (int row in rows)
        {
            work.ThrowIfStopped();
            Array.ForEach(Places(row), column => residues[column]++);
        }
        var columns = kept(Array.ConvertAll(residues, count => (double)(rows.Count - count) / rows.Count)).ToList();
        if (columns.Count == alignment.Length && rows.SequenceEqual(Numbers.Range(alignment.Count)))
        {
            return alignment;
        }
        for (int place = 0; place < columns.Count; place++)
        {
            moved[columns[place]] = place;
        }
        var cut = work.Map(rows.Count, null, item =>
        {
            var row = alignment.Rows[rows[item]];
            int[] own = Places(rows[item]);
            int[] places = Array.ConvertAll(own, column => moved[column]);
            var positions = Numbering.Of(
                Numbers.Range(places.Length).Where(i => places[i] >= 0).Select(row.PositionOf)
            );
            int skipped = columns.Count == 0 ? 0 : own.Count(column => column < columns[0]);
            return row with
            {
                Sequence = row.Sequence.WithResidues(
                    Symbols.Join([.. Symbols.Of(row.Sequence.Residues).Where((_, i) => places[i] >= 0)])
                ),
                Gaps = Gaps.FromColumns([.. places.Where(place => place >= 0)], columns.Count),
                Start = positions.Count > 0 ? positions[0] : row.PositionOf(skipped - 1) + 1,
                Places = positions.HasJumps ? positions : null,
                Insertions = columns.Count == alignment.Length ? row.Insertions : null,
            };
        });
        var names = cut.Select(row => row.Name).ToHashSet();
        var markup = alignment
            .Annotations?.Select(Markup.Parse)
            .OfType<Markup>()
            .Where(line => line.Row is null ? line.Feature != "SQ" : names.Contains(line.Row))
            .Select(line =>
                line.RunsAlong
                    ? line with
                    {
                        Text = string.Concat(
                            columns.Select(column =>
                                line.Text.ElementAtOrDefault(column) is not '\0' and char mark ? mark : '.'
                            )
                        ),
                    }
                    : line
            );
        return Alignment.FromRows(cut, alignment.Terms.Among(rows), work) with
        {
            Source = alignment.Source,
            Method = "Selected",
            Partitions = AlignmentPartition.Among(alignment.Partitions, columns),
            GeneticCode = alignment.GeneticCode,
            ColumnNumbers =
                columns.Count == 0 || alignment.NumberOf(columns[^1]) == columns.Count
                    ? null
                    : Numbering.Of(columns.Select(alignment.NumberOf)),
            Confidence = alignment.Confidence is { } confidence
                ? columns.ConvertAll(column => confidence[column]).AsReadOnly()
                : null,
            Findings = [.. alignment.Findings.Where(finding => cut.Any(row => Holds(row, finding)))],
            Annotations = markup?.Select(line => line.ToString()).ToList().AsReadOnly(),
        };
    }

    /// <summary>For each column, the share of some rows that have N, X or ? there.</summary>
    public static double[] UnknownShares(Alignment alignment, int[] rows)
    {
        var alphabet = Alphabets.OfBiological(alignment.Sequences);
        var counts = new int[alignment.Length];
        foreach (int row in rows)
        {
            foreach (var (column, symbol) in alignment.Rows[row].Cells().Indexed())
            {
                counts[column] += alphabet.IsUnknown(symbol) ? 1 : 0;
            }
        }
        return Array.ConvertAll(counts, count => (double)count / rows.Length);
    }

    /// <summary>
    /// The columns of some of a row's positions, and those that are inserted between two neighbours among them.
    /// </summary>
    public static HashSet<int> ColumnsAt(AlignedRow row, IEnumerable<int> positions)
    {
        int[] own = row.Gaps.Columns(row.Sequence.Length);
        var indices = Enumerable.Range(0, own.Length).ToDictionary(row.PositionOf);
        var chosen = positions
            .Select(position =>
                indices.TryGetValue(position, out int index)
                    ? index
                    : throw new MsaException(
                        MsaError.InvalidArgument,
                        $"{Names.Quote(row.Name)} has no position {position.Text()}. "
                            + $"It has {row.Positions ?? $"{row.Start.Text()} to {row.End.Text()}"}.",
                        position
                    )
            )
            .ToHashSet();
        return
        [
            .. chosen.SelectMany(index =>
                Enumerable.Range(own[index], chosen.Contains(index + 1) ? own[index + 1] - own[index] : 1)
            ),
        ];
    }

    /// <summary>A stretch that was cut out of the middle still explains the gap that it leaves.</summary>
    private static bool Holds(AlignedRow row, AlignmentFinding finding) =>
        row.Name == finding.Name && row.Sequence.Length > 0 && finding.End >= row.Start && finding.Start <= row.End;
}
