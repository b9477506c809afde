namespace MsaTools.IO.Formats;

/// <summary>A matrix as a file has it.</summary>
internal sealed record MatrixCells(List<string> Names, List<string> ColumnNames, double[][] Values);

/// <summary>
/// Reads distance matrices: PHYLIP's, square or triangular, and tables with a header row and a column of names.
/// </summary>
internal static class MatrixReader
{
    public static IEnumerable<DistanceMatrix> Read(LineReader lines, MatrixFormat? format)
    {
        bool isPhylip = format is null
            ? lines.Head() is [var first, ..] && first.All(char.IsAsciiDigit)
            : format is MatrixFormat.Phylip or MatrixFormat.PhylipRelaxed;
        foreach (var (names, columnNames, values) in isPhylip ? PhylipMatrix.Read(lines) : [FromTable(lines)])
        {
            Check(values, names.SequenceEqual(columnNames), lines);
            yield return new DistanceMatrix(names, columnNames, values, null) { Source = lines.Source };
        }
    }

    private static void Check(double[][] values, bool isSquare, LineReader lines)
    {
        if (Array.Exists(values, HasNegative))
        {
            lines.Warn("Some distances are negative. PHYLIP writes -1 for a pair that is too far apart to measure.");
        }
        if (isSquare && !IsSymmetric(values))
        {
            lines.Warn("The matrix is not symmetric.");
        }
        if (isSquare && Numbers.Range(values.Length).Any(row => values[row][row] != 0))
        {
            lines.Warn("The diagonal is not zero. Are these similarities rather than distances?");
        }
    }

    [MethodImpl(Jit.Hot)]
    private static bool HasNegative(double[] row)
    {
        foreach (double distance in row)
        {
            if (distance < 0)
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>It goes a band of rows at a time, for the sake of the cache.</summary>
    [MethodImpl(Jit.Hot)]
    private static bool IsSymmetric(double[][] values)
    {
        const int Band = 32;
        for (int start = 0; start < values.Length; start += Band)
        {
            int end = Math.Min(values.Length, start + Band);
            for (int column = 0; column < end; column++)
            {
                double[] mirrored = values[column];
                for (int row = start; row < end; row++)
                {
                    if (values[row][column] != mirrored[row])
                    {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /// <summary>Passes over a title, whose lines fill fewer cells than the header and the rows do.</summary>
    private static (char Separator, List<string> Cells) Header(LineReader lines)
    {
        const int LinesSampled = 30;
        static int Filled(string line, char separator) =>
            string.Concat(line.Split('"').Select((part, place) => place % 2 == 0 ? part : "x"))
                .Split(separator)
                .Count(cell => cell.Trim() != "");
        string[] head = [.. lines.Head().Where(line => !TableRows.IsPreamble(line)).Take(LinesSampled)];

        // Commas come last, as they may be decimal ones.
        char separator = "\t;,".FirstOrDefault(
            own => 2 * head.Count(line => Filled(line, own) > 1) >= Math.Max(head.Length, 2),
            ','
        );
        int widest = head.Select(line => Filled(line, separator)).DefaultIfEmpty().Max();
        bool IsWide(string line) => !TableRows.IsPreamble(line) && Filled(line, separator) >= Math.Max(1, widest - 1);
        bool HasCorner(string line) => IsWide(line) && line.TrimStart('"', ' ').StartsWith(separator);
        bool wantsCorner = Array.Exists(head, HasCorner);
        while (lines.NextNotBlank())
        {
            if (wantsCorner ? HasCorner(lines.RawLine.ToString()) : IsWide(lines.RawLine.ToString()))
            {
                return (separator, TableRows.Cells(lines, separator));
            }
        }
        throw lines.Expected("the number of rows, or a header with the names");
    }

    /// <summary>A spreadsheet pads lines with separators, as far as its widest one.</summary>
    private static void DropEmptyEnd(List<string> cells, int kept)
    {
        while (cells.Count > kept && cells[^1] == "")
        {
            cells.RemoveAt(cells.Count - 1);
        }
    }

    /// <summary>
    /// The header may lack the corner cell, as R writes it. One triangle of a square may be left empty.
    /// </summary>
    private static MatrixCells FromTable(LineReader lines)
    {
        var (separator, header) = Header(lines);
        int fields = header.Count;
        DropEmptyEnd(header, 0);
        var names = new List<string>();
        var rows = new List<double[]>();
        double Distance(string cell) =>
            cell == "" ? double.NaN
            : Numbers.TryParseCell(cell, out double value) ? value
            : throw lines.Expected($"a distance, not {Names.Quote(cell)}; for a list of pairs, use Import-Csv");
        while (lines.NextNotBlank())
        {
            var cells = TableRows.Cells(lines, separator);
            if (cells.TrueForAll(cell => cell == ""))
            {
                continue;
            }
            bool isWider = rows.Count == 0 && header is [not "", ..] && cells.Count == fields + 1;

            // In a lower triangle the first row ends in empty cells, and only its name shows that there is no corner.
            if (isWider && (cells[header.Count] != "" || cells[0] == header[0]))
            {
                header.Insert(0, "");
            }
            DropEmptyEnd(cells, header.Count);
            names.Add(
                cells.Count == header.Count
                    ? cells[0]
                    : throw lines.Expected($"{header.Count} fields, as in the header, not {cells.Count}")
            );
            rows.Add([.. cells.Skip(1).Select(Distance)]);
        }
        if (rows.Count == 0 || header.Count < 2)
        {
            throw lines.Expected("a header with the names, and then a row of distances for each");
        }
        bool isSquare = names.SequenceEqual(header.Skip(1));
        if (!isSquare && header.Count > 2 && names.Take(header.Count - 1).SequenceEqual(header.Skip(1)))
        {
            lines.Warn(
                $"The matrix would be square but for {Names.List(names.Skip(header.Count - 1))}. Is that a total?"
            );
        }
        for (int row = 0; row < rows.Count; row++)
        {
            for (int column = 0; column < rows[row].Length; column++)
            {
                double mirrored =
                    !isSquare ? double.NaN
                    : row == column ? 0
                    : rows[column][row];
                rows[row][column] =
                    !double.IsNaN(rows[row][column]) ? rows[row][column]
                    : !double.IsNaN(mirrored) ? mirrored
                    : throw lines.Expected($"a distance for {Names.List([names[row], header[column + 1]])}");
            }
        }
        return new MatrixCells(names, header[1..], [.. rows]);
    }
}
