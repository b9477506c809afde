using System.Net;
using MsaTools.IO.Rendering;

namespace MsaTools.IO.Formats;

/// <summary>The web page for words or lines: a plain table, which the browser can search and copy from.</summary>
internal static class TokenPage
{
    public static void Write(TextWriter text, Alignment alignment, string frame, Work work)
    {
        var table = new TokenTable(alignment);
        string[] page = frame.Split("<!--content-->");
        text.Write(page[0]);
        text.Write($"<p>{Safe(Captions.Shape(alignment))}. {Safe(Captions.Certificate(alignment))}.</p>\n");
        bool isByLine = alignment.Unit != TextUnit.Word;
        text.Write(
            $"<input type=checkbox id=only{(isByLine ? " checked" : "")}> <label for=only>Differences "
                + "only</label>\n<table>\n"
        );
        foreach (string row in isByLine ? Lines(alignment, table) : Words(alignment, table))
        {
            work.ThrowIfStopped();
            text.WriteLine(row);
        }
        text.Write("</table>" + page[1]);
    }

    private static string Safe(string? text) => WebUtility.HtmlEncode(text ?? "");

    private static IEnumerable<string> Lines(Alignment alignment, TokenTable table)
    {
        yield return "<tr><th>Column<th>Line<th>In";
        int[] numbers = [.. alignment.Rows.Select(row => row.Start - 1)];
        for (int column = 0; column < table.Width; column++)
        {
            var variants = table.Variants(column);
            foreach (var (symbol, rows) in variants)
            {
                Array.ForEach(rows, row => numbers[row] += symbol == Symbols.Gap ? 0 : 1);
                bool isFirst = symbol == variants[0].Symbol;
                string names = Safe(
                    string.Join(
                        ", ",
                        rows.Select(row => table.Names[row] + (symbol == Symbols.Gap ? "" : $":{numbers[row]}"))
                    )
                );
                string who =
                    variants.Count == 1 ? "all"
                    : isFirst && rows.Length > 3
                        ? $"<details><summary>{rows.Length} of {alignment.Count}</summary>{names}</details>"
                    : names;
                string kind =
                    variants.Count == 1 ? "same"
                    : isFirst ? "usual"
                    : "odd";
                string line = table.Text(symbol) is { } own ? Safe(own) : "<i>no line</i>";
                yield return "<tr "
                    + $"class={kind}><th>{(isFirst ? (column + 1).Text() : "")}<td>{line}<td "
                    + $"class=who>{who}";
            }
        }
    }

    private static IEnumerable<string> Words(Alignment alignment, TokenTable table)
    {
        var variants = Enumerable.Range(0, alignment.Length).Select(table.Variants).ToList();
        string Cell(int symbol, int column)
        {
            string kind =
                variants[column].Count == 1 ? " class=same"
                : symbol == variants[column][0].Symbol ? ""
                : " class=odd";
            return $"<td{kind}>{(table.Text(symbol) is { } word ? Safe(word) : "<i>∅</i>")}";
        }
        return table.Cells.Select(
            (cells, row) => $"<tr><th>{Safe(table.Names[row])}{string.Concat(cells.Select(Cell))}"
        );
    }
}
