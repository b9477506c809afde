using System.Runtime.InteropServices;

namespace MsaTools.Comparison.Pairwise;

internal static class PairwiseAlignment
{
    public static Alignment Global(IReadOnlyList<Sequence> pair, ScoringScheme scheme, Work work)
    {
        if (
            pair is [var first, var second]
            && AlignAsWritten(first.Residues, second.Residues, scheme, work) is { } close
        )
        {
            return Proven(pair, scheme, close.Path, close.Cost, "Global");
        }
        var set = Encode(pair, scheme);
        using var aligner = new PairAligner(set.Costs, work);
        var (cost, path) = aligner.Align(set.Codes[0], set.Codes[1]);
        CodeClashes.Refuse(set, path);
        return Proven(pair, scheme, path, cost, "Global");
    }

    public static Alignment Local(IReadOnlyList<Sequence> pair, ScoringScheme scheme, Work work)
    {
        var set = Encode(pair, ForLocal(scheme));
        using var aligner = new PairAligner(set.Costs, work);
        var (cost, path, firstOffset, secondOffset) = aligner.AlignLocally(set.Codes[0], set.Codes[1]);
        int[] offsets = [firstOffset, secondOffset];
        Sequence[] pieces =
        [
            .. pair.Select((sequence, row) => sequence.Slice(offsets[row], path.Width - path.Rows[row].Total)),
        ];
        return Proven(pieces, set.Scheme, path, cost, "Local").Relabel((row, i) => row with { Start = offsets[i] + 1 });
    }

    /// <summary>A local alignment leaves the ends out, so its scheme has no end gaps of its own.</summary>
    public static ScoringScheme ForLocal(ScoringScheme scheme) =>
        scheme.Objective == Objective.Minimize
            ? throw new MsaException(
                MsaError.SimilarityRequired,
                "Local alignment needs a similarity: under a cost, aligning nothing is always cheapest. "
                    + "Use -Scoring BLOSUM62 or NUC.4.4, or New-ScoringScheme -Objective Maximize."
            )
            : scheme.WithoutEndGaps();

    /// <summary>
    /// The sum of every pair's optimum, which no multiple alignment can beat, as a cost in the scheme's scale.
    /// </summary>
    public static decimal SumOfOptima(EncodedSet set, PairTerms terms, Work work)
    {
        if (terms.PairSchemes is not null)
        {
            var pairs = Numbers.Pairs(set.Count).ToArray();
            return work.Map(pairs.Length, "Scoring pairs", item =>
                {
                    var term = terms.Term(set, pairs[item].First, pairs[item].Second);
                    using var aligner = new PairAligner(term.Costs, work.Inner);
                    return term.Factor * aligner.Cost(term.First, term.Second);
                })
                .Sum();
        }
        var sums = new long[set.Count];
        decimal weighted = 0;
        new ManyPairs(set.Codes, set.Costs, work).Within(Numbers.Range(set.Count), (first, second, cost) =>
        {
            if (terms.IsPlain)
            {
                Interlocked.Add(ref sums[first], cost);
                return;
            }
            lock (sums)
            {
                weighted += terms.Weight(first, second) * cost;
            }
        });
        return (weighted + sums.Sum(sum => (decimal)sum)) * set.Scheme.Unit;
    }

    /// <summary>
    /// For a long, nearly equal pair, encoding costs more than aligning. Text with no lower case can serve as its own
    /// codes.
    /// </summary>
    private static (long Cost, Layout Path)? AlignAsWritten(
        string first,
        string second,
        ScoringScheme scheme,
        Work work
    )
    {
        const int ShortestWorthTrying = 1000;
        static bool IsOwnCode(string text) =>
            text.Length >= ShortestWorthTrying && !text.AsSpan().ContainsAnyExceptInRange('\0', 'Z');
        if (
            scheme.Table is not null
            || !IsOwnCode(first)
            || !IsOwnCode(second)
            || (new CostTable(scheme, [0, 1]) is var costs && !Wavefront.Suits(costs))
        )
        {
            return null;
        }
        using var wavefront = new Wavefront(costs, work);
        ReadOnlySpan<ushort> a = MemoryMarshal.Cast<char, ushort>(first);
        ReadOnlySpan<ushort> b = MemoryMarshal.Cast<char, ushort>(second);
        return wavefront.Cost(a, b, 12L * Math.Min(a.Length, b.Length)) is { } cost
            ? (cost, wavefront.Path(a, b))
            : null;
    }

    private static EncodedSet Encode(IReadOnlyList<Sequence> pair, ScoringScheme scheme) =>
        pair.Count == 2
            ? new EncodedSet(pair, scheme)
            : throw new MsaException(
                MsaError.WrongSequenceCount,
                $"A pairwise alignment takes two sequences, not {pair.Count}. "
                    + "For more, use Invoke-ProgressiveAlignment."
            );

    private static Alignment Proven(
        IReadOnlyList<Sequence> pair,
        ScoringScheme scheme,
        Layout path,
        long cost,
        string method
    )
    {
        double score = scheme.ToScore(cost);
        return Alignment.FromLayout(pair, path, new PairTerms(scheme, 2), score) with
        {
            Method = method,
            Bound = score,
        };
    }
}
