namespace MsaTools.IO.Formats;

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
    private static DistanceMatrix FromTable(LineReader lines)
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
