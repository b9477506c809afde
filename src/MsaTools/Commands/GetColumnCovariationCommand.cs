namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "ColumnCovariation", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(ColumnCovariation))]
public sealed class GetColumnCovariationCommand : AlignmentCmdlet
{
    [Parameter]
    [Alias("APC")]
    public SwitchParameter AverageProductCorrection { get; set; }

    [Parameter]
    public SwitchParameter Pairing { get; set; }

    private protected override void RunAlignment(Alignment alignment) =>
        WriteEach(Msa.GetCovariation(alignment, AverageProductCorrection, Pairing, Job));
}
