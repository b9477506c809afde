using MsaTools.Analysis;
using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Select, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class SelectAlignmentCommand : ScoredAlignmentCmdlet
{
    [Parameter]
    [Alias("Name")]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public object[]? Row { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? Column { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MaxGapShare { get; set; } = 1;

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double? MinConfidence { get; set; }

    private protected override void RunAlignment(Alignment alignment)
    {
        if (MinConfidence is not null && alignment.Confidence is null)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                "This alignment has no Confidence. Invoke-ProgressiveAlignment -Strategy Accurate gives it."
            );
        }

        var columns = Column
            ?.Select(column =>
                column >= 1 && column <= alignment.Length
                    ? column - 1
                    : throw new MsaException(
                        MsaError.InvalidArgument,
                        $"There is no column {column}. Columns count from 1 to {alignment.Length}.",
                        column
                    )
            )
            .ToHashSet();
        WriteObject(
            Selection.Of(
                Rescored(alignment),
                Row is null ? Numbers.Range(alignment.Count) : RowChoice.Many(Row, alignment.Sequences),
                (column, gapShare) =>
                    columns?.Contains(column) != false
                    && gapShare <= MaxGapShare
                    && !(alignment.Confidence?[column] < MinConfidence),
                Work
            )
        );
    }
}
