using System.Numerics;
using System.Runtime.Intrinsics;
using static MsaTools.Aligners.Heuristic.Joining.ByProbability.SparsePosterior;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>Match probabilities for every pair of some units, which are sequences or profiles.</summary>
/// <remarks>See Notredame, Higgins and Heringa (2000), T-Coffee.</remarks>
internal sealed class MatchLibrary
{
    private readonly SparsePosterior[,] _pairs;

    public MatchLibrary(int[] lengths, Func<int, int, int, SparsePosterior> posterior, string activity, Work work)
    {
        Lengths = lengths;
        _pairs = new SparsePosterior[lengths.Length, lengths.Length];
        var pairs = Numbers.Pairs(Count).ToArray();
        work.For(pairs.Length, activity, (item, worker) =>
        {
            var (first, second) = pairs[item];
            _pairs[first, second] = posterior(first, second, worker);
            _pairs[second, first] = _pairs[first, second].Transposed();
        });
    }

    public int[] Lengths { get; }
    public int Count => Lengths.Length;

    public SparsePosterior this[int first, int second] => _pairs[first, second];

    public static MatchLibrary Of(HmmSide[] sides, float cutoff, Work work)
    {
        PairHmm[] models = [.. Enumerable.Range(0, work.Threads).Select(_ => new PairHmm(work) { Cutoff = cutoff })];
        try
        {
            return new MatchLibrary(
                [.. sides.Select(side => side.Length)],
                (first, second, worker) => models[worker].Posterior(sides[second], sides[first]).Transposed(),
                "Weighing matches",
                work
            );
        }
        finally
        {
            Array.ForEach(models, model => model.Dispose());
        }
    }

    /// <summary>How sure each pair's match is, from 0 to 1.</summary>
    public float[][] Sureness(Work work) =>
        work.Map(Count, null, first =>
            Enumerable
                .Range(0, Count)
                .Select(second => first == second ? 1 : _pairs[first, second].Sureness())
                .ToArray()
        );

    /// <summary>
    /// The consistency transform: a pair's probabilities become a weighted mean of its own and of those by way of third
    /// units.
    /// </summary>
    /// <param name="thirds">For a pair, the third units and their shares; the pair keeps the rest of 1.</param>
    /// <param name="cutoff">Smaller probabilities are dropped.</param>
    /// <param name="work">How to run.</param>
    public MatchLibrary Relaxed(Func<int, int, (int Unit, float Share)[]> thirds, float cutoff, Work work) =>
        new(
            Lengths,
            (first, second, _) => Relax(first, second, thirds(first, second), cutoff),
            "Making matches consistent",
            work
        );

    /// <summary>Joins two groups of units along the matches of greatest weighted probability.</summary>
    [MethodImpl(Jit.Hot)]
    public Layout Join(Part first, Part second, int[] weights, bool overlay)
    {
        var chain = new MatchChain(first.ResidueColumns.Width, second.ResidueColumns.Width);
        var sums = new long[second.ResidueColumns.Width];
        var touched = new List<int>();
        var next = new int[first.Rows.Length];
        for (int column = 0; column < first.ResidueColumns.Width; column++)
        {
            for (int a = 0; a < next.Length; a++)
            {
                if (
                    next[a] == first.ResidueColumns.Columns[a].Length
                    || first.ResidueColumns.Columns[a][next[a]] != column
                )
                {
                    continue;
                }
                int position = next[a]++;
                int unit = first.Rows[a];
                for (int b = 0; b < second.Rows.Length; b++)
                {
                    int[] places = second.ResidueColumns.Columns[b];
                    long weight = (long)weights[unit] * weights[second.Rows[b]];
                    foreach (uint entry in _pairs[unit, second.Rows[b]][position])
                    {
                        ref long sum = ref sums[places[Position(entry)]];
                        if (sum == 0)
                        {
                            touched.Add(places[Position(entry)]);
                        }
                        sum += weight * Probability(entry);
                    }
                }
            }
            foreach (int other in touched)
            {
                chain.Add(column, other, sums[other]);
                sums[other] = 0;
            }
            touched.Clear();
        }
        return chain.ToPath(overlay);
    }

    /// <summary>For each column, the mean probability of the pairs in it; 0 where it has no pair.</summary>
    [MethodImpl(Jit.Hot)]
    public double[] Confidence(int[][] columns, int width)
    {
        long[] sums = new long[width];
        long[] units = new long[width];
        for (int first = 0; first < Count; first++)
        {
            Array.ForEach(columns[first], column => units[column]++);
            for (int second = first + 1; second < Count; second++)
            {
                for (int position = 0; position < Lengths[first]; position++)
                {
                    int column = columns[first][position];
                    foreach (uint entry in _pairs[first, second][position])
                    {
                        sums[column] += columns[second][Position(entry)] == column ? Probability(entry) : 0;
                    }
                }
            }
        }
        return
        [
            .. sums.Zip(units, (sum, count) =>
                count < 2 ? 0 : Math.Round(2.0 * sum / Certain / (count * (count - 1)), 3)
            ),
        ];
    }

    /// <summary>
    /// P′(i, j) = own × P(i, j) + Σ over thirds of share × Σ over k of P(i, k) × P(k, j), a row at a time.
    /// </summary>
    /// <remarks>
    /// A way through a third takes only each row's likeliest entries. Two probabilities and a share fill 30 bits, and
    /// shares add up to 1, so a sum fits an int.
    /// </remarks>
    [MethodImpl(Jit.Hot)]
    private unsafe SparsePosterior Relax(int first, int second, (int Unit, float Share)[] thirds, float cutoff)
    {
        const int Whole = 1 << Bits;
        var ways = Array.ConvertAll(thirds, third =>
            (
                To: _pairs[first, third.Unit].Likeliest,
                From: _pairs[third.Unit, second].Likeliest,
                Share: (int)(third.Share * Whole)
            )
        );
        int own = (Whole - ways.Sum(way => way.Share)) * Whole;
        int least = (int)(cutoff * Certain) << (2 * Bits);
        int width = Numbers.RoundUp(Lengths[second], Vector256<int>.Count);
        var starts = new int[Lengths[first] + 1];
        var entries = new List<uint>(4 * Lengths[first]);
        Step* steps = stackalloc Step[(Kept * ways.Length) + 1];
        fixed (int* sums = new int[width + 1])
        {
            for (int row = 0; row < Lengths[first]; row++)
            {
                foreach (uint entry in _pairs[first, second][row])
                {
                    sums[Position(entry)] = own * Probability(entry);
                }

                // The steps to all thirds are listed first, so that a row has one loop of unknown length.
                int count = 0;
                for (int way = 0; way < ways.Length; way++)
                {
                    ref var via = ref ways[way];
                    var to = via.To.AsSpan(Kept * row, Kept);
                    count = List(steps, count, way, to[0], via.Share);
                    count = List(steps, count, way, to[1], via.Share);
                    count = List(steps, count, way, to[2], via.Share);
                    count = List(steps, count, way, to[3], via.Share);
                }
                for (int index = 0; index < count; index++)
                {
                    var (way, position, weight) = steps[index];
                    var from = ways[way].From.AsSpan(Kept * position, Kept);
                    sums[Position(from[0])] += weight * Probability(from[0]);
                    sums[Position(from[1])] += weight * Probability(from[1]);
                    sums[Position(from[2])] += weight * Probability(from[2]);
                    sums[Position(from[3])] += weight * Probability(from[3]);
                }
                Harvest(sums, width, least, entries);
                starts[row + 1] = entries.Count;
            }
        }
        return new SparsePosterior(starts, [.. entries], Lengths[second]);
    }

    /// <summary>Writes a step, and counts it unless it is padding.</summary>
    [MethodImpl(Jit.Inline)]
    private static unsafe int List(Step* steps, int count, int way, uint entry, int share)
    {
        steps[count] = new Step(way, Position(entry), share * Probability(entry));
        return count + (int)((uint)-Probability(entry) >> 31);
    }

    /// <summary>
    /// Lists the sums that are above the least, and clears all. The width is a whole number of vectors.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static unsafe void Harvest(int* sums, int width, int least, List<uint> entries)
    {
        var limit = Vector256.Create(least);
        for (int block = 0; block < width; block += Vector256<int>.Count)
        {
            uint lanes = Vector256.GreaterThan(Vector256.Load(sums + block), limit).ExtractMostSignificantBits();
            for (; lanes != 0; lanes &= lanes - 1)
            {
                int j = block + BitOperations.TrailingZeroCount(lanes);
                entries.Add(Entry(j, sums[j] >> (2 * Bits)));
            }
            Vector256<int>.Zero.Store(sums + block);
        }
    }

    private readonly record struct Step(int Way, int Position, int Weight);
}
