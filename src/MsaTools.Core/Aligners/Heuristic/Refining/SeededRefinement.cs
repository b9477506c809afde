using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Aligners.Heuristic.Trees;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>Improves rows that were joined between seeds, as the plan says.</summary>
internal static class SeededRefinement
{
    public static Draft Of(IReadOnlyList<Sequence> rows, byte[][] sets, Layout layout, Plan plan, Work work)
    {
        var model = new BaseModel(sets, plan.Parameters.Bases);
        if (plan.AreReads)
        {
            // Packing the repeats would pile each one's errors into one column, where they could outvote its base.
            var reads = new ConsensusAligner(sets, model, work).OfReads(layout);
            return new Draft(RunAligner.Realigned(sets, reads, new BaseCounts(sets, reads, work), work) ?? reads);
        }
        layout = plan.UsesConsensus ? new ConsensusAligner(sets, model, work).OfCopies(layout) : layout;
        Dendrogram? NewTree() =>
            AlignedTree.OfBases(rows, layout, PairSummary.Median(sets, layout)?.Identity ?? 0, work);
        if (plan.StartsOver && NewTree() is { } better)
        {
            layout = TreeAligner.Align(sets, better, model, work);
        }
        for (int round = 0; round < plan.EdgeRounds; round++)
        {
            var before = layout;
            var tree = NewTree();
            layout = tree is null ? layout : new EdgeRefiner(sets, layout, tree, model, work).Round();
            if (layout.Rows.Zip(before.Rows).All(both => both.First.Runs.SequenceEqual(both.Second.Runs)))
            {
                break;
            }
        }
        if (plan.RejoinsRegions && new VariableRegions(sets, layout, plan.Code, work).Rejoined() is { } rejoined)
        {
            return new Draft(RepeatPacker.Pack(sets, rejoined, work))
            {
                Reason = "The regions where gaps crowd were joined again by consistency.",
            };
        }
        return new Draft(RepeatPacker.Pack(sets, layout, work));
    }
}
