namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Join, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class JoinAlignmentCommand : ScoredAlignmentCmdlet
{
    private readonly List<Alignment> _genes = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? PartitionName { get; set; }

    private protected override void RunAlignment(Alignment alignment) => _genes.Add(alignment);

    private protected override void End()
    {
        base.End();
        if (_genes.Count == 0)
        {
            return;
        }
        if (PartitionName is not null && PartitionName.Length != _genes.Count)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                $"-PartitionName has {PartitionName.Length} names for {_genes.Count} alignments. Give one for each."
            );
        }
        WriteObject(Msa.Concatenate(_genes, PartitionName, GivenScheme, Job));
    }
}
