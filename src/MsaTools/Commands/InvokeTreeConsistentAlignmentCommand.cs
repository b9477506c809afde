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
    [Alias("GuideTree")]
    public object? Tree { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _tree =
            Tree is null ? null
            : Edge is null ? TreeArgument.From(Tree, this, Work)
            : throw new MsaException(MsaError.InvalidArgument, "Give -Edge or -Tree, not both.");
    }

    private protected override Alignment Align(SequenceInput input, JobOptions job)
    {
        var options = new EdgeOptions
        {
            Scoring = SchemeFor(input),
            Reorient = Reorient,
            Tree = _tree,
            Edges = Edge is null ? null : [.. TreeArgument.Edges(Edge, input.Sequences)],
        };
        return Msa.AlignEdges(input.Sequences, options, job);
    }
}
