using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "Alignment", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(Alignment))]
public sealed class ExportAlignmentCommand : ExportCmdlet
{
    private LooseItems _rows = new();
    private IAlignmentWriter _writer = new Fasta();

    [Parameter]
    [Alias("F", "Fo", "For")]
    public SequenceFormat? Format { get; set; }

    [Parameter]
    public SwitchParameter Verbatim { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(RowCompleter))]
    public object? Reference { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? GuideTree { get; set; }

    private protected override void ChooseFormat(string path)
    {
        var writer = SequenceFiles.Writer<IAlignmentWriter>(path, Format);
        _writer = Verbatim ? writer.Verbatim : writer;
        string? misfit =
            Reference is not null && _writer.Against(0) is null
                ? $"-Reference is for VCF and HTML, and {_writer.Id} has none."
            : GuideTree is not null && _writer is not HtmlPage
                ? $"-GuideTree is for HTML, and {_writer.Id} shows no tree."
            : null;
        if (misfit is not null)
        {
            throw new MsaException(MsaError.InvalidArgument, $"{misfit} Leave it out, or choose another format.");
        }
        _writer = GuideTree is null ? _writer : new HtmlPage { Tree = TreeArgument.From(GuideTree, this, Work) };
    }

    private protected override void CheckAppend(LineReader old)
    {
        if (!_writer.HoldsMany)
        {
            throw NotAppendable(
                old.Source,
                $"a {_writer.Id} file holds one alignment, while Stockholm and PHYLIP hold several"
            );
        }
        if (SequenceFiles.Recognise(old.Head(), old.Source)?.GetType() != _writer.GetType())
        {
            throw NotAppendable(old.Source, $"it is not {_writer.Id}");
        }
    }

    private protected override void Add(object? item, int number)
    {
        if (Revival.Alignment(item, Work) is { } alignment)
        {
            Write(alignment);
        }
        else
        {
            _rows.Add(item);
        }
    }

    private protected override void Finish()
    {
        if (_rows.Count > 0)
        {
            var rows = _rows;
            _rows = new LooseItems();
            Write(rows.ToAlignment(null, Work));
        }
    }

    private void Write(Alignment alignment)
    {
        WritableText.RequireLetters(alignment, _writer.Id);
        var writer = Reference is null ? _writer : _writer.Against(RowChoice.One(Reference, alignment.Sequences))!;
        Write(
            (text, isFirst) =>
                writer.Write(
                    text,
                    isFirst || _writer.HoldsMany ? alignment : throw OnlyOne("alignment", _writer.Id.ToString()),
                    Work
                )
        );
    }
}
