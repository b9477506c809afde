namespace MsaTools.IO.Formats;

/// <summary>CSV and TSV with a header that names a sequence column, perhaps under some rows of titles.</summary>
/// <remarks>
/// Tables hold host names and the like as often as residues. Such text is kept as it is, with its blanks, dots and
/// hyphens.
/// </remarks>
internal sealed class Delimited(char separator) : IFormatReader, IRecordWriter
{
    public static readonly string[] NameColumns =
    [
        "Name",
        "Id",
        "Identifier",
        "Accession",
        "Header",
        "Label",
        "Entry",
        "SeqId",
        "SequenceId",
        "SeqName",
        "SequenceName",
    ];
    public static readonly string[] SequenceColumns = ["Aligned", "Sequence", "Residues", "Seq"];

    private const int MostTitleRows = 20;

    /// <summary>So many rows are looked at to tell which column is the sequence, and whether it is text.</summary>
    private const int Sampled = 200;

    public SequenceFormat Id => separator == ',' ? SequenceFormat.Csv : SequenceFormat.Tsv;

    public IReadOnlyList<string> Endings { get; } = separator == ',' ? [".csv"] : [".tsv", ".tab"];

    public bool Recognises(IReadOnlyList<string> head, string source)
    {
        var rows = head.Where(line => !TableRows.IsPreamble(line)).Take(MostTitleRows).ToList();
        if (
            rows.Count == 0
            || rows[0][0] == '>'
            || rows.Take(3).Any(line => line[0] == '>' && !line.AsSpan().ContainsAny(",;\t"))
        )
        {
            return false;
        }
        int header = HeaderAmong(rows);
        return (TableRows.SeparatorOf(rows[Math.Max(0, header)]) == '\t') == (separator == '\t')
            && (header >= 0 || SequenceFiles.ByEnding(source) is Delimited);
    }

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        int titles = HeaderAmong([.. lines.Head().Where(line => !TableRows.IsPreamble(line)).Take(MostTitleRows)]);
        do
        {
            if (!lines.NextNotBlank())
            {
                throw lines.Expected("a header line");
            }
        } while (TableRows.IsPreamble(lines.Line.TrimStart().ToString()) || titles-- > 0);
        long headerLine = lines.Number;
        char found = TableRows.SeparatorOf(lines.Line.ToString());
        var header = TableRows.Cells(lines, found);
        var rows = Rows(lines, found, header.Count);
        var sample = rows.Take(Sampled).ToList();
        int column = SequenceColumn(header, sample, headerLine, lines);
        var cells = sample.ConvertAll(row => row.Cells.ElementAtOrDefault(column) ?? "");
        bool holdsText = cells.Count(cell => !Words.AreResidues(cell)) * 4 >= cells.Count;
        bool IsText(string cell) => holdsText || (cell.Length <= Sampled && !Words.AreResidues(cell));

        // The rows go on from where the sample ended.
        var records = Records(sample.Concat(rows), header, column, IsText, lines);
        return [new RecordSet(records) { IsText = record => IsText(record.Residues) }];
    }

    public void WriteRecord(TextWriter text, AlignedRow row, bool isFirst, Work work)
    {
        // Text reads back as it is.
        bool isText =
            !Words.AreResidues(row.Residues) && !row.Residues.Any(char.IsControl) && row.Residues.Length <= Sampled;

        string symbols = isText ? row.Aligned : WritableText.Row(row, Id, static _ => false);
        string[] cells = [row.Name, row.Description, symbols];
        text.Write(isFirst ? $"Name{separator}Description{separator}Sequence\n" : "");
        text.WriteLine(
            string.Join(separator, cells.Select(cell => TableRows.Cell(cell.Replace('\0', ' '), separator)))
        );
    }

    void IAlignmentWriter.Write(TextWriter text, Alignment alignment, Work work)
    {
        for (int row = 0; row < alignment.Count; row++)
        {
            work.ThrowIfStopped();
            if (alignment.Rows[row].Residues.Contains('-', StringComparison.Ordinal))
            {
                // It throws: among aligned rows, a hyphen would read back as a gap.
                WritableText.Row(alignment.Rows[row], Id, static _ => false);
            }
            WriteRecord(text, alignment.Rows[row], row == 0, work);
        }
    }

    private static string Plain(string cell) => string.Concat(cell.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static bool IsKnown(string cell) => SequenceColumns.Contains(Plain(cell), StringComparer.OrdinalIgnoreCase);

    /// <summary>Such as "protein_sequence" or "Sequence (5'-3')".</summary>
    private static bool IsLikely(string cell) =>
        cell.Count(char.IsWhiteSpace) <= 2
        && string.Concat(cell.Where(char.IsLetter)).ToUpperInvariant()
            is [.., 'S', 'E', 'Q']
                or [.., 'S', 'E', 'Q', 'U', 'E', 'N', 'C', 'E'];

    /// <summary>
    /// The first row that names a sequence column. A lone cell counts only in the first row, as lower down it may be
    /// anything.
    /// </summary>
    private static int HeaderAmong(List<string> rows)
    {
        var cells = rows.TakeWhile(line => line[0] != '>')
            .Select(line => line.Split(TableRows.SeparatorOf(line)).Where(cell => Plain(cell) != "").ToList())
            .ToList();
        int known = Enumerable
            .Range(0, cells.Count)
            .FirstOrDefault(row => (row == 0 || cells[row].Count > 1) && cells[row].Exists(IsKnown), -1);
        return known >= 0 ? known : cells.FindIndex(row => row.Count > 1 && row.Exists(IsLikely));
    }

    private static int Find(List<string> header, string[] wanted) =>
        wanted
            .Select(name => header.FindIndex(cell => Plain(cell).Equals(name, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(column => column >= 0, -1);

    /// <summary>
    /// Aligned, as our own rows have it beside Residues; else the one column that is named like a sequence and holds
    /// more than numbers.
    /// </summary>
    private static int SequenceColumn(List<string> header, List<Row> sample, long line, LineReader lines)
    {
        if (Find(header, ["Aligned"]) is >= 0 and int aligned)
        {
            return aligned;
        }
        int[] named = Array.FindAll(Numbers.Range(header.Count), column => IsKnown(header[column]));
        named =
            named.Length > 0 ? named : Array.FindAll(Numbers.Range(header.Count), column => IsLikely(header[column]));
        int[] lettered = Array.FindAll(named, column =>
            sample.Exists(row => row.Cells.ElementAtOrDefault(column)?.Any(char.IsLetter) == true)
        );
        return (lettered.Length > 0 ? lettered : named) switch
        {
            [int only] => only,
            [] => throw lines.Expected(
                $"a header with a column named {string.Join(", ", SequenceColumns)}, not only "
                    + $"{Names.List(header)}; or pipe in Import-Csv, with -Property",
                line
            ),
            var several => throw lines.Expected(
                $"one sequence column, but {Names.List(several.Select(column => header[column]))} could each "
                    + "be it; pipe in Import-Csv, and choose with -Property",
                line
            ),
        };
    }

    private static IEnumerable<Row> Rows(LineReader lines, char separator, int columns)
    {
        while (lines.NextNotBlank())
        {
            long number = lines.Number;
            var cells = TableRows.Cells(lines, separator, columns);
            if (cells.Exists(cell => cell != ""))
            {
                yield return new Row(cells, number);
            }
        }
    }

    private static IEnumerable<Sequence> Records(
        IEnumerable<Row> rows,
        List<string> header,
        int column,
        Func<string, bool> isText,
        LineReader lines
    )
    {
        int name = Find(header, NameColumns) is >= 0 and int named ? named : Math.Min(0, column - 1);
        int description = Find(header, ["Description"]);
        var residues = new ResidueBuffer(lines);
        int number = 0;
        foreach (var (cells, line) in rows)
        {
            if (cells.Count <= Math.Max(column, name) || cells.Skip(header.Count).Any(cell => cell != ""))
            {
                throw lines.Expected($"{header.Count} fields, as in the header, not {cells.Count}", line);
            }
            number++;
            yield return new Sequence(
                name < 0 ? $"Seq{number.Text()}" : cells[name],
                isText(cells[column]) ? cells[column] : residues.Add(cells[column]).Take(),
                cells.ElementAtOrDefault(description) ?? ""
            );
        }
    }

    private readonly record struct Row(List<string> Cells, long Line);
}
