using MsaTools.Analysis;
using MsaTools.IO.Rendering;

namespace MsaTools.IO.Formats;

/// <summary>
/// A figure in blocks of sixty columns, each with a ruler above and conservation bars below, and then a legend.
/// Findings and unsettled ranges are framed, and listed at the end.
/// </summary>
internal sealed class SvgFigure : IAlignmentWriter
{
    private const int BlockWidth = 60;
    private const int CellWidth = 11;
    private const int CellHeight = 15;
    private const int RulerHeight = 20;
    private const int BarHeight = 18;
    private const int BlockGap = 12;
    private const int NameGap = 8;
    private const int LongestName = 40;
    private const int MostCells = 2_000_000;
    private const string BarLabel = "Conservation";
    private const int NoteHeight = 12;

    public SequenceFormat Id => SequenceFormat.Svg;

    public IReadOnlyList<string> Endings { get; } = [".svg"];

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        if ((long)alignment.Count * alignment.Length > MostCells)
        {
            throw new MsaException(
                MsaError.LimitExceeded,
                $"A figure holds at most {MostCells.Text()} cells. Take a part with Select-Alignment, or write HTML."
            );
        }
        new Drawing(new Svg(text), alignment, work).Draw();
    }

    private sealed class Drawing(Svg svg, Alignment alignment, Work work)
    {
        private const int SwatchWidth = 14;

        private readonly ColumnProfile _profile = new(alignment, alignment.Length, work);
        private readonly int[][] _cells = [.. alignment.Rows.Select(row => row.Cells())];
        private readonly string[] _names =
        [
            .. alignment.Rows.Select(row => TerminalView.FitName(Names.Printable(row.Name), LongestName).TrimEnd()),
        ];
        private readonly List<Mark> _marks = Mark.Of(alignment);
        private readonly string _gapMark = $"{TerminalView.GapMark(alignment.Rows)}";

        /// <summary>The residues of each row in the blocks drawn so far.</summary>
        private readonly int[] _passed = new int[alignment.Count];

        private int RowsEnd => RulerHeight + (alignment.Count * CellHeight);

        public void Draw()
        {
            const int NumberWidth = 56;
            var palette = Palette.Of(_profile.Alphabet);
            string note =
                (
                    _profile.Alphabet == Alphabet.Protein
                        ? "Colours as in Clustal X, where a column is conserved enough. "
                        : ""
                ) + $"{_gapMark} is a gap. Bars: the share of rows with the commonest symbol.";
            int left = Svg.Margin + NameGap + _names.Append(BarLabel).Max(name => Svg.WidthOf(name));
            int blockHeight = RowsEnd + BarHeight + BlockGap;
            int legendTop = Svg.Margin + (Numbers.DivideUp(alignment.Length, BlockWidth) * blockHeight);
            int noteTop = legendTop + (palette.Count > 0 ? CellHeight + 4 : 0);
            int legendWidth = Math.Max(palette.Sum(EntryWidth), Svg.WidthOf(note, 8));
            int width =
                left
                + Math.Max(
                    (Math.Min(BlockWidth, alignment.Length) * CellWidth) + NumberWidth,
                    legendWidth + Svg.Margin
                );
            var listed = _marks.ConvertAll(mark =>
                (Mark: mark, Lines: Wrapped(mark.Message, width - left - SwatchWidth - Svg.Margin))
            );
            int listTop = noteTop + CellHeight;
            svg.Open(
                width,
                listTop + listed.Sum(entry => (entry.Lines.Count * NoteHeight) + 4) + Svg.Margin,
                $"{Captions.Shape(alignment)}. {Captions.Certificate(alignment)}."
            );
            for (int start = 0; start < alignment.Length; start += BlockWidth)
            {
                int[] columns = [.. Enumerable.Range(start, Math.Min(BlockWidth, alignment.Length - start))];
                svg.Group(left, Svg.Margin + (start / BlockWidth * blockHeight), () => DrawBlock(columns));
            }
            svg.Group(left, legendTop, () => DrawLegend(palette));
            svg.Note(left, noteTop + 10, note);
            foreach (var (mark, lines) in listed)
            {
                svg.Frame(left, listTop + 3, CellWidth - 2, CellWidth - 2, ColourOf(mark), mark.Kind);
                lines.ForEach(line => svg.Note(left + SwatchWidth, (listTop += NoteHeight) - 1, line));
                listTop += 4;
            }
            svg.Close();
        }

        private static string ColourOf(Mark mark) => mark.Kind == nameof(Alignment.Unsettled) ? "#bf8700" : "#cf222e";

        /// <summary>SVG does not wrap text by itself.</summary>
        private static List<string> Wrapped(string message, int room)
        {
            var lines = new List<string>();
            foreach (string word in message.Split(' '))
            {
                if (lines is [.., var last] && Svg.WidthOf($"{last} {word}", 9) <= room)
                {
                    lines[^1] += $" {word}";
                    continue;
                }
                lines.Add(word);
            }
            return lines;
        }

        private static int EntryWidth(Palette.Colour colour) => SwatchWidth + Svg.WidthOf(colour.Meaning, 9) + 10;

        private static double Middle(int place) => (place + 0.5) * CellWidth;

        private void DrawLegend(IReadOnlyList<Palette.Colour> palette)
        {
            int x = 0;
            foreach (var colour in palette)
            {
                svg.Box(x, 1, CellWidth, CellWidth, colour.Web);
                svg.Note(x + SwatchWidth, 10, colour.Meaning);
                x += EntryWidth(colour);
            }
        }

        private void DrawBlock(int[] columns)
        {
            DrawRuler(columns);
            string[]? conserved =
                _profile.Alphabet == Alphabet.Protein
                    ? Array.ConvertAll(columns, column => Palette.Conserved(_profile, column))
                    : null;
            for (int row = 0; row < _cells.Length; row++)
            {
                work.ThrowIfStopped();
                DrawRow(row, Array.ConvertAll(columns, column => _cells[row][column]), conserved);
            }
            foreach (var mark in _marks.Where(own => own.First <= columns[^1] && own.Last >= columns[0]))
            {
                int first = Math.Max(mark.First, columns[0]);
                svg.Frame(
                    (first - columns[0]) * CellWidth,
                    RulerHeight + ((mark.Row ?? 0) * CellHeight),
                    (Math.Min(mark.Last, columns[^1]) - first + 1) * CellWidth,
                    (mark.Row is null ? alignment.Count : 1) * CellHeight,
                    ColourOf(mark),
                    mark.Message
                );
            }
            svg.Note(-NameGap, RowsEnd + BarHeight - 2, BarLabel, "end");
            for (int place = 0; place < columns.Length; place++)
            {
                double bar = _profile.Conservation(columns[place]) * (BarHeight - 3);
                svg.Box((place * CellWidth) + 1, RowsEnd + BarHeight - bar, CellWidth - 2, bar, "#8c959f");
            }
        }

        /// <summary>
        /// A tick at every fifth column. A number at every tenth and after a cut, where there is room.
        /// </summary>
        private void DrawRuler(int[] columns)
        {
            const int Line = RulerHeight - 3;
            string path = $"M0 {Line}.5H{columns.Length * CellWidth}";
            double free = double.MinValue;
            for (int place = 0; place < columns.Length; place++)
            {
                int number = alignment.NumberOf(columns[place]);
                double half = Svg.WidthOf(number.Text(), 9) / 2.0;
                bool startsRun = place == 0 || number != alignment.NumberOf(columns[place - 1]) + 1;
                bool isNumbered = (startsRun || number % 10 == 0) && Middle(place) - half > free;
                path +=
                    isNumbered || number % 5 == 0
                        ? $"M{Svg.Number(Middle(place))} {Line}v{(isNumbered ? -4 : -2)}"
                        : "";
                if (isNumbered)
                {
                    svg.Note(Middle(place), Line - 7, number.Text(), "middle");
                    free = Middle(place) + half + 2;
                }
            }
            svg.Lines(path, Svg.Faint);
        }

        private void DrawRow(int row, int[] symbols, string[]? conserved)
        {
            int top = RulerHeight + (row * CellHeight);
            int baseline = top + CellHeight - 4;
            svg.Label(-NameGap, baseline, _names[row], "end");
            for (int place = 0; place < symbols.Length; place++)
            {
                int symbol = symbols[place];
                if (
                    (
                        conserved is null
                            ? Palette.For(symbol, _profile.Alphabet)
                            : Palette.Where(symbol, conserved[place])
                    ) is
                    { } colour
                )
                {
                    svg.Box(place * CellWidth, top, CellWidth, CellHeight, colour.Web);
                }
                bool isGap = symbol == Symbols.Gap;
                svg.Label(
                    Middle(place),
                    baseline,
                    isGap ? _gapMark : Symbols.Text(symbol),
                    "middle",
                    isGap ? "#8c959f" : null
                );
                _passed[row] += isGap ? 0 : 1;
            }
            svg.Note(
                (symbols.Length * CellWidth) + 6,
                baseline,
                alignment.Rows[row].PositionOf(_passed[row] - 1).Text()
            );
        }
    }
}
