using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "AlignmentDifference", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(AlignmentDifference))]
public sealed class GetAlignmentDifferenceCommand : AlignmentCmdlet
{
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(RowCompleter))]
    public object? Reference { get; set; }

    private protected override void RunAlignment(Alignment alignment)
    {
        int? reference = Reference is null ? null : RowChoice.One(Reference, alignment.Sequences);
        var differences = Msa.GetDifferences(alignment, reference, Job);
        if (alignment.Unit == TextUnit.Event)
        {
            WriteEach(differences, view: nameof(TextUnit.Event));
            return;
        }
        WriteEach(differences);
    }
}
