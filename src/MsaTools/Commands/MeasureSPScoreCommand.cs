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
        var options = new ScoreOptions
        {
            Scoring = GivenScheme,
            Weight = Schemes.Weights(Weight),
            PairScoring = Schemes.PairSchemes(PairScoring, alignment.Sequences, this, Work),
            IncludeBound = IncludeBound,
        };
        if (PerPair)
        {
            WriteEach(Msa.ScorePairs(alignment, options, Job));
        }
        else
        {
            WriteObject(Msa.Score(alignment, options, Job));
        }
    }
}
