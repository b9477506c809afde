using MsaTools.Binding;
using MsaTools.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "Alignment", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(Alignment))]
public sealed class ExportAlignmentCommand : ExportCmdlet
{
    private LooseItems _rows = new();
    private IAlignmentWriter _writer = new Fasta();

    [Parameter]
    public SequenceFormat? Format { get; set; }

    [Parameter]
    public SwitchParameter Verbatim { get; set; }

    private protected override void ChooseFormat(string path)
    {
        var writer = SequenceFiles.Writer<IAlignmentWriter>(path, Format);
        _writer = Verbatim ? writer.Verbatim : writer;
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
        Write(
            (text, isFirst) =>
                _writer.Write(
                    text,
                    isFirst || _writer.HoldsMany ? alignment : throw OnlyOne("alignment", _writer.Id.ToString()),
                    Work
                )
        );
    }
}
