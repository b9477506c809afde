using System.Globalization;
using System.Text.RegularExpressions;
using MsaTools.Analysis;

namespace MsaTools.IO.Formats;

/// <summary>
/// GCG's MSF: a line with "MSF: length", a "Name:" line for each row, "//", then blocks. Rows may stop short of the
/// end.
/// </summary>
internal sealed partial class Msf : IFormatReader, IAlignmentWriter
{
    public SequenceFormat Id => SequenceFormat.Msf;
    public IReadOnlyList<string> Endings { get; } = [".msf"];

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head[0].StartsWith("!!AA_MULTIPLE", StringComparison.Ordinal)
        || head[0].StartsWith("!!NA_MULTIPLE", StringComparison.Ordinal)
        || head.TakeWhile(line => line[0] != '>').Any(Header().IsMatch);

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        var rows = new BlockRows(lines);
        var declared = new Dictionary<string, string>();
        var stated = (string?)null;
        while (
            lines.NextNotBlank()
                ? stated is null || !lines.StartsWith("//")
                : throw lines.Expected(stated is null ? "a line with 'MSF:' and the length" : "'//' after the names")
        )
        {
            stated ??= Header().Match(lines.Line.ToString()) is { Success: true } header
                ? header.Groups[1].Value
                : null;
            if (stated is not null && NameLine().Match(lines.Line.ToString()) is { Success: true } name)
            {
                rows.Row(name.Groups[1].Value);
                declared[name.Groups[1].Value] = name.Groups[2].Value;
            }
        }
        if (declared.Count == 0)
        {
            throw lines.Expected("a 'Name:' line for each row before the '//'");
        }

        for (rows.EndBlock(); lines.Next(); )
        {
            string[] fields = lines.Fields();
            if (Array.TrueForAll(fields, field => field.All(char.IsAsciiDigit)))
            {
                rows.EndBlock();
            }
            else if (declared.ContainsKey(fields[0]) || fields[0][0] != '!')
            {
                rows.Row(fields[0]).Add(string.Join(' ', fields[1..]));
            }
        }
        var read = rows.Take(ragged: true);
        int width = read.Select(row => row.Length).DefaultIfEmpty().Max();
        if (width.Text() != stated)
        {
            lines.Warn(
                MsaWarning.CountMismatch,
                $"The header says {stated} columns, but the rows have {width}. The rows are trusted."
            );
        }
        if (read.FindAll(row => row.Length < width && row.Length.Text() != declared[row.Name]) is { Count: > 0 } cut)
        {
            lines.Warn(
                MsaWarning.TruncatedFile,
                $"{Names.List(cut.Select(row => row.Name))} ended before the stated length, and was padded "
                    + "with gaps. Is the file cut off?"
            );
        }
        return
        [
            new RecordSet(read.ConvertAll(row => row.WithResidues(row.Residues + new string('-', width - row.Length)))),
        ];
    }

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        string[] rows = Array.ConvertAll(WritableText.Rows(alignment, Id, char.IsAsciiDigit), row =>
            row.Replace('-', '.')
        );
        string[] labels = BlockRows.Labels(WritableText.UniqueNames(alignment, WritableText.OneWord, Id, work));
        int[] checks = Array.ConvertAll(rows, row =>
            (int)(row.Select((symbol, i) => (long)((i % 57) + 1) * char.ToUpperInvariant(symbol)).Sum() % 10000)
        );
        bool nucleotide = ColumnProfile.AlphabetOf(alignment).IsNucleotide();
        var invariant = CultureInfo.InvariantCulture;
        text.Write(string.Create(invariant, $"!!{(nucleotide ? "NA" : "AA")}_MULTIPLE_ALIGNMENT 1.0\n\n"));
        text.Write(
            string.Create(
                invariant,
                $" MSF: {alignment.Length}  Type: {(nucleotide ? 'N' : 'P')}  Check: "
                    + $"{checks.Sum(check => (long)check) % 10000}  ..\n\n"
            )
        );
        for (int row = 0; row < rows.Length; row++)
        {
            text.WriteLine(
                string.Create(
                    invariant,
                    $" Name: {labels[row]} Len: {alignment.Length}  Check: {checks[row], 4}  Weight: 1.00"
                )
            );
        }
        text.Write("\n//\n\n");
        BlockRows.Write(text, labels, rows, 50, work, group: 10);
    }

    [GeneratedRegex(@"\bMSF:\s*([0-9]+)\s+Type:", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Header();

    [GeneratedRegex(
        @"^\s*Name:\s*(\S+)\s+(?:oo\s+)?Len:\s*([0-9]+)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NameLine();
}
