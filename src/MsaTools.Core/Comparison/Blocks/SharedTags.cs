using MsaTools.Comparison.Seeds;

namespace MsaTools.Comparison.Blocks;

/// <summary>
/// Adapters and barcodes: reads from different places begin or end with the same bases, and that does not place them.
/// </summary>
internal static class SharedTags
{
    /// <summary>A tag reaches this near to a read's end.</summary>
    private const int Slack = 12;

    /// <summary>An adapter with its barcodes is no longer. A longer end is an exon or the like.</summary>
    private const int Longest = 120;

    /// <summary>A read is shorter than this share of the alignment.</summary>
    private const float ReadShare = 0.7f;

    /// <summary>Whether some matches, from one run to another, are only the same end of two reads.</summary>
    /// <param name="pair">The two sequences.</param>
    /// <param name="from">The first run.</param>
    /// <param name="to">The last run.</param>
    /// <param name="width">The columns of the alignment.</param>
    public static bool AreTag(LetterPair pair, Run from, Run to, int width)
    {
        bool areReads = pair.Code.IsNucleotide && Math.Max(pair.First.Length, pair.Second.Length) < ReadShare * width;
        bool isHead = Math.Max(from.First, from.Second) <= Slack;
        bool isTail = Math.Max(pair.First.Length - to.FirstEnd, pair.Second.Length - to.SecondEnd) <= Slack;
        bool isShort =
            to.FirstEnd - from.First < Math.Min(Longest, Math.Min(pair.First.Length, pair.Second.Length) / 2);
        return areReads && isShort && (isHead || isTail);
    }

    /// <summary>The matches but for the blocks that are tags.</summary>
    public static List<Run> Without(LetterPair pair, List<Run> matches, int width) =>
        [
            .. BlockAligner
                .Blocks(matches)
                .Where(block => !AreTag(pair, block[0], block[^1], width))
                .SelectMany(block => block),
        ];
}
