namespace MsaTools.Comparison.Anchoring;

/// <summary>
/// Bounds on what an edit costs, once costs are doubled and shifted so that each symbol's match is free.
/// </summary>
/// <param name="Least">No edit among the anchor's symbols costs less.</param>
/// <param name="Change">For each symbol, the most that it costs against another.</param>
/// <param name="Floor">For each symbol, the least that it costs against a gap or one of the anchor's.</param>
/// <param name="Gap">The most that a symbol costs against a gap.</param>
/// <param name="Open">What a run of gaps costs besides.</param>
internal sealed record Penalties(long Least, long[] Change, long[] Floor, long Gap, long Open)
{
    /// <summary>Null if some edit could be a gain, or if pieces' costs do not add up to the whole's.</summary>
    public static Penalties? Of(CostTable costs, bool[] isInAnchor)
    {
        long Against(int x, int y) => (2L * costs[x, y]) - costs[x, x] - costs[y, y];
        long Alone(int x) => (2L * costs.Extend) - costs[x, x];
        int[] all = Numbers.Range(costs.Size);
        int[] plain = Array.FindAll(all, x => isInAnchor[x]);
        long least = plain.Min(x => plain.Min(y => x == y ? Alone(x) : Against(x, y)));
        bool suits = costs is { IsSymmetric: true, HasOwnEndGaps: false, IsQuasiNatural: false, Open: >= 0 };
        return suits && least > 0 && all.All(x => Alone(x) >= 0 && all.All(y => Against(x, y) >= 0))
            ? new Penalties(
                least,
                [.. all.Select(x => all.Max(y => Against(x, y)))],
                [.. all.Select(x => Math.Min(Alone(x), plain.Min(y => Against(x, y))))],
                all.Max(Alone),
                2L * costs.Open
            )
            : null;
    }
}
