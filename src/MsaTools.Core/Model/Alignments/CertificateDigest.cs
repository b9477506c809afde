using System.Security.Cryptography;
using System.Text;

namespace MsaTools.Model.Alignments;

/// <summary>
/// A digest of all that an alignment's claims rest on. It is stored beside them, and shows whether a stored copy was
/// edited.
/// </summary>
/// <remarks>
/// It guards against slips, not forgery. It is worked out only when stored, and what goes into it must never change.
/// </remarks>
internal sealed class CertificateDigest(Alignment alignment)
{
    public override string ToString()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        void AddText(string? text) => hash.AppendData(Encoding.UTF8.GetBytes(text + '\0'));
        void AddNumbers(params IEnumerable<double?> numbers) =>
            AddText(
                string.Join(
                    ' ',
                    numbers.Select(number => number?.ToString("G13", System.Globalization.CultureInfo.InvariantCulture))
                )
            );
        void AddScheme(ScoringScheme scheme)
        {
            AddNumbers(
                scheme.Match,
                scheme.Mismatch,
                scheme.GapOpen,
                scheme.GapExtend,
                scheme.EndGapOpen,
                scheme.EndGapExtend
            );
            AddText($"{scheme.Objective} {scheme.GapModel} {scheme.CaseSensitive}");
            AddNumbers(scheme.Table?.Values.Cast<double?>() ?? []);
            AddText(Symbols.Join(scheme.Table?.Letters));
        }
        foreach (var row in alignment.Rows)
        {
            AddText(row.Residues);
            AddText($"{row.GapColumns} {row.Unit}{row.Events}");
        }
        AddNumbers(alignment.Bound, alignment.Guarantee);
        AddNumbers(alignment.Weight?.Cast<double?>() ?? []);
        AddScheme(alignment.Scoring);
        foreach (
            var (pair, scheme) in alignment.PairScoring?.OrderBy(entry => entry.Key, StringComparer.Ordinal).ToList()
                ?? []
        )
        {
            AddText(pair);
            AddScheme(scheme);
        }
        return Convert.ToHexString(hash.GetHashAndReset());
    }
}
