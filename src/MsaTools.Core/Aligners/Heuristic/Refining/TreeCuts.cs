using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>Refines by cutting each edge of a tree in turn, and joining the two sides again with any joiner.</summary>
/// <remarks>
/// A cut takes time in proportion to all rows; <see cref="EdgeRefiner"/> is the linear form for ancestors.
/// See Hirosawa and others (1995).
/// </remarks>
internal static class TreeCuts
{
    /// <summary>The rows below each edge, leaves first.</summary>
    public static List<Func<int[]>> Of(Dendrogram tree) =>
        [
            .. Enumerable
                .Range(0, tree.Root)
                .Where(node => node != tree[tree.Root].Right)
                .Select(Func<int[]> (node) => () => tree.LeavesBelow(node)),
        ];

    /// <summary>Yields each change that is kept, for so many steps or until no cut brings one.</summary>
    public static IEnumerable<ResidueColumns> Rejoin(
        ResidueColumns draft,
        List<Func<int[]>> cuts,
        long steps,
        Func<Part, Part, Layout> join,
        Predicate<ResidueColumns> keeps,
        Work work
    )
    {
        for (long step = 0, idle = 0; step < steps && idle < cuts.Count; step++, idle++)
        {
            work.ThrowIfStopped();
            work.Progress("Refining", (double)step / steps);
            var candidate = draft.Realign(cuts[(int)(step % cuts.Count)](), join);
            if (!candidate.SameAs(draft) && keeps(candidate))
            {
                idle = 0;
                yield return draft = candidate;
            }
        }
    }
}
