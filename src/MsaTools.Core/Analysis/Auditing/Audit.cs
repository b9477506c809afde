using MsaTools.Aligners.Heuristic.Outliers;
using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Analysis.Auditing;

/// <summary>
/// Holds an alignment against evidence that does not depend on how it was made, in about linear time.
/// </summary>
internal static class Audit
{
    /// <summary>Suspect ranges of one kind in one row that lie this near to each other make one finding.</summary>
    private const int Near = 200;

    /// <summary>The same alignment with its findings, of which it also warns.</summary>
    public static Alignment Report(Audited audited, Alphabet alphabet, Work work)
    {
        var findings = Findings(audited, alphabet, work);
        foreach (var (id, warning) in FindingText.Warnings(findings))
        {
            work.Warn(id, warning);
        }
        return audited.Alignment with { Findings = findings.ConvertAll(finding => finding.Public) };
    }

    /// <summary>The findings in an alignment from any program.</summary>
    public static List<AlignmentFinding> Check(Alignment alignment, Work work)
    {
        var alphabet =
            alignment.Unit == TextUnit.Character ? Alphabets.OfBiological(alignment.Sequences) : Alphabet.Text;
        if (LetterCode.Of(alphabet) is not { } code)
        {
            work.Warn(
                MsaWarning.AuditSkipped,
                "The audit is for DNA, RNA and proteins. These rows are text, so it was left out."
            );
            return [];
        }
        return Findings(Audited.Of(alignment, code, work), alphabet, work).ConvertAll(finding => finding.Public);
    }

    private static List<FindingText> Findings(Audited audited, Alphabet alphabet, Work work)
    {
        var rows = audited.Alignment.Rows;
        var suspects = Joined(audited.Suspects.Where(suspect => suspect.IsSure));

        // A stretch that matches somewhere is not unrelated, and nor is its row.
        var matching = suspects.Where(suspect => suspect.Partner is not null).ToLookup(suspect => suspect.Row);
        suspects.RemoveAll(suspect =>
            suspect.Kind == FindingKind.Unrelated
            && matching[suspect.Row].Any(other => other.Residues.Overlaps(suspect.Residues))
        );
        var strangers = Outliers(audited.Alignment, alphabet, work).Where(row => !matching.Contains(row)).ToHashSet();
        suspects.RemoveAll(suspect => strangers.Contains(suspect.Row));
        var outliers = strangers.Select(row => new SuspectRange(
            FindingKind.Unrelated,
            row,
            new Interval(0, rows[row].Sequence.Length),
            0
        )
        {
            IsSure = true,
        });
        return
        [
            .. outliers
                .Concat(OncePerEvent(suspects, rows))
                .OrderBy(suspect => suspect.Row)
                .Select(suspect => new FindingText(suspect, rows)),
        ];
    }

    /// <summary>
    /// A block that moved shows in every row that has it, and from both of its places. The longest tells it.
    /// </summary>
    private static List<SuspectRange> OncePerEvent(List<SuspectRange> suspects, IReadOnlyList<AlignedRow> rows)
    {
        Interval Columns(int row, Interval residues) =>
            rows[row].Gaps.Columns(rows[row].Sequence.Length) is var all
                ? new(all[residues.Start], all[residues.End - 1] + 1)
                : default;

        var events = new List<(Interval Here, Interval There)>();
        bool IsNew(SuspectRange suspect)
        {
            if (suspect is not { Kind: FindingKind.Misaligned, Partner: { } partner })
            {
                return true;
            }
            var (here, there) = (Columns(suspect.Row, suspect.Residues), Columns(partner.Row, partner.Residues));
            bool isNew = !events.Exists(known =>
                (known.Here.Overlaps(here) && known.There.Overlaps(there))
                || (known.Here.Overlaps(there) && known.There.Overlaps(here))
            );
            events.AddRange(isNew ? [(here, there)] : []);
            return isNew;
        }
        var kept = suspects.OrderByDescending(suspect => suspect.Residues.Length).Where(IsNew).ToHashSet();
        return suspects.FindAll(kept.Contains);
    }

    /// <summary>Genes that were aligned by codons may be alike only as proteins.</summary>
    private static List<int> Outliers(Alignment alignment, Alphabet alphabet, Work work) =>
        alignment.Translations is { } proteins
            ? OutlierDetector.Find(proteins, Alphabet.Protein, work)
            : OutlierDetector.Find(alignment.Rows, alphabet, work);

    private static List<SuspectRange> Joined(IEnumerable<SuspectRange> suspects)
    {
        var joined = new List<SuspectRange>();
        foreach (var suspect in suspects.OrderBy(own => (own.Row, own.Kind, own.Residues.Start)))
        {
            if (
                joined is [.., var last]
                && (last.Row, last.Kind) == (suspect.Row, suspect.Kind)
                && suspect.Residues.Start < last.Residues.End + Near
            )
            {
                var partner =
                    last.Partner is { } own
                    && suspect.Partner is { } next
                    && own.Row == next.Row
                    && own.Residues.Widened(Near, int.MaxValue).Overlaps(next.Residues)
                        ? own with
                        {
                            Residues = own.Residues.Union(next.Residues),
                            Identity = double.Lerp(
                                own.Identity,
                                next.Identity,
                                (double)next.Residues.Length / (own.Residues.Length + next.Residues.Length)
                            ),
                        }
                        : (last.Residues.Length < suspect.Residues.Length ? suspect : last).Partner;
                joined[^1] = last with { Residues = last.Residues.Union(suspect.Residues), Partner = partner };
            }
            else
            {
                joined.Add(suspect);
            }
        }
        return joined;
    }
}
