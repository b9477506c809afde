using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "Alignment", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(Alignment))]
public sealed class ExportAlignmentCommand : ExportCmdlet
{
    private LooseItems _rows = new();
    private Exporter<(Alignment, int?)>? _exporter;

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
    [Alias("Tree")]
    public object? GuideTree { get; set; }

    private protected override Exporter ChooseFormat(string path)
    {
        var options = new WriteOptions
        {
            Format = Format,
            Verbatim = Verbatim,

            // Which row it is depends on each alignment.
            Reference = Reference is null ? null : 0,
            GuideTree = GuideTree is null ? null : TreeArgument.From(GuideTree, this, Work),
        };
        return _exporter = Msa.ExportAlignments(path, options, Work);
    }

    private protected override void Add(object? item, int number)
    {
        if (Rehydration.Alignment(item, Work) is { } alignment)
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
            Write(Msa.AlignmentOf(rows, null, Work));
        }
    }

    private void Write(Alignment alignment) =>
        Write(_exporter!, (alignment, Reference is null ? null : RowChoice.One(Reference, alignment.Sequences)));
}
