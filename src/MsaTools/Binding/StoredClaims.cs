using System.Collections;
using static MsaTools.Binding.Properties;

namespace MsaTools.Binding;

/// <summary>A stored alignment can be edited, and its bound and guarantee hold only for what was stored.</summary>
internal static class StoredClaims
{
    /// <summary>The alignment with the stored claims or, with a warning, without them.</summary>
    public static Alignment Restore(Alignment alignment, object stored, Work work)
    {
        var claimed = WithClaims(alignment, stored);
        bool hasClaims = (claimed.Bound ?? claimed.Guarantee) is not null;
        string? edit = Contradictions(alignment, stored).FirstOrDefault()
            ?? (hasClaims ? Edit(claimed, stored, work) : null);
        if (edit is null)
        {
            return claimed;
        }
        work.Warn(
            MsaWarning.StoredAlignmentEdited,
            "The stored alignment was edited. "
                + $"{edit}{(hasClaims ? " Its bound and proof no longer follow, and are dropped." : "")}"
        );
        return alignment;
    }

    /// <summary>A stored alignment says some things twice, and an edit may have changed only one.</summary>
    public static IEnumerable<string> Contradictions(Alignment alignment, object stored)
    {
        if (
            Number(stored, nameof(Alignment.Count)) != alignment.Count
            || Number(stored, nameof(Alignment.Length)) != alignment.Length
        )
        {
            yield return $"The stated size is not that of the rows, {alignment.Count} by {alignment.Length}.";
        }
        foreach (
            var (row, bag) in alignment.Rows.Zip(((IList)Parts.Of(stored, nameof(Alignment.Rows))!).Cast<object?>())
        )
        {
            if (Properties.Text(bag, nameof(AlignedRow.Aligned)) != row.Aligned)
            {
                yield return $"In row {Names.Quote(row.Name)}, Aligned does not agree with Residues and "
                    + "GapColumns, which are used.";
            }
        }
    }

    /// <summary>Why the seal does not fit; null if it does, or if there is none.</summary>
    public static string? BrokenDigest(Alignment alignment, object stored) =>
        Parts.Of(stored, Parts.DigestName) is { } seal
        && seal.ToString() != new CertificateDigest(WithClaims(alignment, stored)).ToString()
            ? "The rows, the scheme or the claims are not those that were stored."
            : null;

    /// <summary>
    /// Under weights, a score's last digit may differ between releases, and a bound that met it still does.
    /// </summary>
    private static Alignment WithClaims(Alignment alignment, object stored)
    {
        double? bound = Number(stored, nameof(Alignment.Bound));
        return alignment with
        {
            Bound = alignment.Weight is not null && Numbers.AreClose(bound, alignment.Score) ? alignment.Score : bound,
            Guarantee = Number(stored, nameof(Alignment.Guarantee)),
        };
    }

    /// <summary>Versions before 0.3 stored no seal. Small alignments of theirs are solved again.</summary>
    private static string? Edit(Alignment claimed, object stored, Work work) =>
        !Numbers.AreClose(Number(stored, nameof(Alignment.Score)), claimed.Score)
            ? $"Its rows now score {claimed.Score.Text()}."
        : Parts.Of(stored, Parts.DigestName) is not null ? BrokenDigest(claimed, stored)
        : (claimed.Bound - claimed.Score) * claimed.Scoring.Sign > 0 || AlignmentCheck.IsQuicklyRefuted(claimed, work)
            ? "An alignment beats its bound."
        : null;
}
