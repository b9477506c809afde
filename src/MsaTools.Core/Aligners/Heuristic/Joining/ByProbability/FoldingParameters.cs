namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// Loop energies of RNA in kcal/mol, and what agreement of structure is worth to a match, in nats. All are fitted by
/// tests/MsaTools.Tuning.
/// </summary>
internal sealed record FoldingParameters
{
    /// <summary>Nats for one kcal/mol.</summary>
    public float Coldness { get; init; } = 0.844f;

    public float Hairpin { get; init; } = 5.5f;

    /// <summary>For a loop with helices in it, each of which adds <see cref="Branch"/>.</summary>
    public float Loop { get; init; } = 1.81f;

    public float Branch { get; init; } = 0.21f;

    /// <summary>For each unpaired base in a loop.</summary>
    public float Loose { get; init; } = 0.0575f;

    /// <summary>For a helix that ends in a pair with U.</summary>
    public float WeakEnd { get; init; } = 0.221f;

    /// <summary>Gained where both bases pair in the same direction.</summary>
    public float BothPaired { get; init; } = 0.452f;

    /// <summary>Lost where one base pairs and the other is loose.</summary>
    public float OnePaired { get; init; } = 0.368f;

    /// <summary>Lost where they pair in opposite directions.</summary>
    public float Opposed { get; init; } = 0.579f;

    /// <summary>How much the bases themselves count where both pair alike, as pairs change together.</summary>
    public float InHelix { get; init; } = 0.769f;

    /// <summary>How much they count where both are loose.</summary>
    public float InLoop { get; init; } = 0.841f;

    /// <summary>
    /// The nats of a match between two states of <see cref="Folding"/>, given those of its bases alone.
    /// </summary>
    public float Nats(int first, int second, float ofBases) =>
        first == second
            ? (first == 0 ? InLoop * ofBases : (InHelix * ofBases) + BothPaired)
            : ofBases - (first * second == 0 ? OnePaired : Opposed);
}
