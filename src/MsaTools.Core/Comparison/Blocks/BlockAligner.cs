using MsaTools.Comparison.Seeds;

namespace MsaTools.Comparison.Blocks;

/// <summary>
/// Aligns the blocks that two near relatives share, in order, and leaves apart all that lies between them.
/// </summary>
/// <remarks>
/// Shared words grow into segment pairs, as in BLAST. The best chain of those gives the anchors and the identity, and
/// a <see cref="BlockSweep"/> under the scores for that identity fills in the rest.
/// </remarks>
internal static class BlockAligner
{
    /// <summary>A longer gap parts two blocks.</summary>
    private const int LongestInnerGap = 10;

    private const int MostCellsWithoutAnchors = 1 << 20;

    /// <summary>Weaker segment pairs are not worth chaining.</summary>
    private const float LeastNats = 10;

    /// <summary>What a block must earn beyond the best that chance gives.</summary>
    private const float ChanceMargin = 6;

    /// <summary>An end of a segment pair may belong beyond a gap, so an anchor leaves out this much of each.</summary>
    private const float FringeNats = 16;

    private const float LeastIdentity = 0.6f;
    private const float MostIdentity = 0.99f;

    /// <summary>The matches and their scores. There are none where chance explains all that the two share.</summary>
    public static (List<Run> Matches, MatchScores Scores) Align(LetterPair pair, Work work)
    {
        var near = new MatchScores(pair.Code, MatchScores.NearIdentity);
        var segments = Segments(pair, near);
        float[] bits = [.. segments.Select(run => pair.Nats(run, near) / QuickMath.Ln2 / run.Length)];
        var chain = SeedChain.Heaviest(segments, bits, (float)pair.First.Length * pair.Second.Length);
        if (chain.Count == 0)
        {
            return ([], near);
        }
        var (same, known) = pair.Count(chain);
        var scores = new MatchScores(pair.Code, Math.Clamp((same + 1f) / (known + 2), LeastIdentity, MostIdentity));
        var sweep = new BlockSweep(pair, scores, work);

        // Where a block was lost, its neighbours may be copies of it, which only a full sweep tells apart.
        bool isPlain = chain.Max(run => run.Diagonal) - chain.Min(run => run.Diagonal) <= LongestInnerGap;
        if (!isPlain && (long)pair.First.Length * pair.Second.Length <= MostCellsWithoutAnchors)
        {
            return (WithoutStrays(pair, sweep.Between(null, null), scores), scores);
        }
        int fringe = pair.Code.Residues(FringeNats);
        var matches = new List<Run>();
        Run? last = null;
        foreach (var segment in chain)
        {
            // A short one is kept as a point where the sweep would else be too large.
            int trim = Math.Min(fringe, (segment.Length - 1) / 2);
            var anchor = segment.Trim(trim, trim);
            if (trim == fringe || !BlockSweep.IsSmall(last, anchor))
            {
                sweep.Between(last, anchor).ForEach(matches.Extend);
                matches.Extend(anchor);
                last = anchor;
            }
        }
        sweep.Between(last, null).ForEach(matches.Extend);
        return (WithoutStrays(pair, matches, scores), scores);
    }

    /// <summary>The matches in groups that no long gap parts.</summary>
    public static List<List<Run>> Blocks(List<Run> matches)
    {
        var blocks = new List<List<Run>>();
        foreach (var run in matches)
        {
            if (
                blocks is not [.., [.., var last]]
                || Math.Max(run.First - last.FirstEnd, run.Second - last.SecondEnd) > LongestInnerGap
            )
            {
                blocks.Add([]);
            }
            blocks[^1].Add(run);
        }
        return blocks;
    }

    /// <summary>
    /// Two unrelated stretches cost two long gaps, and a chance match between those is free. It would tie them
    /// together.
    /// </summary>
    private static List<Run> WithoutStrays(LetterPair pair, List<Run> matches, MatchScores scores)
    {
        var blocks = Blocks(matches);
        bool IsSure(List<Run> block, int index)
        {
            // The more places a block was picked from, the better it must be.
            var before = index == 0 ? default : blocks[index - 1][^1];
            var after =
                index + 1 < blocks.Count ? blocks[index + 1][0] : new Run(pair.First.Length, pair.Second.Length, 0);
            int length = block.Sum(run => run.Length);
            float places =
                (after.First - before.FirstEnd - length + 1f) * (after.Second - before.SecondEnd - length + 1f);
            return RelatedBlocks.Nats(pair, block, scores) >= Math.Max(LeastNats, QuickMath.Log(places) + ChanceMargin);
        }

        return [.. blocks.Where(IsSure).SelectMany(block => block)];
    }

    /// <summary>The segment pairs, in order of their start on the second side.</summary>
    [MethodImpl(Jit.Hot)]
    private static List<Run> Segments(LetterPair pair, MatchScores scores)
    {
        using var index = new SeedIndex(pair.First, pair.Code, pair.Code.WordLength(pair.First.Length / 4));

        // For each diagonal, where on the second side its last extension ended.
        var reached = new int[pair.First.Length + pair.Second.Length];
        var segments = new List<Run>();
        foreach (var seed in index.Find(pair.Second))
        {
            ref int end = ref reached[pair.First.Length + seed.Diagonal];
            if (seed.Second >= end)
            {
                var segment = pair.Extend(seed, scores);
                end = segment.SecondEnd;
                segments.Add(segment);
            }
        }
        segments.RemoveAll(segment => pair.Nats(segment, scores) < LeastNats);
        segments.Sort(static (a, b) => a.Second != b.Second ? a.Second - b.Second : a.First - b.First);
        return segments;
    }
}
