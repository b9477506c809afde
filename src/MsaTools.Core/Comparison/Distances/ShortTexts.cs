using MsaTools.Comparison.Pairwise;

namespace MsaTools.Comparison.Distances;

/// <summary>
/// Edit distances from one text to many short ones. Encoding them would cost more than aligning them, so they go into
/// the lanes as they are.
/// </summary>
internal static class ShortTexts
{
    private const int Longest = 256;
    private const int Ascii = 128;
    private const int TextsPerItem = 4096;

    /// <summary>
    /// The reference's row, filled between two columns; null unless the scheme is an edit distance and every text is
    /// short ASCII.
    /// </summary>
    public static double[]? Scores(
        SequenceList sequences,
        int reference,
        int from,
        int to,
        ScoringScheme scheme,
        Work work
    )
    {
        if (scheme.Table is not null || scheme.Objective == Objective.Maximize || sequences[reference].Length > Longest)
        {
            return null;
        }
        var set = new EncodedSet(
            [
                sequences[reference],
                new Sequence("", string.Concat(Enumerable.Range(0, Ascii).Select(symbol => (char)symbol))),
            ],
            scheme
        );
        if (!set.Costs.IsEditDistance)
        {
            return null;
        }
        // The reference's symbols took the first codes, and one more stands for all the others.
        ushort[] pattern = set.Codes[0];
        ushort other = (ushort)pattern.Distinct().Count();
        ushort[] codeOf = Array.ConvertAll(set.Codes[1], code => Math.Min(code, other));
        double[] scores = GC.AllocateUninitializedArray<double>(sequences.Count - 1);
        double[] scoreOf = [.. Enumerable.Range(0, Longest + 1).Select(cost => scheme.ToScore((long)cost))];
        bool suits = true;
        work.For(Numbers.DivideUp(to - from, TextsPerItem), "Scoring pairs", [MethodImpl(Jit.Hot)] (item) =>
        {
            using var kernel = LaneKernel.EditDistances(other + 1, Longest, work);
            Span<long> costs = stackalloc long[kernel.Lanes];
            var batch = new string[costs.Length];
            for (
                int start = from + (item * TextsPerItem), end = Math.Min(to, start + TextsPerItem);
                start < end && suits;
                start += batch.Length
            )
            {
                int count = Math.Min(batch.Length, end - start);
                for (int lane = 0; lane < count; lane++)
                {
                    batch[lane] = sequences.ResiduesOf(start + lane + (start + lane >= reference ? 1 : 0));
                }
                if (!kernel.TryLoad(batch.AsSpan(0, count), codeOf))
                {
                    suits = false;
                    return;
                }
                kernel.Run(pattern, costs[..count]);
                for (int lane = 0; lane < count; lane++)
                {
                    scores[start + lane] = scoreOf[costs[lane]];
                }
            }
        });
        return suits ? scores : null;
    }
}
