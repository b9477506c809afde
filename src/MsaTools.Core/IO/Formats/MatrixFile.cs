using System.Globalization;

namespace MsaTools.IO.Formats;

/// <summary>Writes a labelled distance matrix.</summary>
internal static class MatrixFile
{
    public static MatrixFormat ByEnding(string path) =>
        SequenceFiles.ByEnding(path)?.Id switch
        {
            SequenceFormat.Csv => MatrixFormat.Csv,
            SequenceFormat.Tsv => MatrixFormat.Tsv,
            SequenceFormat.PhylipRelaxed => MatrixFormat.PhylipRelaxed,
            _ when path.EndsWith(".dist", StringComparison.OrdinalIgnoreCase) => MatrixFormat.PhylipRelaxed,
            _ => throw new MsaException(
                MsaError.UnknownFormat,
                $"The ending of {Names.Quote(Path.GetFileName(path))} names no matrix format. "
                    + "Use an ending or -Format: Phylip, PhylipRelaxed .phy/.dist, Csv .csv, Tsv .tsv.",
                path
            ),
        };

    public static void Write(TextWriter text, DistanceMatrix matrix, MatrixFormat format, Work work)
    {
        char separator = format switch
        {
            MatrixFormat.Csv => ',',
            MatrixFormat.Tsv => '\t',
            _ => ' ',
        };
        string[] labels;
        if (separator == ' ')
        {
            if (!matrix.IsSquare)
            {
                throw new MsaException(
                    MsaError.InvalidInput,
                    "PHYLIP needs the distances of all pairs. Leave out -Reference, or write CSV or TSV."
                );
            }
            labels = Phylip.Labels(matrix.Names, format == MatrixFormat.Phylip, verbatim: true, work);
            text.WriteLine($"    {matrix.Count.Text()}");
        }
        else
        {
            labels = [.. matrix.Names.Select(name => TableRows.Cell(name, separator) + separator)];
            text.WriteLine(
                string.Join(
                    separator,
                    matrix.ColumnNames.Prepend("Name").Select(name => TableRows.Cell(name, separator))
                )
            );
        }
        foreach (var (label, row) in labels.Zip(matrix.Distances))
        {
            work.ThrowIfStopped();
            text.WriteLine(
                label
                    + string.Join(
                        separator,
                        row.Select(value => value.ToString("0.############", CultureInfo.InvariantCulture))
                    )
            );
        }
    }
}
