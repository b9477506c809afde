namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>
/// Says where an alignment by codons met frameshifts and stops, and what may lie behind many of them.
/// </summary>
internal static class CodingWarnings
{
    private const int MostRowsNamed = 5;

    /// <param name="alignment">The result.</param>
    /// <param name="plain">Each row, read in threes from its first base.</param>
    /// <param name="work">For the warnings.</param>
    public static void Give(Alignment alignment, CodonReading[] plain, Work work)
    {
        Report(alignment, "Frameshifts", row => row.Frameshifts, work);
        Report(alignment, "Inner stops", row => row.InnerStops, work);
        int faulty = alignment.Rows.Count(row => (row.Frameshifts ?? row.InnerStops) is not null);
        if (2 * faulty > alignment.Count)
        {
            bool Suits(GeneticCode code) => 2 * plain.Count(reading => IsOpen(reading.Sets, code)) > plain.Length;
            var best = Suits(plain[0].Code)
                ? null
                : GeneticCode.Common.Select(number => new GeneticCode(number)).FirstOrDefault(Suits);
            work.Warn(
                MsaWarning.OtherGeneticCode,
                best is not null
                    ? "Most rows have frameshifts or stops, and few would under another code. "
                        + $"Try -GeneticCode {best.Number.Text()}."
                    : "Most rows have frameshifts or stops. "
                        + "They may not be coding sequences alone, or may be on the other strand."
            );
        }
        if (alignment.ColumnNumbers is not null)
        {
            work.Warn(
                MsaWarning.ShortCodons,
                "Some codons are short in every row that has them, so not every third column starts a codon. "
                    + "OriginalColumns numbers the columns in frame, and ConvertTo-Protein follows it."
            );
        }
    }

    /// <summary>Whether some frame has no inner stop.</summary>
    private static bool IsOpen(byte[] sets, GeneticCode code) =>
        Enumerable
            .Range(0, Math.Min(3, sets.Length))
            .Any(frame => !CodonReading.Plain(sets[frame..], code).InnerStops.Any());

    private static void Report(Alignment alignment, string what, Func<AlignedRow, string?> positions, Work work)
    {
        const int MostPositionsNamed = 6;
        var rows = alignment.Rows.Where(row => positions(row) is not null).ToList();
        string Places(AlignedRow row)
        {
            string[] all = positions(row)!.Split(',');
            return $"{Names.Quote(row.Name)} at "
                + $"{string.Join(", ", all.Take(MostPositionsNamed))}{(all.Length > MostPositionsNamed ? ", …" : "")}";
        }
        if (rows.Count > 0)
        {
            string more = rows.Count > MostRowsNamed ? $"; and in {rows.Count - MostRowsNamed} more rows" : "";
            work.Warn(
                MsaWarning.BrokenFrame,
                $"{what}: {string.Join("; ", rows.Take(MostRowsNamed).Select(Places))}{more}."
            );
        }
    }
}
