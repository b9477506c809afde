using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Pairwise;

/// <summary>Edit distance of one pair over a small alphabet, with a tile of 32 × 32 cells in each lane.</summary>
/// <remarks>
/// The tiles of an anti-diagonal do not depend on each other. A tile at either end of one is left out if no path within
/// the limit can enter it, so the band narrows as the cost grows (Ukkonen). An edge with no tile beside it is taken to
/// rise all along, which is the cost of a real path. One instance serves one thread.
/// </remarks>
internal sealed unsafe class MyersTiles(Work work)
{
    public const int Side = 32;

    /// <summary>Codes are compared a bit at a time, in so many planes of bits.</summary>
    private const int Planes = 4;
    public const int MostSymbols = 1 << Planes;

    /// <summary>Room for a last vector that reaches past the last tile.</summary>
    private const int Padding = 16;

    /// <summary>
    /// The planes of the symbols, then the rises and the falls along the edge, and for columns the costs.
    /// </summary>
    private const int Rises = Planes;
    private const int Falls = Planes + 1;
    private const int Costs = Planes + 2;
    private const int Arrays = Planes + 3;

    private const int TilesBetweenChecks = 256;

    private uint[] _memory = [];

    /// <summary>How many tiles have been filled.</summary>
    public long Filled { get; private set; }

    public static bool Suits(CostTable costs) => costs.IsEditDistance && costs.Size <= MostSymbols;

    /// <summary>The distance, or more than <paramref name="most"/>, by limits that double.</summary>
    public int Search(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second, long most, long guess = 0)
    {
        const int FirstMargin = 256;
        int forced = Math.Abs(first.Length - second.Length);
        most = Math.Clamp(most, 0, Math.Max(first.Length, second.Length));
        for (long margin = Math.Max(FirstMargin, guess - forced); ; margin *= 2)
        {
            int limit = (int)Math.Min(most, forced + margin);
            int cost = Within(first, second, limit);
            if (cost <= limit || limit == most)
            {
                return cost;
            }
        }
    }

    /// <summary>The distance, or some number above the limit if it is.</summary>
    public int Within(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second, int limit, TileTrace? trace = null) =>
        first.IsEmpty || second.IsEmpty ? first.Length + second.Length
        : work.VectorBits == 512 && limit > Side * Side ? Within<V512<uint>>(first, second, limit, trace)
        : work.VectorBits >= 256 ? Within<V256<uint>>(first, second, limit, trace)
        : Within<V128<uint>>(first, second, limit, trace);

    /// <summary>Writes the bits of each tile's symbols, one word a plane. Symbols past the end are 0.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Slice(ReadOnlySpan<ushort> codes, int tiles, uint* words, nint step, nint stride)
    {
        Span<ushort> last = stackalloc ushort[Side];
        for (int tile = 0; tile < tiles; tile++, words += step)
        {
            scoped var own = codes[Math.Min(codes.Length, tile * Side)..];
            if (own.Length < Side)
            {
                last.Clear();
                own.CopyTo(last);
                own = last;
            }
            var parts = MemoryMarshal.Cast<ushort, Vector128<ushort>>(own[..Side]);
            var low = Vector128.Narrow(parts[0], parts[1]).AsUInt16();
            var high = Vector128.Narrow(parts[2], parts[3]).AsUInt16();
            for (int plane = 0; plane < Planes; plane++)
            {
                words[plane * stride] =
                    (low << (7 - plane)).AsByte().ExtractMostSignificantBits()
                    | ((high << (7 - plane)).AsByte().ExtractMostSignificantBits() << (Side / 2));
            }
        }
    }

    /// <summary>All ones in the lanes whose lowest bit is clear; the word then moves on to its next bit.</summary>
    [MethodImpl(Jit.Inline)]
    private static TVector NextClear<TVector>(ref TVector bits, TVector one)
        where TVector : unmanaged, IVector<TVector, uint>
    {
        TVector mask = (bits & one) - one;
        bits >>>= 1;
        return mask;
    }

    /// <summary>
    /// Fills one or two vectors of tiles. Two keep the processor busy while each waits for its last row.
    /// </summary>
    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private static void Fill<TVector>(uint* row, uint* column, nint stride, bool isDouble)
        where TVector : unmanaged, IVector<TVector, uint>
    {
        TVector* matches = stackalloc TVector[2 * Side];
        Compare(row, column, stride, matches);
        if (isDouble)
        {
            Compare(row + TVector.Count, column + TVector.Count, stride, matches + Side);
            var first = new Edges<TVector>(row, column, stride);
            var second = new Edges<TVector>(row + TVector.Count, column + TVector.Count, stride);
            for (int step = 0; step < Side; step++)
            {
                first.Step(matches[step]);
                second.Step(matches[Side + step]);
            }
            first.Store(row, column, stride);
            second.Store(row + TVector.Count, column + TVector.Count, stride);
            return;
        }
        var only = new Edges<TVector>(row, column, stride);
        for (int step = 0; step < Side; step++)
        {
            only.Step(matches[step]);
        }
        only.Store(row, column, stride);
    }

    /// <summary>For each row of the tiles, the columns that have its symbol.</summary>
    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private static void Compare<TVector>(uint* row, uint* column, nint stride, TVector* matches)
        where TVector : unmanaged, IVector<TVector, uint>
    {
        ComparePlanes(row, column, stride, matches, isFirst: true);
        row += 2 * stride;
        column += 2 * stride;

        // Most stretches of DNA have only the first four codes.
        TVector rare =
            TVector.Load(row) | TVector.Load(row + stride) | TVector.Load(column) | TVector.Load(column + stride);
        if (TVector.Greater(rare, default) != 0)
        {
            ComparePlanes(row, column, stride, matches, isFirst: false);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void ComparePlanes<TVector>(uint* row, uint* column, nint stride, TVector* matches, bool isFirst)
        where TVector : unmanaged, IVector<TVector, uint>
    {
        TVector one = TVector.Create(1);
        TVector low = TVector.Load(row);
        TVector high = TVector.Load(row + stride);
        TVector lowColumns = TVector.Load(column);
        TVector highColumns = TVector.Load(column + stride);
        for (int step = 0; step < Side; step++)
        {
            TVector same = (NextClear(ref low, one) ^ lowColumns) & (NextClear(ref high, one) ^ highColumns);
            matches[step] = isFirst ? same : same & matches[step];
        }
    }

    [MethodImpl(Jit.Inline)]
    private static int Change(uint* edge, nint stride) =>
        BitOperations.PopCount(edge[Rises * stride]) - BitOperations.PopCount(edge[Falls * stride]);

    [MethodImpl(Jit.Inline)]
    private static void Rise(uint* edge, nint stride) =>
        (edge[Rises * stride], edge[Falls * stride]) = (uint.MaxValue, 0);

    [MethodImpl(Jit.Hot)]
    private int Within<TVector>(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second, int limit, TileTrace? trace)
        where TVector : unmanaged, IVector<TVector, uint>
    {
        // The same symbols after both sequences change no distance, and fill the last row of tiles.
        int rowTiles = Numbers.DivideUp(first.Length, Side);
        int goal = second.Length - first.Length;
        int width = (rowTiles * Side) + goal;
        int columnTiles = Numbers.DivideUp(width, Side);
        nint stride = Math.Max(rowTiles, columnTiles) + Padding;
        if (_memory.Length < 2 * Arrays * stride)
        {
            _memory = new uint[2 * Arrays * stride];
        }
        fixed (uint* columns = _memory)
        {
            // Rows run backwards, so that an anti-diagonal reads both in one direction.
            uint* topRow = columns + (Arrays * stride) + rowTiles - 1;
            int* costs = (int*)columns + (Costs * stride);
            Slice(first, rowTiles, topRow, -1, stride);
            Slice(second, columnTiles, columns, 1, stride);
            Rise(topRow, stride);
            Rise(columns, stride);
            costs[0] = Side;

            // The tiles from column low to column high, where row and column add up to the sum.
            for (int sum = 0, low = 0, high = 0; low <= high; sum++)
            {
                uint* rows = topRow - sum;
                trace?.StartDiagonal(low);
                for (int tile = low; trace is not null && tile <= high; tile++)
                {
                    uint* top = columns + tile;
                    trace.Add(
                        top[Rises * stride],
                        top[Falls * stride],
                        rows[tile + (Rises * stride)],
                        rows[tile + (Falls * stride)]
                    );
                }
                for (int tile = low; tile <= high; tile += 2 * TVector.Count)
                {
                    Fill<TVector>(rows + tile, columns + tile, stride, isDouble: tile + TVector.Count <= high);
                }
                for (int tile = low; tile <= high; tile++)
                {
                    costs[tile] += Change(rows + tile, stride);
                }
                Filled += high - low + 1;
                if (sum == rowTiles + columnTiles - 2)
                {
                    uint past = (uint)(ulong.MaxValue << (width - (high * Side)));
                    return costs[high]
                        - BitOperations.PopCount(columns[(Rises * stride) + high] & past)
                        + BitOperations.PopCount(columns[(Falls * stride) + high] & past);
                }
                if (sum % TilesBetweenChecks == 0)
                {
                    work.ThrowIfStopped();
                }

                // Along an edge the cost falls by at most one a cell, and the way to the goal's diagonal is yet to pay.
                int lowLeft = goal - ((2 * low) - sum) * Side;
                int highLeft = goal - ((2 * high) - sum) * Side;
                bool goesDown = sum - low + 1 < rowTiles && costs[low] - Side + Math.Abs(lowLeft + Side) <= limit;
                bool goesRight = high + 1 < columnTiles && costs[high] - Side + Math.Abs(highLeft - Side) <= limit;
                if (goesRight)
                {
                    costs[high + 1] = costs[high] - Change(rows + high, stride) + Side;
                    Rise(columns + ++high, stride);
                }
                if (goesDown)
                {
                    Rise(rows + low - 1, stride);
                }
                else
                {
                    low++;
                }
            }
        }
        return limit + 1;
    }

    /// <summary>
    /// The steps along the top and down the left of some tiles. The top row's step is in the highest bit.
    /// </summary>
    [method: MethodImpl(Jit.Inline)]
    private struct Edges<TVector>(uint* row, uint* column, nint stride)
        where TVector : unmanaged, IVector<TVector, uint>
    {
        private TVector _rises = TVector.Load(column + (Rises * stride));
        private TVector _falls = TVector.Load(column + (Falls * stride));
        private TVector _risesDown = TVector.Load(row + (Rises * stride));
        private TVector _fallsDown = TVector.Load(row + (Falls * stride));

        [MethodImpl(Jit.Inline)]
        public void Step(TVector matches)
        {
            TVector riseCarry = _risesDown >>> (Side - 1);
            TVector fallCarry = _fallsDown >>> (Side - 1);
            Myers.Step<TVector, uint>(matches, ref _rises, ref _falls, ref riseCarry, ref fallCarry);
            _risesDown = (_risesDown + _risesDown) | riseCarry;
            _fallsDown = (_fallsDown + _fallsDown) | fallCarry;
        }

        [MethodImpl(Jit.Inline)]
        public readonly void Store(uint* row, uint* column, nint stride)
        {
            TVector.Store(column + (Rises * stride), _rises);
            TVector.Store(column + (Falls * stride), _falls);
            TVector.Store(row + (Rises * stride), _risesDown);
            TVector.Store(row + (Falls * stride), _fallsDown);
        }
    }
}
