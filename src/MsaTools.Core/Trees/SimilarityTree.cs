using MsaTools.Pairwise;

namespace MsaTools.Trees;

/// <summary>A single-linkage guide tree from longest common subsequences, as in FAMSA. It holds no matrix.</summary>
internal static class SimilarityTree
{
    private const int MostForAllPairs = 12_000,
        Seeds = 200,
        LongestCompared = 4000;

    /// <param name="codes">The sequences. Lanes stay full if they come in order of length.</param>
    /// <param name="symbols">The size of their alphabet.</param>
    /// <param name="work">How to run.</param>
    public static Dendrogram Of(ushort[][] codes, int symbols, Work work) =>
        codes.Length > MostForAllPairs
            ? AroundSeeds(codes, symbols, work)
            : Clustering.SingleLinkage(codes.Length, Rows(codes, symbols, work));

    /// <summary>Whether links between sequences with 92% in common connect them all.</summary>
    public static bool IsClose(Dendrogram tree, ushort[][] codes) =>
        codes[codes.Length / 2].Length is var length
        && 2 * tree.Height[tree.Root] < Distance((long)(0.92 * length), 2 * length);

    /// <summary>Symbols outside the common subsequence, damped, over those in it.</summary>
    [MethodImpl(Jit.Inline)]
    private static float Distance(long common, int lengths)
    {
        float root = MathF.Sqrt(lengths - (2 * common));
        return root * MathF.Sqrt(root) / (common + 1);
    }

    /// <summary>Each sequence's distances to the earlier ones. A row is valid until the next is asked for.</summary>
    private static IEnumerable<float[]> Rows(ushort[][] codes, int symbols, Work work)
    {
        if (codes[codes.Length / 2].Length > LongestCompared || (long)symbols * codes.Max(own => own.Length) > 1 << 26)
        {
            var words = work.Map(codes.Length, null, row => new Distances.Kmers(
                codes[row],
                symbols,
                symbols <= 16 ? 12 : 3
            ));
            return words.Select((own, row) => work.Map(row, null, other => (float)own.DistanceTo(words[other])));
        }
        return Against(codes, Numbers.Range(codes.Length), null, symbols, work);
    }

    /// <summary>Each member's distances to the targets or, without any, to the earlier members.</summary>
    private static IEnumerable<float[]> Against(ushort[][] codes, int[] members, int[]? targets, int symbols, Work work)
    {
        const int Stripe = 64;
        float[][] rows =
        [
            .. Enumerable
                .Range(0, Math.Min(Stripe, members.Length))
                .Select(_ => new float[(targets ?? members).Length]),
        ];
        int longest = codes.Max(own => own.Length);
        LaneKernel[] kernels =
        [
            .. Enumerable.Range(0, work.Threads).Select(_ => LaneKernel.CommonSubsequences(symbols, longest, work)),
        ];
        try
        {
            for (int top = 0, lanes = kernels[0].Lanes; top < members.Length; top += Stripe)
            {
                int height = Math.Min(Stripe, members.Length - top);
                work.Progress("Building the guide tree", Math.Pow((double)top / members.Length, 2));
                work.For(Numbers.DivideUp(height, lanes), null, [MethodImpl(Jit.Hot)] (item, worker) =>
                {
                    var batch = members.AsSpan(top + (item * lanes), Math.Min(lanes, height - (item * lanes)));
                    Span<long> common = stackalloc long[batch.Length];
                    kernels[worker].Load(codes, batch);
                    for (
                        int column = 0, end = targets?.Length ?? (top + (item * lanes) + batch.Length);
                        column < end;
                        column++
                    )
                    {
                        work.ThrowIfStopped();
                        ushort[] other = codes[(targets ?? members)[column]];
                        kernels[worker].Run(other, common);
                        for (int lane = 0; lane < batch.Length; lane++)
                        {
                            rows[(item * lanes) + lane][column] = Distance(
                                common[lane],
                                other.Length + codes[batch[lane]].Length
                            );
                        }
                    }
                });
                for (int row = 0; row < height; row++)
                {
                    yield return rows[row];
                }
            }
        }
        finally
        {
            Array.ForEach(kernels, kernel => kernel.Dispose());
        }
    }

    /// <summary>Gives each sequence to its nearest seed that has room, and hangs each group's own tree on the tree of the seeds.</summary>
    private static Dendrogram AroundSeeds(ushort[][] codes, int symbols, Work work)
    {
        int[] seeds = [.. Enumerable.Range(0, Seeds).Select(seed => (int)((seed + 0.5) * codes.Length / Seeds))];
        List<int>[] groups = [.. seeds.Select(seed => new List<int> { seed })];
        int[] others = [.. Enumerable.Range(0, codes.Length).Except(seeds)];
        foreach (var (member, distances) in others.Zip(Against(codes, others, seeds, symbols, work)))
        {
            groups[
                Enumerable
                    .Range(0, Seeds)
                    .Where(seed => groups[seed].Count < codes.Length / 4)
                    .MinBy(seed => distances[seed])
            ]
                .Add(member);
        }
        var tree = new Dendrogram(codes.Length);
        Dendrogram Among(IEnumerable<int> members) => Of([.. members.Select(member => codes[member])], symbols, work);
        tree.Graft(Among(seeds), [.. groups.Select(group => tree.Graft(Among(group), group))]);
        return tree;
    }
}
