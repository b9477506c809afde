namespace MsaTools.Aligners.Certified.Star;

/// <summary>Gusfield's center star: every sequence is aligned optimally with one center.</summary>
/// <remarks>
/// Under a metric, and with the true center, the score is at most 2 − 2/k times the sum of the pair optima.
/// </remarks>
internal static class CenterStar
{
    public static Alignment Align(
        IReadOnlyList<Sequence> sequences,
        ScoringScheme scheme,
        Work work,
        CenterSelection selection = CenterSelection.Auto,
        int? center = null
    )
    {
        var set = new EncodedSet(sequences, scheme);
        var choice = CenterChoice.Make(set, selection, center, work);
        work.Note(
            $"The center is {Names.Quote(sequences[choice.Center].Name)}. "
                + (
                    !scheme.IsMetric ? $"No guarantee holds, as the scheme is no metric: {scheme.MetricViolation}"
                    : choice.IsTrue ? "No sequence is closer to the others, so the guarantee holds."
                    : "Another sequence may be closer to the others, so no guarantee is claimed."
                )
        );
        return Alignment.FromLayout(set, Around(set, choice.Center, work), work) with
        {
            Method = choice.IsSampled ? "CenterStar (sampled)" : "CenterStar",
            Center = sequences[choice.Center].Name,
            Bound = choice.Bound is { } bound ? scheme.ToScore(bound * scheme.Unit) : null,
            Guarantee = scheme.IsMetric && choice.IsTrue ? Math.Max(1, 2 - (2.0 / set.Count)) : null,
        };
    }

    public static Layout Around(EncodedSet set, int center, Work work) =>
        TreeConsistent.Align(set, [.. Enumerable.Range(0, set.Count).Select(row => row == center ? -1 : center)], work);
}
