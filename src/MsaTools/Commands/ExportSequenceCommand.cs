using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "Sequence", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(Sequence))]
public sealed class ExportSequenceCommand : ExportCmdlet
{
    private readonly LooseItems _items = new();
    private Exporter<Sequence>? _exporter;

    [Parameter]
    [Alias("F", "Fo", "For")]
    public SequenceFormat? Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Property { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? NameProperty { get; set; }

    private protected override Exporter ChooseFormat(string path) =>
        _exporter = Msa.ExportSequences(path, Format, Work);

    private protected override void Add(object? item, int number)
    {
        _items.Clear();
        if (Property is null && NameProperty is null)
        {
            _items.Add(Rehydration.Alignment(item, Work) ?? item);
        }
        else
        {
            Attempt(
                () =>
                    _items.AddPicked(
                        item!,
                        number,
                        new TextPicker(Property, nameof(Property)),
                        new TextPicker(NameProperty, nameof(NameProperty))
                    ),
                null
            );
        }
        foreach (var sequence in _items.Sequences(dropTypedGaps: false))
        {
            Write(_exporter!, sequence);
        }
    }
}
