namespace MsaTools.Aligners.Certified.Exact;

/// <summary>The graph that every exact algorithm searches, with whole-number costs.</summary>
/// <remarks>
/// A node says how many symbols of each sequence remain, and for each pair with affine gaps which row has a gap open.
/// An edge is a column: a bit for each sequence that gives a symbol. A node packs into a few 64-bit words.
/// </remarks>
internal sealed class Lattice
{
    /// <summary>A column must fit in 32 bits.</summary>
    public const int MostRows = 30;

    /// <summary>
    /// Totals stay well below <see cref="LatticeProjection.Blocked"/>, and costs that differ give scores that differ.
    /// </summary>
    private const double WidestRange = 1e15;

    public Lattice(EncodedSet set, PairTerms terms)
    {
        Lengths = [.. set.Codes.Select(codes => codes.Length)];
        var pairs = Numbers
            .Pairs(Count)
            .Select(pair => (pair.First, pair.Second, Term: terms.Term(set, pair.First, pair.Second)))
            .ToList();
        var (unit, range) = Measure(pairs.ConvertAll(pair => pair.Term));
        Unit = unit;
        if (range > WidestRange)
        {
            throw new MsaException(
                MsaError.InvalidWeight,
                "These costs are too finely divided for exact arithmetic over sequences so long. Round them."
            );
        }
        int used = 0;

        // Fields follow each other, but none straddles two words.
        Field Place(int bits)
        {
            const int WordBits = 64;
            int start = (used % WordBits) + bits > WordBits ? Numbers.RoundUp(used, WordBits) : used;
            used = start + bits;
            return bits == 0 ? default : new Field(start / WordBits, start % WordBits, (1UL << bits) - 1);
        }
        Remaining = [.. Lengths.Select(length => Place(length == 0 ? 0 : int.Log2(length) + 1))];
        Pairs =
        [
            .. pairs.Select(pair => new LatticePair(
                pair.First,
                pair.Second,
                pair.Term,
                (long)(pair.Term.Factor / Unit),
                Place(pair.Term.Costs.IsAffine ? LatticePair.StateBits : 0)
            )),
        ];
        KeyWords = Math.Max(1, Numbers.DivideUp(used, 8 * sizeof(ulong)));
    }

    public int Count => Lengths.Length;

    public int[] Lengths { get; }

    public LatticePair[] Pairs { get; }

    /// <summary>What a cost of 1 is worth in the scheme's scale.</summary>
    public decimal Unit { get; }

    /// <summary>Where a node holds the symbols left in each sequence.</summary>
    public Field[] Remaining { get; }

    public int KeyWords { get; }

    /// <summary>Whether every cost is a whole number of one unit, and small enough.</summary>
    public static bool Fits(EncodedSet set, PairTerms terms) => RangeOf(set, terms) <= WidestRange;

    /// <summary>No alignment costs more than this, in the greatest unit that divides every pair's factor.</summary>
    public static double RangeOf(EncodedSet set, PairTerms terms) =>
        Measure([.. Numbers.Pairs(set.Count).Select(pair => terms.Term(set, pair.First, pair.Second))]).Range;

    /// <summary>The place of a pair in <see cref="Pairs"/>. The first row must be the earlier.</summary>
    public int IndexOf(int first, int second) => Numbers.PairIndex(first, second, Count);

    /// <summary>The words of the node from which every path starts.</summary>
    public ulong[] StartNode(long total)
    {
        var words = new ulong[Node.HeadWords + KeyWords];
        words[0] = (ulong)total;
        for (int row = 0; row < Count; row++)
        {
            words[Node.HeadWords + Remaining[row].Word] |= (ulong)Lengths[row] << Remaining[row].Shift;
        }
        return words;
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

    /// <summary>
    /// The greatest unit of which every pair's costs are multiples, and how many of it a path can cost at most.
    /// </summary>
    private static (decimal Unit, double Range) Measure(List<PairTerm> terms)
    {
        decimal unit = terms.Select(term => term.Factor).Aggregate(0m, Numbers.Gcd) is > 0 and var common ? common : 1;
        double Widest(PairTerm term) =>
            (double)term.Factor
            / (double)unit
            * Math.Max(1, term.Costs.LargestStep)
            * (term.First.Length + term.Second.Length + 2);
        return (unit, terms.Sum(Widest));
    }
}

/// <summary>Where a value lies in a packed node.</summary>
internal readonly record struct Field(int Word, int Shift, ulong Mask)
{
    [MethodImpl(Jit.Inline)]
    public unsafe int Read(ulong* key) => (int)((key[Word] >> Shift) & Mask);
}
