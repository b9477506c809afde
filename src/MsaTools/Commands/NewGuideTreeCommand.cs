using MsaTools.Binding;
using MsaTools.Distances;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.New, "GuideTree", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(GuideTree))]
public sealed class NewGuideTreeCommand : SequenceCmdlet
{
    private readonly PairCollector _pairs = new();

    [Parameter]
    public TreeMethod Method { get; set; }

    [Parameter]
    public DistanceMethod DistanceMethod { get; set; }

    private protected override bool WarnsOfRows => false;

    private protected override bool Claim(object item)
    {
        if (Revival.Matrix(item) is not { } matrix)
        {
            return _pairs.TryAdd(item);
        }

        Attempt(() => Build(matrix), matrix.Source);
        return true;
    }

    private protected override void End()
    {
        base.End();
        _pairs.Matrices(Work).ToList().ForEach(Build);
    }

    private protected override void Run(SequenceInput input) =>
        Build(
            new DistanceJob(input.Sequences, SchemeFor(input), Work)
            {
                Method = DistanceMethod,
                Aligned = input.Alignment?.Layout,
                Source = input.Source,
            }.Matrix()
        );

    private void Build(DistanceMatrix matrix) => WriteObject(GuideTree.Build(matrix, Method, Work));
}
