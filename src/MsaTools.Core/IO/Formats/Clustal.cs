using MsaTools.Analysis;

namespace MsaTools.IO.Formats;

/// <summary>
/// Clustal: a header, then blocks of "name residues [count]" lines, each block with or without a conservation line.
/// </summary>
internal sealed class Clustal : IFormatReader, IAlignmentWriter
{
    private static readonly System.Buffers.SearchValues<char> ConservationMarks = System.Buffers.SearchValues.Create(
        " \t*:.+|#0123456789"
    );
    private static readonly string[] Programs =
    [
        "CLUSTAL",
        "MUSCLE",
        "PROBCONS",
        "MSAPROBS",
        "Kalign",
        "T-COFFEE",
        "MAFFT",
    ];

    /// <summary>PROMALS3D writes these among the rows.</summary>
    private static readonly string[] Tracks = ["Conservation:", "Consensus_aa:", "Consensus_ss:"];

    public SequenceFormat Id => SequenceFormat.Clustal;
    public IReadOnlyList<string> Endings { get; } = [".aln", ".clustal", ".clw", ".clu"];

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        IsHeader(head[0]) && !head.Take(3).Any(line => line[0] == '>');

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        if (!lines.NextNotBlank() || !IsHeader(lines.Line.ToString()))
        {
            throw lines.Expected("a header such as 'CLUSTAL W multiple sequence alignment'");
        }
        var rows = new BlockRows(lines);
        while (lines.Next())
        {
            string[] fields = lines.Fields();
            if (
                fields.Length == 0
                || (
                    char.IsWhiteSpace(lines.Line[0])
                    && (fields.Length == 1 || !lines.Line.ContainsAnyExcept(ConservationMarks))
                )
            )
            {
                rows.EndBlock();
            }
            else if (fields.Length > 2 && fields[0] == "CLUSTAL" && !char.IsAsciiDigit(fields[2][0]))
            {
                yield return new RecordSet(rows.Take());
                rows = new BlockRows(lines);
            }
            else if (!IsTrack(fields[0]))
            {
                bool counted = fields.Length > 2 && fields[^1].All(char.IsAsciiDigit);
                rows.Row(fields[0])
                    .Add(
                        fields.Length > 1
                            ? string.Concat(fields[1..(counted ? ^1 : ^0)])
                            : throw lines.Expected("a name and then residues")
                    );
            }
        }
        yield return new RecordSet(rows.Take());
    }

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        string[] rows = WritableText.Rows(alignment, Id, static _ => false);
        string[] names = WritableText.UniqueNames(
            alignment,
            name => WritableText.OneWord(name is ['>', ..] || IsTrack(name) ? "_" + name : name),
            Id,
            work
        );
        var profile = new ColumnProfile(alignment, alignment.Length, work);
        text.Write("CLUSTAL multiple sequence alignment by MsaTools\n\n\n");
        BlockRows.Write(text, BlockRows.Labels(names, 16), rows, 60, work, footer: (start, end) =>
            string.Concat(Enumerable.Range(start, end - start).Select(profile.Mark))
        );
    }

    /// <summary>Clustal X writes secondary structure as !SS_name, and gap masks as !GM_name.</summary>
    private static bool IsTrack(string name) =>
        Tracks.Contains(name) || name is ['!', 'S', 'S', '_', ..] or ['!', 'G', 'M', '_', ..];

    private static bool IsHeader(string line) =>
        Programs.Any(program =>
            line.TrimStart().StartsWith(program, StringComparison.OrdinalIgnoreCase)
            && (program == "CLUSTAL" || line.Contains(' ', StringComparison.Ordinal))
        )
        || line.Contains("multiple sequence alignment", StringComparison.OrdinalIgnoreCase)
        || line.Contains("clustal", StringComparison.OrdinalIgnoreCase);
}
