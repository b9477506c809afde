using MsaTools.Comparison.Seeds;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Trees;

/// <summary>
/// A guide tree for nucleotides, by single linkage on shared words, so that each join has an overlap.
/// </summary>
internal static class WordTree
{
    /// <summary>What shares no words with anything joins the longest sequence's group, last.</summary>
    /// <param name="sequences">In order of rising length.</param>
    /// <param name="work">How to run.</param>
    public static Dendrogram Of(IReadOnlyList<Sequence> sequences, Work work)
    {
        int count = sequences.Count;
        var census = new KmerIndex(LetterCode.Bases, sequences[^1].Length, count, sequences[(count - 1) / 2].Length);
        int[] longestFirst = [.. Enumerable.Range(0, count).Reverse()];
        float[] Distances(uint[] own)
        {
            work.ThrowIfStopped();
            work.Progress("Building the guide tree", (double)census.Count / count);
            float[] row = census.Shares(own, KmerIndex.Hint);
            for (int other = 0; other < row.Length; other++)
            {
                row[other] = row[other] > 0 ? 1 - row[other] : 2 + other + ((float)census.Count / count);
            }
            census.Add(own);
            return row;
        }

        uint[][] words = work.Map(count, null, place => census.Words(sequences[longestFirst[place]]));
        return Clustering.SingleLinkage(count, words.Select(Distances)).Among(longestFirst);
    }
}
