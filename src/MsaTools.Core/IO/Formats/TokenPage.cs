using System.Net;
using MsaTools.IO.Rendering;

namespace MsaTools.IO.Formats;

/// <summary>The web page for words or lines: a plain table, which the browser can search and copy from.</summary>
internal static class TokenPage
{
    /// <summary>More names than this are folded away, if they are those of the majority.</summary>
    private const int FewNamed = 3;

    public static void Write(TextWriter text, Alignment alignment, string frame, Work work)
    {
        var table = new TokenTable(alignment);
        var columns = Enumerable.Range(0, table.Width).Select(table.Variants).ToList();
        bool isByLine = alignment.Unit != TextUnit.Word;
        int differing = columns.Count(variants => variants.Count > 1);
        string[] page = frame.Split("<!--content-->");
        text.Write(page[0]);
        text.WriteLine($"<p>{Safe(Captions.Shape(alignment))}. {Safe(Captions.Certificate(alignment))}.</p>");
        text.WriteLine($"<p><b>{Captions.Differing(differing, table.Width, isByLine ? "line" : "word")}</b></p>");
        Mark.Of(alignment).ForEach(mark => text.WriteLine($"<p>{Safe(mark.Message)}</p>"));
        text.Write(page[1]);
        text.WriteLine(
            $"<input type=checkbox id=only{(isByLine && differing > 0 ? " checked" : "")}> "
                + "<label for=only>Differences only</label>\n<table>"
        );
        foreach (string row in isByLine ? Lines(alignment, table, columns) : Words(table, columns))
        {
            work.ThrowIfStopped();
            text.WriteLine(row);
        }
        text.Write("</table>" + page[2]);
    }

    private static string Safe(string? text) => WebUtility.HtmlEncode(text ?? "");

    /// <summary>The style of a variant. Only what more than half of the rows have is the norm.</summary>
    private static string StyleOf(List<(int Symbol, int[] Rows)> variants, int variant) =>
        variants.Count == 1 ? "same"
        : 2 * variants[0].Rows.Length <= variants.Sum(own => own.Rows.Length) ? "split"
        : variant == 0 ? "usual"
        : "odd";

    private static IEnumerable<string> Lines(
        Alignment alignment,
        TokenTable table,
        List<List<(int Symbol, int[] Rows)>> columns
    )
    {
        yield return "<tr><th>Column<th>Line<th>In";
        int[] numbers = [.. alignment.Rows.Select(row => row.Start - 1)];
        for (int column = 0; column < columns.Count; column++)
        {
            for (int variant = 0; variant < columns[column].Count; variant++)
            {
                var (symbol, rows) = columns[column][variant];
                Array.ForEach(rows, row => numbers[row] += symbol == Symbols.Gap ? 0 : 1);
                string Name(int row) => table.Names[row] + (symbol == Symbols.Gap ? "" : $":{numbers[row]}");
                string style = StyleOf(columns[column], variant);
                string names = style == "same" ? "all" : Safe(string.Join(", ", rows.Select(Name)));
                string who =
                    style == "usual" && rows.Length > FewNamed
                        ? $"<details><summary>{rows.Length} of {alignment.Count}</summary>{names}</details>"
                        : names;
                string line = table.Text(symbol) switch
                {
                    null => "<i>no line</i>",
                    "" => "<i>empty line</i>",
                    var own => Safe(own),
                };
                yield return $"<tr class={style}><th{(variant == 0 ? $" class=first>{(column + 1).Text()}" : ">")}"
                    + $"<td>{line}<td class=who>{who}";
            }
        }
    }

    private static IEnumerable<string> Words(TokenTable table, List<List<(int Symbol, int[] Rows)>> columns)
    {
        string Cell(int symbol, int column) =>
            $"<td class={StyleOf(columns[column], symbol == columns[column][0].Symbol ? 0 : 1)}>"
            + (table.Text(symbol) is { } word ? Safe(word) : "<i>∅</i>");
        return table.Cells.Select(
            (cells, row) => $"<tr><th>{Safe(table.Names[row])}{string.Concat(cells.Select(Cell))}"
        );
    }
}
