namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// For each position of one side, the positions of the other that it may match, with their probabilities.
/// </summary>
/// <remarks>
/// Probabilities are whole numbers up to <see cref="Certain"/>, so sums of them do not depend on their order.
/// </remarks>
internal sealed class SparsePosterior(int[] starts, uint[] entries, int columns)
{
    public const int Bits = 10;
    public const int Certain = (1 << Bits) - 1;
    public const int MostColumns = 1 << (32 - Bits);

    public int Rows => starts.Length - 1;

    /// <summary>Each entry packs a position above a probability.</summary>
    public ReadOnlySpan<uint> this[int row]
    {
        [MethodImpl(Jit.Inline)]
        get => entries.AsSpan(starts[row], starts[row + 1] - starts[row]);
    }

    [MethodImpl(Jit.Inline)]
    public static int Position(uint entry) => (int)(entry >> Bits);

    [MethodImpl(Jit.Inline)]
    public static int Probability(uint entry) => (int)(entry & Certain);

    [MethodImpl(Jit.Inline)]
    public static uint Entry(int position, int probability) =>
        ((uint)position << Bits) | (uint)Math.Min(probability, Certain);

    /// <summary>The sum of squared probabilities over the shorter side: near 1 for a sure, whole match.</summary>
    [MethodImpl(Jit.Hot)]
    public float Sureness()
    {
        long sum = 0;
        foreach (uint entry in entries)
        {
            sum += Probability(entry) * Probability(entry);
        }
        return (float)sum / Certain / Certain / Math.Max(1, Math.Min(Rows, columns));
    }

    /// <summary>A counting sort by position. Filling each column from its end leaves its start behind.</summary>
    [MethodImpl(Jit.Hot)]
    public SparsePosterior Transposed()
    {
        var ends = new int[columns + 1];
        var flipped = GC.AllocateUninitializedArray<uint>(entries.Length);
        foreach (uint entry in entries)
        {
            ends[Position(entry)]++;
        }
        for (int column = 0; column < columns; column++)
        {
            ends[column + 1] += ends[column];
        }
        for (int row = Rows - 1; row >= 0; row--)
        {
            foreach (uint entry in this[row])
            {
                flipped[--ends[Position(entry)]] = Entry(row, Probability(entry));
            }
        }
        return new SparsePosterior(ends, flipped, Rows);
    }
}
