namespace MsaTools.IO.Formats;

/// <summary>FASTA. The name is the header's first word. A title may stand above the first record.</summary>
/// <remarks>Lines that start with ; # or ! are comments, but for residues that start with a frameshift mark.</remarks>
internal sealed class Fasta : IFormatReader, IRecordWriter
{
    private const int LineWidth = 60;

    public SequenceFormat Id => SequenceFormat.Fasta;

    public IReadOnlyList<string> Endings { get; } =
    [".fasta", ".fa", ".afa", ".fas", ".faa", ".fna", ".ffn", ".mfa", ".fsa"];

    public static bool IsComment(ReadOnlySpan<char> line) => line.Length > 0 && line[0] is ';' or '#' or '!';

    public static bool IsReserved(char symbol) => symbol is '>' or ';' or '#' or '/' or '=';

    public static Sequence Titled(ReadOnlySpan<char> header, string residues)
    {
        header = header.Trim();
        int blank = header.IndexOfAny(' ', '\t');
        return blank < 0
            ? new Sequence(header.ToString(), residues)
            : new Sequence(header[..blank].ToString(), residues, header[blank..].TrimStart().ToString());
    }

    /// <summary>
    /// The records up to the end of the file or, if <paramref name="onePart"/>, up to the next NUL byte.
    /// </summary>
    public static IEnumerable<Sequence> Records(LineReader lines, bool onePart = false)
    {
        SkipTitle(lines);
        var residues = new ResidueBuffer(lines);
        for (bool isFirst = true; lines.Next(); isFirst = false)
        {
            if (lines.StartsPart && !isFirst)
            {
                lines.Back();
                if (onePart)
                {
                    yield break;
                }
                SkipTitle(lines);
                if (!lines.Next())
                {
                    yield break;
                }
            }
            yield return Record(lines, residues);
        }
    }

    public static void Write(TextWriter text, AlignedRow row, string symbols, SequenceFormat format, Work work)
    {
        string name = WritableText.OneWord(row.Name);
        string description = WritableText.OneLine(row.Description);
        WritableText.WarnIfChanged(row.Name, name, format, work);
        WritableText.WarnIfChanged(row.Description, description, format, work);
        text.WriteLine(description.Length == 0 ? $">{name}" : $">{name} {description}");
        for (int start = 0, end; start < symbols.Length; start = end)
        {
            end = Math.Min(symbols.Length, start + LineWidth);
            end += char.IsHighSurrogate(symbols[end - 1]) ? 1 : 0;
            text.WriteLine(symbols.AsSpan(start..end));
        }
    }

    public bool Recognises(IReadOnlyList<string> head, string source) => head.Any(line => line[0] == '>');

    /// <summary>Under another ending, this may be A3M with its structure tracks.</summary>
    public IEnumerable<RecordSet> Read(LineReader lines) =>
        [
            new RecordSet(
                SequenceFiles.ByEnding(lines.Source) == this ? Records(lines) : A2m.WithoutTracks(Records(lines), lines)
            ),
        ];

    public void WriteRecord(TextWriter text, AlignedRow row, bool isFirst, Work work) =>
        Write(text, row, WritableText.Row(row, Id, IsReserved), Id, work);

    private static void SkipTitle(LineReader lines)
    {
        const int ShortestResidueLine = 20;
        long firstText = 0;
        while (lines.NextNotBlank())
        {
            var line = lines.Line.TrimStart();
            if (line[0] == '>')
            {
                lines.Back();
                return;
            }
            if (line.Length >= ShortestResidueLine && !line.ContainsAnyExceptInRange('A', 'z'))
            {
                throw lines.Expected("a header starting with '>' before these residues");
            }
            firstText = firstText > 0 || IsComment(line) ? firstText : lines.Number;
        }
        if (firstText > 0)
        {
            throw lines.Expected("a header starting with '>'", firstText);
        }
    }

    [MethodImpl(Jit.Hot)]
    private static Sequence Record(LineReader lines, ResidueBuffer residues)
    {
        string header = lines.Line.TrimStart()[1..].ToString();
        while (lines.Next())
        {
            var line = lines.RawLine.Trim();
            if (lines.StartsPart || (line.Length > 0 && line[0] == '>'))
            {
                lines.Back();
                break;
            }
            if (line.IsEmpty || (!char.IsAsciiLetter(line[0]) && IsPassedOver(line, lines)))
            {
                continue;
            }
            if (!line.ContainsAnyExceptInRange('?', '~'))
            {
                // Letters alone, as nearly all lines are, need no further look.
                residues.Append(line);
                continue;
            }
            if (line.Contains('>'))
            {
                throw lines.Expected(
                    "the header to start a line of its own; were two files joined without a line end?"
                );
            }
            residues.Add(line);
        }
        return Titled(header, residues.Take());
    }

    private static bool IsPassedOver(ReadOnlySpan<char> line, LineReader lines)
    {
        if (Xmfa.EndsBlock(line))
        {
            throw lines.Expected("residues, not the '=' that ends a block of XMFA; use -Format Xmfa");
        }
        if (line[0] == Symbols.Frameshift)
        {
            return line.ContainsAny(' ', '\t') && !Words.AreResidues(line.ToString());
        }
        return IsComment(line) || line is "//";
    }
}
