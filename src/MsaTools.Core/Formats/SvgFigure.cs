using System.Security;
using System.Xml;
using MsaTools.Analysis;
using MsaTools.Rendering;

namespace MsaTools.Formats;

/// <summary>A figure in blocks of sixty columns, each with a ruler above and conservation bars below. Letters stay editable text.</summary>
internal sealed class SvgFigure : IAlignmentWriter
{
    private const int BlockWidth = 60,
        CellWidth = 11,
        CellHeight = 15,
        Margin = 12,
        BarHeight = 18,
        LongestName = 32,
        MostCells = 2_000_000;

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

        var profile = new ColumnProfile(alignment, alignment.Length, work);
        int[][] cells = [.. alignment.Rows.Select(row => row.Cells())];
        string[] names =
        [
            .. alignment.Rows.Select(row => TerminalView.Fit(Names.Printable(row.Name), LongestName).TrimEnd()),
        ];
        string caption = $"{Captions.Shape(alignment)}. {Captions.Certificate(alignment)}.";
        int left = (2 * Margin) + (8 * names.Max(name => name.Length)),
            blockHeight = ((alignment.Count + 2) * CellHeight) + BarHeight;
        int width = Math.Max(
            left + (Math.Min(BlockWidth, alignment.Length) * CellWidth) + 56,
            (2 * Margin) + (6 * caption.Length)
        );
        int height = (2 * Margin) + (Numbers.DivideUp(alignment.Length, BlockWidth) * blockHeight) + CellHeight;

        text.WriteLine(
            $"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" font-size="11" fill="#1c2128">"""
        );
        text.WriteLine($"""<title>{Escaped(caption)}</title><rect width="{width}" height="{height}" fill="#fff"/>""");
        int[] passed = [.. alignment.Rows.Select(row => row.Start - 1)];
        for (int start = 0; start < alignment.Length; start += BlockWidth)
        {
            int end = Math.Min(alignment.Length, start + BlockWidth);
            text.WriteLine(
                $"""<g transform="translate({left} {Margin + (start / BlockWidth * blockHeight)})" text-anchor="middle">"""
            );
            WriteScales(text, profile, start, end, ((alignment.Count + 1) * CellHeight) + BarHeight);
            for (int row = 0; row < cells.Length; row++)
            {
                work.ThrowIfStopped();
                int[] shown = cells[row][start..end];
                WriteRow(
                    text,
                    shown,
                    profile.Alphabet,
                    (row + 1) * CellHeight,
                    names[row],
                    passed[row] += shown.Count(symbol => symbol != Symbols.Gap)
                );
            }

            text.WriteLine("</g>");
        }

        text.WriteLine(
            $"""<text x="{Margin}" y="{height - Margin}" font-size="10" fill="#57606a">{Escaped(caption)}</text></svg>"""
        );
    }

    private static void WriteScales(TextWriter text, ColumnProfile profile, int start, int end, int bottom)
    {
        for (int column = start; column < end; column++)
        {
            int x = (column - start) * CellWidth,
                bar = (int)Math.Round(profile.Conservation(column) * (BarHeight - 3));
            text.Write(
                $"""<rect x="{x + 1}" y="{bottom - bar}" width="{CellWidth - 2}" height="{bar}" fill="#8c959f"/>"""
            );
            text.WriteLine(
                column == start || column % 10 == 9
                    ? $"""<text x="{x + (CellWidth / 2)}" y="{CellHeight - 4}" font-size="9" fill="#57606a">{column + 1}</text>"""
                    : ""
            );
        }
    }

    private static void WriteRow(
        TextWriter text,
        int[] symbols,
        Alphabet alphabet,
        int top,
        string name,
        int lastResidue
    )
    {
        int baseline = top + CellHeight - 4;
        text.Write($"""<text x="-8" y="{baseline}" text-anchor="end">{Escaped(name)}</text>""");
        for (int column = 0; column < symbols.Length; column++)
        {
            text.Write(
                Palette.For(symbols[column], alphabet) is { } colour
                    ? $"""<rect x="{column * CellWidth}" y="{top}" width="{CellWidth}" height="{CellHeight}" fill="{colour.Web}"/>"""
                    : ""
            );
            text.Write(
                $"""<text x="{(column * CellWidth) + (CellWidth / 2)}.5" y="{baseline}"{(symbols[column] == Symbols.Gap ? " fill=\"#afb8c1\"" : "")}>{Escaped(Symbols.Text(symbols[column]))}</text>"""
            );
        }

        text.WriteLine(
            $"""<text x="{(symbols.Length * CellWidth) + 6}" y="{baseline}" text-anchor="start" font-size="9" fill="#57606a">{lastResidue}</text>"""
        );
    }

    /// <summary>XML cannot hold control characters or half a surrogate pair, even escaped.</summary>
    private static string Escaped(string text) =>
        SecurityElement.Escape(
            Symbols.Join([
                .. Symbols
                    .Of(Names.Printable(text))
                    .Select(symbol => symbol > char.MaxValue || XmlConvert.IsXmlChar((char)symbol) ? symbol : 0xFFFD),
            ])
        );
}
