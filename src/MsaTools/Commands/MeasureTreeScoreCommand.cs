using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "TreeScore", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(TreeAlignment))]
public sealed class MeasureTreeScoreCommand : ScoredAlignmentCmdlet
{
    private GuideTree? _tree;

    [Parameter(Mandatory = true)]
    [Alias("GuideTree")]
    public object Tree { get; set; } = "";

    private protected override void Begin()
    {
        base.Begin();
        _tree = TreeArgument.From(Tree, this, Work);
    }

    private protected override void RunAlignment(Alignment alignment) =>
        WriteObject(Parts.Attach(Msa.ScoreTree(alignment, _tree!, GivenScheme, Job)));
}
