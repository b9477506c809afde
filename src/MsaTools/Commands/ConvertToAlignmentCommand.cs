namespace MsaTools.Commands;

[Cmdlet(VerbsData.ConvertTo, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class ConvertToAlignmentCommand : ScoredAlignmentCmdlet
{
    private protected override void RunAlignment(Alignment alignment) => WriteObject(Rescored(alignment));
}
