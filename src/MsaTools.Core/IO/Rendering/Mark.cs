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
            string message = Names.Printable(finding.Message);
            foreach (int index in byName[finding.Name])
            {
                var row = alignment.Rows[index];
                int[] positions = [.. Enumerable.Range(0, row.Sequence.Length).Select(row.PositionOf)];
                int first = Array.FindIndex(positions, position => position >= finding.Start);
                int last = Array.FindLastIndex(positions, position => position <= finding.End);
                if (first >= 0 && last >= 0)
                {
                    // Where the stretch was cut out, these are the residues on either side of it.
                    int[] columns = row.Gaps.Columns(row.Sequence.Length);
                    return new(
                        index,
                        columns[Math.Min(first, last)],
                        columns[Math.Max(first, last)],
                        $"{finding.Kind}",
                        message
                    );
                }
            }

            // A stored finding may have lost its row to an edit. It is still listed.
            return new(null, 0, -1, $"{finding.Kind}", message);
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
