namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>The nearly optimal paths of one pair, and how likely each residue's places are on them.</summary>
/// <remarks>
/// The shortest path is smoothed as in Mensch and Blondel (2018): where two costs are closer than a width T, their
/// minimum is min(a, b) − (T − |a − b|)² / 4T. The derivatives of the result are a flow of 1 from start to end, which
/// spreads over the paths within about T of the best. Nothing here proves anything.
/// </remarks>
/// <param name="edges">Each comes after all the edges that leave its target. Node 0 is the end.</param>
/// <param name="nodes">The number of nodes.</param>
/// <param name="residues">The slots of each residue of the first row.</param>
/// <param name="places">The place of each slot. Slot 0 stands for no choice at all.</param>
internal sealed class PathGraph(PathGraph.Edge[] edges, int nodes, PathGraph.Slots[] residues, int[] places)
{
    public Slots[] Residues { get; } = residues;

    public int SlotCount => places.Length;

    public int EdgeCount => edges.Length;

    public int NodeCount { get; } = nodes;

    public long Bytes =>
        ((long)edges.Length * Unsafe.SizeOf<Edge>())
        + ((long)Residues.Length * Unsafe.SizeOf<Slots>())
        + ((long)sizeof(int) * places.Length);

    /// <summary>A residue's place, from 0 for its lowest.</summary>
    [MethodImpl(Jit.Inline)]
    public int Place(Slots residue, int choice) => choice == 0 ? residue.Lowest : places[residue.First + choice];

    /// <summary>The last of a residue's choices that is not after a place; −1 if all are.</summary>
    [MethodImpl(Jit.Inline)]
    public int ChoiceUpTo(Slots residue, int place)
    {
        int low = place < residue.Lowest ? -1 : 0;
        for (int high = low < 0 ? low : residue.Choices; low < high; )
        {
            int middle = (low + high + 1) >> 1;
            (low, high) = places[residue.First + middle] <= place ? (middle, high) : (low, middle - 1);
        }
        return low;
    }

    /// <summary>Spreads the flow under some prices, and returns the smoothed cost.</summary>
    /// <param name="prices">
    /// For each slot, what its residue pays for standing there or at an earlier place. It is overwritten.
    /// </param>
    /// <param name="shares">Receives for each slot the flow at that place or an earlier one.</param>
    /// <param name="width">The width of the smoothing.</param>
    /// <param name="values">Room for a number for each node.</param>
    [MethodImpl(Jit.Hot)]
    public double Flow(Span<float> prices, Span<float> shares, double width, Span<double> values)
    {
        prices[0] = 0;
        foreach (var residue in Residues)
        {
            for (int slot = residue.First + residue.Choices - 1; slot >= residue.First; slot--)
            {
                prices[slot] += prices[slot + 1];
            }
        }
        shares.Clear();
        if (edges.Length == 0)
        {
            return 0;
        }
        values = values[..NodeCount];
        Smooth(prices, width, values);
        double cost = values[0];
        values.Clear();
        values[0] = 1;
        foreach (ref var edge in edges.AsSpan())
        {
            double flow = values[edge.To] * edge.Share;
            values[edge.To] -= flow;
            values[edge.From] += flow;
            shares[edge.Slot] += (float)flow;
        }
        shares[0] = 0;
        foreach (var residue in Residues)
        {
            for (int slot = residue.First + 1; slot <= residue.First + residue.Choices; slot++)
            {
                shares[slot] += shares[slot - 1];
            }
        }
        return cost;
    }

    [MethodImpl(Jit.Hot)]
    private void Smooth(ReadOnlySpan<float> prices, double width, Span<double> values)
    {
        values.Fill(double.MaxValue);
        values[edges[^1].From] = 0;
        double slope = 0.5 / width;
        for (int index = edges.Length - 1; index >= 0; index--)
        {
            ref var edge = ref edges[index];
            double offer = values[edge.From] + (edge.Cost + prices[edge.Slot]);
            double gain = values[edge.To] - offer;
            if (gain >= width)
            {
                values[edge.To] = offer;
                edge.Share = 1;
            }
            else if (gain > -width)
            {
                double share = (gain + width) * slope;
                values[edge.To] -= share * share * width;
                edge.Share = (float)share;
            }
            else
            {
                edge.Share = 0;
            }
        }
    }

    /// <summary>A move. Its share is of the flow into its target that no earlier edge has taken.</summary>
    internal record struct Edge(int From, int To, int Slot, float Cost, float Share = 0);

    /// <summary>
    /// A residue's places, from the lowest on, have the slots from <paramref name="First"/> on. It has so many choices
    /// besides the lowest; with none, it has no slot.
    /// </summary>
    internal readonly record struct Slots(int First, int Lowest, int Choices);
}
