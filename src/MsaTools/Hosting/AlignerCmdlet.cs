namespace MsaTools.Commands;

/// <summary>A cmdlet that turns each set of sequences into one alignment.</summary>
public abstract class AlignerCmdlet : SequenceCmdlet
{
    [Parameter]
    public SwitchParameter AdjustDirection { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    private protected Reorientation Reorient => Reorienting(Circular, AdjustDirection);

    internal static Reorientation Reorienting(bool circular, bool adjustDirection) =>
        circular ? Reorientation.Circular
        : adjustDirection ? Reorientation.Direction
        : Reorientation.None;

    private protected abstract Alignment Align(SequenceInput input, JobOptions job);

    private protected sealed override void Run(SequenceInput input) =>
        WriteObject(input.Label(Align(input, JobFor(input.Source))));
}
