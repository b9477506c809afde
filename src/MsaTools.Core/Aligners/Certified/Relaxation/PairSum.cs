namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>
/// A sum of pairs to minimise, in whole numbers: a cost of 1 is worth <paramref name="Unit"/> in the scheme's scale.
/// </summary>
/// <param name="Set">The rows, which may be stretches of longer ones.</param>
/// <param name="Terms">Their weights and schemes.</param>
/// <param name="Unit">It divides every pair's factor.</param>
/// <param name="Fine">Penalties are whole numbers of parts, of which a pair's cost of 1 has this many.</param>
/// <param name="Cuts">Where the rows were cut.</param>
internal sealed record PairSum(EncodedSet Set, PairTerms Terms, decimal Unit, long Fine, CutEnds Cuts)
{
    private const int MostFineBits = 28;

    /// <summary>A path's cost in fine parts has at most so many bits, which leaves room for the penalties.</summary>
    private const int PathBits = 52;

    public int Count => Set.Count;

    /// <summary>Whether all pairs have one scheme, and weights that are products of their rows' weights.</summary>
    public bool IsUniform => Terms.PairSchemes is null && !Terms.HasPairWeights && Set.Costs.IsSymmetric;

    /// <summary>
    /// Rows and terms with the same costs, for methods that know nothing of cuts. Null where end gaps have a price of
    /// their own on one side only.
    /// </summary>
    public (EncodedSet Set, PairTerms Terms)? Uncut { get; } =
        Cuts == default || !Schemes(Terms).Any(scheme => scheme.HasOwnEndGaps) ? (Set, Terms)
        : Cuts is { AtStart: true, AtEnd: true } && Terms.WithoutEndGaps() is var inner
            ? (new EncodedSet(Set.Sequences, inner.Scheme), inner)
        : null;

    public static PairSum Of(EncodedSet set, PairTerms terms)
    {
        var all = terms.IsPlain
            ? [new PairTerm([], [], set.Costs, set.Scheme.Unit)]
            : Numbers.Pairs(set.Count).Select(pair => terms.Term(set, pair.First, pair.Second));
        decimal unit = 0;
        long step = 1;
        foreach (var term in all)
        {
            unit = Numbers.Gcd(unit, term.Factor);
            step = Math.Max(step, term.Costs.LargestStep);
        }

        // Each symbol may take a step, and be shifted by another.
        double longestPath = 4.0 * step * (set.Codes.Max(codes => codes.Length) + 1);
        int bits = Math.Clamp(PathBits - Math.ILogB(longestPath), 0, MostFineBits);
        return new PairSum(set, terms, unit > 0 ? unit : 1, 1L << bits, default);
    }

    public RowPair Pair(int first, int second)
    {
        var term = Terms.Term(Set, first, second);
        return new RowPair(term.First, term.Second, term.Costs, (long)(term.Factor / Unit), Cuts);
    }

    public long Weight(int first, int second) => (long)(Terms.Factor(first, second) / Unit);

    /// <summary>The weights of all pairs of some rows, in rising order, summed.</summary>
    public long WeightAmong(int[] rows)
    {
        if (!IsUniform)
        {
            return Numbers.Pairs(rows.Length).Sum(pair => Weight(rows[pair.First], rows[pair.Second]));
        }
        decimal earlier = 0;
        decimal products = 0;
        foreach (int row in rows)
        {
            products += earlier * Terms.RowWeight(row);
            earlier += Terms.RowWeight(row);
        }
        return (long)(products * Set.Scheme.Unit / Unit);
    }

    public long Cost(Layout layout, Work work)
    {
        if (Uncut is var (set, terms))
        {
            return (long)(SumOfPairs.Cost(set, layout, terms, work) / Unit);
        }
        long cost = 0;
        foreach (var (first, second) in Numbers.Pairs(Count))
        {
            work.ThrowIfStopped();
            var pair = Pair(first, second);
            cost += pair.Weight * pair.Cost(layout.Rows[first], layout.Rows[second]);
        }
        return cost;
    }

    /// <summary>The least whole cost that is not below so many fine parts.</summary>
    public long RoundedUp(Int128 parts) => (long)((parts + Fine - 1) >> (int)long.Log2(Fine));

    private static IEnumerable<ScoringScheme> Schemes(PairTerms terms) =>
        [terms.Scheme, .. terms.PairSchemes?.Values ?? []];
}
