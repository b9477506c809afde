using System.Text;

namespace MsaTools.Formats;

/// <summary>CSV and TSV with a header that names a sequence column. Text that a spreadsheet would run gets an apostrophe in front, which reading takes off.</summary>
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

    public SequenceFormat Id => separator == ',' ? SequenceFormat.Csv : SequenceFormat.Tsv;
    public IReadOnlyList<string> Endings { get; } = separator == ',' ? [".csv"] : [".tsv", ".tab"];

    public static string Cell(string text, char separator)
    {
        text = NeedsGuard(text) ? "'" + text : text;
        return
            text.AsSpan().IndexOfAny([separator, ';', '"', '\r', '\n']) >= 0
            || text != text.Trim()
            || text.StartsWith('#')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    public static string Unguarded(string text) => text.StartsWith('\'') && NeedsGuard(text) ? text[1..] : text;

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head.FirstOrDefault(line => !IsPreamble(line)) is { } header
        && header[0] != '>'
        && !head.Take(3).Any(line => line[0] == '>' && !line.AsSpan().ContainsAny(",;\t"))
        && (SeparatorOf(header) == '\t') == (separator == '\t')
        && (Find(header.Split(SeparatorOf(header)), SequenceColumns) >= 0 || SequenceFiles.ByEnding(source) == this);

    public IEnumerable<RecordSet> Read(LineReader lines) => [new RecordSet(Records(lines))];

    public void WriteRecord(TextWriter text, AlignedRow row, bool isFirst, Work work)
    {
        text.Write(isFirst ? $"Name{separator}Description{separator}Sequence\n" : "");
        text.WriteLine(
            string.Join(
                separator,
                ((string[])[row.Name, row.Description, WritableText.Row(row, Id, static _ => false)]).Select(cell =>
                    Cell(cell.Replace('\0', ' '), separator)
                )
            )
        );
    }

    private static bool NeedsGuard(string text) =>
        text.AsSpan().TrimStart('\'') is var rest
        && (rest is ['\t' or '\r', ..] || rest.TrimStart() is ['=' or '+' or '-' or '@', ..]);

    private static bool IsPreamble(string line) =>
        line.StartsWith('#') || line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

    private static char SeparatorOf(string header) =>
        ",;\t".MaxBy(candidate => header.Count(symbol => symbol == candidate));

    private static int Find(IReadOnlyList<string> header, string[] wanted)
    {
        var plain = header.Select(cell => string.Concat(cell.Where(char.IsLetterOrDigit))).ToList();
        return wanted
            .Select(name => plain.FindIndex(cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(column => column >= 0, -1);
    }

    private static IEnumerable<Sequence> Records(LineReader lines)
    {
        while (lines.NextNotBlank() ? IsPreamble(lines.Line.ToString()) : throw lines.Expected("a header line")) { }
        char separator = SeparatorOf(lines.Line.ToString());
        var header = Cells(lines, separator);
        int sequence = Find(header, SequenceColumns),
            name = Find(header, NameColumns),
            description = Find(header, ["Description"]),
            number = 0;
        if (sequence < 0)
        {
            throw lines.Expected($"a header with a column named {string.Join(", ", SequenceColumns)}");
        }
        name = name < 0 && sequence > 0 ? 0 : name;
        var residues = new ResidueBuffer(lines);
        while (lines.NextNotBlank())
        {
            var cells = Cells(lines, separator);
            if (cells.TrueForAll(cell => cell == "") && number > 0)
            {
                continue;
            }
            if (cells.Count <= Math.Max(sequence, name) || cells.Skip(header.Count).Any(cell => cell != ""))
            {
                throw lines.Expected($"{header.Count} fields, as in the header, not {cells.Count}");
            }
            number++;
            yield return new Sequence(
                name < 0 ? $"Seq{number.Text()}" : cells[name],
                residues.Add(cells[sequence]).Take(),
                cells.ElementAtOrDefault(description) ?? ""
            );
        }
    }

    /// <summary>One record, which goes on over line ends inside quotes.</summary>
    private static List<string> Cells(LineReader lines, char separator)
    {
        var cells = new List<string>();
        for (var rest = lines.RawLine; ; )
        {
            StringBuilder? quoted = null;
            if (rest.TrimStart(' ') is ['"', ..])
            {
                rest = rest.TrimStart(' ')[1..];
                quoted = new StringBuilder();
                for (long opened = lines.Number; ; )
                {
                    int quote = rest.IndexOf('"');
                    quoted.Append(quote < 0 ? rest : rest[..quote]);
                    rest =
                        quote >= 0 ? rest[(quote + 1)..]
                        : quoted.Length < Limits.LineLength && lines.Next() ? lines.RawLine
                        : throw lines.Expected("the quote that starts here to be closed", opened);
                    if (quote >= 0 && rest is not ['"', ..])
                    {
                        break;
                    }
                    quoted.Append(quote < 0 ? '\n' : '"');
                    rest = quote < 0 ? rest : rest[1..];
                }
            }
            int end = rest.IndexOf(separator);
            cells.Add(Unguarded(quoted + (end < 0 ? rest : rest[..end]).Trim().ToString()));
            if (end < 0)
            {
                return cells;
            }
            rest = rest[(end + 1)..];
        }
    }
}
