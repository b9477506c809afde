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
    [Alias("Tree")]
    public object? GuideTree { get; set; }

    private protected override void ChooseFormat(string path)
    {
        var options = new WriteOptions
        {
            Format = Format,
            Verbatim = Verbatim,

            // Which row it is depends on each alignment.
            Reference = Reference is null ? null : 0,
            GuideTree = GuideTree is null ? null : TreeArgument.From(GuideTree, this, Work),
        };
        _writer = Msa.AlignmentWriter(path, options);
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
            Write(rows.ToAlignment(null, Work));
        }
    }

    private void Write(Alignment alignment)
    {
        int? reference = Reference is null ? null : RowChoice.One(Reference, alignment.Sequences);
        Write(
            (text, isFirst) =>
            {
                var only = isFirst || _writer.HoldsMany ? alignment : throw OnlyOne("alignment", _writer.Id.ToString());
                Msa.WriteWith(_writer, text, only, reference, Job);
            }
        );
    }
}
