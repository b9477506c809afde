namespace MsaTools.Aligners.Certified.Exact;

/// <summary>One pair's weighted costs, by the number of symbols that remain in its two sequences.</summary>
internal sealed class LatticePair(int first, int second, PairTerm term, long factor, Field state)
{
    /// <summary>Gap states, which are also the pair's bits in the column that causes them.</summary>
    public const int NoGap = 0;
    public const int FirstAlone = 1;
    public const int SecondAlone = 2;
    public const int StateBits = 2;

    private const int Both = FirstAlone | SecondAlone;

    public int First { get; } = first;

    public int Second { get; } = second;

    public ushort[] FirstCodes { get; } = term.First;

    public ushort[] SecondCodes { get; } = term.Second;

    public CostTable Costs { get; } = term.Costs;

    public long Factor { get; } = factor;

    public Field State { get; } = state;

    /// <summary>No column costs further from zero than this.</summary>
    public double LargestStep => (double)Factor * Costs.LargestStep;

    /// <summary>Likewise for a path through a table, which may run a few blocks past the end.</summary>
    public double LargestCost => LargestStep * (FirstCodes.Length + SecondCodes.Length + (4 * ProjectionRegion.Block));

    /// <summary>The state after a column. Two gaps leave a natural gap open, and end a quasi-natural one.</summary>
    [MethodImpl(Jit.Inline)]
    public int Next(int state, int bits) =>
        !Costs.IsAffine || bits == Both ? NoGap
        : bits != 0 ? bits
        : Costs.IsQuasiNatural ? NoGap
        : state;

    [MethodImpl(Jit.Inline)]
    public long Match(int firstLeft, int secondLeft) =>
        firstLeft == 0 || secondLeft == 0 ? 0 : Factor * Costs[FirstCodes[^firstLeft], SecondCodes[^secondLeft]];

    /// <summary>A symbol of the first sequence against a gap in the second.</summary>
    [MethodImpl(Jit.Inline)]
    public long GapInSecond(int secondLeft, int state) =>
        Gap(secondLeft == 0 || secondLeft == SecondCodes.Length, state != FirstAlone);

    [MethodImpl(Jit.Inline)]
    public long GapInFirst(int firstLeft, int state) =>
        Gap(firstLeft == 0 || firstLeft == FirstCodes.Length, state != SecondAlone);

    [MethodImpl(Jit.Inline)]
    public PairMoves Moves(int firstLeft, int secondLeft, int state, int share) =>
        new(
            share * GapInSecond(secondLeft, state),
            share * GapInFirst(firstLeft, state),
            share * Match(firstLeft, secondLeft)
        );

    /// <summary>The same pair read from the other end, whose suffix costs are this one's prefix costs.</summary>
    public LatticePair Reversed() =>
        new(
            First,
            Second,
            term with
            {
                First = [.. Enumerable.Reverse(FirstCodes)],
                Second = [.. Enumerable.Reverse(SecondCodes)],
            },
            Factor,
            State
        );

    [MethodImpl(Jit.Inline)]
    private long Gap(bool atEnd, bool opens) =>
        Factor
        * (atEnd ? Costs.EndExtend + (opens ? (long)Costs.EndOpen : 0) : Costs.Extend + (opens ? (long)Costs.Open : 0));
}
