using System.Text.RegularExpressions;

namespace MsaTools.IO.Formats;

/// <summary>
/// What GenBank and EMBL share: keyword lines, then residues, then "//". The name is the accession with its version.
/// </summary>
internal abstract partial class FlatFile(string opening, string title, string residuesStart) : IFormatReader
{
    public abstract SequenceFormat Id { get; }
    public abstract IReadOnlyList<string> Endings { get; }

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head.TakeWhile(line => line[0] != '>').Any(line => line.StartsWith(opening, StringComparison.Ordinal));

    public IEnumerable<RecordSet> Read(LineReader lines) => [new RecordSet(Records(lines))];

    /// <summary>The record's name, from the words after each keyword's first use.</summary>
    protected abstract string? Name(Func<string, string[]> words);

    [GeneratedRegex(@"\b([0-9]+) +(bp|aa)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StatedLength();

    private IEnumerable<Sequence> Records(LineReader lines)
    {
        // Text before the first record is a preamble, unless it ends as a record does.
        for (bool first = true; lines.NextNotBlank(); )
        {
            if (lines.Line.StartsWith(opening))
            {
                first = false;
                yield return Record(lines);
            }
            else if (!first || lines.Line.Trim() is "//")
            {
                throw lines.Expected($"a record starting with {opening.Trim()}");
            }
        }
    }

    private Sequence Record(LineReader lines)
    {
        var fields = new Dictionary<string, string>();
        var description = new List<string>();
        var residues = new ResidueBuffer(lines);
        var keyword = "";
        for (
            lines.Back();
            lines.NextNotBlank()
                ? !lines.StartsWith("//")
                : throw lines.Expected("'//' at the end of the record; is the file cut off?");

        )
        {
            var line = lines.Line;
            if (fields.Count > 0 && line.StartsWith(opening))
            {
                throw lines.Expected("'//' before the next record");
            }
            if (keyword == residuesStart)
            {
                residues.Add(line.Trim().ContainsAnyExceptInRange('0', '9') ? line : []);
                continue;
            }
            int blank = line.IndexOfAny(' ', '\t') is int found and >= 0 ? found : line.Length;
            if (blank > 0)
            {
                fields.TryAdd(keyword = line[..blank].ToString(), line[blank..].ToString());
            }
            if (keyword == title)
            {
                description.Add(line[blank..].Trim().ToString());
            }
        }
        string name = Name(key =>
            fields.GetValueOrDefault(key, "").Split([' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries)
        ) ?? "";
        if (residues.Length == 0)
        {
            lines.Warn(MsaWarning.EmptyRecord, $"The record {Names.Quote(name)} holds no residues.");
        }
        else if (
            StatedLength().Match(fields[opening.Trim()]) is { Success: true } stated
            && stated.Groups[1].Value != residues.Length.Text()
        )
        {
            lines.Warn(
                MsaWarning.CountMismatch,
                $"The record {Names.Quote(name)} states {stated.Groups[1].Value} residues, but holds "
                    + $"{residues.Length}. The residues are trusted."
            );
        }
        return new Sequence(name, residues.Take(), string.Join(' ', description).TrimEnd('.'));
    }
}
