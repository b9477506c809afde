namespace MsaTools.Commands;

[Cmdlet(VerbsData.Group, "SimilarText")]
[OutputType(typeof(TextGroup))]
public sealed class GroupSimilarTextCommand : SimilarTextCmdlet
{
    private const double UsualSimilarity = 0.6;

    private protected override void End() => WriteEach(TextGroup.Of(Items, Rule(UsualSimilarity), Work));
}
