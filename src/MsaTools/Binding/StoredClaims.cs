using System.Collections;
using static MsaTools.Binding.Properties;

namespace MsaTools.Binding;

/// <summary>A stored alignment can be edited, and its bound and guarantee hold only for what was stored.</summary>
internal static class StoredClaims
{
    /// <summary>What an alignment, live or stored, states of itself.</summary>
    public static AlignmentCheck.Claim Of(object stated) =>
        new(
            Number(stated, nameof(Alignment.Score)),
            Number(stated, nameof(Alignment.Bound)),
            Value(stated, nameof(Alignment.IsOptimal)) is true,
            Number(stated, nameof(Alignment.Guarantee))
        )
        {
            Seal = Parts.Of(stated, Parts.DigestName)?.ToString(),
        };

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
}
