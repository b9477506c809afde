using MsaTools.Comparison.Pairwise;
using Word = MsaTools.Foundation.Simd.V1<uint>;

namespace MsaTools.Comparison.Anchoring;

/// <summary>Long, related sequences, each as its differences from one anchor.</summary>
/// <remarks>
/// Two of them have a path through the anchor. Another path must align the anchor with itself off its diagonal, which
/// costs a known amount in each block: that block's credit. Where the credit outweighs the differences nearby, some
/// optimal path is the anchor's, and the pair may be cut. See the lemma on anchors in docs/certificates.md.
/// </remarks>
internal sealed class AnchoredSet
{
    public const int Block = 32;

    /// <summary>Shorter sequences are quicker in lanes, and fewer pairs do not repay the anchor.</summary>
    private const int Shortest = 2000;
    private const int FewestPairs = 10;
    private const int MostSymbols = 32;
    private const int Samples = 15;

    /// <summary>A rarer symbol, such as a lone N, is replaced in the anchor.</summary>
    private const double LeastShare = 0.02;

    /// <summary>With more edits for each symbol, the anchor bounds a cost no better than the lengths do.</summary>
    private const double MostEdits = 0.45;

    /// <summary>With more changes for each symbol, no credit could outweigh them.</summary>
    private const double MostEditsForCuts = 0.05;

    /// <summary>
    /// So far off the diagonal may be searched for each pair, at a small share of the time it would take.
    /// </summary>
    private const int ReachPerPair = 10;
    private const int ReachPerWeightedPair = 200;

    /// <summary>In edits. A cut is placed to within one block's credit, so a cap keeps that loss small.</summary>
    private const int MostCredit = 12;

    private readonly long[] _credits;

    private AnchoredSet(
        ushort[][] codes,
        CostTable costs,
        ushort[] anchor,
        Penalties penalties,
        Variant[][] variants,
        long pairs,
        Work work
    )
    {
        (Codes, Costs, Length, Variants) = (codes, costs, anchor.Length, variants);
        Weights = Array.ConvertAll(variants, own => own.Sum(variant => variant.Weight));
        (LeastEdit, MostFloor) = (penalties.Least, penalties.Floor.Max());
        int blocks = Numbers.DivideUp(anchor.Length, Block);
        double changes = Median(
            variants.Select(own => own.Sum(variant => Math.Min(Block / 4, variant.Edits - variant.Foreign)))
        );
        long affordable = pairs * (costs.IsEditDistance ? ReachPerPair : ReachPerWeightedPair);
        int reach =
            changes > MostEditsForCuts * Length
                ? 0
                : (int)Math.Min(Math.Min(affordable, Length), (Weights.Max() / LeastEdit) + 1);
        MostWeight = reach == Length ? long.MaxValue : 2 * reach * LeastEdit;
        _credits = new long[blocks + 1];
        int[] edits = work.Map(reach == 0 ? 0 : anchor.Length / Block, null, block =>
            OffDiagonal(anchor, block, reach)
        );
        for (int block = 0; block < blocks; block++)
        {
            _credits[block + 1] =
                _credits[block] + (block < edits.Length ? LeastEdit * Math.Min(MostCredit, edits[block]) : 0);
        }

        // Measured: a variant, a row of tiles near one, and the tiles or cells of the band.
        double distance = 2 * variants.Average(own => own.Sum(variant => variant.Edits));
        double rows = reach == 0 ? Length : Math.Min(Length, 6 * distance);
        CyclesPerPair =
            (200 * variants.Average(own => own.Length)) + (rows * (20 + (distance / (costs.IsEditDistance ? 40 : 1))));
    }

    public ushort[][] Codes { get; }

    public CostTable Costs { get; }

    /// <summary>The anchor's.</summary>
    public int Length { get; }

    public Variant[][] Variants { get; }

    /// <summary>Of all of each sequence's variants.</summary>
    public long[] Weights { get; }

    /// <summary>A pair that weighs more might gain by straying further than the credits have looked.</summary>
    public long MostWeight { get; }

    /// <summary>The least penalty of an edit, which is the unit of credit.</summary>
    public long LeastEdit { get; }

    /// <summary>The most that a foreign symbol is spared by meeting another.</summary>
    public long MostFloor { get; }

    public long MostOfBlock => MostCredit * LeastEdit;

    public double CyclesPerPair { get; }

    /// <summary>Null where an anchor would not pay for so many pairs, or the costs allow no cuts.</summary>
    public static AnchoredSet? Of(ushort[][] codes, CostTable costs, long pairs, Work work, int shortest = Shortest)
    {
        if (pairs < Math.Max(FewestPairs, codes.Length / 2) || costs.Size > MostSymbols)
        {
            return null;
        }
        ushort[][] sample =
        [
            .. Numbers.Range(Samples).Select(own => codes[(long)own * codes.Length / Samples]).Distinct(),
        ];
        if (Median(sample.Select(own => own.Length)) < shortest)
        {
            return null;
        }
        var (anchor, isInAnchor) = AnchorOf(sample, costs.Size);
        if (Penalties.Of(costs, isInAnchor) is not { } penalties)
        {
            return null;
        }
        Variant[] Of(ushort[] own) => new Variants(anchor, isInAnchor, penalties).Of(own);
        int Edits(ushort[] own) => Of(own).Sum(variant => variant.Edits - variant.Foreign);
        if (Median(sample.Select(Edits)) > MostEdits * anchor.Length)
        {
            return null;
        }
        var variants = work.Map(codes.Length, "Aligning with an anchor", row => Of(codes[row]));
        return new AnchoredSet(codes, costs, anchor, penalties, variants, pairs, work);
    }

    /// <summary>Of the blocks from one up to another.</summary>
    [MethodImpl(Jit.Inline)]
    public long Credit(int from, int to) => _credits[to] - _credits[from];

    private static int Median(IEnumerable<int> values) =>
        values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;

    /// <summary>The sequence with the most runs, which is long and has no runs of N.</summary>
    private static (ushort[] Anchor, bool[] IsInAnchor) AnchorOf(ushort[][] sample, int symbols)
    {
        [MethodImpl(Jit.Hot)]
        static int Runs(ushort[] codes)
        {
            int runs = Math.Min(1, codes.Length);
            for (int place = 1; place < codes.Length; place++)
            {
                runs += codes[place] == codes[place - 1] ? 0 : 1;
            }
            return runs;
        }
        ushort[] anchor = [.. sample.MaxBy(Runs)!];
        int[] counts = [.. Numbers.Range(symbols).Select(code => anchor.AsSpan().Count((ushort)code))];
        bool[] isCommon = Array.ConvertAll(counts, count => count >= LeastShare * anchor.Length);
        foreach (int rare in Numbers.Range(symbols).Where(code => !isCommon[code]))
        {
            anchor.AsSpan().Replace((ushort)rare, (ushort)Array.IndexOf(counts, counts.Max()));
        }
        return (anchor, isCommon);
    }

    /// <summary>The fewest edits that fit a block into the anchor nearby, if no symbol may match itself.</summary>
    [MethodImpl(Jit.Hot)]
    private static int OffDiagonal(ushort[] anchor, int block, int reach)
    {
        int start = block * Block;
        Span<uint> places = stackalloc uint[MostSymbols];
        places.Clear();
        for (int place = 0; place < Block; place++)
        {
            places[anchor[start + place]] |= 1u << place;
        }
        Word rises = new(uint.MaxValue);
        Word falls = new(0);
        int least = Block;
        int end = (int)Math.Min(anchor.Length, (long)start + Block + reach);
        for (int place = Math.Max(0, start - reach), edits = Block; place < end; place++)
        {
            uint itself = (uint)(place - start) < Block ? 1u << (place - start) : 0;
            Word rise = new(0);
            Word fall = new(0);
            Myers.Step<Word, uint>(new Word(places[anchor[place]] & ~itself), ref rises, ref falls, ref rise, ref fall);
            edits += (int)(rise.Value - fall.Value);
            least = Math.Min(least, edits);
        }
        return least;
    }
}
