using System.Text.RegularExpressions;

namespace MsaTools.IO.Formats;

/// <summary>
/// NBRF's PIR, as Modeller and Clustal write it: "&gt;P1;name", one line of title, and residues that end in a star.
/// </summary>
internal sealed partial class Pir : IFormatReader
{
    public SequenceFormat Id => SequenceFormat.Pir;

    public IReadOnlyList<string> Endings { get; } = [".pir", ".ali"];

    /// <summary>A FASTA file may have such headers too, but then has neither titles nor stars.</summary>
    public bool Recognises(IReadOnlyList<string> head, string source)
    {
        string[] record = [.. head.SkipWhile(line => line[0] != '>').Take(2)];
        return record is [var header, var next]
            && Header().IsMatch(header)
            && (head.Any(line => line[^1] == '*') || !Words.AreResidues(next));
    }

    public IEnumerable<RecordSet> Read(LineReader lines) => [new RecordSet(Records(lines))];

    private static IEnumerable<Sequence> Records(LineReader lines)
    {
        var residues = new ResidueBuffer(lines);
        for (bool isFirst = true; lines.NextNotBlank(); )
        {
            if (Header().Match(lines.Line.ToString()) is { Success: true } header)
            {
                isFirst = false;
                yield return Record(header.Groups[1].Value, residues, lines);
            }
            else if (
                lines.StartsWith(">") || (!isFirst && !IsAnnotation(lines) && Words.AreResidues(lines.Line.ToString()))
            )
            {
                throw lines.Expected("a header such as '>P1;name'");
            }
        }
    }

    private static Sequence Record(string name, ResidueBuffer residues, LineReader lines)
    {
        string title = lines.Next() ? lines.Line.Trim().ToString() : "";
        if (title.Length > Words.Longest && Words.AreResidues(title))
        {
            lines.Warn(
                MsaWarning.AmbiguousFile,
                $"Line {lines.Number} looks like residues, but PIR has a title there. "
                    + "If the file has no titles, use -Format Fasta."
            );
        }
        while (lines.NextNotBlank() && !lines.StartsWith(">"))
        {
            if (IsAnnotation(lines))
            {
                continue;
            }
            bool isLast = lines.Line[^1] == '*';
            residues.Add(isLast ? lines.Line[..^1] : lines.Line);
            if (isLast)
            {
                return new Sequence(name, residues.Take(), title);
            }
        }
        throw lines.Expected($"'*' after the residues of {Names.Quote(name)}; is the file cut off?");
    }

    /// <summary>Comments, references and features start with a letter and a semicolon.</summary>
    private static bool IsAnnotation(LineReader lines) => lines.Line is [>= 'A' and <= 'Z', ';', ..];

    [GeneratedRegex(@"^\s*>(?:[PFDR]1|[DR][LC]|N[13]|XX);\s*(.*)")]
    private static partial Regex Header();
}
