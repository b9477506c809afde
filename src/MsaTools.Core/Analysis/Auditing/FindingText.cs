using MsaTools.Aligners.Heuristic.Outliers;
using MsaTools.Comparison.Blocks;

namespace MsaTools.Analysis.Auditing;

/// <summary>Puts a suspect range into words, and sums up many in a line or two.</summary>
internal sealed class FindingText(SuspectRange suspect, IReadOnlyList<AlignedRow> rows)
{
    public AlignmentFinding Public => new(suspect.Kind, Row.Name, Start, End, Message);

    private AlignedRow Row => rows[suspect.Row];

    private int Start => Row.PositionOf(suspect.Residues.Start);

    private int End => Row.PositionOf(suspect.Residues.End - 1);

    private bool IsOutlier => suspect.Kind == FindingKind.Unrelated && suspect.Residues.Length == Row.Sequence.Length;

    private bool IsMostOfRow => 2 * suspect.Residues.Length > Row.Sequence.Length;

    private bool IsOfRarerKind => suspect.Kind == FindingKind.TwoKinds;

    /// <summary>
    /// Whether the stretch is near one end of its row, and its match near the other end of the partner.
    /// </summary>
    private bool JoinsEnds
    {
        get
        {
            const double NearEnd = 0.1;
            var (other, theirs, _) = suspect.Partner!;
            static bool Starts(Interval part, AlignedRow row) => part.Start < NearEnd * row.Sequence.Length;
            static bool Ends(Interval part, AlignedRow row) => part.End > (1 - NearEnd) * row.Sequence.Length;
            var own = suspect.Residues;
            return Starts(own, Row) != Ends(own, Row)
                && (Starts(own, Row) ? Ends(theirs, rows[other]) : Starts(theirs, rows[other]));
        }
    }

    private string Match
    {
        get
        {
            var (row, residues, identity) = suspect.Partner!;
            var (start, end) = (rows[row].PositionOf(residues.Start), rows[row].PositionOf(residues.End - 1));
            return FormattableString.Invariant(
                $"The match has {identity:0%} identity, with its positions {start} to {end}."
            );
        }
    }

    private string Message
    {
        get
        {
            string stretch = $"Positions {Start.Text()} to {End.Text()} of {Names.Quote(Row.Name)}";
            string partner = suspect.Partner is { } other ? Names.Quote(rows[other.Row].Name) : "";
            return suspect.Kind switch
            {
                FindingKind.Misaligned => $"{stretch} match {partner} closely, but stand in other columns. "
                    + $"A block may have moved or be repeated there. {Match} "
                    + (
                        JoinsEnds
                            ? "If the sequences are circular, add -Circular."
                            : "Cut the stretch out, or leave the row out."
                    ),
                FindingKind.Inversion => $"{stretch} match {partner} on the other strand, which columns cannot show. "
                    + $"{Match} "
                    + (
                        IsMostOfRow
                            ? "If the whole record is reversed, add -AdjustDirection."
                            : "Get-AlignmentDifference reads it as one event."
                    ),
                FindingKind.TwoKinds => $"The rows fall into two kinds, and {Names.Quote(Row.Name)} is of the rarer.",
                _ when IsOutlier => OutlierDetector.Message([Row.Name]),
                _ => $"{stretch} are no more like the other rows than chance, though the rest of it is. "
                    + (suspect.IsSetApart ? "They were left unaligned. " : "")
                    + "Check the record, and cut them if they do not belong.",
            };
        }
    }

    public static IEnumerable<(MsaWarning Id, string Text)> Warnings(List<FindingText> findings)
    {
        List<string> Named(Predicate<FindingText> wanted) => findings.FindAll(wanted).ConvertAll(own => own.Row.Name);

        if (Named(finding => finding.IsOutlier) is { Count: > 0 } outliers)
        {
            yield return (MsaWarning.UnrelatedRow, OutlierDetector.Message(outliers));
        }
        if (Named(finding => finding.IsOfRarerKind) is { Count: > 0 } rarer)
        {
            yield return (
                MsaWarning.AuditFinding,
                $"The rows fall into two kinds, as reads of two alleles do: {Names.List(rarer)} differ from "
                    + "the others in the same places, which one consensus would hide. To part them, give the names "
                    + "in the alignment's Findings to Select-Alignment -Row, and then to -ExcludeRow."
            );
        }
        if (findings.FindAll(finding => !finding.IsOutlier && !finding.IsOfRarerKind) is [var first, .. var more])
        {
            string others = Names.List(more.Select(finding => finding.Row.Name).Distinct());
            yield return (
                MsaWarning.AuditFinding,
                first.Message
                    + (more.Count == 0 ? "" : $" The alignment's Findings list {more.Count.Text()} more, in {others}.")
            );
        }
    }
}
