namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>A residue: its row, and its index there.</summary>
internal readonly record struct Residue(int Row, int Index);

/// <summary>
/// All pairs' flows: for any two residues, the share of their pair's paths on which one stands in an earlier column.
/// </summary>
internal sealed class OrderFlows
{
    private readonly int _rows;

    /// <param name="rows">The number of rows.</param>
    /// <param name="graphs">One for each pair, in the order of <see cref="Numbers.Pairs"/>.</param>
    public OrderFlows(int rows, PathGraph[] graphs)
    {
        MostSlots = graphs.Max(graph => graph.SlotCount);
        MostNodes = graphs.Max(graph => graph.NodeCount);
        Edges = graphs.Sum(graph => (long)graph.EdgeCount);
        _rows = rows;
        Graphs = graphs;
        Starts = new int[graphs.Length + 1];
        for (int pair = 0; pair < graphs.Length; pair++)
        {
            Starts[pair + 1] = checked(Starts[pair] + graphs[pair].SlotCount);
        }
        Shares = new float[Starts[^1]];
    }

    public PathGraph[] Graphs { get; }

    /// <summary>Where each pair's slots start among all.</summary>
    public int[] Starts { get; }

    public float[] Shares { get; }

    public int MostSlots { get; }

    public int MostNodes { get; }

    public long Edges { get; }

    public Span<float> Of(int pair, float[] bySlot) => bySlot.AsSpan(Starts[pair], Graphs[pair].SlotCount);

    /// <summary>How the share of paths with one residue before another is read from the slots.</summary>
    [MethodImpl(Jit.Inline)]
    public Order Locate(Residue earlier, Residue later)
    {
        bool isTurned = earlier.Row > later.Row;
        var (first, second) = isTurned ? (later, earlier) : (earlier, later);
        int pair = Numbers.PairIndex(first.Row, second.Row, _rows);
        var slots = Graphs[pair].Residues[first.Index];
        int choice = Graphs[pair].ChoiceUpTo(slots, isTurned ? Places.With(second.Index) : Places.Before(second.Index));
        return (uint)choice < (uint)slots.Choices
            ? new Order(Starts[pair] + slots.First + choice, isTurned ? -1 : 1, isTurned ? 1 : 0)
            : new Order(0, 0, (choice < 0) == isTurned ? 1 : 0);
    }

    [MethodImpl(Jit.Inline)]
    public float Before(Residue earlier, Residue later)
    {
        var order = Locate(earlier, later);
        return order.Constant + (order.Sign * Shares[order.Slot]);
    }

    /// <summary>Calls back with each match of two rows that has flow: a residue of each, and the share.</summary>
    [MethodImpl(Jit.Hot)]
    public void ForEachMatch(int row, int other, Action<int, int, float> visit)
    {
        int pair = Numbers.PairIndex(Math.Min(row, other), Math.Max(row, other), _rows);
        var shares = Of(pair, Shares);
        var residues = Graphs[pair].Residues;
        for (int i = 0; i < residues.Length; i++)
        {
            var (first, _, choices) = residues[i];
            for (int choice = 0; choice <= choices; choice++)
            {
                int place = Graphs[pair].Place(residues[i], choice);
                int j = place / 2;
                float upTo = choice == choices ? 1 : shares[first + choice];
                float share = upTo - (choice == 0 ? 0 : shares[first + choice - 1]);
                if (share > 0 && place == Places.With(j))
                {
                    visit(row < other ? i : j, row < other ? j : i, share);
                }
            }
        }
    }

    /// <summary>The share is the constant, plus the sign times the slot's share.</summary>
    internal readonly record struct Order(int Slot, int Sign, int Constant);
}
