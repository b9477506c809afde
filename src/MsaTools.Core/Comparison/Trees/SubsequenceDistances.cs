using MsaTools.Comparison.Pairwise;

namespace MsaTools.Comparison.Trees;

/// <summary>
/// Quick distances from longest common subsequences, as in FAMSA. Lanes stay full if sequences come in order of length.
/// </summary>
internal sealed class SubsequenceDistances(ushort[][] codes, int symbols, Work work) : IQuickDistances
{
    private readonly LaneKernel[] _kernels = Kernels(symbols, codes.Max(own => own.Length), work);

    /// <summary>Symbols outside the common subsequence, damped, over those in it.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Distance(long common, int lengths)
    {
        float root = MathF.Sqrt(lengths - (2 * common));
        return root * MathF.Sqrt(root) / (common + 1);
    }

    public IEnumerable<float[]> ToEarlier()
    {
        const int Stripe = 64;
        int[] all = Numbers.Range(codes.Length);
        float[][] rows = [.. all.Take(Stripe).Select(_ => new float[codes.Length])];
        int lanes = _kernels[0].Lanes;
        for (int top = 0; top < codes.Length; top += Stripe)
        {
            int height = Math.Min(Stripe, codes.Length - top);
            double done = (double)top / codes.Length;
            work.Progress("Building the guide tree", done * done);
            work.For(Numbers.DivideUp(height, lanes), null, (item, worker) =>
            {
                int first = item * lanes;
                int count = Math.Min(lanes, height - first);
                Measure(all.AsSpan(top + first, count), all.AsSpan(0, top + first + count), rows.AsSpan(first), worker);
            });
            for (int row = 0; row < height; row++)
            {
                yield return rows[row];
            }
        }
    }

    public void ToTargets(int[] rows, int[] targets, Action<int, float[]> take)
    {
        int lanes = _kernels[0].Lanes;
        float[][][] rooms =
        [
            .. _kernels.Select(_ => Numbers.Range(lanes).Select(_ => new float[targets.Length]).ToArray()),
        ];
        work.For(Numbers.DivideUp(rows.Length, lanes), null, (item, worker) =>
        {
            var batch = rows.AsSpan(item * lanes, Math.Min(lanes, rows.Length - (item * lanes)));
            Measure(batch, targets, rooms[worker], worker);
            for (int lane = 0; lane < batch.Length; lane++)
            {
                take(batch[lane], rooms[worker][lane]);
            }
        });
    }

    public void Dispose() => Array.ForEach(_kernels, kernel => kernel.Dispose());

    private static LaneKernel[] Kernels(int symbols, int longest, Work work) =>
        [.. Enumerable.Range(0, work.Threads).Select(_ => LaneKernel.CommonSubsequences(symbols, longest, work))];

    /// <summary>Writes, for each sequence of a batch, its distance to each target.</summary>
    [MethodImpl(Jit.Hot)]
    private void Measure(ReadOnlySpan<int> batch, ReadOnlySpan<int> targets, Span<float[]> distances, int worker)
    {
        Span<long> common = stackalloc long[batch.Length];
        Span<int> lengths = stackalloc int[batch.Length];
        for (int lane = 0; lane < batch.Length; lane++)
        {
            lengths[lane] = codes[batch[lane]].Length;
        }
        _kernels[worker].Load(codes, batch);
        for (int target = 0; target < targets.Length; target++)
        {
            work.ThrowIfStopped();
            ushort[] other = codes[targets[target]];
            _kernels[worker].Run(other, common);
            for (int lane = 0; lane < batch.Length; lane++)
            {
                distances[lane][target] = Distance(common[lane], other.Length + lengths[lane]);
            }
        }
    }
}
