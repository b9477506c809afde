using System.Text;

namespace MsaTools.IO.Formats;

/// <summary>How a PHYLIP or PAML file ends a row's name.</summary>
internal enum NameEnd
{
    Blank,
    TenthLetter,

    /// <summary>PAML's names may hold single blanks.</summary>
    TwoBlanks,
}

/// <summary>A line that is not blank, with its number in the file.</summary>
internal readonly record struct NumberedLine(string Text, long Number)
{
    public static List<NumberedLine> AllOf(LineReader lines)
    {
        var all = new List<NumberedLine>();
        while (lines.NextNotBlank())
        {
            all.Add(new NumberedLine(lines.Line.ToString(), lines.Number));
        }
        return all;
    }

    /// <summary>The name that starts the line, and the rest.</summary>
    public (string Name, string Remainder) Split(NameEnd end)
    {
        string line = end == NameEnd.TenthLetter ? Text : Text.TrimStart();
        int cut = end switch
        {
            NameEnd.Blank => line.AsSpan().IndexOfAny(' ', '\t'),
            NameEnd.TwoBlanks => line.Replace("\t", "  ", StringComparison.Ordinal)
                .IndexOf("  ", StringComparison.Ordinal),
            _ => Phylip.StrictLength,
        };
        return cut < 0 || cut >= line.Length ? (line.Trim(), "") : (line[..cut].Trim(), line[cut..]);
    }
}

/// <summary>
/// The lines under a PHYLIP header, from <paramref name="Start"/> on, which should hold so many rows of such a length.
/// </summary>
internal sealed record PhylipBlock(List<NumberedLine> Lines, int Start, int Count, int Length)
{
    private enum Extras
    {
        None,
        PositionNumbers,
        RepeatedNames,
    }

    /// <summary>
    /// Each layout that fits the counts, the likeliest first. A blank line after the first round of names suggests
    /// interleaving.
    /// </summary>
    public IEnumerable<Reading> Readings()
    {
        bool looksInterleaved =
            Count > 0
            && Count < Lines.Count - Start
            && Lines[Start + Count].Number > Lines[Start + Count - 1].Number + 1;
        return (
            from extras in Enum.GetValues<Extras>()
            from interleaved in new[] { looksInterleaved, !looksInterleaved }
            from nameEnd in Enum.GetValues<NameEnd>()
            select Try(interleaved, nameEnd, extras)
        ).OfType<Reading>();
    }

    private Reading? Try(bool interleaved, NameEnd nameEnd, Extras extras)
    {
        if (Count == 0 || Count > Lines.Count - Start)
        {
            return null;
        }
        var rows = new List<(string Name, StringBuilder Symbols)>();
        int next = Start;
        for (int row = 0; rows.Count < Count || rows[^1].Symbols.Length < Length || (interleaved && row != 0); next++)
        {
            if (next == Lines.Count)
            {
                return null;
            }
            string line = Lines[next].Text.TrimStart();
            if (row == rows.Count)
            {
                (string name, line) = Lines[next].Split(nameEnd);
                rows.Add((name, new StringBuilder()));
            }
            else if (extras == Extras.RepeatedNames && line.StartsWith(rows[row].Name, StringComparison.Ordinal))
            {
                line = line[rows[row].Name.Length..];
            }
            else if (extras == Extras.PositionNumbers && line.All(symbol => symbol == ' ' || char.IsAsciiDigit(symbol)))
            {
                continue;
            }
            var symbols = rows[row].Symbols;
            foreach (char symbol in line)
            {
                if (!char.IsWhiteSpace(symbol) && !(extras == Extras.PositionNumbers && char.IsAsciiDigit(symbol)))
                {
                    symbols.Append(symbol);
                }
            }
            if (symbols.Length > Length || (interleaved && symbols.Length != rows[0].Symbols.Length))
            {
                return null;
            }
            if (interleaved || symbols.Length == Length)
            {
                row = interleaved ? (row + 1) % Count : row + 1;
            }
        }
        return new Reading(rows.ConvertAll(row => new Sequence(row.Name, row.Symbols.ToString())), next);
    }

    /// <summary>The rows, and the index of the line after them.</summary>
    internal sealed record Reading(List<Sequence> Rows, int End);
}
