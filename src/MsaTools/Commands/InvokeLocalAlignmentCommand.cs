namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "LocalAlignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokeLocalAlignmentCommand : AlignerCmdlet
{
    private protected override Alignment Align(SequenceInput input, JobOptions job)
    {
        var carried = input.Alignment?.Scoring is { Objective: Objective.Maximize } similarity ? similarity : null;
        return Msa.AlignLocal(input.Sequences, new() { Scoring = GivenScheme ?? carried, Reorient = Reorient }, job);
    }
}
