namespace MsaTools.IO.Formats;

/// <summary>
/// One sequence with no header, on one line, wrapped, or in numbered blocks. It is named after its file.
/// </summary>
internal sealed class RawSequence : IFormatReader
{
    /// <summary>
    /// Lines of equal length that are shorter than this are more likely a list than one wrapped sequence.
    /// </summary>
    private const int NarrowestWrap = 50;

    public SequenceFormat Id => SequenceFormat.Raw;

    public IReadOnlyList<string> Endings { get; } = [];

    public bool Recognises(IReadOnlyList<string> head, string source)
    {
        int[] lengths = [.. head.Select(line => line.Count(char.IsAsciiLetter))];
        bool isWrapped =
            lengths[0] >= NarrowestWrap
            && lengths.SkipLast(1).All(length => length == lengths[0])
            && lengths[^1] <= lengths[0]
            && !head.Any(line => line.Contains('-', StringComparison.Ordinal));
        return (head.Count == 1 || isWrapped)
            && lengths[0] > 0
            && head.SkipLast(head.Count > 1 ? 1 : 0).All(Words.AreResidues);
    }

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        var residues = new ResidueBuffer(lines);
        int count = 0;
        for (; lines.NextNotBlank(); count++)
        {
            if (lines.Line.Contains('>'))
            {
                throw lines.Expected("no header after residues that have none; is the first header missing?");
            }
            residues.Add(lines.Line);
        }
        if (count > 1)
        {
            lines.Warn(
                MsaWarning.TextAsSequence,
                $"The {count} lines have no header, and are read as one sequence. "
                    + "For one sequence a line, pipe in Get-Content."
            );
        }
        return count == 0
            ? []
            : [new RecordSet([new Sequence(Path.GetFileNameWithoutExtension(lines.Source), residues.Take())])];
    }
}
