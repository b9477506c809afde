using MsaTools.Aligners.Certified.Star;

namespace MsaTools.Aligners.Certified.Ancestry;

/// <summary>
/// A string of least summed distance to a set, as far as that can be found, and what is proven of it.
/// </summary>
/// <remarks>
/// Under a metric, d(a, b) ≤ d(a, s) + d(s, b) for any s, and summing over all pairs gives the bound: the pairs' sum
/// over k − 1. The center string's sum is at most 2/k of the pairs', so within 2 − 2/k of that, and it is only
/// improved.
/// See Gusfield (1997).
/// </remarks>
internal sealed record SteinerString(int[] Symbols, double Score, double? Bound, double? Guarantee)
{
    /// <summary>The exact table is used up to about a few seconds.</summary>
    private const double MostExactSteps = 2e9;

    public static SteinerString Of(
        IReadOnlyList<Sequence> sequences,
        ScoringScheme scheme,
        Work work,
        double mostExactSteps = MostExactSteps
    )
    {
        var alphabet = new AncestorAlphabet(sequences, scheme);
        var codes = alphabet.Codes;
        var search = new Median(codes, alphabet, work);
        var center = CenterChoice.Make(new EncodedSet(sequences, scheme), CenterSelection.Auto, null, work);
        var (median, cost) = search.ByVotes(codes[center.Center]);
        long? bound =
            scheme.IsMetric && center.Bound is { } pairs
                ? (long)Math.Ceiling(pairs / Math.Max(1, codes.Length - 1))
                : null;
        if (cost != bound && MedianTable.Steps(codes, alphabet) <= mostExactSteps)
        {
            median = new MedianTable(codes, alphabet).Solve(work);
            bound = cost = search.CostOf(median);
        }
        else if (cost != bound)
        {
            (median, cost) = search.ByEdits(median, cost);
        }
        return new SteinerString(
            alphabet.SymbolsOf(median),
            alphabet.ToScore(cost),
            bound is { } least ? alphabet.ToScore(least) : null,
            scheme.IsMetric && center.IsTrue ? Math.Max(1, 2 - (2.0 / codes.Length)) : null
        );
    }
}
