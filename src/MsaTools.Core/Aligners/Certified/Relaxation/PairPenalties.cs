namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>A penalty for one residue of a pair standing in an earlier column than one of the other row.</summary>
/// <param name="First">The residue of the first row.</param>
/// <param name="Second">The residue of the second row.</param>
/// <param name="IsFirstEarlier">Which of them must be the earlier for the amount to be due.</param>
/// <param name="Amount">In fine parts; a reward if it is negative.</param>
internal readonly record struct OrderPenalty(int First, int Second, bool IsFirstEarlier, long Amount)
{
    /// <summary>The last place of the first residue before the order changes.</summary>
    public int Threshold => IsFirstEarlier ? Places.Before(Second) : Places.With(Second);

    /// <summary>The same penalty for the rows in the other order.</summary>
    public OrderPenalty Transposed => new(Second, First, !IsFirstEarlier, Amount);
}

/// <summary>
/// What one residue of a pair's first row pays for its place. Places beyond the listed ones pay as the nearest does.
/// </summary>
internal readonly record struct ResiduePenalty(int Residue, int FirstPlace, long[] Amounts, long Least)
{
    [MethodImpl(Jit.Inline)]
    public long At(int place) => Amounts[Math.Clamp(place - FirstPlace, 0, Amounts.Length - 1)];

    /// <summary>The penalty once so many residues come before the stretch in each row.</summary>
    public ResiduePenalty Shifted(int first, int second) =>
        this with
        {
            Residue = Residue + first,
            FirstPlace = FirstPlace + Places.Before(second),
        };
}

internal static class PairPenalties
{
    /// <summary>Sums penalties by residue of the first row, in rising order. It sorts them in place.</summary>
    [MethodImpl(Jit.Hot)]
    public static ResiduePenalty[] ByResidue(Span<OrderPenalty> penalties)
    {
        var residues = new int[penalties.Length];
        for (int i = 0; i < residues.Length; i++)
        {
            residues[i] = penalties[i].First;
        }
        residues.AsSpan().Sort(penalties);
        List<ResiduePenalty> sums = [];
        for (int start = 0, end = 0; start < residues.Length; start = end)
        {
            while (end < residues.Length && residues[end] == residues[start])
            {
                end++;
            }
            sums.Add(Sum(penalties[start..end]));
        }
        return [.. sums];
    }

    /// <summary>What a path pays, given the place of each residue of the first row.</summary>
    [MethodImpl(Jit.Hot)]
    public static long Paid(ReadOnlySpan<ResiduePenalty> penalties, int[] places)
    {
        long paid = 0;
        foreach (var penalty in penalties)
        {
            paid += penalty.At(places[penalty.Residue]);
        }
        return paid;
    }

    [MethodImpl(Jit.Hot)]
    private static ResiduePenalty Sum(ReadOnlySpan<OrderPenalty> penalties)
    {
        int low = int.MaxValue;
        int high = 0;
        foreach (var penalty in penalties)
        {
            low = Math.Min(low, penalty.Threshold);
            high = Math.Max(high, penalty.Threshold + 1);
        }

        // First the change from each place to the next, and then their running sum.
        var amounts = new long[high - low + 1];
        foreach (var penalty in penalties)
        {
            amounts[0] += penalty.IsFirstEarlier ? penalty.Amount : 0;
            amounts[penalty.Threshold + 1 - low] += penalty.IsFirstEarlier ? -penalty.Amount : penalty.Amount;
        }
        long least = amounts[0];
        for (int place = 1; place < amounts.Length; place++)
        {
            amounts[place] += amounts[place - 1];
            least = Math.Min(least, amounts[place]);
        }
        return new ResiduePenalty(penalties[0].First, low, amounts, least);
    }
}
