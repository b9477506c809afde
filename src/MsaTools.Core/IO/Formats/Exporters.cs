namespace MsaTools.IO.Formats;

/// <summary>Knows how much a file of one format holds, and what can be added to one.</summary>
internal abstract class Exporter
{
    /// <summary>Refuses a file to which this format cannot add. The file exists, and is not empty.</summary>
    public abstract void CheckAppend(LineReader old);

    protected static MsaException OnlyOne(string what, string format) =>
        new(
            MsaError.InvalidInput,
            $"A {format} file holds one {what}, and more were given. Write each to its own file."
        );

    protected static MsaException NotAppendable(string path, string reason) =>
        new(MsaError.InvalidArgument, $"Nothing can be added to {path}: {reason}. Write to a new file.", path);
}

/// <summary>Writes objects one by one.</summary>
internal abstract class Exporter<T> : Exporter
{
    /// <summary>Refuses any but the first item of a file that holds only one.</summary>
    public abstract void Write(TextWriter text, T item, bool isFirst);
}

/// <summary>Each alignment comes with the index of its reference row, if it has one.</summary>
internal sealed class AlignmentExporter(IAlignmentWriter writer, Work work) : Exporter<(Alignment, int?)>
{
    public override void CheckAppend(LineReader old)
    {
        if (!writer.HoldsMany)
        {
            throw NotAppendable(
                old.Source,
                $"a {writer.Id} file holds one alignment, while Stockholm and PHYLIP hold several"
            );
        }
        if (SequenceFiles.Recognise(old.Head(), old.Source)?.GetType() != writer.GetType())
        {
            throw NotAppendable(old.Source, $"it is not {writer.Id}");
        }
    }

    public override void Write(TextWriter text, (Alignment, int?) item, bool isFirst)
    {
        var (alignment, reference) = isFirst || writer.HoldsMany ? item : throw OnlyOne("alignment", $"{writer.Id}");
        WritableText.RequireLetters(alignment, writer.Id);
        (reference is { } row ? writer.Against(row)! : writer).Write(text, alignment, work);
    }
}

internal sealed class SequenceExporter(IRecordWriter writer, Work work) : Exporter<Sequence>
{
    /// <summary>
    /// A table must have our own columns, so the start of what would be written is compared with the file's.
    /// </summary>
    public override void CheckAppend(LineReader old)
    {
        using var sample = new StringWriter();
        Write(sample, new Sequence("a", "A"), isFirst: true);
        string[] head = old.Head();
        bool fits =
            writer is Delimited
                ? head.FirstOrDefault() == sample.ToString().Split('\n')[0]
                : SequenceFiles.Recognise(head, old.Source) is Fasta or A2m;
        if (!fits && head.Length > 0)
        {
            throw NotAppendable(old.Source, $"it is not {writer.Id} as this command writes it");
        }
    }

    public override void Write(TextWriter text, Sequence item, bool isFirst) =>
        writer.WriteRecord(text, new AlignedRow(item.Plain(), Gaps.None), isFirst, work);
}

internal sealed class MatrixExporter(MatrixFormat format, Work work) : Exporter<DistanceMatrix>
{
    private bool HoldsMany => format is MatrixFormat.Phylip or MatrixFormat.PhylipRelaxed;

    public override void CheckAppend(LineReader old)
    {
        if (!HoldsMany)
        {
            throw NotAppendable(old.Source, $"a {format} file holds one matrix, while PHYLIP holds several");
        }
        if (old.Head() is [var first, ..] && !first.All(char.IsAsciiDigit))
        {
            throw NotAppendable(old.Source, "it is not a PHYLIP matrix");
        }
    }

    public override void Write(TextWriter text, DistanceMatrix item, bool isFirst) =>
        MatrixFile.Write(text, isFirst || HoldsMany ? item : throw OnlyOne("matrix", $"{format}"), format, work);
}

/// <summary>Writes Newick text, or a figure if the ending is .svg.</summary>
internal sealed class TreeExporter : Exporter<GuideTree>
{
    private static readonly string[] NewickEndings =
    [
        "",
        ".nwk",
        ".newick",
        ".nw",
        ".new",
        ".tree",
        ".tre",
        ".trees",
        ".treefile",
        ".dnd",
        ".ph",
        ".nh",
        ".txt",
    ];

    private readonly bool _draws;
    private readonly Work _work;

    public TreeExporter(string path, Work work)
    {
        _work = work;
        string ending = SequenceFiles.EndingOf(path);
        _draws = ending == ".svg";
        if (!_draws && !NewickEndings.Contains(ending))
        {
            work.Warn(
                MsaWarning.UnusualEnding,
                $"{Names.Quote(Path.GetFileName(path))} gets Newick text, whose usual ending is "
                    + ".nwk. For a figure, use .svg."
            );
        }
    }

    public override void CheckAppend(LineReader old)
    {
        if (_draws)
        {
            throw NotAppendable(old.Source, "a figure holds one tree");
        }
        if (old.Head() is [var first, ..] && first[0] is not ('(' or '[') && !first.EndsWith(';'))
        {
            throw NotAppendable(old.Source, "it is not Newick");
        }
    }

    public override void Write(TextWriter text, GuideTree item, bool isFirst)
    {
        if (_draws)
        {
            TreeFigure.Write(text, isFirst ? item : throw OnlyOne("tree", "Svg"), _work);
            return;
        }
        text.WriteLine(item.Newick);
    }
}
