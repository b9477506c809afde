namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "Consensus", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Consensus))]
public sealed class GetConsensusCommand : ScoredAlignmentCmdlet
{
    [Parameter]
    public ConsensusMethod Method { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double? Threshold { get; set; }

    [Parameter]
    public SwitchParameter IgnoreEndGaps { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        if (Threshold is not null && Method == ConsensusMethod.MinimumCost)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                "The consensus of least cost has no threshold. Leave out -Threshold."
            );
        }
    }

    private protected override void RunAlignment(Alignment alignment) =>
        WriteObject(Consensus.Of(Rescored(alignment), Method, Threshold, Work, IgnoreEndGaps));
}
