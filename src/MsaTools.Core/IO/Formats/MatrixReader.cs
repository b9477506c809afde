using System.Text.RegularExpressions;

namespace MsaTools.IO.Formats;

/// <summary>A matrix as a file has it.</summary>
internal sealed record MatrixCells(List<string> Names, List<string> ColumnNames, double[][] Values);

/// <summary>
/// Reads distance matrices: PHYLIP's, square or triangular, and tables with a header row and a column of names.
/// </summary>
internal static partial class MatrixReader
{
    /// <summary>So many numbers show whether a comma is always followed by three digits.</summary>
    private const int MostCommasAsked = 1000;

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

    [GeneratedRegex(@"^[1-9]\d{0,2},\d{3}\z")]
    private static partial Regex Thousands();

    private static void Check(double[][] values, bool isSquare, LineReader lines)
    {
        if (Array.Exists(values, HasNegative))
        {
            lines.Warn(
                MsaWarning.NotDistances,
                "Some distances are negative. PHYLIP writes -1 for a pair that is too far apart to measure."
            );
        }
        if (
            !isSquare
            && values.Length > 1
            && values.Indexed().All(own => own.Item.Length == values.Length && own.Item[own.Index] == 0)
        )
        {
            lines.Warn(
                MsaWarning.NotDistances,
                "The table is a square, but its rows and columns have different names. Is one misspelt?"
            );
        }
        if (isSquare && !DistanceMatrix.IsSymmetric(values))
        {
            lines.Warn(
                MsaWarning.NotDistances,
                "The matrix is not symmetric. A tree takes the mean of the two halves."
            );
        }
        if (isSquare && Numbers.Range(values.Length).Any(row => values[row][row] != 0))
        {
            lines.Warn(
                MsaWarning.NotDistances,
                "The diagonal is not zero. Are these similarities rather than distances?"
            );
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
        // Numbers under a fuller line are a row that lacks its name and its first cell.
        bool IsRow(int line) =>
            head[..line].Any(above => Filled(above, separator) > Filled(head[line], separator))
            && head[line].Split(separator).All(cell => cell.Trim() == "" || Numbers.TryParseCell(cell.Trim(), out _));
        bool wantsCorner = Array.FindIndex(head, HasCorner) is >= 0 and int corner && !IsRow(corner);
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

    /// <summary>A square may lack the names of its rows or of its columns, or have them in two orders.</summary>
    private static (List<string> Header, List<string> Names, List<double[]> Rows) Named(
        List<string> header,
        List<string> names,
        List<double[]> rows,
        Func<string, double> distance,
        LineReader lines
    )
    {
        static bool IsNumber(string cell) => cell == "" || Numbers.TryParseCell(cell, out _);
        List<double[]> WithFirstColumn() =>
            [.. rows.Select((row, place) => (double[])[distance(names[place]), .. row])];
        bool IsOfDiagonal(string cell, double other) => cell == "" || distance(cell) == other;
        var columns = header[1..];
        bool lacksRowNames = names.TrueForAll(IsNumber);
        bool hasNumberInCorner = header[0] != "" && IsNumber(header[0]);
        if (!hasNumberInCorner && names.SequenceEqual(columns))
        {
            return (header, names, rows);
        }
        if (
            !hasNumberInCorner
            && names.Count == columns.Count
            && names.Distinct().Count() == names.Count
            && !names.Except(columns).Any()
        )
        {
            var places = names.Indexed().ToDictionary(own => own.Item, own => own.Index);
            return (header, columns, columns.ConvertAll(name => rows[places[name]]));
        }
        if (columns.TrueForAll(IsNumber) && header[0] != "")
        {
            if (!lacksRowNames && columns.Count == rows.Count + 1 && IsOfDiagonal(columns[0], rows[0][1]))
            {
                return (
                    ["", header[0], .. names],
                    [header[0], .. names],
                    [
                        [.. columns.Select(distance)],
                        .. rows,
                    ]
                );
            }
            if (
                lacksRowNames
                && IsNumber(header[0])
                && columns.Count == rows.Count
                && IsOfDiagonal(header[0], rows[0][0])
            )
            {
                List<string> numbered = [.. Enumerable.Range(1, header.Count).Select(number => $"Seq{number.Text()}")];
                return (
                    ["", .. numbered],
                    numbered,
                    [
                        [.. header.Select(distance)],
                        .. WithFirstColumn(),
                    ]
                );
            }
        }
        if (lacksRowNames && header[0] != "" && names.Count == header.Count && IsOfDiagonal(names[0], rows[1][0]))
        {
            return (["", .. header], header, WithFirstColumn());
        }

        // A data frame numbers its rows from 0 or 1.
        bool isNumbered =
            lacksRowNames && names.Indexed().All(own => distance(own.Item) - own.Index == distance(names[0]));
        if (isNumbered && names.Count == columns.Count && rows.Indexed().All(own => own.Item[own.Index] == 0))
        {
            return (header, columns, rows);
        }
        if (header[0] != "" && !isNumbered && rows.Count > 1 && 2 * names.Count(IsNumber) > names.Count)
        {
            lines.Warn(
                MsaWarning.NotDistances,
                "The first column is read as the rows' names, though it holds numbers. Is a row or a column missing?"
            );
        }
        return (header, names, rows);
    }

    /// <summary>
    /// The header may lack the corner cell, as R writes it. One triangle of a square may be
    /// left empty.
    /// </summary>
    private static MatrixCells FromTable(LineReader lines)
    {
        var (separator, header) = Header(lines);
        int fields = header.Count;
        DropEmptyEnd(header, 0);
        var names = new List<string>();
        var rows = new List<double[]>();
        var withCommas = new List<string>();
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
            withCommas.AddRange(
                withCommas.Count < MostCommasAsked ? cells.Skip(1).Where(cell => cell.Contains(',')) : []
            );
        }
        if (withCommas.Count > 0 && withCommas.TrueForAll(Thousands().IsMatch))
        {
            lines.Warn(
                MsaWarning.AmbiguousFile,
                $"The comma in {Names.Quote(withCommas[0])} is read as a decimal one. "
                    + "If it parts thousands, save the file without such commas."
            );
        }
        if (rows.Count == 0 || header.Count < 2)
        {
            throw lines.Expected("a header with the names, and then a row of distances for each");
        }
        (header, names, rows) = Named(header, names, rows, Distance, lines);
        bool isSquare = names.SequenceEqual(header.Skip(1));
        if (!isSquare && header.Count > 2 && names.Take(header.Count - 1).SequenceEqual(header.Skip(1)))
        {
            lines.Warn(
                MsaWarning.NotDistances,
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
