using MsaTools.Aligners.Certified.Ancestry;
using MsaTools.Aligners.Planning;
using MsaTools.Binding;
using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Seeds;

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

    private protected override void Run(SequenceInput input)
    {
        var sequences = input.Sequences;
        var scheme = TreeObjective.Scheme(GivenScheme, input.Alignment?.Scoring, Work);
        FragmentWarning.Check(sequences, scheme, input.Source, Work);
        bool[] reversed = Orientation.Reversed(sequences, Alphabet.Auto);
        if (reversed.Contains(true))
        {
            Orientation.Warn(sequences.Where((_, row) => reversed[row]), input.Source, Work);
        }
        var tree = _tree
            ?? GuideTree.Build(new DistanceJob(sequences, scheme, Work).Matrix(), TreeMethod.NeighborJoining, Work);
        var result = new TreeObjective(sequences, tree, scheme, Work).Align();
        WriteObject(Parts.Attach(result with { Alignment = input.Label(result.Alignment) }));
    }
}
