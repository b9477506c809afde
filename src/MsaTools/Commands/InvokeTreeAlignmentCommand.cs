using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "TreeAlignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(TreeAlignment))]
public sealed class InvokeTreeAlignmentCommand : SequenceCmdlet
{
    private GuideTree? _tree;

    [Parameter]
    [Alias("GuideTree")]
    [ValidateNotNull]
    public object? Tree { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _tree = Tree is null ? null : TreeArgument.From(Tree, this, Work);
    }

    private protected override void Run(SequenceInput input) =>
        WriteObject(Parts.Attach(Msa.AlignInputOnTree(input, _tree, GivenScheme, JobFor(input.Source))));
}
