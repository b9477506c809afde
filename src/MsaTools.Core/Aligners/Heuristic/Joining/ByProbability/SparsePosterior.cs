using System.Runtime.Intrinsics;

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

    /// <summary>The entries that <see cref="Likeliest"/> has for each row.</summary>
    public const int Kept = 4;

    private uint[]? _likeliest;

    public int Rows => starts.Length - 1;

    /// <summary>
    /// Each row's likeliest entries, the best first, padded with entries of probability 0. Rows of one size can be read
    /// without a branch. Two threads may both build it, to the same effect.
    /// </summary>
    public uint[] Likeliest => _likeliest ??= Padded();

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

    [MethodImpl(Jit.Hot)]
    private uint[] Padded()
    {
        var kept = GC.AllocateUninitializedArray<uint>(Kept * Rows);
        for (int row = 0; row < Rows; row++)
        {
            // With the probability in the high bits, minima and maxima sort the entries.
            var best = Vector128<uint>.Zero;
            foreach (uint entry in this[row])
            {
                var higher =
                    Vector128.Shuffle(best, Vector128.Create(0u, 0, 1, 2)) | Vector128.CreateScalar(uint.MaxValue);
                best = Vector128.Max(best, Vector128.Min(higher, Vector128.Create(uint.RotateRight(entry, Bits))));
            }
            ((best << Bits) | (best >> (32 - Bits))).CopyTo(kept, Kept * row);
        }
        return kept;
    }
}
