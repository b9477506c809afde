using System.Globalization;

namespace MsaTools.Model.Alignments;

/// <summary>Rows in one short line that still tells two alignments apart.</summary>
internal static class Synopsis
{
    private const int MostRows = 12;
    private const int MostCharacters = 100;

    /// <summary>
    /// The first rows, cut short. Where anything is left out, a fingerprint of all names and gaps follows.
    /// </summary>
    public static string Of(IReadOnlyList<AlignedRow> rows)
    {
        bool isCut = rows.Count > MostRows;
        string Brief(AlignedRow row)
        {
            int[] cells = row.Cells(Math.Min(row.Width, MostCharacters));
            string text = Symbols.Join(cells, row.Sequence.Vocabulary);
            bool isWhole = cells.Length == row.Width && text.Length <= MostCharacters;
            isCut |= !isWhole;
            return Names.Printable(
                $"{row.Name} {(isWhole ? text : text[..Math.Min(text.Length, MostCharacters)] + "…")}"
            );
        }
        string shown = string.Join("; ", rows.Take(MostRows).Select(Brief));
        return isCut ? $"{shown}; … #{Fingerprint(rows).ToString("x8", CultureInfo.InvariantCulture)}" : shown;
    }

    /// <summary>FNV-1a, which is the same in every process.</summary>
    private static uint Fingerprint(IReadOnlyList<AlignedRow> rows)
    {
        uint hash = 2166136261;
        foreach (
            char symbol in rows.SelectMany(row =>
                $"{row.Name}\n{row.Width}\n{(row.Gaps.IsDerived ? "" : row.GapColumns)}\n"
            )
        )
        {
            hash = (hash ^ symbol) * 16777619;
        }
        return hash;
    }
}
