using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Compare, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(AlignmentComparison))]
public sealed class CompareAlignmentCommand : AlignmentCmdlet
{
    private Alignment? _reference;

    [Parameter(Mandatory = true)]
    public object Reference { get; set; } = "";

    private protected override void Begin() => _reference = AlignmentArgument.From(Reference, null, this, Work);

    private protected override void RunAlignment(Alignment alignment) =>
        WriteObject(Msa.Compare(alignment, _reference!, Job));
}
