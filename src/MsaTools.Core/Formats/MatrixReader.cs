namespace MsaTools.Formats;

/// <summary>
/// Reads distance matrices: PHYLIP's, square or triangular, and tables with a header row and a column of names.
/// </summary>
internal static class MatrixReader
{
    private enum Shape
    {
        Square,
        Lower,
        LowerWithDiagonal,
        Upper,
        UpperWithDiagonal,
    }

    public static IEnumerable<DistanceMatrix> Read(LineReader lines, MatrixFormat? format)
    {
        bool isPhylip = format is null
            ? lines.Head() is [var first, ..] && first.All(char.IsAsciiDigit)
            : format is MatrixFormat.Phylip or MatrixFormat.PhylipRelaxed;
        foreach (var matrix in isPhylip ? FromPhylip(lines) : [FromTable(lines)])
        {
            Check(matrix, lines);
            yield return matrix;
        }
    }

    private static void Check(DistanceMatrix matrix, LineReader lines)
    {
        if (matrix.Distances.Any(row => row.Any(distance => distance < 0)))
        {
            lines.Warn("Some distances are negative. PHYLIP writes -1 for a pair that is too far apart to measure.");
        }
        if (
            matrix.IsSquare
            && Numbers
                .Pairs(matrix.Count)
                .Any(pair => matrix[pair.First, pair.Second] != matrix[pair.Second, pair.First])
        )
        {
            lines.Warn("The matrix is not symmetric.");
        }
        if (matrix.IsSquare && Numbers.Range(matrix.Count).Any(row => matrix[row, row] != 0))
        {
            lines.Warn("The diagonal is not zero. Are these similarities rather than distances?");
        }
    }

    private static IEnumerable<DistanceMatrix> FromPhylip(LineReader lines)
    {
        var body = NumberedLine.AllOf(lines);
        int next = 0;
        do
        {
            if (next == body.Count || !int.TryParse(body[next].Text, out int count) || count < 1)
            {
                throw lines.Expected("the number of rows", next < body.Count ? body[next].Number : null);
            }
            var readings =
                from nameEnd in Enum.GetValues<NameEnd>()
                from shape in Enum.GetValues<Shape>()
                select Try(body, next + 1, count, shape, nameEnd);
            var reading = readings.FirstOrDefault(found => found is not null)
                ?? throw lines.Expected(
                    $"{count} named rows of distances that make a square or a triangle",
                    body[next].Number
                );
            next = reading.End;
            yield return reading.ToMatrix(lines.Source);
        } while (next < body.Count);
    }

    /// <summary>The columns that a row lists.</summary>
    private static (int From, int To) Listed(Shape shape, int row, int count) =>
        shape switch
        {
            Shape.Lower => (0, row),
            Shape.LowerWithDiagonal => (0, row + 1),
            Shape.Upper => (row + 1, count),
            Shape.UpperWithDiagonal => (row, count),
            _ => (0, count),
        };

    /// <summary>Each row starts a line, and may run over several.</summary>
    private static Reading? Try(List<NumberedLine> body, int next, int count, Shape shape, NameEnd nameEnd)
    {
        var names = new List<string>();
        var rows = new List<List<double>>();
        while (rows.Count < count && next < body.Count)
        {
            var (from, to) = Listed(shape, rows.Count, count);
            var (name, text) = body[next++].Split(nameEnd);
            var row = new List<double>();
            bool isNumeric = TryAdd(text, row);
            while (isNumeric && row.Count < to - from && next < body.Count)
            {
                isNumeric = TryAdd(body[next++].Text, row);
            }
            if (!isNumeric || row.Count != to - from)
            {
                return null;
            }
            names.Add(name);
            rows.Add(row);
        }
        bool isWhole = rows.Count == count && (next == body.Count || int.TryParse(body[next].Text, out _));
        return isWhole ? new Reading(names, rows, shape, next) : null;
    }

    private static bool TryAdd(string text, List<double> row)
    {
        foreach (string field in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (!Numbers.TryParseCell(field, out double value))
            {
                return false;
            }
            row.Add(value);
        }
        return true;
    }

    /// <summary>
    /// The header may lack the corner cell, as R writes it. One triangle of a square may be left empty.
    /// </summary>
    private static DistanceMatrix FromTable(LineReader lines)
    {
        do
        {
            if (!lines.NextNotBlank())
            {
                throw lines.Expected("the number of rows, or a header with the names");
            }
        } while (TableRows.IsPreamble(lines.Line.ToString()));
        char separator = TableRows.SeparatorOf(lines.Line.ToString());
        var header = TableRows.Cells(lines, separator);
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
            if (rows.Count == 0 && cells.Count == header.Count + 1)
            {
                header.Insert(0, "");
            }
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
        return new DistanceMatrix(names, header[1..], [.. rows], null) { Source = lines.Source };
    }

    private sealed record Reading(List<string> Labels, List<List<double>> Rows, Shape Shape, int End)
    {
        public DistanceMatrix ToMatrix(string source)
        {
            double[][] values = [.. Rows.Select(_ => new double[Rows.Count])];
            for (int row = 0; row < values.Length; row++)
            {
                var (from, to) = Listed(Shape, row, values.Length);
                Rows[row].CopyTo(values[row], from);
                for (int column = from; column < to && Shape != Shape.Square; column++)
                {
                    values[column][row] = values[row][column];
                }
            }
            return new DistanceMatrix(Labels, Labels, values, null) { Source = source };
        }
    }
}
