using System.Text.RegularExpressions;

namespace MsaTools.IO.Formats;

/// <summary>
/// PHYLIP, and PAML's form of it. A file does not say whether it is strict or relaxed, interleaved or sequential, so
/// each reading is tried against the header's counts.
/// </summary>
internal sealed partial class Phylip(bool strict, bool verbatim = false) : IFormatReader, IAlignmentWriter
{
    public const int StrictLength = 10;

    /// <summary>Longer rows are interleaved. FastTree reads lines of up to 5,000 characters, names included.</summary>
    private const int BlockWidth = 4000;

    /// <summary>RAxML refuses longer names.</summary>
    private const int LongestName = 255;

    public SequenceFormat Id => strict ? SequenceFormat.Phylip : SequenceFormat.PhylipRelaxed;

    public IReadOnlyList<string> Endings { get; } = strict ? [] : [".phy", ".phylip"];

    public bool HoldsMany => true;

    public IAlignmentWriter Verbatim => new Phylip(strict, verbatim: true);

    /// <summary>
    /// Labels that strict readers take if they are short enough, and relaxed ones always. Tree programs refuse Newick's
    /// punctuation.
    /// </summary>
    public static string[] Labels(IReadOnlyList<string> names, bool strict, bool verbatim, Work work)
    {
        string Fit(string name) =>
            strict ? NotStrict().Replace(WritableText.OneWord(name), "_")
            : verbatim ? WritableText.OneWord(name)
            : Punctuation().Replace(WritableText.OneWord(name), "_");
        int longest =
            strict ? StrictLength
            : verbatim ? int.MaxValue
            : LongestName;
        return BlockRows.Labels(WritableText.UniqueNames(names, Fit, "PHYLIP", work, longest), StrictLength + 1);
    }

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        Header().IsMatch(head[0])
        && !head.Take(2).Any(line => line[0] == '>' && !line.Contains(' ', StringComparison.Ordinal));

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        var body = NumberedLine.AllOf(lines);
        for (int next = 0; next < body.Count; )
        {
            var block = BlockAt(body, next, lines);
            var reading = Choose(block, body[next].Number, lines);
            yield return new RecordSet(MatchChar.Guess(reading.Rows, lines));

            // A header among notes, such as that of a tree, starts another alignment only if rows follow it.
            next = reading.End;
            if (next < body.Count && !Header().IsMatch(body[next].Text))
            {
                lines.Note($"The notes from line {body[next].Number} on are passed over.");
                next = body.FindIndex(next, line => Header().IsMatch(line.Text));
                if (next < 0 || !BlockAt(body, next, lines).Readings().Any())
                {
                    yield break;
                }
            }
        }
    }

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        string[] rows = WritableText.Rows(alignment, Id, char.IsAsciiDigit);
        string[] labels = Labels([.. alignment.Rows.Select(row => row.Name)], strict, verbatim, work);
        string indent = new(' ', StrictLength + 1);
        text.WriteLine($" {alignment.Count.Text()} {alignment.Length.Text()}");
        for (int start = 0; start < alignment.Length; start += BlockWidth)
        {
            text.Write(start == 0 ? "" : "\n");
            for (int row = 0; row < rows.Length; row++)
            {
                work.ThrowIfStopped();
                text.Write(start == 0 ? labels[row] : indent);
                text.WriteLine(rows[row].AsSpan(start, Math.Min(BlockWidth, alignment.Length - start)));
            }
        }
    }

    private static PhylipBlock BlockAt(List<NumberedLine> body, int index, LineReader lines)
    {
        var header = Header().Match(body[index].Text);
        if (
            !int.TryParse(header.Groups["rows"].Value, out int count)
            || !int.TryParse(header.Groups["columns"].Value, out int length)
        )
        {
            throw lines.Expected("the number of rows and the number of columns", body[index].Number);
        }
        string options = header.Groups["options"].Value.ToUpperInvariant();
        if (options.Contains('P', StringComparison.Ordinal))
        {
            throw lines.Expected("an alignment, not PAML's site patterns with their counts", body[index].Number);
        }

        // PAML's option G brings a line "G count", and then the genes' lengths or a gene number for each site.
        int start = index + 1;
        if (
            options.Contains('G', StringComparison.Ordinal)
            && start < body.Count
            && GeneLine().IsMatch(body[start].Text)
        )
        {
            for (
                start++;
                start < body.Count
                    && body[start].Text.All(symbol => char.IsAsciiDigit(symbol) || char.IsWhiteSpace(symbol));
                start++
            ) { }
        }
        return new PhylipBlock(body, start, count, length);
    }

    /// <summary>
    /// A reading that takes in every line up to the next header; failing that, one that leaves only notes.
    /// </summary>
    private static PhylipBlock.Reading Choose(PhylipBlock block, long headerLine, LineReader lines)
    {
        bool IsWhole(PhylipBlock.Reading reading) =>
            reading.End == block.Lines.Count || Header().IsMatch(block.Lines[reading.End].Text);
        var readings = block.Readings().Where(IsWhole).Take(2).ToList();
        var chosen = readings.FirstOrDefault()
            ?? block.Readings().FirstOrDefault(reading => AreNotes(block with { Start = reading.End, Count = 1 }))
            ?? throw lines.Expected(
                $"{block.Count} rows of {block.Length} columns, but no strict or relaxed, interleaved or "
                    + "sequential reading gives that",
                headerLine
            );
        if (
            readings is [_, var other]
            && !other.Rows.Select(row => row.Residues).SequenceEqual(chosen.Rows.Select(row => row.Residues))
        )
        {
            lines.Warn(
                MsaWarning.AmbiguousFile,
                $"More than one PHYLIP layout fits the counts in line {headerLine}. "
                    + $"The names were read as {Names.List(chosen.Rows.Select(row => row.Name))}."
            );
        }
        return chosen;
    }

    /// <summary>
    /// What follows the rows is no note if it could be a row or a block that the header does not count.
    /// </summary>
    private static bool AreNotes(PhylipBlock rest)
    {
        var first = rest.Lines[rest.Start];
        bool IsResidues(string text) => text.Length > 0 && Words.AreResidues(text);
        return !IsResidues(first.Text)
            && !IsResidues(first.Split(NameEnd.Blank).Remainder)
            && !rest.Readings().Any(reading => IsResidues(reading.Rows[0].Residues));
    }

    [GeneratedRegex(
        @"^\s*(?<rows>[0-9]+)\s+(?<columns>[0-9]+)(?<options>(?:\s+(?:[A-Za-z]{1,2}|[GCISP]{3,4})){0,5})\s*$"
    )]
    private static partial Regex Header();

    [GeneratedRegex(@"^\s*[Gg]\s+[0-9][0-9\s]*$")]
    private static partial Regex GeneLine();

    [GeneratedRegex(@"[^!-~]|[()\[\]:;,']")]
    private static partial Regex NotStrict();

    [GeneratedRegex(@"[()\[\]:;,']")]
    private static partial Regex Punctuation();
}
