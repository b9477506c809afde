using System.Numerics;

namespace MsaTools.Comparison.Trees;

/// <summary>
/// Saitou and Nei's neighbour joining, rooted in the middle of the last branch. The earliest pair wins a tie.
/// </summary>
/// <remarks>
/// With r(i) the sum of row i over live − 2, each step joins the pair of least d(i, j) − r(i) − r(j). Only rows that
/// may hold that pair are searched. A search of row i leaves floor(i) = min over j of d(i, j) − r(j). Distances never
/// change, so a floor stays valid once it is lowered by the most that any r has risen since. A pair is covered by the
/// floor of its newer node. The tree is that of the full search, in O(k³) time at worst and near O(k²) as a rule.
/// </remarks>
internal sealed class NeighborJoining
{
    /// <summary>Rounding in floors stays far below this share of the greatest distance.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>Its diagonal is infinite, so that no row is its own neighbour.</summary>
    private readonly double[][] _distances;
    private readonly double[] _sums;
    private readonly double[] _means;
    private readonly double[] _floors;
    private readonly int[] _nodes;
    private readonly Dendrogram _tree;
    private readonly double _slack;
    private int _live;

    private NeighborJoining(double[][] distances)
    {
        _distances = distances;
        _live = distances.Length;
        _tree = new Dendrogram(_live);
        _nodes = Numbers.Range(_live);
        _sums = [.. distances.Select(row => row.Sum())];
        _means = new double[_live];
        _floors = [.. Enumerable.Repeat(double.NegativeInfinity, _live)];
        _slack = Tolerance * distances.Max(row => Math.Max(row.Max(), -row.Min()));
        for (int row = 0; row < _live; row++)
        {
            distances[row][row] = double.PositiveInfinity;
        }
    }

    /// <param name="distances">A symmetric matrix of finite numbers, which is overwritten.</param>
    /// <param name="work">For stopping.</param>
    public static Dendrogram Of(double[][] distances, Work work)
    {
        var joining = new NeighborJoining(distances);
        while (joining._live > 1)
        {
            work.ThrowIfStopped();
            work.Progress("Joining neighbours", 1 - Math.Pow((double)joining._live / distances.Length, 2));
            var pair = joining._live > 2 ? joining.Nearest() : new Pair(0, 0, 1);
            joining.Join(pair.First, pair.Second);
        }
        return joining._tree;
    }

    [MethodImpl(Jit.Hot)]
    private Pair Nearest()
    {
        double rise = double.NegativeInfinity;
        for (int row = 0; row < _live; row++)
        {
            double mean = _sums[row] / (_live - 2);
            rise = mean - _means[row] > rise ? mean - _means[row] : rise;
            _means[row] = mean;
        }
        // The row of the lowest known floor goes first, as its pair rules out most others.
        int likeliest = 0;
        double lowest = double.PositiveInfinity;
        for (int row = 0; row < _live; row++)
        {
            _floors[row] -= rise;
            if (_floors[row] - _means[row] < lowest && double.IsFinite(_floors[row]))
            {
                lowest = _floors[row] - _means[row];
                likeliest = row;
            }
        }
        var best = Search(likeliest, new Pair(double.PositiveInfinity, 0, 1));
        double limit = Limit(best);
        for (int row = 0; row < _live; row++)
        {
            if (_floors[row] - _means[row] <= limit && row != likeliest)
            {
                best = Search(row, best);
                limit = Limit(best);
            }
        }
        return best;
    }

    /// <summary>A pair above this, on the scale of the floors, cannot match the best.</summary>
    private double Limit(Pair best) => (best.Criterion / (_live - 2)) + _slack;

    /// <summary>Renews a row's floor, and returns the better of its best pair and the one given.</summary>
    [MethodImpl(Jit.Hot)]
    private Pair Search(int row, Pair best)
    {
        double[] own = _distances[row];
        double floor = _floors[row] = Floor(own);
        if (floor - _means[row] > Limit(best))
        {
            return best;
        }
        for (int other = 0; other < _live; other++)
        {
            if (own[other] - _means[other] <= floor + _slack)
            {
                int first = Math.Min(row, other);
                int second = Math.Max(row, other);
                double criterion = ((_live - 2) * own[other]) - _sums[first] - _sums[second];
                bool isEarlier = first < best.First || (first == best.First && second < best.Second);
                if (criterion < best.Criterion || (criterion == best.Criterion && isEarlier))
                {
                    best = new Pair(criterion, first, second);
                }
            }
        }
        return best;
    }

    [MethodImpl(Jit.Hot)]
    private double Floor(double[] row)
    {
        var lanes = new Vector<double>(double.PositiveInfinity);
        int other = 0;
        for (; other + Vector<double>.Count <= _live; other += Vector<double>.Count)
        {
            var values = new Vector<double>(row, other) - new Vector<double>(_means, other);
            lanes = Vector.ConditionalSelect(Vector.LessThan(values, lanes), values, lanes);
        }
        double floor = double.PositiveInfinity;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            floor = Math.Min(floor, lanes[lane]);
        }
        for (; other < _live; other++)
        {
            floor = Math.Min(floor, row[other] - _means[other]);
        }
        return floor;
    }

    /// <summary>The new node takes the row of the first, and the last live row takes that of the second.</summary>
    [MethodImpl(Jit.Hot)]
    private void Join(int kept, int gone)
    {
        double between = _distances[kept][gone];
        double toKept = (between / 2) + (_live > 2 ? (_sums[kept] - _sums[gone]) / (2 * (_live - 2)) : 0);
        _nodes[kept] = _tree.Join(_nodes[kept], toKept, _nodes[gone], between - toKept);
        _sums[kept] = 0;
        for (int other = 0; other < _live; other++)
        {
            if (other != kept && other != gone)
            {
                double joined = (_distances[kept][other] + _distances[gone][other] - between) / 2;
                _sums[other] -= joined + between;
                _sums[kept] += joined;
                _distances[kept][other] = _distances[other][kept] = joined;
            }
        }
        // No older floor covers the new node, so its mean has not risen.
        _floors[kept] = double.NegativeInfinity;
        _means[kept] = double.PositiveInfinity;

        int last = --_live;
        _nodes[gone] = _nodes[last];
        _sums[gone] = _sums[last];
        _means[gone] = _means[last];
        _floors[gone] = _floors[last];
        _distances[gone] = _distances[last];
        for (int other = 0; other < last; other++)
        {
            _distances[other][gone] = _distances[other][last];
        }
    }

    /// <summary>The criterion is (live − 2) d(first, second) less the sums of both rows.</summary>
    private readonly record struct Pair(double Criterion, int First, int Second);
}
