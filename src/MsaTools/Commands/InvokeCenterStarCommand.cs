using MsaTools.Aligners.Certified.Star;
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

    private protected override Alignment Align(SequenceInput input)
    {
        int? center = Center is null ? null : RowChoice.One(Center, input.Sequences);
        var star = CenterStar.Align(input.Sequences, SchemeFor(input), Work, CenterSelection, center);
        return CliqueSize == 2 ? star : CliqueStar.Improve(star, CliqueSize, center, Work);
    }
}
