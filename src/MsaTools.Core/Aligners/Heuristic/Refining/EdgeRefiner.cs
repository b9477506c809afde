using System.Buffers;
using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>
/// Cuts each edge of a tree in turn, and joins the ancestor below it again to that of all other rows.
/// </summary>
/// <remarks>
/// The first joins were made knowing only the rows below them; these know all. A round is one walk down the tree.
/// See Hirosawa and others (1995).
/// </remarks>
internal sealed class EdgeRefiner
{
    private readonly Dendrogram _tree;
    private readonly BaseModel _model;
    private readonly Work _work;
    private readonly Ancestor[] _ancestors;
    private readonly Layout?[] _paths;
    private readonly float[] _branches;
    private int _done;

    public EdgeRefiner(byte[][] sets, Layout layout, Dendrogram tree, BaseModel model, Work work)
    {
        _tree = tree;
        _model = model;
        _work = work;
        _ancestors = new Ancestor[tree.Root + 1];
        _paths = new Layout?[tree.Root + 1];
        _branches = Array.ConvertAll(tree.Branch, length => (float)length);
        var columns = new int[tree.Root + 1][];
        foreach (int node in tree.Below(tree.Root))
        {
            work.ThrowIfStopped();
            if (node < tree.Leaves)
            {
                columns[node] = layout.Columns(node);
                _ancestors[node] = new Ancestor(sets[node], model);
                continue;
            }
            var (left, right) = tree[node];
            (columns[node], var path) = Union(columns[left], columns[right]);
            columns[left] = columns[right] = [];
            Rebuild(node, path);
        }
    }

    public Layout Round()
    {
        var (left, right) = _tree[_tree.Root];

        _branches[left] += _branches[right];
        Refine(left, _ancestors[right]);
        var path = Refine(right, _ancestors[left]);
        _paths[_tree.Root] = path;
        var (leaves, rows) = TreeWalk.Spread(_tree, _tree.Root, _paths, _work);
        return new Layout(path.Width, rows).Reorder(leaves);
    }

    /// <summary>The columns that either of two rising lists has, and the path that the two make through them.</summary>
    [MethodImpl(Jit.Hot)]
    private static (int[] Columns, Layout Path) Union(int[] first, int[] second)
    {
        var columns = ArrayPool<int>.Shared.Rent(first.Length + second.Length);
        var inFirst = new Gaps.Builder();
        var inSecond = new Gaps.Builder();
        int width = 0;
        for (int i = 0, j = 0; i < first.Length || j < second.Length; width++)
        {
            int own = i < first.Length ? first[i] : int.MaxValue;
            int other = j < second.Length ? second[j] : int.MaxValue;
            columns[width] = Math.Min(own, other);
            if (own != other)
            {
                _ = own < other ? inSecond.Add(j, 1) : inFirst.Add(i, 1);
            }
            i += own <= other ? 1 : 0;
            j += other <= own ? 1 : 0;
        }
        int[] union = columns[..width];
        ArrayPool<int>.Shared.Return(columns);
        return (union, new Layout(width, [inFirst.Build(), inSecond.Build()]));
    }

    /// <summary>
    /// Refines the edge above a node and all below it. Returns the path of the outside and the node as it then is.
    /// </summary>
    private Layout Refine(int node, Ancestor outside)
    {
        _work.Progress("Refining", (double)_done++ / _tree.Root);
        (var path, _branches[node]) = SeededProfileAligner.Join(outside, _ancestors[node], Ends.Free, _model, _work);
        if (node < _tree.Leaves)
        {
            return path;
        }

        // The columns of the outside and of both children, in one alignment of the three.
        int[] children = [_tree[node].Left, _tree[node].Right];
        int[] above = path.Columns(0);
        int[] own = path.Columns(1);
        int[][] below =
        [
            ResidueColumns.Moved(_paths[node]!.Columns(0), own),
            ResidueColumns.Moved(_paths[node]!.Columns(1), own),
        ];
        for (int child = 0; child < 2; child++)
        {
            int sibling = children[1 - child];
            var around = Union(above, below[1 - child]).Path;
            var rest = Ancestor.Join(outside, _branches[node], _ancestors[sibling], _branches[sibling], around, _model);
            path = Refine(children[child], rest);
            rest.Recycle();
            int[] places = path.Columns(0);
            above = ResidueColumns.Moved(around.Columns(0), places);
            below[1 - child] = ResidueColumns.Moved(around.Columns(1), places);
            below[child] = path.Columns(1);
        }
        var (columns, between) = Union(below[0], below[1]);
        Rebuild(node, between);
        return Union(above, columns).Path;
    }

    private void Rebuild(int node, Layout path)
    {
        var (left, right) = _tree[node];
        _paths[node] = path;
        _ancestors[node]?.Recycle();
        _ancestors[node] = Ancestor.Join(
            _ancestors[left],
            _branches[left],
            _ancestors[right],
            _branches[right],
            path,
            _model
        );
    }
}
