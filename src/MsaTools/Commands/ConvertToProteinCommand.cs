namespace MsaTools.Commands;

[Cmdlet(VerbsData.ConvertTo, "Protein", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class ConvertToProteinCommand : AlignmentCmdlet
{
    [Parameter]
    public int? GeneticCode { get; set; }

    private protected override void RunAlignment(Alignment alignment) =>
        WriteObject(Msa.Translate(alignment, GeneticCode, Job));
}
