namespace MsaTools.Exact;

/// <summary>The graph that every exact algorithm searches, with whole-number costs.</summary>
/// <remarks>
/// A node says how many symbols of each sequence remain, and for each pair with affine gaps which row has a gap open.
/// An edge is a column: a bit for each sequence that gives a symbol. A node packs into a few 64-bit words.
/// </remarks>
internal sealed class Lattice
{
    /// <summary>A column must fit in 32 bits.</summary>
    public const int MostRows = 30;

    /// <summary>Totals stay well below <see cref="Face.Blocked"/>, and costs that differ give scores that differ.</summary>
    private const double WidestRange = 1e15;

    public Lattice(EncodedSet set, PairTerms terms)
    {
        Lengths = [.. set.Codes.Select(codes => codes.Length)];
        var pairs = Numbers
            .Pairs(Count)
            .Select(pair => (pair.First, pair.Second, Term: terms.Term(set, pair.First, pair.Second)))
            .ToList();
        (Unit, Range) = Measure(pairs.ConvertAll(pair => pair.Term));
        if (Range > WidestRange)
        {
            throw new MsaException(
                MsaError.InvalidWeight,
                "These costs are too finely divided for exact arithmetic over sequences so long. Round them."
            );
        }
        int used = 0;
        Field Place(int bits)
        {
            used = (used % 64) + bits > 64 ? Numbers.RoundUp(used, 64) : used;
            used += bits;
            return bits == 0 ? default : new Field((used - bits) / 64, (used - bits) % 64, (1UL << bits) - 1);
        }
        Remaining = [.. Lengths.Select(length => Place(32 - int.LeadingZeroCount(length)))];
        Pairs =
        [
            .. pairs.Select(pair => new LatticePair(
                pair.First,
                pair.Second,
                pair.Term,
                (long)(pair.Term.Factor / Unit),
                Place(pair.Term.Costs.IsAffine ? 2 : 0)
            )),
        ];
        KeyWords = Math.Max(1, Numbers.DivideUp(used, 64));
    }

    public int Count => Lengths.Length;

    public int[] Lengths { get; }

    public LatticePair[] Pairs { get; }

    /// <summary>What a cost of 1 is worth in the scheme's scale.</summary>
    public decimal Unit { get; }

    /// <summary>No path's cost is further from zero than this.</summary>
    public double Range { get; }

    public Field[] Remaining { get; }

    public int KeyWords { get; }

    /// <summary>Whether every cost is a whole number of one unit, and small enough.</summary>
    public static bool Fits(EncodedSet set, PairTerms terms) =>
        Measure([.. Numbers.Pairs(set.Count).Select(pair => terms.Term(set, pair.First, pair.Second))]).Range
        <= WidestRange;

    public LatticePair Pair(int first, int second) =>
        Pairs[(first * ((2 * Count) - first - 1) / 2) + second - first - 1];

    public ulong[] StartKey()
    {
        var key = new ulong[KeyWords];
        for (int row = 0; row < Count; row++)
        {
            key[Remaining[row].Word] |= (ulong)Lengths[row] << Remaining[row].Shift;
        }
        return key;
    }

    public Layout ToLayout(IReadOnlyList<uint> columns) =>
        Layout.FromColumns(
            [
                .. Enumerable
                    .Range(0, Count)
                    .Select(row =>
                        Enumerable
                            .Range(0, columns.Count)
                            .Where(column => ((columns[column] >> row) & 1) != 0)
                            .ToArray()
                    ),
            ],
            columns.Count
        );

    private static (decimal Unit, double Range) Measure(List<PairTerm> terms)
    {
        decimal unit = terms.Select(term => term.Factor).Aggregate(0m, CommonMeasure) is > 0 and var common
            ? common
            : 1;
        double Widest(PairTerm term) =>
            (double)term.Factor
            / (double)unit
            * Math.Max(1, term.Costs.LargestStep)
            * (term.First.Length + term.Second.Length + 2);
        return (unit, terms.Sum(Widest));
    }

    private static decimal CommonMeasure(decimal a, decimal b) => b == 0 ? a : CommonMeasure(b, a % b);
}

/// <summary>Where a value lies in a packed node.</summary>
internal readonly record struct Field(int Word, int Shift, ulong Mask)
{
    [MethodImpl(Jit.Inline)]
    public unsafe int Read(ulong* key) => (int)((key[Word] >> Shift) & Mask);
}

/// <summary>One pair's weighted costs, by the number of symbols that remain in its two sequences.</summary>
internal sealed class LatticePair(int first, int second, PairTerm term, long factor, Field state)
{
    /// <summary>Gap states, which are also the pair's bits in the column that causes them.</summary>
    public const int NoGap = 0,
        FirstAlone = 1,
        SecondAlone = 2;

    public int First { get; } = first;

    public int Second { get; } = second;

    public ushort[] FirstCodes { get; } = term.First;

    public ushort[] SecondCodes { get; } = term.Second;

    public CostTable Costs { get; } = term.Costs;

    public long Factor { get; } = factor;

    public Field State { get; } = state;

    /// <summary>The state after a column. Two gaps leave a natural gap open, and end a quasi-natural one.</summary>
    [MethodImpl(Jit.Inline)]
    public int Next(int state, int bits) =>
        !Costs.IsAffine || bits == 3 ? NoGap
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
