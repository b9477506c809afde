using MsaTools.Aligners.Heuristic.Outliers;
using MsaTools.Comparison.Blocks;

namespace MsaTools.Analysis.Auditing;

/// <summary>
/// Holds an alignment against evidence that does not depend on how it was made, in about linear time.
/// </summary>
internal static class Audit
{
    /// <summary>Doubts of one kind in one row that lie this near to each other make one finding.</summary>
    private const int Near = 200;

    /// <summary>An aligner's result, mended if that is allowed, with its findings, of which it also warns.</summary>
    public static Alignment Run(Alignment alignment, Alphabet alphabet, bool mends, Work work)
    {
        if (LetterCode.Of(alphabet) is not { } code)
        {
            return alignment;
        }
        var audited = Audited.Of(alignment, code, work);
        audited = mends ? Mender.Mend(audited, code, work) : audited;
        var findings = Findings(audited, alphabet, work);
        foreach (string warning in FindingText.Warnings(findings))
        {
            work.Warn(warning);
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
            work.Warn("The audit is for DNA, RNA and proteins. These rows are text, so it was left out.");
            return [];
        }
        return Findings(Audited.Of(alignment, code, work), alphabet, work).ConvertAll(finding => finding.Public);
    }

    private static List<FindingText> Findings(Audited audited, Alphabet alphabet, Work work)
    {
        var rows = audited.Alignment.Rows;
        var doubts = Joined(audited.Doubts.Where(doubt => doubt.IsSure));

        // A stretch that matches somewhere is not unrelated, and nor is its row.
        var matching = doubts.Where(doubt => doubt.Partner is not null).ToLookup(doubt => doubt.Row);
        doubts.RemoveAll(doubt =>
            doubt.Kind == FindingKind.Unrelated
            && matching[doubt.Row].Any(other => other.Residues.Overlaps(doubt.Residues))
        );
        var strangers = Outliers(audited.Alignment, alphabet, work).Where(row => !matching.Contains(row)).ToHashSet();
        doubts.RemoveAll(doubt => strangers.Contains(doubt.Row));
        var outliers = strangers.Select(row => new Doubt(
            FindingKind.Unrelated,
            row,
            new Interval(0, rows[row].Sequence.Length),
            0
        )
        {
            IsSure = true,
        });
        return [.. outliers.Concat(doubts).OrderBy(doubt => doubt.Row).Select(doubt => new FindingText(doubt, rows))];
    }

    /// <summary>Genes that were aligned by codons may be alike only as proteins.</summary>
    private static List<int> Outliers(Alignment alignment, Alphabet alphabet, Work work) =>
        alignment.Translations is { } proteins
            ? OutlierDetector.Find(proteins, Alphabet.Protein, work)
            : OutlierDetector.Find(alignment.Rows, alphabet, work);

    private static List<Doubt> Joined(IEnumerable<Doubt> doubts)
    {
        var joined = new List<Doubt>();
        foreach (var doubt in doubts.OrderBy(own => (own.Row, own.Kind, own.Residues.Start)))
        {
            if (
                joined is [.., var last]
                && (last.Row, last.Kind) == (doubt.Row, doubt.Kind)
                && doubt.Residues.Start < last.Residues.End + Near
            )
            {
                joined[^1] = last with { Residues = last.Residues.Union(doubt.Residues) };
            }
            else
            {
                joined.Add(doubt);
            }
        }
        return joined;
    }
}
