using MsaTools.Text.Matching;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Group, "SimilarText")]
[OutputType(typeof(TextGroup))]
public sealed class GroupSimilarTextCommand : SimilarTextCmdlet
{
    private protected override void End() => WriteEach(Grouping.Of(Items, Columns, Options, Work));
}
