using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "CenterStar", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokeCenterStarCommand : AlignerCmdlet
{
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(RowCompleter))]
    public object? Center { get; set; }

    [Parameter]
    public CenterSelection CenterSelection { get; set; }

    [Parameter]
    [ValidateRange(2, 4)]
    public int CliqueSize { get; set; } = 2;

    private protected override Alignment Align(SequenceInput input, JobOptions job)
    {
        var options = new StarOptions
        {
            Scoring = SchemeFor(input),
            Reorient = Reorient,
            Center = Center is null ? null : RowChoice.One(Center, input.Sequences),
            CenterSelection = CenterSelection,
            CliqueSize = CliqueSize,
        };
        return Msa.AlignStar(input.Sequences, options, job);
    }
}
