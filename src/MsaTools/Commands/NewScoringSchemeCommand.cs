using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.New, "ScoringScheme")]
[OutputType(typeof(ScoringScheme))]
public sealed class NewScoringSchemeCommand : MsaCmdlet
{
    [Parameter]
    public double? Match { get; set; }

    [Parameter]
    public double? Mismatch { get; set; }

    [Parameter(Position = 0)]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(MatrixCompleter))]
    public object? Matrix { get; set; }

    [Parameter]
    public Objective? Objective { get; set; }

    [Parameter]
    public double? GapOpen { get; set; }

    [Parameter]
    public double? GapExtend { get; set; }

    [Parameter]
    public double? EndGapOpen { get; set; }

    [Parameter]
    public double? EndGapExtend { get; set; }

    [Parameter]
    public SwitchParameter FreeEndGaps { get; set; }

    [Parameter]
    public GapModel GapModel { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    private protected override void Process()
    {
        if (FreeEndGaps && (EndGapOpen > 0 || EndGapExtend > 0))
        {
            throw new MsaException(
                MsaError.InvalidScoring,
                "-FreeEndGaps contradicts an end-gap penalty. Give one or the other."
            );
        }
        var options = new ScoringOptions
        {
            Match = Match,
            Mismatch = Mismatch,
            Objective = Objective,
            GapOpen = GapOpen,
            GapExtend = GapExtend,
            EndGapOpen = EndGapOpen ?? (FreeEndGaps ? 0 : null),
            EndGapExtend = EndGapExtend ?? (FreeEndGaps ? 0 : null),
            GapModel = GapModel,
            CaseSensitive = CaseSensitive,
        };
        var scheme = new ScoringScheme(Matrix is null ? options : Schemes.WithMatrix(options, Matrix, this, Work));
        if (Objective is null && scheme.Match > scheme.Mismatch)
        {
            Work.Warn(
                MsaWarning.CostsLikeSimilarities,
                "These values are costs, so a match is dearer than a mismatch. "
                    + "Add -Objective Maximize if they are similarities."
            );
        }
        WriteObject(scheme);
    }
}
