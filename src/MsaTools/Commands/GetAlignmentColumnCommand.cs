namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "AlignmentColumn", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(AlignmentColumn))]
public sealed class GetAlignmentColumnCommand : ScoredAlignmentCmdlet
{
    private protected override void RunAlignment(Alignment alignment) =>
        WriteEach(Msa.GetColumns(Rescored(alignment), Job));
}
