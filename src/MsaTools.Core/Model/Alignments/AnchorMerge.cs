namespace MsaTools.Model.Alignments;

/// <summary>Merges alignments that share one sequence, the anchor, so that each stays as it was.</summary>
internal static class AnchorMerge
{
    /// <summary>
    /// Each slot of the anchor gets as many gaps as any block has there. A block's own columns come first in the slot.
    /// </summary>
    /// <param name="anchorLength">The anchor's residues.</param>
    /// <param name="blocks">The anchor's gaps in each alignment.</param>
    /// <returns>The anchor's gaps in the result, and for each block the columns that it gains.</returns>
    [MethodImpl(Jit.Hot)]
    public static (Gaps Anchor, Func<int, Gaps> Gained) Merge(int anchorLength, IReadOnlyList<Gaps> blocks)
    {
        var widest = new int[anchorLength + 1];
        foreach (var block in blocks)
        {
            foreach (var (slot, length) in block.Runs)
            {
                widest[slot] = Math.Max(widest[slot], length);
            }
        }
        var builder = new Gaps.Builder();
        for (int slot = 0; slot <= anchorLength; slot++)
        {
            builder.Add(slot, widest[slot]);
        }
        var anchor = builder.Build();
        return (anchor, block => Missing(anchor.Runs, blocks[block].Runs));
    }

    /// <summary>
    /// Joins alignments whose first row is the anchor. The result has the anchor, then each block's other rows.
    /// </summary>
    public static Layout Join(int anchorLength, IReadOnlyList<Layout> blocks)
    {
        var (anchor, gained) = Merge(anchorLength, [.. blocks.Select(block => block.Rows[0])]);
        return new Layout(
            anchorLength + anchor.Total,
            [anchor, .. blocks.SelectMany((block, i) => block.Rows.Skip(1).Select(row => row.Within(gained(i))))]
        );
    }

    [MethodImpl(Jit.Hot)]
    private static Gaps Missing(GapRun[] wanted, GapRun[] own)
    {
        var gaps = new Gaps.Builder(wanted.Length);
        int run = 0;
        int shift = 0;
        foreach (var (slot, length) in wanted)
        {
            int has = run < own.Length && own[run].Slot == slot ? own[run++].Length : 0;
            shift += has;
            gaps.Add(slot + shift, length - has);
        }
        return gaps.Build();
    }
}
