using System.Text;

namespace MsaTools.IO.Formats;

/// <summary>
/// The cells of CSV and TSV. Text that a spreadsheet would run gets an apostrophe in front, which reading takes off.
/// </summary>
internal static class TableRows
{
    public static string Cell(string text, char separator)
    {
        text = NeedsGuard(text) ? "'" + text : text;
        bool needsQuotes =
            text.AsSpan().IndexOfAny([separator, ';', '"', '\r', '\n']) >= 0
            || text != text.Trim()
            || text.StartsWith('#');
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    public static string Unguarded(string text) => text.StartsWith('\'') && NeedsGuard(text) ? text[1..] : text;

    /// <summary>Comments, PowerShell's type line, and Excel's line that names the separator.</summary>
    public static bool IsPreamble(string line) =>
        line.StartsWith('#') || line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

    /// <summary>The commonest candidate outside quotes.</summary>
    public static char SeparatorOf(string header)
    {
        string unquoted = string.Concat(header.Split('"').Where((_, part) => part % 2 == 0));
        return ",;\t".MaxBy(candidate => unquoted.Count(symbol => symbol == candidate));
    }

    /// <summary>The current line's record, which goes on over line ends inside quotes.</summary>
    /// <remarks>
    /// Most programs write TSV without quoting, so a line of it with all its <paramref name="columns"/> is taken as it
    /// stands. If <paramref name="isVerbatim"/>, cells keep their outer blanks and apostrophes.
    /// </remarks>
    public static List<string> Cells(LineReader lines, char separator, int columns = 0, bool isVerbatim = false)
    {
        if (separator == '\t' && lines.RawLine.Count('\t') + 1 == columns)
        {
            return [.. lines.RawLine.ToString().Split('\t').Select(cell => Unguarded(Unquoted(cell.Trim())))];
        }
        var cells = new List<string>();
        for (var rest = lines.RawLine; ; )
        {
            var quoted = new StringBuilder();
            if (rest.TrimStart(' ') is ['"', ..])
            {
                rest = ReadQuoted(rest.TrimStart(' ')[1..], quoted, lines);
            }
            int end = rest.IndexOf(separator);
            var bare = end < 0 ? rest : rest[..end];
            cells.Add(isVerbatim ? quoted.Append(bare).ToString() : Unguarded(quoted.Append(bare.Trim()).ToString()));
            if (end < 0)
            {
                return cells;
            }
            rest = rest[(end + 1)..];
        }
    }

    private static bool NeedsGuard(string text) =>
        text.AsSpan().TrimStart('\'') is var rest
        && (rest is ['\t' or '\r', ..] || rest.TrimStart() is ['=' or '+' or '-' or '@', ..]);

    private static string Unquoted(string cell) =>
        cell is ['"', .. var inner, '"']
        && !inner.Replace("\"\"", "", StringComparison.Ordinal).Contains('"', StringComparison.Ordinal)
            ? inner.Replace("\"\"", "\"", StringComparison.Ordinal)
            : cell;

    /// <summary>Gathers the text up to the closing quote, and returns what is left of the line that holds it.</summary>
    private static ReadOnlySpan<char> ReadQuoted(ReadOnlySpan<char> rest, StringBuilder text, LineReader lines)
    {
        for (long opened = lines.Number; ; )
        {
            int quote = rest.IndexOf('"');
            if (quote < 0)
            {
                text.Append(rest).Append('\n');
                rest =
                    text.Length < Limits.LineLength && lines.Next()
                        ? lines.RawLine
                        : throw lines.Expected("the quote that starts here to be closed", opened);
                continue;
            }
            text.Append(rest[..quote]);
            if (rest[(quote + 1)..] is not ['"', ..])
            {
                return rest[(quote + 1)..];
            }
            text.Append('"');
            rest = rest[(quote + 2)..];
        }
    }
}
