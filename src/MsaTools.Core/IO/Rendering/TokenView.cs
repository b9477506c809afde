using System.Text;

namespace MsaTools.IO.Rendering;

/// <summary>
/// An alignment of words or lines as text. Words stand in columns; lines run down the page, with their variants.
/// </summary>
internal sealed class TokenView(Alignment alignment, int lineWidth)
{
    private const string GapMark = "∅";
    private const int FewLacked = 3;

    private readonly TokenTable _table = new(alignment);

    /// <param name="height">
    /// If given, only the start that fits so many lines is shown, and of lines only those that differ.
    /// </param>
    public IEnumerable<string> Lines(int? height = null)
    {
        // The last note and a block of words each take two lines more.
        const int Extra = 2;
        string[] heading = TerminalView.Heading(alignment).Split('\n');
        int room = Math.Max(1 + Extra, height - heading.Length - Extra ?? int.MaxValue - 1);
        var body = (alignment.Unit != TextUnit.Word ? Drift(height is not null) : Words(room - Extra))
            .Take(room + 1)
            .ToList();
        bool isCut = body.Count > room || (alignment.Unit == TextUnit.Word && alignment.Count > room - Extra);
        return
        [
            .. heading,
            .. body.Take(room),
            .. isCut ? (string[])["", "More is not shown. Format-Alignment shows all."] : [],
        ];
    }

    /// <summary>Each column's line once if all have it; else each variant, with who has it and on which line.</summary>
    private IEnumerable<string> Drift(bool onlyDifferences)
    {
        var numbers = alignment.Rows.Select(row => row.Start - 1).ToArray();
        int differing = Enumerable.Range(0, _table.Width).Count(column => !_table.IsUnanimous(column));
        yield return Captions.Differing(differing, _table.Width, "line");
        int digits = _table.Width.Text().Length;
        int room = Math.Max(8, lineWidth - digits - 3);

        // An event's header may fill the window, so its line is left to wrap.
        int most = alignment.Unit == TextUnit.Event ? 4 * room : room;
        int alike = 0;
        for (int column = 0; column < _table.Width; column++)
        {
            for (int row = 0; row < numbers.Length; row++)
            {
                numbers[row] += _table.Cells[row][column] == Symbols.Gap ? 0 : 1;
            }

            // A run that broke off lacks every later line, which is one fact.
            alike = onlyDifferences && alignment.Unit == TextUnit.Event && ContinuesGap(column) ? alike + 1 : 0;
            if (alike >= FewLacked)
            {
                if (!ContinuesGap(column + 1))
                {
                    yield return new string(' ', digits) + $"   and so on, for {(alike + 1).Text()} lines in all";
                }
                continue;
            }
            string number = (column + 1).Text().PadLeft(digits);
            bool isUnanimous = _table.IsUnanimous(column);
            if (column == 0 ? !onlyDifferences || !isUnanimous : onlyDifferences && !isUnanimous)
            {
                yield return "";
            }
            if (isUnanimous)
            {
                if (!onlyDifferences)
                {
                    yield return $"{number}   {_table.Text(_table.Cells[0][column])}";
                }
                continue;
            }
            foreach (var (symbol, rows) in _table.Variants(column))
            {
                const int FewNamed = 3;
                string Name(int row) => _table.Names[row] + (symbol == Symbols.Gap ? "" : ":" + numbers[row].Text());
                bool isMajority = rows.Length > FewNamed && 2 * rows.Length > alignment.Count;
                string who = isMajority ? $"{rows.Length} of {alignment.Count}" : string.Join(", ", rows.Select(Name));
                string text = _table.Text(symbol) switch
                {
                    null => "(no line)",
                    "" => "(empty line)",
                    var own => own,
                };
                string line = $"{TerminalView.Fit(text, Math.Max(room / 2, TerminalView.CellWidth(text)))}  {who}";
                string mark = isMajority ? " " : "!";
                if (onlyDifferences && TerminalView.CellWidth(line) > most)
                {
                    int kept = Math.Max(most / 2, most - who.Length - 2);
                    line = $"{TerminalView.Fit(text, kept)}  {TerminalView.Fit(who, most - kept - 2)}";
                }
                yield return $"{number} {mark} {line}".TrimEnd();
                number = new string(' ', digits);
            }
        }
    }

    /// <summary>Whether just those rows lack a line that lack the one before, and the others agree.</summary>
    private bool ContinuesGap(int column) =>
        column > 0
        && column < _table.Width
        && _table.Cells.All(row => (row[column] == Symbols.Gap) == (row[column - 1] == Symbols.Gap))
        && _table.Variants(column) is [(Symbols.Gap, _), _] or [_, (Symbols.Gap, _)];

    private IEnumerable<string> Words(int mostRows)
    {
        int[][] cells = [.. _table.Cells.Take(mostRows)];
        int labelWidth = Math.Clamp(
            _table.Names.Take(mostRows).Max(TerminalView.CellWidth),
            1,
            Math.Max(4, lineWidth / 3)
        );
        int room = Math.Max(8, lineWidth - labelWidth - 2);
        string Cell(int[] row, int column) => _table.Text(row[column]) ?? GapMark;
        for (int column = 0; column < alignment.Length; )
        {
            StringBuilder[] lines =
            [
                .. cells.Select((_, row) => new StringBuilder(TerminalView.Fit(_table.Names[row], labelWidth) + " ")),
            ];
            var marks = new StringBuilder().Append(' ', labelWidth + 1);
            for (int used = 0; column < alignment.Length; column++)
            {
                int width = Math.Max(1, cells.Max(row => TerminalView.CellWidth(Cell(row, column))));
                width = mostRows == int.MaxValue ? width : Math.Min(width, room);
                if (used > 0 && used + width > room)
                {
                    break;
                }
                for (int row = 0; row < cells.Length; row++)
                {
                    lines[row].Append(' ').Append(TerminalView.Fit(Cell(cells[row], column), width));
                }
                marks.Append(' ').Append(_table.IsUnanimous(column) ? '*' : ' ', width);
                used += width + 1;
            }
            yield return "";
            foreach (var line in alignment.Count > 1 ? lines.Append(marks) : lines)
            {
                yield return line.ToString().TrimEnd();
            }
        }
    }
}
