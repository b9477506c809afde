using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// DIALIGN's scoring: gap-free fragments weigh as much as they are improbable, and gaps cost nothing.
/// </summary>
/// <remarks>
/// A fragment weighs −ln of the number of fragments as good that chance would put in the rectangle searched. Each pair
/// gets its heaviest chain, and the rectangles left around a chain are searched again. The groups of a guide tree are
/// then joined along the heaviest matches that agree; whatever no fragment holds stays unaligned.
/// </remarks>
internal sealed class SegmentAligner
{
    private const int Longest = 100;

    /// <summary>Scores are rounded to so many levels, so that the chance of each sum can be tabulated.</summary>
    private const int Levels = 24;

    /// <summary>Weights are whole thousandths of a nat.</summary>
    private const int Nat = 1000;

    /// <summary>
    /// Overlapping places are not independent chances, so a rectangle counts as its area to this power.
    /// </summary>
    private const double AreaPower = 0.7;

    private readonly int[] _levels;
    private readonly int _symbols;

    /// <summary>A fragment's mean level stays at or above this.</summary>
    private readonly float _neutral;

    /// <summary>−ln of the chance that so many random matches reach a sum of levels.</summary>
    private readonly float[][] _surprise = new float[Longest + 1][];
    private readonly Work _work;

    private SegmentAligner(ushort[][] codes, CostTable costs, PairModel? fitted, Work work)
    {
        _symbols = costs.Size;
        _work = work;
        Limits.RequireMemory(
            (4.0 * _symbols * _symbols) + (16.0 * codes.Length * codes.Sum(own => (long)own.Length)),
            "The fragments of all pairs",
            "Use -Strategy Auto."
        );
        double Score(int a, int b) =>
            fitted is null ? -costs[a, b] : QuickMath.Log(fitted.Odds[(a * fitted.Stride) + b]);
        var scores = Enumerable.Range(0, _symbols * _symbols).Select(cell => Score(cell / _symbols, cell % _symbols));
        double worst = scores.Min();
        double step = Math.Max(fitted is null ? 1 : 0.01, (scores.Max() - worst) / Levels);
        _levels = [.. scores.Select(score => (int)Math.Round((score - worst) / step))];
        double[] one = ChanceOfEachLevel(codes);

        // A fragment must stay so many standard deviations above the mean of chance.
        const double Deviations = 0.45;
        double mean = one.Select((share, level) => share * level).Sum();
        double variance = one.Select((share, level) => share * (level - mean) * (level - mean)).Sum();
        _neutral = (float)(mean + (Deviations * Math.Sqrt(variance)));

        double[] sums = [1];
        for (int length = 1; length <= Longest; length++)
        {
            sums = Convolved(sums, one);
            _surprise[length] = Surprises(sums);
        }
    }

    public static Layout Align(
        ushort[][] codes,
        JoinSetting setting,
        Dendrogram? given,
        AlignerParameters parameters,
        Work work
    )
    {
        var aligner = new SegmentAligner(
            codes,
            setting.Set.Costs,
            setting.IsFitted && setting.Alphabet == Alphabet.Protein ? setting.Model(parameters) : null,
            work
        );
        var chains = new List<MatchChain.Link>[codes.Length, codes.Length];
        MatchLibrary Library(string activity, Func<int, int, IEnumerable<MatchChain.Link>> fragments) =>
            new(
                [.. codes.Select(own => own.Length)],
                (first, second, _) => Matches(fragments(first, second), codes[first].Length, codes[second].Length),
                activity,
                work
            );
        var found = Library("Finding fragments", (first, second) =>
            chains[first, second] = aligner.Fragments(codes[first], codes[second])
        );
        double least = LeastAtEnds(chains, codes.Length);
        var trimmed = Library("Trimming flanks", (first, second) =>
        {
            var chain = chains[first, second];
            int start = chain.FindIndex(fragment => fragment.Weight >= least);
            int end = chain.FindLastIndex(fragment => fragment.Weight >= least);
            return chain.Where(
                (fragment, i) => (i >= start && i <= end) || IsConfirmed(found, first, second, fragment)
            );
        });
        return new ConsistentAligner(parameters, work).Agree(trimmed, given, overlay: false).ToLayout();
    }

    /// <summary>What a chain's outermost fragments must weigh to stand alone.</summary>
    /// <remarks>
    /// Where most pairs have a strong fragment, light ones are chance between unrelated flanks; distant pairs have no
    /// others.
    /// </remarks>
    private static double LeastAtEnds(List<MatchChain.Link>[,] chains, int count)
    {
        long[] heaviest =
        [
            .. Numbers
                .Pairs(count)
                .Select(pair =>
                    chains[pair.First, pair.Second].Select(fragment => fragment.Weight).DefaultIfEmpty().Max()
                )
                .Order(),
        ];

        // Both limits were fitted. The first is what chance hardly reaches among so many pairs.
        double beyondChance = Nat * (10 + PortableMath.Log(count / 2.0));
        double beneathUsual = (0.4 * heaviest[heaviest.Length / 2]) - (6 * Nat);
        return Math.Min(beyondChance, beneathUsual);
    }

    /// <summary>Whether third sequences lead to a fragment's matches more often than chance would.</summary>
    private static bool IsConfirmed(MatchLibrary library, int first, int second, MatchChain.Link fragment)
    {
        bool Leads(int third, int step) =>
            library[first, third][fragment.Row + step] is [uint there]
            && library[third, second][SparsePosterior.Position(there)] is [uint back]
            && SparsePosterior.Position(back) == fragment.Column + step;
        int led = Enumerable
            .Range(0, library.Count)
            .Where(third => third != first && third != second)
            .Sum(third => Enumerable.Range(0, fragment.Length).Count(step => Leads(third, step)));
        const int FewestLed = 10;
        const double LeastShare = 0.2;
        return led > Math.Max(FewestLed, LeastShare * fragment.Length * (library.Count - 2));
    }

    /// <summary>The chance of each sum after one more match.</summary>
    private static double[] Convolved(double[] sums, double[] one) =>
        [
            .. Enumerable
                .Range(0, sums.Length + Levels)
                .Select(sum => one.Select((share, level) => share * sums.ElementAtOrDefault(sum - level)).Sum()),
        ];

    /// <summary>−ln of the chance of each sum or more.</summary>
    private static float[] Surprises(double[] chances)
    {
        // A sum that cannot occur must still have a logarithm.
        const double Never = 1e-300;
        var surprises = new float[chances.Length];
        double tail = Never;
        for (int sum = chances.Length - 1; sum >= 0; sum--)
        {
            tail += chances[sum];
            surprises[sum] = (float)-PortableMath.Log(tail);
        }
        return surprises;
    }

    /// <summary>For two symbols drawn from the sequences' own composition.</summary>
    private double[] ChanceOfEachLevel(ushort[][] codes)
    {
        double total = codes.Sum(own => (long)own.Length);
        var shares = new double[_symbols];
        Array.ForEach(codes, own => Array.ForEach(own, code => shares[code] += 1 / total));
        var chances = new double[Levels + 1];
        for (int cell = 0; cell < _levels.Length; cell++)
        {
            chances[_levels[cell]] += shares[cell / _symbols] * shares[cell % _symbols];
        }
        return chances;
    }

    private List<MatchChain.Link> Fragments(ushort[] first, ushort[] second)
    {
        List<MatchChain.Link> chain = [default, new(first.Length, second.Length, 0, 0)];
        for (int next = 1; next < chain.Count; )
        {
            var before = chain[next - 1];
            var after = chain[next];
            var between = Chain(
                first,
                second,
                before.Row + before.Length,
                before.Column + before.Length,
                after.Row,
                after.Column
            );
            chain.InsertRange(next, between);
            next += between.Count == 0 ? 1 : 0;
        }
        return chain[1..^1];
    }

    private static SparsePosterior Matches(IEnumerable<MatchChain.Link> chain, int rows, int columns)
    {
        var starts = new int[rows + 1];
        var entries = new List<uint>();
        foreach (var fragment in chain)
        {
            // Trust rises from a third, for a fragment as good as chance, towards 1.
            int trust = (int)(SparsePosterior.Certain * (fragment.Weight + (2 * Nat)) / (fragment.Weight + (6 * Nat)));
            for (int step = 0; step < fragment.Length; step++)
            {
                entries.Add(SparsePosterior.Entry(fragment.Column + step, trust));
                starts[fragment.Row + step + 1] = entries.Count;
            }
        }
        for (int row = 1; row < starts.Length; row++)
        {
            starts[row] = Math.Max(starts[row], starts[row - 1]);
        }
        return new SparsePosterior(starts, [.. entries], columns);
    }

    /// <summary>
    /// The heaviest chain in a rectangle, with weights in thousandths. A fragment starts well and stays above chance.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private List<MatchChain.Link> Chain(ushort[] first, ushort[] second, int top, int left, int bottom, int right)
    {
        var chain = new MatchChain(bottom - top, right - left);
        int[] levels = _levels;
        float[][] surprise = _surprise;
        int symbols = _symbols;
        float neutral = _neutral;
        float places = (float)(AreaPower * PortableMath.Log((bottom - top + 1.0) * (right - left + 1.0)));
        for (int i = top; i < bottom; i++)
        {
            _work.ThrowIfStopped();
            for (int j = left; j < right; j++)
            {
                float best = places;
                int most = Math.Min(Longest, Math.Min(bottom - i, right - j));
                for (int length = 1, sum = 0; length <= most; length++)
                {
                    sum += levels[(first[i + length - 1] * symbols) + second[j + length - 1]];
                    if (sum < length * neutral)
                    {
                        break;
                    }
                    if (surprise[length][sum] > best)
                    {
                        best = surprise[length][sum];
                        chain.Add(i - top, j - left, 1 + (long)(Nat * (best - places)), length);
                    }
                }
            }
        }
        return chain
            .Heaviest()
            .ConvertAll(fragment => fragment with { Row = fragment.Row + top, Column = fragment.Column + left });
    }
}
