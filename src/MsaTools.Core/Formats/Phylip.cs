using System.Text;
using System.Text.RegularExpressions;

namespace MsaTools.Formats;

/// <summary>PHYLIP. A file does not say whether it is strict or relaxed, interleaved or sequential, so each reading is tried against the header's counts.</summary>
internal sealed partial class Phylip(bool strict) : IFormatReader, IAlignmentWriter
{
    private const int StrictLength = 10;

    public SequenceFormat Id => strict ? SequenceFormat.Phylip : SequenceFormat.PhylipRelaxed;
    public IReadOnlyList<string> Endings { get; } = strict ? [] : [".phy", ".phylip"];
    public bool HoldsMany => true;

    /// <summary>Labels that strict readers take if they are short enough, and relaxed ones always.</summary>
    public static string[] Labels(IReadOnlyList<string> names, bool strict, Work work) =>
        BlockRows.Labels(
            WritableText.UniqueNames(
                names,
                name => strict ? NotStrict().Replace(WritableText.OneWord(name), "_") : WritableText.OneWord(name),
                "PHYLIP",
                work,
                strict ? StrictLength : int.MaxValue
            ),
            StrictLength + 1
        );

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        Header().IsMatch(head[0])
        && !head.Take(2).Any(line => line[0] == '>' && !line.Contains(' ', StringComparison.Ordinal));

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        var body = new List<(string Text, long Number)>();
        while (lines.NextNotBlank())
        {
            body.Add((lines.Line.ToString(), lines.Number));
        }
        for (int next = 0; next < body.Count; )
        {
            var (header, at) = (Header().Match(body[next].Text), body[next].Number);
            if (
                !header.Success
                || !int.TryParse(header.Groups[1].Value, out int count)
                || !int.TryParse(header.Groups[2].Value, out int length)
            )
            {
                throw lines.Expected("the number of rows and the number of columns", at);
            }
            var block = new Block(body, next + 1, count, length);
            bool blankAfterNames =
                count < body.Count - next - 1 && body[next + count + 1].Number > body[next + count].Number + 1;
            var readings = (
                from extras in Enum.GetValues<Extras>()
                from interleaved in new[] { blankAfterNames, !blankAfterNames }
                from fixedNames in (bool[])[false, true]
                select block.Try(interleaved, fixedNames, extras)
            )
                .OfType<Reading>()
                .Take(2)
                .ToList();
            var (rows, end) = readings.FirstOrDefault()
                ?? throw lines.Expected(
                    $"{count} rows of {length} columns, but no strict or relaxed, interleaved or sequential reading gives that",
                    at
                );
            if (
                readings is [_, var other]
                && !other.Rows.Select(row => row.Residues).SequenceEqual(rows.Select(row => row.Residues))
            )
            {
                lines.Warn(
                    $"More than one PHYLIP layout fits the counts in line {at}. The names were read as {Names.List(rows.Select(row => row.Name))}."
                );
            }
            next = end;
            yield return new RecordSet(WithoutDittos(rows, lines));
        }
    }

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        string[] rows = WritableText.Rows(alignment, Id, char.IsAsciiDigit),
            labels = Labels([.. alignment.Rows.Select(row => row.Name)], strict, work);
        text.WriteLine($" {alignment.Count.Text()} {alignment.Length.Text()}");
        for (int row = 0; row < rows.Length; row++)
        {
            work.ThrowIfStopped();
            text.WriteLine(labels[row] + rows[row]);
        }
    }

    /// <summary>Old PHYLIP and PAML write a dot for "as in the first row".</summary>
    private static List<Sequence> WithoutDittos(List<Sequence> rows, LineReader lines)
    {
        if (
            rows[0].Residues.Contains('.', StringComparison.Ordinal)
            || !rows.Exists(row => row.Residues.Contains('.', StringComparison.Ordinal))
        )
        {
            return rows;
        }
        lines.Warn("Each '.' is read as the first row's symbol. If dots are gaps here, write them as '-'.");
        return rows.ConvertAll(row =>
            row.WithResidues(
                string.Concat(row.Residues.Zip(rows[0].Residues, (own, first) => own == '.' ? first : own))
            )
        );
    }

    [GeneratedRegex(@"^\s*([0-9]+)\s+([0-9]+)(\s+[A-Za-z]{1,2})*\s*$")]
    private static partial Regex Header();

    [GeneratedRegex(@"[^!-~]|[()\[\]:;,]")]
    private static partial Regex NotStrict();

    private enum Extras
    {
        None,
        PositionNumbers,
        RepeatedNames,
    }

    private sealed record Reading(List<Sequence> Rows, int End);

    private sealed record Block(List<(string Text, long Number)> Lines, int Start, int Count, int Length)
    {
        public Reading? Try(bool interleaved, bool fixedNames, Extras extras)
        {
            if (Count == 0 || Count > Lines.Count - Start)
            {
                return null;
            }
            var rows = new List<(string Name, StringBuilder Symbols)>();
            int next = Start;
            for (
                int row = 0;
                rows.Count < Count || rows[^1].Symbols.Length < Length || (interleaved && row != 0);
                next++
            )
            {
                if (next == Lines.Count)
                {
                    return null;
                }
                var line = fixedNames && row == rows.Count ? Lines[next].Text : Lines[next].Text.AsSpan().TrimStart();
                if (row == rows.Count)
                {
                    int cut =
                        fixedNames ? Math.Min(StrictLength, line.Length)
                        : line.IndexOfAny(' ', '\t') is int blank and >= 0 ? blank
                        : line.Length;
                    rows.Add((line[..cut].Trim().ToString(), new StringBuilder()));
                    line = line[cut..];
                }
                else if (extras == Extras.RepeatedNames && line.StartsWith(rows[row].Name))
                {
                    line = line[rows[row].Name.Length..];
                }
                var symbols = rows[row].Symbols;
                foreach (char symbol in line)
                {
                    _ =
                        char.IsWhiteSpace(symbol) || (extras == Extras.PositionNumbers && char.IsAsciiDigit(symbol))
                            ? symbols
                            : symbols.Append(symbol);
                }
                if (symbols.Length > Length || (interleaved && symbols.Length != rows[0].Symbols.Length))
                {
                    return null;
                }
                row =
                    interleaved ? (row + 1) % Count
                    : symbols.Length == Length ? row + 1
                    : row;
            }
            return next == Lines.Count || Header().IsMatch(Lines[next].Text)
                ? new Reading(rows.ConvertAll(row => new Sequence(row.Name, row.Symbols.ToString())), next)
                : null;
        }
    }
}
