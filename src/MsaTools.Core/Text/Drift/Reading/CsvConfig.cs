using MsaTools.IO.Formats;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Reads CSV and TSV as a table of maps, by the names in the header.</summary>
internal static class CsvConfig
{
    /// <summary>The header is looked for among so many lines.</summary>
    private const int FirstLines = 20;

    public static ConfigNode Read(string text, Work work)
    {
        using var lines = new LineReader(new StringReader(text), "", work);
        string[] head = [.. lines.Head().Take(FirstLines)];
        char separator = head is [['s', 'e', 'p', '=', var named], ..]
            ? named
            : TableRows.SeparatorOf(string.Concat(head.Where(line => line.AsSpan().Count('"') % 2 == 0)));
        var records = new List<(List<string> Cells, int Line)>();
        while (lines.NextNotBlank())
        {
            int line = (int)lines.Number;
            try
            {
                if (records.Count > 0 || !(lines.StartsWith("#TYPE ") || lines.StartsWith("sep=")))
                {
                    records.Add((TableRows.Cells(lines, separator, isVerbatim: true), line));
                }
            }
            catch (MsaException error) when (error.Error == MsaError.ParseError)
            {
                throw new MalformedException("The quote that starts here is never closed.", line);
            }
        }
        records.RemoveAll(record => record.Cells.TrueForAll(cell => cell == ""));

        // Lines of one cell above a wider header are titles. They are compared as rows, as is a header without any.
        int header = Math.Max(0, records.FindIndex(record => record.Cells.Count(cell => cell != "") > 1));
        header = header < FirstLines && header < records.Count - 1 && records[header + 1].Cells.Count > 1 ? header : 0;
        var table = new ConfigNode(NodeKind.Table, "", 1);
        for (int record = 0; record < records.Count; record++)
        {
            var (cells, line) = records[record];
            if (record < header || records.Count == 1)
            {
                table.Add(new ConfigNode(NodeKind.Text, string.Join(',', cells).TrimEnd(','), line));
            }
            else if (record > header)
            {
                table.Add(Row(records[header].Cells, cells, line));
            }
        }
        return table;
    }

    private static ConfigNode Row(List<string> names, List<string> cells, int line)
    {
        var row = new ConfigNode(NodeKind.Map, "", line);
        for (int column = 0; column < Math.Max(names.Count, cells.Count); column++)
        {
            string name = column < names.Count ? names[column].Trim() : "";
            string cell = column < cells.Count ? cells[column] : "";
            if (name != "" || cell != "")
            {
                row.Add(new ConfigNode(NodeKind.Text, cell, line), name != "" ? name : $"H{(column + 1).Text()}");
            }
        }
        return row;
    }
}
