namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Optimize, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class OptimizeAlignmentCommand : ScoredAlignmentCmdlet
{
    [Parameter]
    [ValidateRange(0, 10_000)]
    public int MaxIterations { get; set; } = Msa.UsualRounds;

    private protected override void RunAlignment(Alignment alignment) =>
        WriteObject(Msa.Refine(Rescored(alignment), MaxIterations, Job));
}
