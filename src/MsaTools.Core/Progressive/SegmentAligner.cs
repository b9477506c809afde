using MsaTools.Posteriors;
using MsaTools.Trees;

namespace MsaTools.Progressive;

/// <summary>DIALIGN's scoring: gap-free fragments weigh as much as they are improbable, and gaps cost nothing.</summary>
/// <remarks>
/// A fragment weighs −ln of the number of fragments as good that chance would put in the rectangle searched. Each pair
/// gets its heaviest chain, and the rectangles left inside a chain are searched again. The groups of a guide tree are
/// then joined along the heaviest matches that agree; whatever no fragment holds stays unaligned.
/// </remarks>
internal sealed class SegmentAligner
{
    private const int Longest = 40, Levels = 24;

    /// <summary>The least weight of a chain's outermost fragments. Lighter ones turn up between unrelated flanks.</summary>
    private const double LeastAtEnds = 3;

    private readonly int[] _levels;
    private readonly int _symbols;

    /// <summary>A fragment's mean level stays at or above this.</summary>
    private readonly float _neutral;

    /// <summary>−ln of the chance that so many random matches reach a sum of levels.</summary>
    private readonly float[][] _surprise = new float[Longest + 1][];
    private readonly Work _work;

    private SegmentAligner(ushort[][] codes, CostTable costs, Work work)
    {
        (_symbols, _work) = (costs.Size, work);
        Limits.RequireMemory((4.0 * _symbols * _symbols) + (16.0 * codes.Length * codes.Sum(own => (long)own.Length)), "The fragments of all pairs", "Use -Strategy Auto.");
        double step = Math.Max(1, ((double)costs.Most - costs.Least) / Levels), total = codes.Sum(own => (long)own.Length);
        _levels = [.. Enumerable.Range(0, _symbols * _symbols).Select(cell => (int)Math.Round((costs.Most - (double)costs[cell / _symbols, cell % _symbols]) / step))];
        double[] shares = new double[_symbols], one = new double[Levels + 1], sums = [1];
        Array.ForEach(codes, own => Array.ForEach(own, code => shares[code] += 1 / total));
        for (int cell = 0; cell < _levels.Length; cell++)
        {
            one[_levels[cell]] += shares[cell / _symbols] * shares[cell % _symbols];
        }
        double mean = one.Select((share, level) => share * level).Sum();
        _neutral = (float)(mean + (0.5 * Math.Sqrt(one.Select((share, level) => share * (level - mean) * (level - mean)).Sum())));
        for (int length = 1; length <= Longest; length++)
        {
            double[] shorter = sums;
            double tail = 1e-300;
            sums = [.. Enumerable.Range(0, (length * Levels) + 1).Select(sum => one.Select((share, level) => share * shorter.ElementAtOrDefault(sum - level)).Sum())];
            _surprise[length] = [.. sums.Reverse<double>().Select(share => (float)-Math.Log(tail += share)).ToList().Reverse<float>()];
        }
    }

    public static Layout Align(ushort[][] codes, CostTable costs, Dendrogram? given, Recipe recipe, Work work)
    {
        var aligner = new SegmentAligner(codes, costs, work);
        var library = new MatchLibrary([.. codes.Select(own => own.Length)], (first, second, _) => aligner.Matches(codes[first], codes[second]), "Finding fragments", work);
        return new ConsistentAligner(recipe, work).Agree(library, given, overlay: false).ToLayout();
    }

    private SparsePosterior Matches(ushort[] first, ushort[] second)
    {
        var chain = Chain(first, second, 0, 0, first.Length, second.Length);
        chain = [.. chain.SkipWhile(Light).Reverse().SkipWhile(Light).Reverse()];
        static bool Light(MatchChain.Link fragment) => fragment.Weight < 1000 * LeastAtEnds;
        for (int next = 1; next < chain.Count;)
        {
            var (before, after) = (chain[next - 1], chain[next]);
            var between = Chain(first, second, before.Row + before.Length, before.Column + before.Length, after.Row, after.Column);
            chain.InsertRange(next, between);
            next += between.Count == 0 ? 1 : 0;
        }
        var (starts, entries) = (new int[first.Length + 1], new List<uint>());
        foreach (var fragment in chain)
        {
            for (int step = 0; step < fragment.Length; step++)
            {
                entries.Add(SparsePosterior.Entry(fragment.Column + step, (int)(SparsePosterior.Certain * (fragment.Weight + 2000) / (fragment.Weight + 10_000))));
                starts[fragment.Row + step + 1] = entries.Count;
            }
        }
        for (int row = 1; row < starts.Length; row++)
        {
            starts[row] = Math.Max(starts[row], starts[row - 1]);
        }
        return new SparsePosterior(starts, [.. entries], second.Length);
    }

    /// <summary>The heaviest chain in a rectangle, with weights in thousandths. A fragment starts well and stays above chance.</summary>
    [MethodImpl(Jit.Hot)]
    private List<MatchChain.Link> Chain(ushort[] first, ushort[] second, int top, int left, int bottom, int right)
    {
        var chain = new MatchChain(bottom - top, right - left);
        var (levels, surprise, symbols, neutral) = (_levels, _surprise, _symbols, _neutral);
        float places = (float)Math.Log((bottom - top + 1.0) * (right - left + 1.0));
        for (int i = top; i < bottom; i++)
        {
            _work.ThrowIfStopped();
            for (int j = left; j < right; j++)
            {
                float best = places;
                for (int length = 1, sum = 0, most = Math.Min(Longest, Math.Min(bottom - i, right - j)); length <= most; length++)
                {
                    sum += levels[(first[i + length - 1] * symbols) + second[j + length - 1]];
                    if (sum < length * neutral)
                    {
                        break;
                    }
                    if (surprise[length][sum] > best)
                    {
                        best = surprise[length][sum];
                        chain.Add(i - top, j - left, 1 + (long)(1000 * (best - places)), length);
                    }
                }
            }
        }
        return chain.Heaviest().ConvertAll(fragment => fragment with { Row = fragment.Row + top, Column = fragment.Column + left });
    }
}
