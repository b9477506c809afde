namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>Two rows of a <see cref="PairSum"/>. Their cost counts <paramref name="Weight"/> times.</summary>
internal readonly record struct RowPair(ushort[] First, ushort[] Second, CostTable Costs, long Weight, CutEnds Cuts)
{
    /// <summary>The price of a gap in the first row, after so many of its symbols.</summary>
    [MethodImpl(Jit.Inline)]
    public (long Open, long Extend) GapInFirst(int slot) => Gap(Cuts.IsEnd(slot, First.Length));

    [MethodImpl(Jit.Inline)]
    public (long Open, long Extend) GapInSecond(int slot) => Gap(Cuts.IsEnd(slot, Second.Length));

    public long Cost(Gaps first, Gaps second) => SumOfPairs.PairCost(First, first, Second, second, Costs, null, Cuts);

    [MethodImpl(Jit.Inline)]
    private (long, long) Gap(bool atEnd) => atEnd ? (Costs.EndOpen, Costs.EndExtend) : (Costs.Open, Costs.Extend);
}
