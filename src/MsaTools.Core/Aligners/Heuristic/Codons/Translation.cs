using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>The proteins of an alignment whose columns go in threes. A codon with gaps is X.</summary>
internal static class Translation
{
    public static Alignment Of(Alignment alignment, GeneticCode code, Work work)
    {
        if (!Alphabets.Glance(alignment.Sequences).IsNucleotide())
        {
            throw new MsaException(
                MsaError.InvalidInput,
                "Only DNA and RNA can be translated, and these rows are neither."
            );
        }
        // An alignment by codons numbers its columns in frame, even after some were cut away.
        int CodonOf(int column) => (alignment.GeneticCode is null ? column : alignment.NumberOf(column) - 1) / 3;
        var places = new int[alignment.Length];
        for (int column = 1; column < places.Length; column++)
        {
            places[column] = places[column - 1] + (CodonOf(column) == CodonOf(column - 1) ? 0 : 1);
        }
        int width = places.Length == 0 ? 0 : places[^1] + 1;
        var rows = work.Map(alignment.Count, "Translating", row =>
            Translated(alignment.Rows[row], places, width, code)
        );
        foreach (int row in WholeGenes(alignment, rows, code))
        {
            rows[row] = rows[row] with { Sequence = rows[row].Sequence.WithResidues('M' + rows[row].Residues[1..]) };
        }
        var broken = rows.Where(row => (row.Frameshifts ?? row.InnerStops) is not null).ToList();
        if (broken.Count > 0 && alignment.GeneticCode is null)
        {
            int WithStops(GeneticCode own) =>
                alignment.Rows.Count(row => Translated(row, places, width, own).InnerStops is not null);
            int stopped = rows.Count(row => row.InnerStops is not null);
            var better = GeneticCode
                .Common.Select(number => new GeneticCode(number))
                .FirstOrDefault(own => 2 * stopped > rows.Length && 2 * WithStops(own) < stopped);
            work.Warn(
                MsaWarning.BrokenFrame,
                $"Read in threes from the first column, {Names.List(broken.Select(row => row.Name))} have "
                    + "stops or broken codons. Invoke-ProgressiveAlignment -Codon finds the frames, and "
                    + "-GeneticCode chooses the code."
                    + (better is null ? "" : $" Few rows have stops under code {better.Number.Text()}.")
            );
        }
        return Alignment.FromRows(
            rows,
            new PairTerms(JoinSetting.UsualScheme(Alphabet.Protein), rows.Length),
            work
        ) with
        {
            Source = alignment.Source,
            Method = "Translated",
            Confidence = alignment
                .Confidence?.Where((_, column) => column == 0 || places[column] != places[column - 1])
                .ToList(),
            Partitions = alignment
                .Partitions?.Select(part => new AlignmentPartition(
                    part.Name,
                    places[part.Start - 1] + 1,
                    places[part.End - 1] + 1
                ))
                .ToList(),
        };
    }

    /// <summary>
    /// The rows whose first codon is their gene's start: most others do not go on far before it, and it is followed by
    /// a stop at the end, or stands under another row's ATG.
    /// </summary>
    private static List<int> WholeGenes(Alignment genes, AlignedRow[] proteins, GeneticCode code)
    {
        const int MostLeadingCodons = 20;
        int[] firsts = Array.ConvertAll(proteins, row => row.Gaps.Span(row.Sequence.Length).Start);
        int usual = firsts.Order().ElementAt((firsts.Length - 1) / 2);
        var withAtg = firsts
            .Where((_, row) => genes.Rows[row].Start == 1 && proteins[row].Residues.StartsWith('M'))
            .ToHashSet();
        bool IsWhole(int row) =>
            genes.Rows[row].Start == 1
            && code.IsStart(genes.Rows[row].Residues)
            && proteins[row].Residues[0] != GeneticCode.Unknown
            && (
                withAtg.Contains(firsts[row])
                || (
                    proteins[row].Residues.EndsWith(GeneticCode.Stop)
                    && firsts[row] <= usual + Math.Min(MostLeadingCodons, proteins[row].Sequence.Length / 10)
                )
            );
        return [.. Numbers.Range(proteins.Length).Where(IsWhole)];
    }

    private static AlignedRow Translated(AlignedRow row, int[] places, int width, GeneticCode code)
    {
        int[] codons = Array.ConvertAll(row.Gaps.Columns(row.Sequence.Length), column => places[column]);
        int[] starts = [.. Enumerable.Range(0, codons.Length).Where(i => i == 0 || codons[i] != codons[i - 1])];
        var reading = new CodonReading(Letters.Sets(row.Sequence), [.. starts, codons.Length], code);
        string? Listed(IEnumerable<int> indices) =>
            CodonReading.Listed(indices.Select(index => Array.BinarySearch(starts, index)));
        return new AlignedRow(
            row.Sequence.WithResidues(reading.Protein),
            Gaps.FromColumns(Array.ConvertAll(starts, start => codons[start]), width)
        )
        {
            Frameshifts = Listed(reading.Frameshifts),
            InnerStops = Listed(reading.InnerStops),
        };
    }
}
