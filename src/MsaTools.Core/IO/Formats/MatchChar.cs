namespace MsaTools.IO.Formats;

/// <summary>A symbol that stands for "as in the first row".</summary>
internal static class MatchChar
{
    public static List<Sequence> Resolve(List<Sequence> rows, char? ditto)
    {
        if (ditto is not { } mark || rows.Count == 0)
        {
            return rows;
        }
        string first = rows[0].Residues;
        string Resolved(string own) =>
            own.Contains(mark, StringComparison.Ordinal)
                ? string.Concat(own.Select((symbol, i) => symbol == mark && i < first.Length ? first[i] : symbol))
                : own;
        return rows.ConvertAll(row => row.WithResidues(Resolved(row.Residues)));
    }

    /// <summary>Where a file does not say what dots are, they are dittos unless the first row has some.</summary>
    public static List<Sequence> Guess(List<Sequence> rows, LineReader lines)
    {
        static bool HasDots(Sequence row) => row.Residues.Contains('.', StringComparison.Ordinal);
        if (!rows.Exists(HasDots) || HasDots(rows[0]))
        {
            return rows;
        }
        lines.Warn(
            MsaWarning.AmbiguousFile,
            "Each '.' is read as the first row's symbol. If dots are gaps here, write them as '-'."
        );
        return Resolve(rows, '.');
    }
}
