using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "Sequence", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(Sequence))]
public sealed class ExportSequenceCommand : ExportCmdlet
{
    private readonly LooseItems _items = new();
    private IRecordWriter _writer = new Fasta();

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

    /// <summary>
    /// A table must have our own columns, so the start of what would be written is compared with the file's.
    /// </summary>
    private protected override void CheckAppend(LineReader old)
    {
        using var sample = new StringWriter();
        _writer.WriteRecord(sample, new AlignedRow(new Sequence("a", "A"), Gaps.None), isFirst: true, Work);
        string[] head = old.Head();
        bool fits =
            _writer is Delimited
                ? head.FirstOrDefault() == sample.ToString().Split('\n')[0]
                : SequenceFiles.Recognise(head, old.Source) is Fasta or A2m;
        if (!fits && head.Length > 0)
        {
            throw NotAppendable(old.Source, $"it is not {_writer.Id} as this command writes it");
        }
    }

    private protected override void ChooseFormat(string path) =>
        _writer = SequenceFiles.Writer<IRecordWriter>(path, Format);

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
            Write(
                (text, isFirst) => _writer.WriteRecord(text, new AlignedRow(sequence.Plain(), Gaps.None), isFirst, Work)
            );
        }
    }
}
