namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "PairwiseAlignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokePairwiseAlignmentCommand : AlignerCmdlet
{
    [Parameter(Position = 1, ParameterSetName = ObjectSet)]
    [ValidateNotNull]
    public object? Second { get; set; }

    [Parameter]
    public PairwiseMode Mode { get; set; }

    private protected override void End()
    {
        Take(Second is null ? [] : new[] { Second });
        base.End();
    }

    private protected override Alignment Align(SequenceInput input, JobOptions job) =>
        Msa.AlignPair(input.Sequences, Mode, new() { Scoring = SchemeFor(input), Reorient = Reorient }, job);
}
