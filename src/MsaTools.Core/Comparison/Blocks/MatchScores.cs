using MsaTools.Comparison.Seeds;

namespace MsaTools.Comparison.Blocks;

/// <summary>Log-odds in nats that two stretches are relatives of some identity, and not alike by chance.</summary>
internal readonly struct MatchScores
{
    /// <summary>What the audit and its anchors take a near-exact match to be.</summary>
    public const float NearIdentity = 0.85f;

    public const float GapExtend = 0.7f;

    /// <summary>A gap of any length costs no more than this, as blocks are lost and gained whole.</summary>
    public const float LongGap = 11;

    /// <summary>Cheaper gaps would let unrelated sequences score above 0.</summary>
    private const float CheapestGap = 4;

    private const float MismatchesPerGap = 4;

    public MatchScores(LetterCode code, float identity)
    {
        Unknown = code.Unknown;
        Match = QuickMath.Log(identity / code.Chance);
        Mismatch = QuickMath.Log((1 - identity) / (1 - code.Chance));
        GapOpen = Math.Max(CheapestGap, -QuickMath.Log((1 - identity) / MismatchesPerGap));
    }

    /// <summary>
    /// For relatives so distant that a likeness can just be seen: 60% of bases, or 30% of amino acids.
    /// </summary>
    public static MatchScores Distant(LetterCode code) => new(code, code.IsNucleotide ? 0.6f : 0.3f);

    public byte Unknown { get; }

    public float Match { get; }

    public float Mismatch { get; }

    /// <summary>The cost of a gap's first residue.</summary>
    public float GapOpen { get; }

    [MethodImpl(Jit.Inline)]
    public float Of(byte first, byte second) =>
        first == Unknown || second == Unknown ? 0
        : first == second ? Match
        : Mismatch;

    public float GapCost(int length) => length == 0 ? 0 : Math.Min(LongGap, GapOpen + (GapExtend * (length - 1)));
}
