namespace MsaTools.IO.Formats;

/// <summary>FASTQ, wrapped or not. Qualities may start with @, so only their length ends a record.</summary>
internal sealed class Fastq : IFormatReader
{
    public SequenceFormat Id => SequenceFormat.Fastq;
    public IReadOnlyList<string> Endings { get; } = [".fastq", ".fq"];

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head[0][0] == '@' && (head.Count < 3 || head.Any(line => line[0] == '+'));

    public IEnumerable<RecordSet> Read(LineReader lines) => [new RecordSet(Records(lines))];

    private static IEnumerable<Sequence> Records(LineReader lines)
    {
        var residues = new ResidueBuffer(lines);
        while (lines.NextNotBlank())
        {
            string header = lines.StartsWith("@")
                ? lines.Line.TrimStart()[1..].ToString()
                : throw lines.Expected("a header starting with '@'");
            while (
                lines.Next() && !lines.StartsWith("@")
                    ? !lines.StartsWith("+")
                    : throw lines.Expected("a line starting with '+' after the residues")
            )
            {
                residues.Add(lines.Line);
            }
            long qualities = 0;
            while (qualities < residues.Length && lines.Next())
            {
                qualities += lines.Line.TrimStart().Length;
            }
            yield return qualities == residues.Length
                ? Fasta.Titled(header, residues.Take())
                : throw lines.Expected($"{residues.Length} quality values, not {qualities}");
        }
    }
}
