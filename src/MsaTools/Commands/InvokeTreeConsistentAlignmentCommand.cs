using MsaTools.Aligners.Certified.Star;
using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "TreeConsistentAlignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokeTreeConsistentAlignmentCommand : AlignerCmdlet
{
    private GuideTree? _tree;

    [Parameter]
    [ValidateNotNull]
    public object[]? Edge { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Tree { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _tree =
            Tree is null ? null
            : Edge is null ? TreeArgument.From(Tree, this, Work)
            : throw new MsaException(MsaError.InvalidArgument, "Give -Edge or -Tree, not both.");
    }

    private protected override Alignment Align(SequenceInput input)
    {
        var set = new EncodedSet(input.Sequences, SchemeFor(input));
        int[] parents = _tree?.Parents(set.Sequences)
            ?? (
                Edge is null
                    ? TreeEdges.Spanning(set.Sequences, set.Scheme, Work)
                    : TreeEdges.From(TreeArgument.Edges(Edge, set.Sequences), set.Sequences)
            );
        return Alignment.FromLayout(set, TreeConsistent.Align(set, parents, Work), Work) with
        {
            Method = "TreeConsistent",
        };
    }
}
