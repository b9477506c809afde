namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>
/// How DNA is taken to change. The numbers were chosen on simulated and real sets with tests/MsaTools.Tuning.
/// </summary>
/// <remarks>A distance is the expected number of times that a base is drawn anew from all four.</remarks>
internal sealed record EvolutionParameters
{
    /// <summary>For a read against its template: gaps are as common as substitutions, and mostly of one base.</summary>
    public static EvolutionParameters OfReads { get; } =
        new()
        {
            Transitions = 0.2f,
            ShortOpen = 0.3f,
            ShortClose = 0.9f,
        };

    /// <summary>Draws among the purines or the pyrimidines alone, for each draw from all four.</summary>
    public float Transitions { get; init; } = 1.2f;

    /// <summary>The chance that a short gap opens at a position, for each unit of distance.</summary>
    public float ShortOpen { get; init; } = 0.04f;

    public float LongOpen { get; init; } = 0.006f;

    /// <summary>The chance that a short gap ends with a position.</summary>
    public float ShortClose { get; init; } = 0.45f;

    /// <summary>
    /// The same for a long gap, for each unit of distance: between close genomes, thousands of bases go at once.
    /// </summary>
    public float LongClose { get; init; } = 0.15f;

    /// <summary>The usual rate of gaps weighs as much as this many gaps seen.</summary>
    public float PriorGaps { get; init; } = 4;

    /// <summary>The weight of a sequence starting or ending inside the other, against both doing so together.</summary>
    public float Flank { get; init; } = 0.01f;

    /// <summary>The chance that a column is gained or lost along a branch, for each unit of distance.</summary>
    public float Turnover { get; init; } = 0.1f;

    /// <summary>
    /// Added to each distance when gaps are weighed and matches scored: even close genomes vary in places.
    /// </summary>
    public float LeastDistance { get; init; } = 0.02f;

    /// <summary>The distance assumed where seeds are few, until a first path gives an estimate.</summary>
    public float FarDistance { get; init; } = 0.4f;

    /// <summary>Columns that are less likely than this in an ancestor may be left out of its next join.</summary>
    public float LeastPresence { get; init; } = 0.02f;

    /// <summary>What a certain match earns in the final path, in nats, beside the model's own score.</summary>
    public float PosteriorWeight { get; init; } = 20f;

    /// <summary>A match earns only for its probability above this, which keeps unrelated insertions apart.</summary>
    public float LeastPosterior { get; init; } = 0.2f;

    /// <summary>The last two are in full force from this distance on, and in proportion below it.</summary>
    public float DoubtfulDistance { get; init; } = 0.3f;

    /// <summary>
    /// Where all paths together are less likely than chance by this much, the two sides are left apart.
    /// </summary>
    public float UnrelatedNats { get; init; } = 20;

    /// <summary>How far from the likeliest path the others are summed.</summary>
    public int Margin { get; init; } = 16;

    /// <summary>
    /// Nats that a match earns in a best path, for each unit of distance: the many paths like it that go uncounted.
    /// </summary>
    public float PathCredit { get; init; } = 0.3f;

    /// <summary>In a gene, how fast each place of a codon changes.</summary>
    public float FirstPlaceRate { get; init; } = 0.8f;
    public float SecondPlaceRate { get; init; } = 0.6f;
    public float ThirdPlaceRate { get; init; } = 1.8f;

    /// <summary>
    /// What is left of a match's odds between different places of a codon. Near copies can still afford that, so a
    /// wrong reading does them no harm.
    /// </summary>
    public float OutOfFrame { get; init; } = 0.5f;

    /// <summary>The chance that a long gap ends, however close or far the sequences are.</summary>
    public float LongCloseAt(float distance) => Math.Clamp(LongClose * distance, 0.004f, 0.06f);

    /// <summary>The chance that a gap opens after a match, on either side.</summary>
    public float GapsPerMatch(Separation apart) =>
        2 * (ShortOpen + LongOpen) * (apart.Distance + LeastDistance) * apart.GapRate;
}
