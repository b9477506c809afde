namespace MsaTools.IO.Formats;

/// <summary>
/// One alignment, or one list of sequences, as a file holds it: the residues still have their gap marks.
/// </summary>
/// <param name="Records">Lazy where the format allows; read them before the next set.</param>
/// <param name="Annotations">Stockholm markup.</param>
internal sealed record RecordSet(IEnumerable<Sequence> Records, IReadOnlyList<string>? Annotations = null)
{
    /// <summary>Turns the records into rows of one length, where the format does not hold them so.</summary>
    public Func<List<Sequence>, RecordSet>? Arrange { get; init; }

    /// <summary>For each record, where it starts in a longer sequence and on which strand.</summary>
    public IReadOnlyList<(int Start, bool IsReversed)>? Origins { get; init; }

    /// <summary>Tells the records that are text, in which hyphens, dots and tildes are symbols.</summary>
    public Func<Sequence, bool>? IsText { get; init; }
}

internal sealed record RowSet(List<AlignedRow> Rows, IReadOnlyList<string>? Annotations);

internal interface IFormat
{
    SequenceFormat Id { get; }

    /// <summary>File endings, the usual one first.</summary>
    IReadOnlyList<string> Endings { get; }
}

internal interface IFormatReader : IFormat
{
    /// <summary>Whether a text that starts with these trimmed, non-blank lines is in this format.</summary>
    bool Recognises(IReadOnlyList<string> head, string source);

    IEnumerable<RecordSet> Read(LineReader lines);
}

internal interface IAlignmentWriter : IFormat
{
    /// <summary>Whether one file can hold several alignments.</summary>
    bool HoldsMany => false;

    /// <summary>
    /// The writer that keeps names and symbols as far as the format allows, even where tree programs refuse them.
    /// </summary>
    IAlignmentWriter Verbatim => this;

    /// <summary>The writer that takes a row as the reference; null if the format has none.</summary>
    IAlignmentWriter? Against(int row) => null;

    void Write(TextWriter text, Alignment alignment, Work work);
}

/// <summary>A format of independent records, which holds unaligned sequences too.</summary>
internal interface IRecordWriter : IAlignmentWriter
{
    void WriteRecord(TextWriter text, AlignedRow row, bool isFirst, Work work);

    void IAlignmentWriter.Write(TextWriter text, Alignment alignment, Work work)
    {
        for (int row = 0; row < alignment.Count; row++)
        {
            work.ThrowIfStopped();
            WriteRecord(text, alignment.Rows[row], row == 0, work);
        }
    }
}
