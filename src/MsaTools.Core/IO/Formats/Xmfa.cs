using System.Text.RegularExpressions;

namespace MsaTools.IO.Formats;

/// <summary>
/// Mauve's XMFA: blocks of FASTA that end in "=", with headers such as "&gt; 2:5-12 - two.fa". Each block is one
/// alignment.
/// </summary>
internal sealed partial class Xmfa : IFormatReader
{
    public SequenceFormat Id => SequenceFormat.Xmfa;

    public IReadOnlyList<string> Endings { get; } = [".xmfa"];

    public static bool EndsBlock(ReadOnlySpan<char> line) =>
        line is "=" or ['=', ' ' or '\t', ..] || line.StartsWith("=score");

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head.Any(line => line[0] == '>')
        && (
            head[0].StartsWith("#FormatVersion", StringComparison.Ordinal)
            || SequenceFiles.ByEnding(source) == this
            || head.SkipWhile(line => line[0] != '>').Any(line => EndsBlock(line))
        );

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        var block = new List<(string Header, ResidueBuffer Residues)>();
        while (lines.NextNotBlank())
        {
            var line = lines.Line.TrimStart();
            if (line[0] == '>')
            {
                block.Add((line[1..].Trim().ToString(), new ResidueBuffer(lines)));
            }
            else if (EndsBlock(line) && block.Count > 0)
            {
                yield return Set(block);
                block = [];
            }
            else if (line[0] is not ('#' or '='))
            {
                (block.Count > 0 ? block[^1].Residues : throw lines.Expected("a header starting with '>'")).Add(line);
            }
        }
        if (block.Count > 0)
        {
            lines.Warn(MsaWarning.TruncatedFile, "The last block does not end in '='. Is the file cut off?");
            yield return Set(block);
        }
    }

    /// <summary>
    /// Rows are named by the word after the strand, which is mostly a file, if that tells them apart; else by their
    /// numbers.
    /// </summary>
    private static RecordSet Set(List<(string Header, ResidueBuffer Residues)> block)
    {
        var headers = block.ConvertAll(entry => Header().Match(entry.Header));
        bool areLabelled = headers.Select(header => header.Groups["label"].Value).Except([""]).Count() == block.Count;
        int width = block.Max(entry => entry.Residues.Length);
        string? absent = null;
        var rows = new List<Sequence>();
        var origins = new List<(int, bool)>();
        foreach (var ((text, residues), header) in block.Zip(headers))
        {
            string symbols = residues.Length > 0 ? residues.Take() : absent ??= new string('-', width);
            rows.Add(
                header.Success
                    ? new Sequence(header.Groups[areLabelled ? "label" : "number"].Value, symbols, text)
                    : Fasta.Titled(text, symbols)
            );
            int start = int.TryParse(header.Groups["start"].Value, out int stated) ? Math.Max(1, stated) : 1;
            origins.Add((start, header.Groups["strand"].Value == "-"));
        }
        return new RecordSet(rows) { Origins = origins };
    }

    [GeneratedRegex(@"^(?<number>[^\s:]+):(?<start>[0-9]{1,9})-[0-9]+\s+(?<strand>[+-])\s*(?<label>\S*)")]
    private static partial Regex Header();
}
