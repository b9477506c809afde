using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Pairwise;

/// <summary>Scores one sequence against a batch of others at once, one of them in each vector lane.</summary>
internal abstract class LaneKernel : IDisposable
{
    public abstract int Lanes { get; }

    protected Scratch Memory { get; } = new();

    /// <summary>
    /// The narrowest lanes that cannot overflow under these costs; null where no lane kernel applies.
    /// </summary>
    public static LaneKernel? For(CostTable costs, int longest, Work work)
    {
        // The profile has a vector for each symbol and position, so this keeps it to some 130 MB.
        const int MostVectors = 1 << 21;
        if (costs.HasOwnEndGaps || (long)costs.Size * longest > MostVectors)
        {
            return null;
        }
        if (costs.IsEditDistance)
        {
            return EditDistances(costs.Size, longest, work);
        }
        long range = Math.Max(3L * costs.Open, (2L * costs.Extend) - costs.Least + (2L * costs.Open));
        return range < sbyte.MaxValue ? Differences<sbyte>(costs, longest, work)
            : range < short.MaxValue ? Differences<short>(costs, longest, work)
            : range < int.MaxValue ? Differences<int>(costs, longest, work)
            : null;
    }

    public static LaneKernel CommonSubsequences(int symbols, int longest, Work work) =>
        work.VectorBits switch
        {
            512 => new SubsequenceLanes<V512<uint>>(symbols, longest),
            256 => new SubsequenceLanes<V256<uint>>(symbols, longest),
            _ => new SubsequenceLanes<V128<uint>>(symbols, longest),
        };

    /// <summary>Takes up to <see cref="Lanes"/> sequences as the second of each pair.</summary>
    public abstract void Load(ushort[][] sequences, ReadOnlySpan<int> batch);

    /// <summary>Writes the value of <paramref name="first"/> against each loaded sequence.</summary>
    public abstract void Run(ushort[] first, Span<long> results);

    public void Dispose() => Memory.Dispose();

    private static LaneKernel EditDistances(int symbols, int longest, Work work) =>
        work.VectorBits switch
        {
            512 => new MyersLanes<V512<uint>>(symbols, longest),
            256 => new MyersLanes<V256<uint>>(symbols, longest),
            _ => new MyersLanes<V128<uint>>(symbols, longest),
        };

    private static LaneKernel Differences<T>(CostTable costs, int longest, Work work)
        where T : unmanaged, System.Numerics.IBinaryInteger<T> =>
        work.VectorBits switch
        {
            512 => new DifferenceLanes<V512<T>, T>(costs, longest, work),
            256 => new DifferenceLanes<V256<T>, T>(costs, longest, work),
            _ => new DifferenceLanes<V128<T>, T>(costs, longest, work),
        };
}
