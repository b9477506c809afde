using MsaTools.Binding;
using MsaTools.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "Sequence", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(Sequence))]
public sealed class ExportSequenceCommand : ExportCmdlet
{
    private readonly LooseItems _items = new();
    private IRecordWriter _writer = new Fasta();

    [Parameter]
    public SequenceFormat? Format { get; set; }

    private protected override void ChooseFormat(string path) =>
        _writer = SequenceFiles.Writer<IRecordWriter>(path, Format);

    private protected override void Add(object? item)
    {
        _items.Add(Revival.Alignment(item, Work) ?? item);
        foreach (var sequence in _items.Sequences(dropTypedGaps: false))
        {
            Write((text, isFirst) => _writer.WriteRecord(text, new AlignedRow(sequence, Gaps.None), isFirst, Work));
        }
        _items.Clear();
    }
}
