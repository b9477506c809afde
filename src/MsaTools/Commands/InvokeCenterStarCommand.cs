using MsaTools.Binding;
using MsaTools.Star;

namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "CenterStar", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokeCenterStarCommand : SequenceCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public object? Center { get; set; }

    [Parameter]
    public CenterSelection CenterSelection { get; set; }

    private protected override void Run(SequenceInput input) => WriteObject(input.Label(
        CenterStar.Align(input.Sequences, SchemeFor(input), Work, CenterSelection, Center is null ? null : RowChoice.One(Center, input.Sequences))));
}
