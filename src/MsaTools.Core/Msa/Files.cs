using MsaTools.IO.Formats;

namespace MsaTools;

public static partial class Msa
{
    /// <summary>All sequences of a file in any format, without gaps.</summary>
    public static IReadOnlyList<Sequence> ReadSequences(string path) => SequenceFiles.Gather(ReadRecords(path), path);

    /// <summary>A file's sequences one by one, as Import-Sequence. By default its content tells the format.</summary>
    public static IEnumerable<Sequence> ReadRecords(
        string path,
        SequenceFormat? format = null,
        JobOptions? job = null
    ) => Reading(path, job, lines => RecordsIn(lines, format, WorkOf(job)));

    /// <summary>The alignments in a file, as Import-Alignment.</summary>
    public static IEnumerable<Alignment> ReadAlignments(
        string path,
        SequenceFormat? format = null,
        ScoringScheme? scoring = null,
        JobOptions? job = null
    ) => Reading(path, job, lines => CheckedAlignmentsIn(lines, format, scoring, WorkOf(job)));

    /// <summary>The matrices in a file, as Import-DistanceMatrix.</summary>
    public static IEnumerable<DistanceMatrix> ReadMatrices(
        string path,
        MatrixFormat? format = null,
        JobOptions? job = null
    ) => Reading(path, job, lines => MatricesIn(lines, format));

    /// <summary>The trees in a file, as Import-GuideTree.</summary>
    public static IEnumerable<GuideTree> ReadTrees(string path, JobOptions? job = null) => Reading(path, job, TreesIn);

    /// <summary>An alignment from rows of one length, with '-' for gaps, as ConvertTo-Alignment.</summary>
    public static Alignment FromRows(
        IEnumerable<Sequence> gapped,
        ScoringScheme? scoring = null,
        JobOptions? job = null
    )
    {
        AlignedRow[] rows = [.. gapped.Select(row => AlignedRow.Parse(row))];
        return Alignment.FromRows(rows, new PairTerms(scoring ?? ScoringScheme.UnitCost, rows.Length), WorkOf(job));
    }

    /// <summary>As Export-Alignment. Like every writer, it replaces a file only once the new one is whole.</summary>
    public static void WriteAlignment(
        Alignment alignment,
        string path,
        WriteOptions? options = null,
        JobOptions? job = null
    )
    {
        var exporter = ExportAlignments(path, options ?? new(), WorkOf(job));
        RequireRow(options?.Reference, alignment.Count);
        Writing(path, text => exporter.Write(text, (alignment, options?.Reference), isFirst: true));
    }

    /// <summary>An alignment as the text of a file, as Format-Alignment -Format.</summary>
    public static string FormatAlignment(Alignment alignment, SequenceFormat format, JobOptions? job = null)
    {
        using var text = new StringWriter { NewLine = "\n" };
        ExportAlignments("", new() { Format = format }, WorkOf(job)).Write(text, (alignment, null), isFirst: true);
        return text.ToString();
    }

    /// <summary>As Export-Sequence. By default the file extension tells the format.</summary>
    public static void WriteSequences(
        IEnumerable<Sequence> sequences,
        string path,
        SequenceFormat? format = null,
        JobOptions? job = null
    )
    {
        var exporter = ExportSequences(path, format, WorkOf(job));
        Writing(path, text =>
        {
            bool isFirst = true;
            foreach (var sequence in sequences)
            {
                exporter.Write(text, sequence, isFirst);
                isFirst = false;
            }
            Require(!isFirst, "There was nothing to write, so the file is left as it was.");
        });
    }

    /// <summary>As Export-DistanceMatrix.</summary>
    public static void WriteMatrix(
        DistanceMatrix matrix,
        string path,
        MatrixFormat? format = null,
        JobOptions? job = null
    ) => Writing(path, text => ExportMatrices(path, format, WorkOf(job)).Write(text, matrix, isFirst: true));

    /// <summary>Newick text, or a figure if the file extension is .svg, as Export-GuideTree.</summary>
    public static void WriteTree(GuideTree tree, string path, JobOptions? job = null) =>
        Writing(path, text => ExportTrees(path, WorkOf(job)).Write(text, tree, isFirst: true));

    // The cmdlets open and replace files by PowerShell's rules, and so enter below.

    internal static IEnumerable<Sequence> RecordsIn(LineReader lines, SequenceFormat? format, Work work)
    {
        var warnings = new RecordWarnings();
        foreach (var sequence in SequenceFiles.Sequences(lines, format, work))
        {
            warnings.Add(sequence);
            yield return sequence;
        }
        warnings.Report(lines.Source, becomeRows: true, work);
    }

    /// <summary>All the records at once. Those who take them as input warn of them.</summary>
    internal static List<Sequence> SequencesIn(LineReader lines, SequenceFormat? format, Work work) =>
        SequenceFiles.Gather(SequenceFiles.Sequences(lines, format, work), lines.Source);

    internal static IEnumerable<Alignment> AlignmentsIn(
        LineReader lines,
        SequenceFormat? format,
        ScoringScheme? scoring,
        Work work
    ) => SequenceFiles.Alignments(lines, format, scoring ?? ScoringScheme.UnitCost, work);

    /// <summary>The same, with warnings of empty rows and repeated names.</summary>
    internal static IEnumerable<Alignment> CheckedAlignmentsIn(
        LineReader lines,
        SequenceFormat? format,
        ScoringScheme? scoring,
        Work work
    )
    {
        foreach (var alignment in AlignmentsIn(lines, format, scoring, work))
        {
            RecordWarnings.Check(alignment.Sequences, lines.Source, hasOwnNames: true, becomeRows: true, work);
            yield return alignment;
        }
    }

    internal static IEnumerable<DistanceMatrix> MatricesIn(LineReader lines, MatrixFormat? format) =>
        MatrixReader.Read(lines, format);

    internal static IEnumerable<GuideTree> TreesIn(LineReader lines) => TreeFile.Read(lines);

    /// <summary>The names of a CSV file's columns.</summary>
    internal static List<string> HeaderIn(LineReader lines) => lines.NextNotBlank() ? TableRows.Cells(lines, ',') : [];

    /// <summary>The format, unless the text is plainly in another.</summary>
    internal static SequenceFormat? IfReadableAs(SequenceFormat? format, LineReader lines) =>
        format is { } asked && !SequenceFiles.IsInAnother(asked, lines) ? format : null;

    internal static Exporter<(Alignment, int?)> ExportAlignments(string path, WriteOptions options, Work work)
    {
        var writer = SequenceFiles.Writer<IAlignmentWriter>(path, options.Format);
        writer = options.Verbatim ? writer.Verbatim : writer;
        const string Advice = "Leave it out, or choose another format.";
        Require(
            options.Reference is null || writer.Against(0) is not null,
            $"-Reference is for VCF and HTML, and {writer.Id} has none. {Advice}"
        );
        Require(
            options.GuideTree is null || writer is HtmlPage,
            $"-GuideTree is for HTML, and {writer.Id} shows no tree. {Advice}"
        );
        return new AlignmentExporter(
            options.GuideTree is null ? writer : new HtmlPage { Tree = options.GuideTree },
            work
        );
    }

    internal static Exporter<Sequence> ExportSequences(string path, SequenceFormat? format, Work work) =>
        new SequenceExporter(SequenceFiles.Writer<IRecordWriter>(path, format), work);

    internal static Exporter<DistanceMatrix> ExportMatrices(string path, MatrixFormat? format, Work work) =>
        new MatrixExporter(format ?? MatrixFile.ByEnding(path), work);

    internal static Exporter<GuideTree> ExportTrees(string path, Work work) => new TreeExporter(path, work);

    private static IEnumerable<T> Reading<T>(string path, JobOptions? job, Func<LineReader, IEnumerable<T>> read)
    {
        using var lines = LineReader.Open(path, WorkOf(job));
        foreach (var item in read(lines))
        {
            yield return item;
        }
    }

    private static void Writing(string path, Action<TextWriter> write)
    {
        using var file = new OutputFile(Path.GetFullPath(path), overwrite: true);
        write(file.Text);
        file.Commit();
    }
}

/// <summary>Options of <see cref="Msa.WriteAlignment"/>.</summary>
public sealed record WriteOptions
{
    /// <summary>By default the file extension tells.</summary>
    public SequenceFormat? Format { get; init; }

    /// <summary>For VCF and HTML, the index of the row that the others are compared with.</summary>
    public int? Reference { get; init; }

    /// <summary>For HTML, a tree to draw beside the rows.</summary>
    public GuideTree? GuideTree { get; init; }

    /// <summary>For NEXUS and PHYLIP, whether names and symbols are kept that tree programs refuse.</summary>
    public bool Verbatim { get; init; }
}
