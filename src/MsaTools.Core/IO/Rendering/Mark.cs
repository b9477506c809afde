namespace MsaTools.IO.Rendering;

/// <summary>A finding or an unsettled range, as the page and the figure mark it.</summary>
/// <param name="Row">The index of a finding's row; null for a range of all rows.</param>
/// <param name="First">Its first column, from 0.</param>
/// <param name="Last">Its last column.</param>
/// <param name="Kind">That of the finding, or Unsettled.</param>
/// <param name="Message">A sentence that can be read alone.</param>
internal sealed record Mark(int? Row, int First, int Last, string Kind, string Message)
{
    public static List<Mark> Of(Alignment alignment)
    {
        var byName = Numbers.Range(alignment.Count).ToLookup(row => alignment.Rows[row].Name);
        Mark OfFinding(AlignmentFinding finding)
        {
            int[] Columns(int index)
            {
                var row = alignment.Rows[index];
                return
                [
                    .. row
                        .Gaps.Columns(row.Sequence.Length)
                        .Where((_, residue) => finding.Covers(row.PositionOf(residue))),
                ];
            }
            string message = Names.Printable(finding.Message);

            // A stored finding may have lost its row to an edit. It is still listed.
            return
                byName[finding.Name]
                    .Select(row => (Row: row, Columns: Columns(row)))
                    .OrderByDescending(own => own.Columns.Length)
                    .FirstOrDefault()
                    is (int row, [_, ..] columns)
                ? new Mark(row, columns[0], columns[^1], $"{finding.Kind}", message)
                : new Mark(null, 0, -1, $"{finding.Kind}", message);
        }
        Mark OfRange(UnsettledRange range)
        {
            int first = Math.Clamp(range.Start, 1, alignment.Length) - 1;
            int last = Math.Clamp(range.End, 1, alignment.Length) - 1;
            return new Mark(
                null,
                first,
                last,
                nameof(Alignment.Unsettled),
                $"Columns {alignment.NumberOf(first).Text()} to {alignment.NumberOf(last).Text()} are not proven "
                    + $"optimal. Aligning them again by themselves can gain at most {range.Gap.Text()}."
            );
        }
        return [.. alignment.Findings.Select(OfFinding), .. alignment.Unsettled.Select(OfRange)];
    }
}
