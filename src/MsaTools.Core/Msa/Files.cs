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
    ) => Reading(path, job, lines => RecordsIn(lines, format, job));

    /// <summary>The alignments in a file, as Import-Alignment.</summary>
    public static IEnumerable<Alignment> ReadAlignments(
        string path,
        SequenceFormat? format = null,
        ScoringScheme? scoring = null,
        JobOptions? job = null
    ) => Reading(path, job, lines => AlignmentsIn(lines, format, scoring, job));

    /// <summary>The matrices in a file, as Import-DistanceMatrix.</summary>
    public static IEnumerable<DistanceMatrix> ReadMatrices(
        string path,
        MatrixFormat? format = null,
        JobOptions? job = null
    ) => Reading(path, job, lines => MatrixReader.Read(lines, format));

    /// <summary>The trees in a file, as Import-GuideTree.</summary>
    public static IEnumerable<GuideTree> ReadTrees(string path, JobOptions? job = null) =>
        Reading(path, job, TreeFile.Read);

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
        var writer = AlignmentWriter(path, options ?? new());
        Writing(path, text => WriteWith(writer, text, alignment, options?.Reference, job));
    }

    /// <summary>An alignment as the text of a file, as Format-Alignment -Format.</summary>
    public static string FormatAlignment(Alignment alignment, SequenceFormat format, JobOptions? job = null)
    {
        using var text = new StringWriter { NewLine = "\n" };
        WriteWith(AlignmentWriter("", new() { Format = format }), text, alignment, null, job);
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
        var writer = SequenceFiles.Writer<IRecordWriter>(path, format);
        var work = WorkOf(job);
        Writing(path, text =>
        {
            bool isFirst = true;
            foreach (var sequence in sequences)
            {
                writer.WriteRecord(text, new AlignedRow(sequence.Plain(), Gaps.None), isFirst, work);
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
    ) => Writing(path, text => MatrixFile.Write(text, matrix, format ?? MatrixFile.ByEnding(path), WorkOf(job)));

    /// <summary>Newick text, or a figure if the file extension is .svg, as Export-GuideTree.</summary>
    public static void WriteTree(GuideTree tree, string path, JobOptions? job = null) =>
        Writing(path, text => WriteTreeTo(text, tree, draws: SequenceFiles.EndingOf(path) == ".svg", job));

    // The cmdlets open and replace files by PowerShell's rules, and so enter below.

    internal static IEnumerable<Sequence> RecordsIn(LineReader lines, SequenceFormat? format, JobOptions? job)
    {
        var work = WorkOf(job);
        var warnings = new RecordWarnings();
        foreach (var sequence in SequenceFiles.Sequences(lines, format, work))
        {
            warnings.Add(sequence);
            yield return sequence;
        }
        warnings.Report(lines.Source, becomeRows: true, work);
    }

    internal static IEnumerable<Alignment> AlignmentsIn(
        LineReader lines,
        SequenceFormat? format,
        ScoringScheme? scoring,
        JobOptions? job
    )
    {
        var work = WorkOf(job);
        foreach (var alignment in SequenceFiles.Alignments(lines, format, scoring ?? ScoringScheme.UnitCost, work))
        {
            RecordWarnings.Check(alignment.Sequences, lines.Source, hasOwnNames: true, becomeRows: true, work);
            yield return alignment;
        }
    }

    internal static IAlignmentWriter AlignmentWriter(string path, WriteOptions options)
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
        return options.GuideTree is null ? writer : new HtmlPage { Tree = options.GuideTree };
    }

    internal static void WriteWith(
        IAlignmentWriter writer,
        TextWriter text,
        Alignment alignment,
        int? reference,
        JobOptions? job
    )
    {
        RequireRow(reference, alignment.Count);
        WritableText.RequireLetters(alignment, writer.Id);
        (reference is { } row ? writer.Against(row)! : writer).Write(text, alignment, WorkOf(job));
    }

    internal static void WriteTreeTo(TextWriter text, GuideTree tree, bool draws, JobOptions? job)
    {
        if (draws)
        {
            TreeFigure.Write(text, tree, WorkOf(job));
            return;
        }
        text.WriteLine(tree.Newick);
    }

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
