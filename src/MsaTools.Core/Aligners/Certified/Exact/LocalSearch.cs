namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// The substrings whose alignment costs least: the lattice swept by layers, with a free start and a free end at every
/// cell.
/// </summary>
/// <remarks>
/// A node carries the cell where its path began in the place of a parent, so no layer is kept once it is done.
/// </remarks>
internal sealed unsafe class LocalSearch : IDisposable
{
    private readonly Lattice _lattice;
    private readonly NodeList[] _layers;
    private readonly NodeList[] _successors;
    private readonly Expander _expander;
    private readonly Work _work;

    /// <summary>What the blind heuristic adds to a total for each symbol used of each sequence.</summary>
    private readonly long[] _credits;

    public LocalSearch(Lattice lattice, MemoryBudget budget, Work work)
    {
        var heuristic = AdmissibleHeuristic.Blind(lattice);
        _lattice = lattice;
        _expander = new Expander(heuristic, work);
        _work = work;
        _layers = [.. Enumerable.Range(0, lattice.Count + 1).Select(_ => new NodeList(lattice.KeyWords, budget))];
        _successors = [new(lattice.KeyWords, budget)];
        _credits =
        [
            .. Enumerable
                .Range(0, lattice.Count)
                .Select(row =>
                    heuristic
                        .Projections.Where(projection => projection.YZ.First == row || projection.YZ.Second == row)
                        .Sum(projection => projection.Credit)
                ),
        ];
    }

    /// <summary>Whether the sweep takes no more than a few seconds.</summary>
    public static bool Suits(EncodedSet set)
    {
        const int MostRows = 8;
        const double MostEdges = 1e8;

        // Each row doubles a cell's edges. Under affine gaps, each row past two about triples its states.
        double states = set.Costs.IsAffine ? Math.Pow(3, set.Count - 2) : 1;
        double edges = set.Codes.Aggregate(states, (product, codes) => product * 2 * (codes.Length + 1));
        return set.Count <= MostRows && edges <= MostEdges;
    }

    [MethodImpl(Jit.Hot)]
    public Range[] Run()
    {
        int[] lengths = _lattice.Lengths;
        int[] end = [.. lengths];
        long openings = _lattice.Pairs.Sum(pair => pair.Factor * pair.Costs.Open);
        long best = 0;
        int bestStart = -1;
        int symbols = lengths.Sum();
        var seed = stackalloc ulong[Node.HeadWords + _lattice.KeyWords];
        for (int left = symbols; left >= 0; left--)
        {
            _work.Progress("Searching all substrings", 1 - ((double)left / symbols));
            var layer = _layers[left % _layers.Length];
            Seed(layer, (Node*)seed, 0, left, 0);
            for (int i = 0; i < layer.Count; i++)
            {
                long cost = layer[i]->Total + Credit(layer[i]);
                if (cost < best)
                {
                    best = cost;
                    bestStart = layer[i]->Parent;
                    for (int row = 0; row < end.Length; row++)
                    {
                        end[row] = _lattice.Remaining[row].Read(&layer[i]->Key);
                    }
                }

                // A path that costs more than its open gaps can save does worse than a fresh start.
                if (cost <= openings)
                {
                    _expander.Expand(layer[i], layer[i]->Parent, LatticeProjection.Blocked / 2, _successors);
                }
                for (int next = 0; next < _successors[0].Count; next++)
                {
                    _layers[(left - (int)uint.PopCount(_successors[0][next]->Column)) % _layers.Length]
                        .Offer(_successors[0][next]);
                }
                _successors[0].Clear();
            }
            layer.Clear();
        }
        return best < 0 ? Ranges(bestStart, end) : new Range[lengths.Length];
    }

    public void Dispose()
    {
        Array.ForEach([.. _layers, .. _successors], list => list.Dispose());
        _expander.Dispose();
    }

    /// <summary>From a start, which has each row's symbols left as a digit, and the symbols left at the end.</summary>
    private Range[] Ranges(int start, int[] leftAtEnd)
    {
        int[] lengths = _lattice.Lengths;
        var ranges = new Range[lengths.Length];
        for (int row = lengths.Length - 1; row >= 0; row--)
        {
            int leftAtStart = start % (lengths[row] + 1);
            ranges[row] = (lengths[row] - leftAtStart)..(lengths[row] - leftAtEnd[row]);
            start /= lengths[row] + 1;
        }
        return ranges;
    }

    [MethodImpl(Jit.Inline)]
    private long Credit(Node* node)
    {
        long credit = 0;
        for (int row = 0; row < _credits.Length; row++)
        {
            credit += _credits[row] * _lattice.Remaining[row].Read(&node->Key);
        }
        return credit;
    }

    /// <summary>Starts a path at every cell that has so many symbols left in the rows from this one on.</summary>
    [MethodImpl(Jit.Hot)]
    private void Seed(NodeList layer, Node* node, int row, int left, int cell)
    {
        if (row == 0)
        {
            new Span<ulong>(node, Node.HeadWords + _lattice.KeyWords).Clear();
        }
        if (row == _lattice.Count)
        {
            node->Total = -Credit(node);
            node->Parent = cell;
            layer.Offer(node);
            return;
        }
        var field = _lattice.Remaining[row];
        int length = _lattice.Lengths[row];
        for (int own = row == _lattice.Count - 1 ? left : 0; own <= Math.Min(left, length); own++)
        {
            (&node->Key)[field.Word] += (ulong)own << field.Shift;
            Seed(layer, node, row + 1, left - own, (cell * (length + 1)) + own);
            (&node->Key)[field.Word] -= (ulong)own << field.Shift;
        }
    }
}
