namespace MsaTools.IO.Formats;

/// <summary>
/// A line of a matrix: its start as text, since where a name ends is not known yet, and the rest as numbers, which take
/// less memory and are read only once.
/// </summary>
internal readonly record struct MatrixLine(NumberedLine Head, ArraySegment<double> Tail)
{
    /// <summary>The numbers that start within so many characters stay text.</summary>
    private const int HeadLength = 256;

    /// <summary>
    /// So many digits and their power of ten are exact in a double, so one division rounds correctly.
    /// </summary>
    private const int ExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static List<MatrixLine> AllOf(LineReader lines)
    {
        List<MatrixLine> all = [];
        List<double> numbers = [];
        while (lines.NextNotBlank())
        {
            var line = lines.Line;
            int cut = line.Length > HeadLength ? line[HeadLength..].IndexOfAny(' ', '\t') : -1;
            numbers.Clear();
            bool hasTail = cut >= 0 && TryAdd(line[(HeadLength + cut)..], numbers);
            var head = new NumberedLine((hasTail ? line[..(HeadLength + cut)] : line).ToString(), lines.Number);
            all.Add(new MatrixLine(head, hasTail ? WithRoomFor(head.Text, numbers) : ArraySegment<double>.Empty));
        }
        return all;
    }

    /// <summary>Null if a field is no number.</summary>
    public static double[]? NumbersOf(string text)
    {
        List<double> numbers = [];
        return TryAdd(text, numbers) ? [.. numbers] : null;
    }

    /// <summary>If the line is a name and a whole row, the numbers' array can then become that row.</summary>
    private static ArraySegment<double> WithRoomFor(string head, List<double> numbers)
    {
        int room = Math.Max(0, head.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length - 1);
        var row = new double[room + numbers.Count];
        numbers.CopyTo(row, room);
        return new ArraySegment<double>(row, room, numbers.Count);
    }

    /// <summary>Plain decimals are read on the spot, and any other field by the general parser.</summary>
    [MethodImpl(Jit.Hot)]
    private static bool TryAdd(ReadOnlySpan<char> text, List<double> numbers)
    {
        for (int next = 0; next < text.Length; next++)
        {
            int start = next;
            int point = -1;
            long digits = 0;
            for (; next < text.Length; next++)
            {
                uint digit = (uint)(text[next] - '0');
                if (digit <= 9)
                {
                    digits = (10 * digits) + digit;
                }
                else if (text[next] == '.' && point < 0 && next > start)
                {
                    point = next;
                }
                else
                {
                    break;
                }
            }
            int plainEnd = next;
            while (next < text.Length && text[next] != ' ' && !char.IsWhiteSpace(text[next]))
            {
                next++;
            }
            if (next == start)
            {
                continue;
            }
            if (next == plainEnd && next - start <= ExactDigits)
            {
                numbers.Add(point < 0 ? digits : digits / PowersOfTen[next - point - 1]);
            }
            else if (Numbers.TryParseCell(text[start..next].ToString(), out double value))
            {
                numbers.Add(value);
            }
            else
            {
                return false;
            }
        }
        return true;
    }
}
