using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Classifying;

/// <summary>Tells whole nucleotide sequences, which go into the tree, from pieces, which are then placed.</summary>
/// <remarks>
/// A piece lies within a much longer sequence, or is short and shares no words with any, as a primer may. A read that
/// sticks out of every longer one counts as whole, so that it can link them.
/// </remarks>
internal static class FragmentClassifier
{
    /// <param name="sequences">In order of rising length.</param>
    /// <param name="work">How to run.</param>
    public static int[] Wholes(Sequence[] sequences, Work work)
    {
        int longest = sequences[^1].Length;
        int longOnes = sequences.Count(sequence => sequence.Length >= Planner.PieceShare * longest);
        int mostWholes = Math.Clamp(Planner.MostWholeBases / longest, 2, Planner.MostWholes);
        if (longOnes == sequences.Length && longOnes <= mostWholes)
        {
            return Numbers.Range(longOnes);
        }

        var census = new KmerIndex(LetterCode.Bases, longest, Math.Min(longOnes, mostWholes), longest);
        var counted = new List<int>();
        var loose = new HashSet<int>();
        var indexes = new Dictionary<Sequence, SeedIndex>(ReferenceEqualityComparer.Instance);
        for (int row = sequences.Length - 1; row >= 0 && counted.Count < Planner.MostLinked; row--)
        {
            work.ThrowIfStopped();
            work.Progress("Telling pieces from whole sequences", 1 - ((double)row / sequences.Length));
            int length = sequences[row].Length;
            uint[] words = census.Words(sequences[row]);
            bool isCrowded = counted.Count >= mostWholes;
            float[] shares =
                length < Planner.PieceShare * longest || isCrowded ? census.Shares(words, KmerIndex.Proof) : [];
            bool MayHold(int other) =>
                shares[other] > Planner.NearCopyWords
                    ? isCrowded || length < Planner.PieceShare * sequences[counted[other]].Length
                    : length < Planner.DistantPieceShare * sequences[counted[other]].Length;

            int[] linked = [.. Enumerable.Range(0, shares.Length).Where(other => shares[other] > 0)];
            int[] holders = Array.FindAll(linked, other => MayHold(other) && !loose.Contains(counted[other]));
            if (
                holders.Length > 0
                && LiesWithin(sequences[row], sequences[counted[holders.MaxBy(other => shares[other])]], indexes)
            )
            {
                continue;
            }
            loose.ExceptWith(linked.Select(other => counted[other]));
            if (length < Planner.DistantPieceShare * longest && linked.Length == 0)
            {
                loose.Add(row);
            }
            census.Add(words);
            counted.Add(row);
        }

        // Where many are unlinked the whole set is distant, and only the shortest are likely to be pieces.
        if (3 * loose.Count > sequences.Length)
        {
            loose.RemoveWhere(row => sequences[row].Length > Planner.LongestPrimer);
        }
        return [.. counted.Except(loose).Reverse()];
    }

    /// <summary>Whether seeds put a sequence inside another, but for a few bases.</summary>
    private static bool LiesWithin(Sequence piece, Sequence whole, Dictionary<Sequence, SeedIndex> indexes)
    {
        const int MostIndexesKept = 64;
        const int LeastOverhang = 30;
        if (!indexes.TryGetValue(whole, out var index))
        {
            if (indexes.Count == MostIndexesKept)
            {
                indexes.Clear();
            }
            indexes[whole] = index = new SeedIndex(LetterCode.Bases.Spell(whole));
        }
        if (SeedChain.Of(index, LetterCode.Bases.Spell(piece)) is not [var head, ..] chain)
        {
            return true;
        }
        int overhang = Math.Max(head.Diagonal, piece.Length - chain[^1].Diagonal - whole.Length);
        return overhang < Math.Max(LeastOverhang, piece.Length / 10);
    }
}
