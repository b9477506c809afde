namespace MsaTools.IO.Formats;

/// <summary>Reads PHYLIP's distance matrices, by trying each way to end a name with each shape.</summary>
internal static class PhylipMatrix
{
    private enum Shape
    {
        Square,
        Lower,
        LowerWithDiagonal,
        Upper,
        UpperWithDiagonal,
    }

    public static IEnumerable<MatrixCells> Read(LineReader lines)
    {
        var body = MatrixLine.AllOf(lines);
        int next = 0;
        do
        {
            if (next == body.Count || !int.TryParse(body[next].Head.Text, out int count) || count < 1)
            {
                throw lines.Expected("the number of rows", next < body.Count ? body[next].Head.Number : null);
            }
            var readings =
                from nameEnd in Enum.GetValues<NameEnd>()
                from shape in Enum.GetValues<Shape>()
                select Try(body, next + 1, count, shape, nameEnd);
            var reading = readings.FirstOrDefault(found => found is not null)
                ?? throw lines.Expected(
                    $"{count} named rows of distances that make a square or a triangle",
                    body[next].Head.Number
                );
            next = reading.End;
            yield return reading.ToCells();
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
    private static Reading? Try(List<MatrixLine> body, int next, int count, Shape shape, NameEnd nameEnd)
    {
        var names = new List<string>();
        var rows = new List<List<ArraySegment<double>>>();
        while (rows.Count < count && next < body.Count)
        {
            var (from, to) = Listed(shape, rows.Count, count);
            var (name, text) = body[next].Head.Split(nameEnd);
            List<ArraySegment<double>> row = [];
            int found = 0;
            do
            {
                if (MatrixLine.NumbersOf(row.Count == 0 ? text : body[next].Head.Text) is not { } head)
                {
                    return null;
                }
                row.AddRange([head, body[next++].Tail]);
                found += head.Length + row[^1].Count;
            } while (found < to - from && next < body.Count);
            if (found != to - from)
            {
                return null;
            }
            names.Add(name);
            rows.Add(row);
        }
        bool isWhole = rows.Count == count && (next == body.Count || int.TryParse(body[next].Head.Text, out _));
        return isWhole ? new Reading(names, rows, shape, next) : null;
    }

    /// <summary>Each row is the numbers of its lines, in parts.</summary>
    private sealed record Reading(List<string> Labels, List<List<ArraySegment<double>>> Rows, Shape Shape, int End)
    {
        [MethodImpl(Jit.Hot)]
        public MatrixCells ToCells()
        {
            bool IsWhole(List<ArraySegment<double>> parts) =>
                Shape == Shape.Square && parts is [_, var tail] && tail.Array!.Length == Rows.Count;
            double[][] values = [.. Rows.Select(parts => IsWhole(parts) ? parts[1].Array! : new double[Rows.Count])];
            for (int row = 0; row < values.Length; row++)
            {
                var (from, to) = Listed(Shape, row, values.Length);
                int filled = from;
                foreach (var part in Rows[row])
                {
                    part.CopyTo(values[row], filled);
                    filled += part.Count;
                }
                for (int column = from; column < to && Shape != Shape.Square; column++)
                {
                    values[column][row] = values[row][column];
                }
            }
            return new MatrixCells(Labels, Labels, values);
        }
    }
}
