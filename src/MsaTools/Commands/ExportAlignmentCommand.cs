using MsaTools.Binding;
using MsaTools.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "Alignment", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(Alignment))]
public sealed class ExportAlignmentCommand : ExportCmdlet
{
    private readonly LooseItems _rows = new();
    private IAlignmentWriter _writer = new Fasta();

    [Parameter]
    public SequenceFormat? Format { get; set; }

    private protected override void ChooseFormat(string path) =>
        _writer = SequenceFiles.Writer<IAlignmentWriter>(path, Format);

    private protected override void Add(object? item)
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
            Write(_rows.ToAlignment(null, Work));
        }
    }

    private void Write(Alignment alignment) =>
        Write(
            (text, isFirst) =>
                _writer.Write(
                    text,
                    isFirst || _writer.HoldsMany ? alignment : throw OnlyOne("alignment", _writer.Id.ToString()),
                    Work
                )
        );
}
