namespace MsaTools.Exact;

/// <summary>The substrings whose alignment costs least: the lattice swept by layers, with a free start and a free end at every cell.</summary>
/// <remarks>A node carries the cell where its path began in the place of a parent, so no layer is kept once it is done.</remarks>
internal sealed unsafe class LocalSearch : IDisposable
{
    private readonly Lattice _lattice;
    private readonly NodeList[] _layers,
        _successors;
    private readonly Expander _expander;
    private readonly Work _work;

    /// <summary>What the blind guide adds to a total for each symbol used of each sequence.</summary>
    private readonly long[] _credits;

    public LocalSearch(Lattice lattice, MemoryBudget budget, Work work)
    {
        var guide = Guide.Blind(lattice);
        (_lattice, _expander, _work) = (lattice, new Expander(guide, work), work);
        (_layers, _successors) = (
            [.. Enumerable.Range(0, lattice.Count + 1).Select(_ => new NodeList(lattice.KeyWords, budget))],
            [new(lattice.KeyWords, budget)]
        );
        _credits =
        [
            .. Enumerable
                .Range(0, lattice.Count)
                .Select(row =>
                    guide.Faces.Where(face => face.YZ.First == row || face.YZ.Second == row).Sum(face => face.Credit)
                ),
        ];
    }

    /// <summary>Whether the sweep takes no more than a few seconds.</summary>
    public static bool Suits(EncodedSet set) =>
        set.Count <= 8
        && set.Codes.Aggregate(set.Costs.IsAffine ? Math.Pow(3, set.Count - 2) : 1, (edges, codes) =>
            edges * 2 * (codes.Length + 1)
        ) <= 1e8;

    [MethodImpl(Jit.Hot)]
    public Range[] Run()
    {
        int[] lengths = _lattice.Lengths,
            end = [.. lengths];
        long openings = _lattice.Pairs.Sum(pair => pair.Factor * pair.Costs.Open),
            best = 0;
        int bestStart = -1,
            symbols = lengths.Sum();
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
                    (best, bestStart) = (cost, layer[i]->Parent);
                    for (int row = 0; row < end.Length; row++)
                    {
                        end[row] = _lattice.Remaining[row].Read(&layer[i]->Key);
                    }
                }

                // A path that costs more than its open gaps can save does worse than a fresh start.
                if (cost <= openings)
                {
                    _expander.Expand(layer[i], layer[i]->Parent, Face.Blocked / 2, _successors);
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
        var ranges = new Range[lengths.Length];
        for (int row = ranges.Length - 1; row >= 0 && best < 0; bestStart /= lengths[row--] + 1)
        {
            ranges[row] = (lengths[row] - (bestStart % (lengths[row] + 1)))..(lengths[row] - end[row]);
        }
        return ranges;
    }

    public void Dispose()
    {
        Array.ForEach([.. _layers, .. _successors], list => list.Dispose());
        _expander.Dispose();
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
            (node->Total, node->Parent) = (-Credit(node), cell);
            layer.Offer(node);
            return;
        }
        var (field, length) = (_lattice.Remaining[row], _lattice.Lengths[row]);
        for (int own = row == _lattice.Count - 1 ? left : 0; own <= Math.Min(left, length); own++)
        {
            (&node->Key)[field.Word] += (ulong)own << field.Shift;
            Seed(layer, node, row + 1, left - own, (cell * (length + 1)) + own);
            (&node->Key)[field.Word] -= (ulong)own << field.Shift;
        }
    }
}
