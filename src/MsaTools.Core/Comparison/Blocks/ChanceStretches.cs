using MsaTools.Comparison.Seeds;

namespace MsaTools.Comparison.Blocks;

/// <summary>A place where two relatives both have residues, which are no more alike than chance.</summary>
/// <param name="First">Its residues on the first side.</param>
/// <param name="Second">Those on the second.</param>
/// <param name="Stacked">How many of them the alignment pairs nevertheless.</param>
/// <param name="IsAtEnd">Whether nothing related comes before it, or nothing after it.</param>
/// <param name="IsSure">
/// Whether the two are near relatives elsewhere. Between distant ones such places are usual.
/// </param>
internal readonly record struct ChanceStretch(Interval First, Interval Second, int Stacked, bool IsAtEnd, bool IsSure)
{
    /// <summary>How many residues both sides have there, apart from those that are or face unknown ones.</summary>
    public int Known { get; init; }
}

/// <summary>Finds what is foreign in a pair's alignment, such as an adapter or an inversion.</summary>
internal static class ChanceStretches
{
    /// <summary>
    /// The related part must be so many nats likelier between near relatives than as a conserved motif of others.
    /// </summary>
    private const float LeastNearNats = 7;
    private const float NearIdentity = 0.95f;
    private const float MotifIdentity = 0.75f;

    private const float FirstIdentity = 0.9f;
    private const float MostIdentity = 0.997f;

    /// <summary>A stretch is unrelated only if it stays under these nats even as one of distant relatives.</summary>
    private const float MostDistantNats = 4;

    /// <summary>A shorter stretch is a few differences.</summary>
    private const float ShortestInNats = 13;

    /// <param name="pair">The two sequences.</param>
    /// <param name="matches">Their alignment.</param>
    /// <param name="change">The price of a change of state, in nats. It sets the rate of false alarms.</param>
    public static List<ChanceStretch> Of(LetterPair pair, List<Run> matches, float change)
    {
        var related = RelatedBlocks.Of(pair, matches, new MatchScores(pair.Code, FirstIdentity), change);
        var (same, known) = pair.Count(related.SelectMany(block => block));
        float nearNats =
            (same * QuickMath.Log(NearIdentity / MotifIdentity))
            + ((known - same) * QuickMath.Log((1 - NearIdentity) / (1 - MotifIdentity)));
        bool areNear = nearNats >= LeastNearNats;
        if (!areNear && !pair.Code.IsNucleotide)
        {
            return [];
        }
        if (same > FirstIdentity * known)
        {
            var sharper = new MatchScores(pair.Code, Math.Min(MostIdentity, (float)same / known));
            related = RelatedBlocks.Of(pair, matches, sharper, change);
        }
        int shortest = pair.Code.Residues(ShortestInNats);

        // A residue is evidence only if it was read, and so was any that it faces.
        int Known(byte[] letters, Interval own, List<Run> inside, Func<Run, int> start) =>
            own.Length
            - letters.AsSpan(own.Start, own.Length).Count(pair.Code.Unknown)
            - inside.Sum(run => run.Length - letters.AsSpan(start(run), run.Length).Count(pair.Code.Unknown))
            + pair.Count(inside).Known;

        var stretches = new List<ChanceStretch>();
        for (int next = 0; next <= related.Count && related.Count > 0; next++)
        {
            var before = next == 0 ? default : related[next - 1][^1];
            var after = next == related.Count ? new Run(pair.First.Length, pair.Second.Length, 0) : related[next][0];
            var first = new Interval(before.FirstEnd, after.First);
            var second = new Interval(before.SecondEnd, after.Second);
            bool isAtEnd = next == 0 || next == related.Count;
            var inside = RelatedBlocks.Within(matches, second);
            int inFirst = Known(pair.First, first, inside, run => run.First);
            int inSecond = Known(pair.Second, second, inside, run => run.Second);
            if (inFirst < (isAtEnd ? 1 : shortest) || inSecond < shortest)
            {
                continue;
            }

            // The more residues are left out on both sides, the more places the matches were picked from.
            int leftOut = Math.Min(first.Length, second.Length) - inside.Sum(run => run.Length);
            float luck = 2 * QuickMath.Log(1f + Math.Max(0, leftOut));
            if (RelatedBlocks.Nats(pair, inside, MatchScores.Distant(pair.Code)) < MostDistantNats + luck)
            {
                stretches.Add(
                    new ChanceStretch(first, second, pair.Count(inside).Known, isAtEnd, areNear)
                    {
                        Known = Math.Min(inFirst, inSecond),
                    }
                );
            }
        }
        return stretches;
    }
}
