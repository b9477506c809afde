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
    [Alias("E")]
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

    [Parameter]
    public SwitchParameter EndsOnly { get; set; }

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
        var options = new SelectOptions
        {
            Rows = RowsKept(alignment),
            SortBy = SortBy,
            Columns = Column,
            Reference = Reference is null ? null : RowChoice.One(Reference, alignment.Sequences),
            Positions = Position,
            MaxGapShare = MaxGapShare,
            MinConfidence = MinConfidence,
            EndsOnly = EndsOnly,
            Scoring = GivenScheme,
        };
        WriteObject(Msa.Select(alignment, options, Job));
    }

    private int[] RowsKept(Alignment alignment)
    {
        int[] chosen = Row is null ? Numbers.Range(alignment.Count) : RowChoice.Many(Row, alignment.Sequences);
        int[] kept = [.. chosen.Except(RowChoice.Many(ExcludeRow, alignment.Sequences))];
        return kept.Length > 0
            ? kept
            : throw new MsaException(MsaError.NoSequences, "-ExcludeRow leaves no row. Exclude fewer.");
    }
}
