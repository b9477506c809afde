using System.Collections;
using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "SPScore", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(SPScore), typeof(BoundedSPScore), typeof(PairScore))]
public sealed class MeasureSPScoreCommand : ScoredAlignmentCmdlet
{
    [Parameter]
    public SwitchParameter PerPair { get; set; }

    [Parameter]
    public SwitchParameter IncludeBound { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Weight { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? PairScoring { get; set; }

    private protected override void RunAlignment(Alignment alignment)
    {
        var terms = Schemes.Terms(alignment.Sequences, GivenScheme, alignment.Terms, Weight, PairScoring, this, Work);
        if (PerPair)
        {
            WriteEach(PairScore.Measure(alignment, terms, IncludeBound, Work));
        }
        else
        {
            WriteObject(SPScore.Measure(alignment, terms, IncludeBound, Work));
        }
    }
}
