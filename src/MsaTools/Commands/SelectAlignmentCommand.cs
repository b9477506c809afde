using MsaTools.Analysis;
using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Select, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class SelectAlignmentCommand : ScoredAlignmentCmdlet
{
    [Parameter]
    [Alias("Name", "N", "Na", "Nam", "R")]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RowCompleter))]
    public object[]? Row { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(RowCompleter))]
    public object[] ExcludeRow { get; set; } = [];

    [Parameter]
    public RowOrder SortBy { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(RowCompleter))]
    public object? Reference { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? Position { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? Column { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MaxGapShare { get; set; } = 1;

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double? MinConfidence { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        if (Position is not null && Reference is null)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                "-Position counts along one row. Name that with -Reference, or use -Column."
            );
        }
    }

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
        var alongReference = ColumnsOfReference(alignment);
        WriteObject(
            Selection.Of(
                Rescored(alignment),
                RowSort.Sorted(alignment, RowsKept(alignment), SortBy, Work),
                (column, gapShare) =>
                    columns?.Contains(column) != false
                    && alongReference?.Contains(column) != false
                    && gapShare <= MaxGapShare
                    && !(alignment.Confidence?[column] < MinConfidence),
                Work
            )
        );
    }

    private int[] RowsKept(Alignment alignment)
    {
        int[] chosen = Row is null ? Numbers.Range(alignment.Count) : RowChoice.Many(Row, alignment.Sequences);
        int[] kept = [.. chosen.Except(RowChoice.Many(ExcludeRow, alignment.Sequences))];
        return kept.Length > 0
            ? kept
            : throw new MsaException(MsaError.NoSequences, "-ExcludeRow leaves no row. Exclude fewer.");
    }

    private HashSet<int>? ColumnsOfReference(Alignment alignment)
    {
        if (Reference is null)
        {
            return null;
        }
        var row = alignment.Rows[RowChoice.One(Reference, alignment.Sequences)];
        return Position is null ? [.. row.Gaps.Columns(row.Sequence.Length)] : Selection.ColumnsAt(row, Position);
    }
}
