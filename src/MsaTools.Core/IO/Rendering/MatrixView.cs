namespace MsaTools.IO.Rendering;

internal static class MatrixView
{
    /// <summary>
    /// The corner of a matrix that fits the terminal. Square matrices number their columns, as names would not fit.
    /// </summary>
    public static string Summary(DistanceMatrix matrix, int lineWidth)
    {
        const int MostRows = 20;
        int rows = Math.Min(MostRows, matrix.Count);
        int columns = Math.Min(40, matrix.ColumnNames.Count);
        bool numbered = matrix.IsSquare && matrix.Names.Take(rows).Any(name => name.Length > 8);
        string[] labels =
        [
            "",
            .. matrix
                .Names.Take(rows)
                .Select((name, row) => (numbered ? $"{row + 1, 2} " : "") + Names.Printable(name)),
        ];
        string[][] cells =
        [
            [
                .. matrix
                    .ColumnNames.Take(columns)
                    .Select(
                        (name, column) =>
                            numbered ? (column + 1).Text() : TerminalView.Fit(Names.Printable(name), 12).TrimEnd()
                    ),
            ],
            .. matrix
                .Distances.Take(rows)
                .Select(row => row.Take(columns).Select(value => Math.Round(value, 3).Text()).ToArray()),
        ];
        int labelWidth = Math.Clamp(labels.Max(label => label.Length), 1, Math.Max(4, lineWidth / 3));
        int cellWidth = cells.SelectMany(row => row).Select(cell => cell.Length).DefaultIfEmpty().Max() + 2;
        columns = Math.Min(columns, Math.Max(1, (lineWidth - labelWidth) / cellWidth));
        string table = string.Join(
            '\n',
            labels.Zip(cells, (label, row) =>
                TerminalView.Fit(label, labelWidth)
                + string.Concat(row.Take(columns).Select(cell => cell.PadLeft(cellWidth)))
            )
        );
        return rows == matrix.Count && columns == matrix.ColumnNames.Count
            ? table
            : $"{table}\n\nShown: {rows} x {columns} of {matrix}. The Distances property holds all.";
    }
}
