using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// The heaviest set of matches, or runs of them, that do not cross: with probabilities as weights, the alignment of
/// maximum expected accuracy.
/// </summary>
/// <remarks>
/// Matches arrive row by row. Once its last row is passed, each enters a Fenwick tree that gives the best chain before
/// a column.
/// See Jacobson and Vo (1992).
/// </remarks>
internal sealed class MatchChain(int rows, int columns)
{
    /// <summary>The Fenwick tree, by the column after a chain's end.</summary>
    private readonly (long Weight, int Entry)[] _best = new (long, int)[columns + 1];

    /// <summary>
    /// For each row, the latest entry that ends before it; the others follow by SameEnd. Entry 0 is the empty chain.
    /// </summary>
    private readonly int[] _endingAt = new int[rows + 1];
    private readonly List<Entry> _entries = [default];
    private int _passed;

    [MethodImpl(Jit.Hot)]
    public void Add(int row, int column, long weight, int length = 1)
    {
        PassTo(row);
        var (before, previous) = BestBefore(column);

        // A chain that already does as well within these columns makes this one useless.
        if (length == 1 || before + weight > BestBefore(column + length).Weight)
        {
            _entries.Add(new Entry(row, column, length, previous, _endingAt[row + length], before + weight));
            _endingAt[row + length] = _entries.Count - 1;
        }
    }

    [MethodImpl(Jit.Hot)]
    public List<Link> Heaviest()
    {
        PassTo(rows);
        var links = new List<Link>();
        for (var entry = _entries[BestBefore(columns).Entry]; entry.Length > 0; entry = _entries[entry.Previous])
        {
            links.Add(new Link(entry.Row, entry.Column, entry.Length, entry.Total - _entries[entry.Previous].Total));
        }
        links.Reverse();
        return links;
    }

    /// <param name="overlay">Whether what lies unmatched between two matches shares columns, or stays apart.</param>
    [MethodImpl(Jit.Hot)]
    public Layout ToPath(bool overlay)
    {
        var path = new PathBuilder(rows, columns);
        var links = Heaviest();
        for (int next = links.Count - 1; next >= -1; next--)
        {
            var link = next < 0 ? default : links[next];
            int down = path.I - link.Row - link.Length;
            int across = path.J - link.Column - link.Length;

            // Overlaid residues stay next to a match: half on each side, or all on the one side of a flank.
            int shared = overlay ? Math.Min(down, across) : 0;
            bool isLeadingFlank = next < 0;
            bool isTrailingFlank = next == links.Count - 1;
            int late =
                isLeadingFlank ? shared
                : isTrailingFlank ? 0
                : shared / 2;
            path.Diagonal(late);
            if (across > shared)
            {
                path.Left(across - shared);
            }
            if (down > shared)
            {
                path.Up(down - shared);
            }
            path.Diagonal(shared - late + link.Length);
        }
        return path.ToLayout();
    }

    [MethodImpl(Jit.Inline)]
    private (long Weight, int Entry) BestBefore(int column)
    {
        (long Weight, int Entry) best = default;
        for (int node = column; node > 0; node &= node - 1)
        {
            best = _best[node].Weight > best.Weight ? _best[node] : best;
        }
        return best;
    }

    /// <summary>Enters into the tree the chains that end before a row.</summary>
    [MethodImpl(Jit.Inline)]
    private void PassTo(int row)
    {
        while (_passed < row)
        {
            for (int index = _endingAt[++_passed]; index != 0; )
            {
                var entry = _entries[index];
                for (
                    int node = entry.Column + entry.Length;
                    node < _best.Length && _best[node].Weight < entry.Total;
                    node += node & -node
                )
                {
                    _best[node] = (entry.Total, index);
                }
                index = entry.SameEnd;
            }
        }
    }

    internal readonly record struct Link(int Row, int Column, int Length, long Weight);

    /// <summary>A run of matches, the entry before it in its best chain, and the weight of that chain.</summary>
    private readonly record struct Entry(int Row, int Column, int Length, int Previous, int SameEnd, long Total);
}
