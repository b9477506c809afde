using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Certified.Star;

/// <summary>Trees whose nodes are the sequences, as each sequence's parent.</summary>
internal static class TreeEdges
{
    public static int[] Spanning(IReadOnlyList<Sequence> sequences, ScoringScheme scheme, Work work)
    {
        var matrix = new DistanceJob(sequences, scheme, work).Matrix();
        return Clustering.SpanningTree(sequences.Count, (first, second) => matrix[first, second], work);
    }

    public static int[] From(IEnumerable<(int First, int Second)> edges, IReadOnlyList<Sequence> sequences)
    {
        var neighbours = edges
            .SelectMany(
                (edge, id) => new[] { (From: edge.First, To: edge.Second, id), (From: edge.Second, To: edge.First, id) }
            )
            .ToLookup(edge => edge.From);
        var parents = new int[sequences.Count];
        var arrivedBy = new int?[sequences.Count];
        var roots = new List<int>();
        IEnumerable<int> Ancestry(int node)
        {
            for (; node >= 0; node = parents[node])
            {
                yield return node;
            }
        }
        string Named(IEnumerable<int> rows) => Names.List(rows.Select(row => sequences[row].Name));
        foreach (
            int root in Enumerable
                .Range(0, sequences.Count)
                .OrderBy(row => !neighbours.Contains(row))
                .Where(row => arrivedBy[row] is null)
        )
        {
            roots.Add(root);
            parents[root] = -1;
            arrivedBy[root] = -1;
            for (var pending = new Queue<int>([root]); pending.TryDequeue(out int node); )
            {
                foreach (var (_, next, id) in neighbours[node].Where(edge => edge.id != arrivedBy[node]))
                {
                    if (arrivedBy[next] is not null)
                    {
                        int meeting = Ancestry(node).Intersect(Ancestry(next)).First();
                        var cycle = Ancestry(node)
                            .TakeWhile(row => row != meeting)
                            .Append(meeting)
                            .Concat(Ancestry(next).TakeWhile(row => row != meeting).Reverse());
                        throw new MsaException(
                            MsaError.InvalidTree,
                            $"The edges form a cycle through {Named(cycle)}. Take one of them out."
                        );
                    }
                    parents[next] = node;
                    arrivedBy[next] = id;
                    pending.Enqueue(next);
                }
            }
        }
        return roots.Count == 1
            ? parents
            : throw new MsaException(
                MsaError.TreeMismatch,
                $"No edges lead from {Named(roots[..1])} to {Named(roots[1..])}. Every sequence must be in the tree."
            );
    }
}
