namespace MsaTools.Commands;

[Cmdlet(VerbsData.Group, "SimilarText")]
[OutputType(typeof(TextGroup))]
public sealed class GroupSimilarTextCommand : SimilarTextCmdlet
{
    private protected override void End() => WriteEach(Msa.GroupSimilar(Items, Options, Job));
}
