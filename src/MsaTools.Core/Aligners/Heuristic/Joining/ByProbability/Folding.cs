using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// How likely each base of an RNA is to pair with a later or an earlier one: McCaskill's partition function, with loops
/// charged by length alone.
/// </summary>
/// <remarks>
/// For the stretch from i up to j, P sums the structures in which its ends pair, A all structures inside a loop, and
/// E all structures of the prefix up to j:
///   P(i, j) = stack × P(i + 1, j − 1) + end × (hairpin × bare + loop × (A(i + 1, j − 1) − bare))
///   A(i, j) = loose × A(i, j − 1) + Σ A(i, k) × branch × end × P(k, j)
///   E(j) = E(j − 1) + Σ E(k) × end × P(k, j)
/// where bare is the weight of the inside left unpaired. A pair's probability is P times the derivative of E(n) by it,
/// over E(n). O(n³) time and O(n²) space.
/// </remarks>
internal sealed class Folding
{
    /// <summary>Loose, pairing with a later base, and pairing with an earlier one.</summary>
    public const int States = 3;

    private const int PairsLater = 1;
    private const int PairsEarlier = 2;

    /// <summary>A set of bases has a bit for each of the four.</summary>
    private const int BaseSets = 16;

    private const int LeastLoop = 3;
    private const int NoPair = -1;

    /// <summary>Every base carries this factor, which keeps the sums of natural RNA within a double.</summary>
    private const double Scale = 0.6;

    private static readonly string[] Kinds = ["CG", "GC", "GU", "UG", "AU", "UA"];

    /// <summary>
    /// Turner's 2004 stacking gains in kcal/mol, as ViennaRNA lists them: by the outer pair and by the inner one read
    /// from its other end.
    /// </summary>
    private static readonly float[][] StackGains =
    [
        [2.4f, 3.3f, 2.1f, 1.4f, 2.1f, 2.1f],
        [3.3f, 3.4f, 2.5f, 1.5f, 2.2f, 2.4f],
        [2.1f, 2.5f, -1.3f, 0.5f, 1.4f, 1.3f],
        [1.4f, 1.5f, 0.5f, -0.3f, 0.6f, 1.0f],
        [2.1f, 2.2f, 1.4f, 0.6f, 1.1f, 0.9f],
        [2.1f, 2.4f, 1.3f, 1.0f, 0.9f, 1.3f],
    ];

    /// <summary>The kind of pair for two sets of bases.</summary>
    private static readonly int[] KindOf =
    [
        .. Enumerable
            .Range(0, BaseSets * BaseSets)
            .Select(cell =>
                Array.FindIndex(Kinds, kind => Cell(Alphabets.Bases(kind[0]), Alphabets.Bases(kind[1])) == cell)
            ),
    ];

    private readonly int[] _bases;
    private readonly double[] _stacks;
    private readonly double[] _ends;

    /// <summary>By length.</summary>
    private readonly double[] _bare;

    /// <summary>E, by j.</summary>
    private readonly double[] _prefixes;

    private readonly double _hairpin;
    private readonly double _loop;
    private readonly double _branch;
    private readonly double _loose;

    /// <summary>P and A, by j and then i.</summary>
    private readonly double[][] _paired;
    private readonly double[][] _any;

    /// <param name="bases">Each position's set of bases. Ambiguous ones stay loose.</param>
    /// <param name="parameters">The energies.</param>
    public Folding(int[] bases, FoldingParameters parameters)
    {
        double Weight(float cost) => QuickMath.Exp(-parameters.Coldness * cost);
        _bases = bases;
        _stacks = [.. StackGains.SelectMany(row => row).Select(gain => Weight(-gain))];
        _ends =
        [
            .. Kinds.Select(kind => kind.Contains('U', StringComparison.Ordinal) ? Weight(parameters.WeakEnd) : 1),
        ];
        _hairpin = Weight(parameters.Hairpin);
        _loop = Weight(parameters.Loop);
        _branch = Weight(parameters.Branch);
        _loose = Scale * Weight(parameters.Loose);
        _paired = Triangle();
        _any = Triangle();
        _bare = new double[bases.Length + 1];
        _prefixes = new double[bases.Length + 1];
        SumInside();
    }

    /// <summary>
    /// For each position, the probabilities of its <see cref="States"/>. All stay loose where the sums overflow.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public float[] Probabilities()
    {
        int n = _bases.Length;
        var shares = new float[States * n];

        // Each "by" is the derivative of E(n) by that sum, over E(n).
        double[][] byPaired = Triangle();
        double[][] byAny = Triangle();
        var byPrefix = new double[n + 1];
        byPrefix[n] = 1 / _prefixes[n];
        bool isInRange = _prefixes[n] is > 1e-250 and < 1e250;
        for (int j = n; j > 0 && isInRange; j--)
        {
            byPrefix[j - 1] += Scale * byPrefix[j];
            AddScaled(byAny[j - 1], byAny[j], _loose);
            for (int i = 0; i < j - 1 - LeastLoop; i++)
            {
                if (Kind(i, j - 1) is int kind and not NoPair)
                {
                    double paired = _paired[j][i];
                    double end = _ends[kind];
                    double slope =
                        byPaired[j][i] + (end * ((_branch * Dot(_any[i], byAny[j])) + (_prefixes[i] * byPrefix[j])));
                    AddScaled(byAny[i], byAny[j], _branch * end * paired);
                    byPrefix[i] += end * paired * byPrefix[j];
                    byPaired[j - 1][i + 1] += Scale * Scale * Stack(kind, i, j) * slope;
                    byAny[j - 1][i + 1] += Scale * Scale * end * _loop * slope;
                    shares[(States * i) + PairsLater] += (float)(paired * slope);
                    shares[(States * (j - 1)) + PairsEarlier] += (float)(paired * slope);
                }
            }
        }
        for (int at = 0; at < shares.Length; at += States)
        {
            shares[at] = Math.Max(0, 1 - shares[at + PairsLater] - shares[at + PairsEarlier]);
        }
        return shares;
    }

    [MethodImpl(Jit.Inline)]
    private static int Cell(int first, int second) => (BaseSets * first) + second;

    /// <summary>Adds to the entries that both have.</summary>
    [MethodImpl(Jit.Hot)]
    private static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        var targets = MemoryMarshal.Cast<double, Vector256<double>>(target[..Math.Min(target.Length, source.Length)]);
        var sources = MemoryMarshal.Cast<double, Vector256<double>>(source);
        for (int block = 0; block < targets.Length; block++)
        {
            targets[block] += sources[block] * factor;
        }
        for (int i = 4 * targets.Length; i < Math.Min(target.Length, source.Length); i++)
        {
            target[i] += source[i] * factor;
        }
    }

    /// <summary>Four lanes on every processor keep the order of the sum the same.</summary>
    [MethodImpl(Jit.Hot)]
    private static double Dot(ReadOnlySpan<double> shorter, ReadOnlySpan<double> longer)
    {
        ReadOnlySpan<Vector256<double>> a = MemoryMarshal.Cast<double, Vector256<double>>(shorter);
        ReadOnlySpan<Vector256<double>> b = MemoryMarshal.Cast<double, Vector256<double>>(longer);
        var sums = Vector256<double>.Zero;
        for (int block = 0; block < a.Length; block++)
        {
            sums += a[block] * b[block];
        }
        double sum = sums[0] + sums[1] + sums[2] + sums[3];
        for (int i = 4 * a.Length; i < shorter.Length; i++)
        {
            sum += shorter[i] * longer[i];
        }
        return sum;
    }

    [MethodImpl(Jit.Hot)]
    private void SumInside()
    {
        _any[0][0] = _bare[0] = _prefixes[0] = 1;
        for (int j = 1; j <= _bases.Length; j++)
        {
            _any[j][j] = 1;
            _bare[j] = _loose * _bare[j - 1];
            _prefixes[j] = Scale * _prefixes[j - 1];
            AddScaled(_any[j], _any[j - 1], _loose);
            for (int i = 0; i < j - 1 - LeastLoop; i++)
            {
                if (Kind(i, j - 1) is int kind and not NoPair)
                {
                    double bare = _bare[j - i - 2];
                    double closing = (_hairpin * bare) + (_loop * (_any[j - 1][i + 1] - bare));
                    double paired = _paired[j][i] =
                        Scale * Scale * ((Stack(kind, i, j) * _paired[j - 1][i + 1]) + (_ends[kind] * closing));
                    AddScaled(_any[j], _any[i], _branch * _ends[kind] * paired);
                    _prefixes[j] += _prefixes[i] * _ends[kind] * paired;
                }
            }
        }
    }

    private double[][] Triangle() => [.. Enumerable.Range(1, _bases.Length + 1).Select(length => new double[length])];

    [MethodImpl(Jit.Inline)]
    private int Kind(int first, int second) => KindOf[Cell(_bases[first], _bases[second])];

    [MethodImpl(Jit.Inline)]
    private double Stack(int outer, int i, int j) =>
        Kind(j - 2, i + 1) is int inner and not NoPair ? _stacks[(outer * Kinds.Length) + inner] : 0;
}
