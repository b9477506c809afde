namespace MsaTools.Aligners.Certified.Ancestry;

/// <summary>
/// The string of least summed cost to a few short ones, under linear gaps (Gusfield, theorem 14.7.3).
/// </summary>
/// <remarks>
/// That string is the consensus of the best alignment by consensus error, so with a cell for each choice of prefixes:
///   best(cell) = min over the non-empty sets of rows that give a symbol
///                of best(cell − those) + that column's least cost
/// O(cells × 2^k × symbols × k) time, and a move and a cost for each cell.
/// </remarks>
internal sealed class MedianTable(ushort[][] codes, AncestorAlphabet alphabet)
{
    private const int MostRows = 12;

    /// <summary>For each row, how far apart two cells are that differ by one of its symbols.</summary>
    private readonly int[] _strides =
    [
        .. codes.Select((_, row) => codes.Take(row).Aggregate(1, (cells, own) => cells * (own.Length + 1))),
    ];
    private readonly ushort[] _candidates = alphabet.Candidates(codes.SelectMany(own => own));

    /// <summary>The steps that it takes; infinite where it does not apply.</summary>
    public static double Steps(ushort[][] codes, AncestorAlphabet alphabet) =>
        codes.Length > MostRows || !AncestorAlphabet.IsLinear(alphabet.Scheme)
            ? double.PositiveInfinity
            : codes.Aggregate(1.0, (moves, own) => moves * 2 * (own.Length + 1))
                * codes.Length
                * alphabet.Candidates(codes.SelectMany(own => own)).Length;

    [MethodImpl(Jit.Hot)]
    public ushort[] Solve(Work work)
    {
        int cells = _strides[^1] * (codes[^1].Length + 1);
        var best = new long[cells];
        var moves = new ushort[cells];
        var last = new ushort[codes.Length];
        for (int cell = 1; cell < cells; cell++)
        {
            work.ThrowIfStopped();
            int open = LastSymbols(cell, last);
            best[cell] = long.MaxValue;

            // Every non-empty subset of the rows that have a symbol left.
            for (int move = open; move > 0; move = (move - 1) & open)
            {
                long cost = best[Before(cell, move)] + Cheapest(last, move).Cost;
                if (cost < best[cell])
                {
                    best[cell] = cost;
                    moves[cell] = (ushort)move;
                }
            }
        }
        var median = new List<ushort>();
        for (int cell = cells - 1; cell > 0; cell = Before(cell, moves[cell]))
        {
            LastSymbols(cell, last);
            median.Add(Cheapest(last, moves[cell]).Cell);
        }
        return [.. Enumerable.Reverse(median).Where(cell => cell != alphabet.Gap)];
    }

    /// <summary>Writes the last symbol of each prefix, and returns a bit for each row whose prefix has one.</summary>
    [MethodImpl(Jit.Inline)]
    private int LastSymbols(int cell, ushort[] last)
    {
        int open = 0;
        for (int row = 0; row < codes.Length; row++)
        {
            int length = cell / _strides[row] % (codes[row].Length + 1);
            if (length > 0)
            {
                last[row] = codes[row][length - 1];
                open |= 1 << row;
            }
        }
        return open;
    }

    [MethodImpl(Jit.Inline)]
    private int Before(int cell, int move)
    {
        for (; move != 0; move &= move - 1)
        {
            cell -= _strides[int.TrailingZeroCount(move)];
        }
        return cell;
    }

    [MethodImpl(Jit.Hot)]
    private (long Cost, ushort Cell) Cheapest(ushort[] last, int move)
    {
        (long Cost, ushort Cell) best = (long.MaxValue, 0);
        foreach (ushort candidate in _candidates)
        {
            long cost = 0;
            for (int row = 0; row < last.Length; row++)
            {
                cost += alphabet.Cost(candidate, ((move >> row) & 1) == 0 ? alphabet.Gap : last[row]);
            }
            best = cost < best.Cost ? (cost, candidate) : best;
        }
        return best;
    }
}
