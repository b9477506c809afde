using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Nucleotides;

/// <summary>
/// Tells whole sequences, which are aligned with each other, from pieces, which are then placed on them.
/// </summary>
/// <remarks>
/// A piece lies within a much longer sequence, its representative, or is short and shares no words with any, as a
/// primer may. A read that sticks out of every longer one counts as whole, so that it can link them.
/// </remarks>
internal sealed class FragmentClassifier
{
    public const int NoRepresentative = -1;

    private const int LongestPrimer = 60;

    /// <summary>The share of words that makes a near-copy: about 90% of the bases.</summary>
    private const float NearCopy = 0.3f;

    private readonly byte[][] _sets;
    private readonly Work _work;

    /// <param name="sets">The sequences, in order of rising length.</param>
    /// <param name="work">How to run.</param>
    public FragmentClassifier(byte[][] sets, Work work)
    {
        _sets = sets;
        _work = work;
        int longest = sets[^1].Length;
        int[] longestFirst = [.. Enumerable.Range(0, sets.Length).Reverse()];
        int[] longOnes = [.. longestFirst.TakeWhile(row => sets[row].Length >= Planner.PieceShare * longest)];
        int mostWholes = Math.Clamp(Planner.MostWholeBases / longest, 2, Planner.MostWholes);
        if (longOnes.Length == sets.Length && sets.Length <= mostWholes)
        {
            Wholes = longestFirst;
            return;
        }
        var census = new KmerIndex(longest, Math.Min(longOnes.Length, mostWholes), longest);
        var counted = new List<int>();
        var loose = new HashSet<int>();
        var indexes = new Dictionary<int, SeedIndex>();
        foreach (int row in longestFirst)
        {
            work.ThrowIfStopped();
            work.Progress("Telling pieces from whole sequences", 1 - ((double)row / sets.Length));
            byte[] letters = Letters.Of(sets[row]);
            uint[] words = census.Words(letters);
            bool isShort = letters.Length < Planner.PieceShare * longest;
            bool isCrowded = counted.Count >= mostWholes;
            bool isFull = counted.Count >= Planner.MostLinked;
            float[] shares = words.Length > 0 && (isShort || isCrowded) ? census.Shares(words, KmerIndex.Proof) : [];
            int representative = NoRepresentative;
            for (int other = 0; other < shares.Length; other++)
            {
                double pieceShare = shares[other] > NearCopy ? Planner.PieceShare : Planner.DistantPieceShare;
                bool mayRepresentative =
                    letters.Length < pieceShare * sets[counted[other]].Length
                    || (isCrowded && shares[other] > NearCopy)
                    || isFull;
                if (
                    mayRepresentative
                    && !loose.Contains(counted[other])
                    && shares[other] > (representative == NoRepresentative ? 0 : shares[representative])
                )
                {
                    representative = other;
                }
            }
            if (isFull || (representative != NoRepresentative && LiesWithin(letters, counted[representative], indexes)))
            {
                Pieces.Add((row, representative == NoRepresentative ? NoRepresentative : counted[representative]));
                continue;
            }
            int[] linked =
            [
                .. Numbers.Range(shares.Length).Where(other => shares[other] > 0).Select(other => counted[other]),
            ];
            loose.ExceptWith(linked);
            if (letters.Length < Planner.DistantPieceShare * longest && linked.Length == 0)
            {
                loose.Add(row);
            }
            census.Add(words);
            counted.Add(row);
        }
        // Where many are unlinked the whole set is distant, and only the shortest are likely to be pieces.
        if (3 * loose.Count > sets.Length)
        {
            loose.RemoveWhere(row => sets[row].Length > LongestPrimer);
        }
        Wholes = [.. counted.Where(row => !loose.Contains(row))];
        Pieces.AddRange(counted.Where(loose.Contains).Select(row => (row, NoRepresentative)));
    }

    /// <summary>The whole sequences, longest first.</summary>
    public int[] Wholes { get; }

    public List<(int Row, int Representative)> Pieces { get; } = [];

    /// <summary>
    /// A tree over <see cref="Wholes"/> by single linkage, so that each join has two sequences that overlap.
    /// </summary>
    /// <remarks>What shares no words with anything joins the longest sequence's group, last.</remarks>
    public Dendrogram Tree()
    {
        var census = new KmerIndex(_sets[Wholes[0]].Length, Wholes.Length, _sets[Wholes[Wholes.Length / 2]].Length);
        uint[][] words = _work.Map(Wholes.Length, null, whole => census.Words(Letters.Of(_sets[Wholes[whole]])));
        float[] Distances(uint[] own)
        {
            _work.ThrowIfStopped();
            _work.Progress("Building the guide tree", (double)census.Count / words.Length);
            float[] row = census.Shares(own, KmerIndex.Hint);
            for (int other = 0; other < row.Length; other++)
            {
                row[other] = row[other] > 0 ? 1 - row[other] : 2 + other + ((float)census.Count / words.Length);
            }
            census.Add(own);
            return row;
        }
        return Clustering.SingleLinkage(words.Length, words.Select(Distances));
    }

    /// <summary>Whether seeds put a sequence inside another, but for a few bases.</summary>
    private bool LiesWithin(byte[] letters, int representative, Dictionary<int, SeedIndex> indexes)
    {
        const int MostIndexesKept = 64;
        const int LeastOverhang = 30;
        if (!indexes.TryGetValue(representative, out var index))
        {
            if (indexes.Count == MostIndexesKept)
            {
                indexes.Clear();
            }
            indexes[representative] = index = new SeedIndex(Letters.Of(_sets[representative]));
        }
        if (SeedChain.Of(index, letters) is not [var head, ..] chain)
        {
            return true;
        }
        int overhang = Math.Max(head.Diagonal, letters.Length - chain[^1].Diagonal - _sets[representative].Length);
        return overhang < Math.Max(LeastOverhang, letters.Length / 10);
    }
}
