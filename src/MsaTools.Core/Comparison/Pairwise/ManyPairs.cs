using MsaTools.Comparison.Anchoring;

namespace MsaTools.Comparison.Pairwise;

/// <summary>Receives one pair's cost. It is called from several threads, once for each pair.</summary>
internal delegate void PairSink(int first, int second, long cost);

/// <summary>
/// Optimal costs of many pairs of one set. Sequences of like length share a vector; long or similar ones go one pair at
/// a time.
/// </summary>
internal sealed class ManyPairs(ushort[][] codes, CostTable costs, Work work)
{
    private const string Activity = "Scoring pairs";
    private const int LongestInLanes = 20_000;
    private const int FewestInLanes = 4;
    private const double CyclesPerItem = 1e5;
    private const int MostBatchesPerItem = 256;

    private AnchoredSet? _anchored;

    /// <summary>A pair that costs more than this may be reported with any cost that does.</summary>
    public long MaxCost { get; init; } = long.MaxValue;

    /// <summary>Every pair of the members, with the earlier sequence first. Equal sequences are aligned once.</summary>
    public void Within(int[] members, PairSink sink)
    {
        if (!costs.IsSymmetric)
        {
            Between(members, members, (first, second, cost) =>
            {
                if (first < second)
                {
                    sink(first, second, cost);
                }
            });
            return;
        }
        var copies = new int[codes.Length][];
        foreach (var group in members.GroupBy(member => codes[member], SameCodes.Instance))
        {
            copies[group.First()] = [.. group];
        }
        int[] distinct = ByLength([.. members.Where(member => copies[member] is not null)]);
        Run(distinct, distinct, triangle: true, [MethodImpl(Jit.Hot)] (a, b, cost) =>
        {
            foreach (int first in copies[a])
            {
                foreach (int second in copies[b])
                {
                    sink(Math.Min(first, second), Math.Max(first, second), cost);
                }
            }
        });
        using var aligner = new PairAligner(costs, work);
        foreach (int[] group in distinct.Select(member => copies[member]).Where(group => group.Length > 1))
        {
            long cost = aligner.Cost(codes[group[0]], codes[group[0]]);
            foreach (var (first, second) in Numbers.Pairs(group.Length))
            {
                work.ThrowIfStopped();
                sink(group[first], group[second], cost);
            }
        }
    }

    /// <summary>Each of the firsts against each of the seconds.</summary>
    public void Between(int[] firsts, int[] seconds, PairSink sink) =>
        Run(firsts, ByLength(seconds), triangle: false, sink);

    /// <summary>About how many processor cycles a pair of the members takes, judged from a few of them.</summary>
    public double CyclesPerPair(int[] members) =>
        Anchored((long)members.Length * members.Length / 2)?.CyclesPerPair
        ?? Math.Min(LaneCycles(members), WavefrontCycles(members, members) ?? double.MaxValue);

    /// <summary>For each sequence, about its edits to all others, by way of an anchor. Null if there is none.</summary>
    public long[]? RoughSums()
    {
        if (Anchored((long)codes.Length * codes.Length / 2) is not { } anchored)
        {
            return null;
        }
        var cutter = new PairCutter(anchored);
        var sums = new long[codes.Length];
        foreach (var (first, second) in Numbers.Pairs(codes.Length))
        {
            work.ThrowIfStopped();
            int edits = cutter.RoughEdits(first, second);
            sums[first] += edits;
            sums[second] += edits;
        }
        return sums;
    }

    /// <summary>Without tiles, a piece is slow for each cell, and only beats lanes where those cannot be had.</summary>
    private AnchoredSet? Anchored(long pairs) =>
        MyersTiles.Suits(costs) || Array.Exists(codes, own => own.Length >= LongestInLanes)
            ? _anchored ??= AnchoredSet.Of(codes, costs, pairs, work)
            : null;

    /// <summary>A counting sort, longest first, so that the dearest batches start first.</summary>
    [MethodImpl(Jit.Hot)]
    private int[] ByLength(int[] members)
    {
        var starts = new int[Math.Min(Longest(members), LongestInLanes) + 2];
        var sorted = new int[members.Length];
        foreach (int member in members)
        {
            starts[Math.Max(0, starts.Length - 2 - codes[member].Length) + 1]++;
        }
        for (int i = 1; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }
        foreach (int member in members)
        {
            sorted[starts[Math.Max(0, starts.Length - 2 - codes[member].Length)]++] = member;
        }
        return sorted;
    }

    [MethodImpl(Jit.Hot)]
    private int Longest(int[] members)
    {
        int longest = 0;
        foreach (int member in members)
        {
            longest = Math.Max(longest, codes[member].Length);
        }
        return longest;
    }

    /// <summary>About what a pair of the median length takes in lanes, as measured.</summary>
    private double LaneCycles(int[] members)
    {
        const double Overhead = 20;
        double cellsPerCycle = costs.IsEditDistance ? 32 : 12;
        double length = codes[members[members.Length / 2]].Length;
        return Overhead + (length * length / cellsPerCycle);
    }

    /// <summary>
    /// The time that wavefronts take on most of a few sampled pairs, if that is less than lanes would.
    /// </summary>
    private double? WavefrontCycles(int[] firsts, int[] seconds)
    {
        const int Samples = 7;
        const int FirstCells = 2000;
        const int MostSampledCells = 12 << 20;
        const int CyclesPerCell = 5;
        using var aligner = new PairAligner(costs, work);
        int length = codes[seconds[seconds.Length / 2]].Length;
        // The second of each pair is taken some way round from the first, so that no sequence meets itself.
        const double Offset = 2.5;
        ushort[] First(int sample) => codes[firsts[(int)((long)firsts.Length * sample / Samples)]];
        ushort[] Second(int sample) => codes[seconds[(int)(seconds.Length * ((sample + Offset) % Samples) / Samples)]];
        for (
            long cells = FirstCells;
            cells * CyclesPerCell < LaneCycles(seconds) && cells <= MostSampledCells;
            cells *= 3
        )
        {
            int solved = Enumerable
                .Range(0, Samples)
                .Count(sample => aligner.CostIfSimilar(First(sample), Second(sample), cells, MaxCost) is not null);
            if (solved > Samples / 2)
            {
                return (cells * CyclesPerCell) + (length / 4.0);
            }
        }
        return null;
    }

    private void Run(int[] firsts, int[] seconds, bool triangle, PairSink sink)
    {
        if (firsts.Length == 0 || seconds.Length == 0)
        {
            return;
        }
        if (Anchored((long)firsts.Length * seconds.Length / (triangle ? 2 : 1)) is { } anchored)
        {
            RunAnchored(anchored, firsts, seconds, triangle, sink);
            return;
        }
        int longest = Math.Max(Longest(firsts), codes[seconds[0]].Length);
        bool inLanes =
            longest < LongestInLanes && seconds.Length >= FewestInLanes && WavefrontCycles(firsts, seconds) is null;
        var inner = work.Inner;
        var kernels = new LaneKernel?[work.Threads];
        var aligners = new PairAligner?[work.Threads];
        try
        {
            kernels[0] = inLanes ? LaneKernel.For(costs, longest, inner) : null;
            int lanes = kernels[0]?.Lanes ?? 1;
            work.Note(
                lanes > 1
                    ? $"Scoring {lanes} pairs at a time in {work.VectorBits}-bit vectors."
                    : "Scoring one pair at a time, by wavefronts or in a band."
            );
            // An item is a few batches, so that handing it out costs little beside it.
            int step =
                lanes * (int)Math.Clamp(CyclesPerItem / (firsts.Length * LaneCycles(seconds)), 1, MostBatchesPerItem);
            work.For(Numbers.DivideUp(seconds.Length, step), Activity, (item, worker) =>
            {
                int start = item * step;
                int end = Math.Min(seconds.Length, start + step);
                if (lanes > 1)
                {
                    RunLanes(
                        kernels[worker] ??= LaneKernel.For(costs, longest, inner)!,
                        firsts,
                        seconds,
                        start,
                        end,
                        triangle,
                        sink
                    );
                    return;
                }
                var aligner = aligners[worker] ??= new PairAligner(costs, inner);
                for (int column = start; column < end; column++)
                {
                    foreach (int first in firsts.AsSpan(triangle ? column + 1 : 0))
                    {
                        work.ThrowIfStopped();
                        sink(first, seconds[column], aligner.Cost(codes[first], codes[seconds[column]], MaxCost));
                    }
                }
            });
        }
        finally
        {
            Array.ForEach(kernels, kernel => kernel?.Dispose());
            Array.ForEach(aligners, aligner => aligner?.Dispose());
        }
    }

    private void RunAnchored(AnchoredSet anchored, int[] firsts, int[] seconds, bool triangle, PairSink sink)
    {
        work.Note("Scoring each pair only where it differs from one anchor, between cuts that are proven.");
        using var aligners = new PerWorker<AnchoredPairs>(work, () => new AnchoredPairs(anchored, work.Inner));
        work.For(seconds.Length, Activity, [MethodImpl(Jit.Hot)] (column, worker) =>
        {
            var aligner = aligners[worker];
            foreach (int first in firsts.AsSpan(triangle ? column + 1 : 0))
            {
                work.ThrowIfStopped();
                sink(first, seconds[column], aligner.Cost(first, seconds[column], MaxCost));
            }
        });
    }

    [MethodImpl(Jit.Hot)]
    private void RunLanes(
        LaneKernel kernel,
        int[] firsts,
        int[] seconds,
        int start,
        int end,
        bool triangle,
        PairSink sink
    )
    {
        Span<long> results = stackalloc long[kernel.Lanes];
        for (; start < end; start += kernel.Lanes)
        {
            var batch = seconds.AsSpan(start, Math.Min(kernel.Lanes, end - start));
            kernel.Load(codes, batch);
            for (int row = triangle ? start + 1 : 0; row < firsts.Length; row++)
            {
                work.ThrowIfStopped();
                int count = triangle ? Math.Min(batch.Length, row - start) : batch.Length;
                kernel.Run(codes[firsts[row]], results[..count]);
                for (int lane = 0; lane < count; lane++)
                {
                    sink(firsts[row], batch[lane], results[lane]);
                }
            }
        }
    }
}

/// <summary>Compares encoded sequences by content.</summary>
internal sealed class SameCodes : IEqualityComparer<ushort[]>
{
    public static SameCodes Instance { get; } = new();

    public bool Equals(ushort[]? x, ushort[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(ushort[] obj) =>
        string.GetHashCode(System.Runtime.InteropServices.MemoryMarshal.Cast<ushort, char>(obj));
}
