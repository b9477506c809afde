using System.Globalization;
using System.Text;
using MsaTools.Analysis;

namespace MsaTools.IO.Rendering;

/// <summary>An alignment as blocks of text: a ruler, named rows and a conservation line.</summary>
internal sealed class TerminalView
{
    private const int LabelMargin = 2;

    private readonly Alignment _alignment;
    private readonly char _gapMark;
    private readonly ColumnProfile _profile;
    private readonly int[][] _cells;
    private readonly string[] _labels;
    private readonly int _labelWidth;

    /// <summary>Shows at most so many rows and blocks. The conservation line always covers every row.</summary>
    public TerminalView(
        Alignment alignment,
        int lineWidth,
        Work work,
        int rows = int.MaxValue,
        int blocks = int.MaxValue
    )
    {
        _alignment = alignment;
        var shown = alignment.Rows.Take(rows).ToList();
        bool local = alignment.ColumnNumbers is not null || shown.Any(row => row.Start > 1);
        string[] names = [.. shown.Select(row => Names.Printable(row.Name) + (local ? $"/{row.Start}-{row.End}" : ""))];
        // Where some symbol takes two cells of the terminal, every column does.
        SymbolWidth = shown.Any(row => !Ascii.IsValid(row.Residues) && Symbols.Of(row.Residues).Any(IsWide)) ? 2 : 1;
        _gapMark = GapMark(alignment.Rows);
        // Names get a third of the line, and whatever short rows leave of the rest.
        long spare = lineWidth - ((long)alignment.Length * SymbolWidth) - LabelMargin;
        _labelWidth =
            (int)Math.Clamp(names.Max(CellWidth), 1, Math.Max(spare, Math.Max(4, lineWidth / 3))) + LabelMargin;
        _labels = [.. names.Select(name => FitName(name, _labelWidth - LabelMargin) + new string(' ', LabelMargin))];
        int room = Math.Max(1, (lineWidth - _labelWidth) / SymbolWidth);
        BlockWidth = room >= alignment.Length || room < 20 ? room : room / 10 * 10;
        _profile = new ColumnProfile(alignment, (int)Math.Min(alignment.Length, (long)blocks * BlockWidth), work);
        _cells = [.. shown.Select(row => row.Cells(_profile.Width))];
    }

    public int Blocks => Numbers.DivideUp(_profile.Width, BlockWidth);

    private int BlockWidth { get; }

    private int SymbolWidth { get; }

    /// <summary>The default view: it fits one screen whatever the size, and says what it left out.</summary>
    public static string Summary(Alignment alignment, Screen screen, bool colour)
    {
        if (alignment.Unit != TextUnit.Character)
        {
            return string.Join('\n', new TokenView(alignment, screen.Width).Lines(screen.Height));
        }
        // A block has a blank line, a ruler and marks. The last note takes two lines.
        const int AroundRows = 3;
        int lines = screen.Height - Heading(alignment).Split('\n').Sum(screen.LinesOf) - 2;
        int rows = Math.Clamp(lines - AroundRows, 1, alignment.Count);
        var view = new TerminalView(
            alignment,
            screen.Width,
            new Work(),
            rows,
            Math.Max(1, lines / (rows + AroundRows))
        );
        int moreRows = alignment.Count - rows;
        int moreColumns = alignment.Length - view._profile.Width;
        string[] omitted =
        [
            .. new[] { (moreRows, "more row"), (moreColumns, "more column") }
                .Where(part => part.Item1 > 0)
                .Select(part => Captions.Plural(part.Item1, part.Item2)),
        ];
        return string.Join(
            "\n\n",
            [
                Heading(alignment),
                .. Enumerable.Range(0, view.Blocks).Select(block => view.Block(block, colour)),
                .. omitted.Length == 0
                    ? (string[])[]
                    : [$"Not shown: {string.Join(" and ", omitted)}. Format-Alignment shows all."],
            ]
        );
    }

    public static string Heading(Alignment alignment) =>
        (alignment.Source is null ? "" : Names.Printable(alignment.Source) + "\n")
        + Captions.Shape(alignment)
        + "\n"
        + Captions.Certificate(alignment)
        + (GapMark(alignment.Rows) is var mark and not '-' ? $"; {mark} is a gap" : "");

    /// <summary>A hyphen, unless the text has hyphens of its own.</summary>
    public static char GapMark(IEnumerable<AlignedRow> rows) =>
        "-·∙░".FirstOrDefault(
            mark =>
                !rows.Any(row =>
                    row.Unit == TextUnit.Character && row.Residues.Contains(mark, StringComparison.Ordinal)
                ),
            '·'
        );

    /// <summary>
    /// As <see cref="Fit"/>, but cut in the middle, as the names of one set often differ only at their ends.
    /// </summary>
    public static string FitName(string name, int cells)
    {
        if (CellWidth(name) <= cells)
        {
            return Fit(name, cells);
        }
        int used = 0;
        string end = Symbols.Join([
            .. Enumerable
                .Reverse(Symbols.Of(name))
                .TakeWhile(symbol => (used += CellWidth(symbol)) <= cells / 2)
                .Reverse(),
        ]);
        return Fit(Fit(name, cells - CellWidth(end)).TrimEnd() + end, cells);
    }

    /// <summary>Pads or cuts text to a number of terminal cells.</summary>
    public static string Fit(string text, int cells)
    {
        if (CellWidth(text) > cells)
        {
            int used = 0;
            text = Symbols.Join([.. Symbols.Of(text).TakeWhile(symbol => (used += CellWidth(symbol)) < cells)]) + "…";
        }
        return text + new string(' ', cells - CellWidth(text));
    }

    public string Block(int block, bool colour)
    {
        int start = block * BlockWidth;
        int end = Math.Min(_profile.Width, start + BlockWidth);
        var text = new StringBuilder().Append(' ', _labelWidth).Append(Ruler(start, end));
        for (int row = 0; row < _cells.Length; row++)
        {
            text.Append('\n').Append(_labels[row]);
            int? current = null;
            for (int column = start; column < end; column++)
            {
                int symbol = _cells[row][column] == Symbols.Gap ? _gapMark : _cells[row][column];
                int? wanted = colour ? Palette.For(symbol, _profile.Alphabet)?.Terminal : null;
                text.Append(
                    wanted == current ? ""
                    : wanted is null ? "\e[0m"
                    : $"\e[38;5;16;48;5;{wanted}m"
                );
                current = wanted;
                _ = symbol is >= ' ' and <= '~'
                    ? text.Append((char)symbol)
                    : text.Append(CellWidth(symbol) == 0 ? "◌" : "").Append(Names.Printable(Symbols.Text(symbol)));
                text.Append(' ', IsWide(symbol) ? 0 : SymbolWidth - 1);
            }
            text.Append(current is null ? "" : "\e[0m");
        }
        string marks = string.Concat(
                Enumerable
                    .Range(start, end - start)
                    .Select(column => _profile.Mark(column).ToString().PadRight(SymbolWidth))
            )
            .TrimEnd();
        return (
            _alignment.Count > 1 && marks.Length > 0 ? text.Append('\n').Append(' ', _labelWidth).Append(marks) : text
        ).ToString();
    }

    public static int CellWidth(string text) => Symbols.Of(text).Sum(CellWidth);

    private static int CellWidth(int symbol) =>
        symbol >= 0x300
        && CharUnicodeInfo.GetUnicodeCategory(symbol) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format
            ? 0
        : IsWide(symbol) ? 2
        : 1;

    private static bool IsWide(int symbol) =>
        symbol
            is (>= 0x1100 and <= 0x115F)
                or (>= 0x2E80 and <= 0xA4CF)
                or (>= 0xAC00 and <= 0xD7A3)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0xFF00 and <= 0xFF60)
                or (>= 0x1F300 and <= 0x1FAFF)
                or (>= 0x20000 and <= 0x3FFFD);

    /// <summary>
    /// Where a block or a run of the original columns starts, its number starts too. Every tenth number ends above its
    /// column.
    /// </summary>
    private string Ruler(int start, int end)
    {
        var ruler = new StringBuilder();
        for (int column = start; column < end; column++)
        {
            int number = _alignment.NumberOf(column);
            bool startsRun = column == start || number != _alignment.NumberOf(column - 1) + 1;
            int place = startsRun
                ? (column - start) * SymbolWidth
                : ((column - start + 1) * SymbolWidth) - number.Text().Length;
            if (column == start || ((startsRun || number % 10 == 0) && place > ruler.Length))
            {
                ruler.Append(' ', place - ruler.Length).Append(number.Text());
            }
        }
        return ruler.ToString();
    }
}
