using System.Numerics;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>
/// Felsenstein's F84 model of substitution, at rates that vary among sites. A vector holds A, C, G and T.
/// </summary>
/// <remarks>Sums are written out, as the order within a dot product differs among processors.</remarks>
internal sealed class BaseModel
{
    /// <summary>Beyond this, sequences are as good as unrelated.</summary>
    public const float FarthestDistance = 2;

    private const float NearestDistance = 1f / 4096;

    /// <summary>Each base's frequency among the purines or the pyrimidines.</summary>
    private readonly Vector4 _withinKind;

    /// <param name="samples">Sets of bases, whose frequencies the model takes.</param>
    /// <param name="parameters">The fitted rates.</param>
    public BaseModel(IEnumerable<byte[]> samples, EvolutionParameters parameters)
    {
        // Made-up bases of each kind, so that a few short sequences do not skew the model.
        const int Prior = 100;
        var counts = new Vector4(Prior);
        foreach (var sets in samples)
        {
            var all = Letters.Of(sets).AsSpan();
            counts += new Vector4(all.Count((byte)0), all.Count((byte)1), all.Count((byte)2), all.Count((byte)3));
        }
        Parameters = parameters;
        Frequencies = Vector4.Max(counts / Sum(counts), new Vector4(0.05f));
        Frequencies /= Sum(Frequencies);
        Rarities = Vector4.One / Frequencies;
        _withinKind = Frequencies / OfKind(Frequencies);
        Observed = new Site[Phase.On(Letters.AnyBase, Phase.Count)];
        for (int set = 1; set <= Letters.AnyBase; set++)
        {
            var allowed = Frequencies * new Vector4(set & 1, (set >> 1) & 1, (set >> 2) & 1, set >> 3);
            for (byte phase = 0; phase < Phase.Count; phase++)
            {
                Observed[Phase.On((byte)set, phase)] = new Site(allowed / Sum(allowed), 1, phase);
            }
        }
    }

    public EvolutionParameters Parameters { get; }

    public Vector4 Frequencies { get; }

    public Vector4 Rarities { get; }

    /// <summary>The site that each set of bases stands for. N has the frequencies, and so is no evidence.</summary>
    public Site[] Observed { get; }

    [MethodImpl(Jit.Inline)]
    public static float Sum(Vector4 bases) => bases.X + bases.Y + (bases.Z + bases.W);

    /// <summary>False for N, and for a column that holds nothing else.</summary>
    [MethodImpl(Jit.Inline)]
    public bool IsKnown(in Site site) => Sum(Vector4.Abs(site.Bases - Frequencies)) > 0.01f;

    public Branch Along(float distance)
    {
        float noFullDraw = Survival(distance);
        float noDraw = Survival(distance * (1 + Parameters.Transitions));
        float turnover = Math.Min(0.3f, Parameters.Turnover * (distance + Parameters.LeastDistance));
        return new Branch(noDraw, (noFullDraw - noDraw) * _withinKind, (1 - noFullDraw) * Frequencies, turnover);
    }

    /// <summary>A branch for each phase. A change at a codon's third place is the likeliest to last.</summary>
    public Branch[] AlongEachPhase(float distance)
    {
        Branch[] byPlace =
        [
            Along(distance * Parameters.FirstPlaceRate),
            Along(distance * Parameters.SecondPlaceRate),
            Along(distance * Parameters.ThirdPlaceRate),
        ];
        var branches = new Branch[Phase.Count];
        branches[Phase.None] = Along(distance);
        for (byte phase = Phase.Forward; phase < Phase.Count; phase++)
        {
            branches[phase] = byPlace[Phase.Place(phase)];
        }
        return branches;
    }

    /// <summary>The likeliest distance and rate of gaps, given the matched columns of two ancestors.</summary>
    public Separation Separation(Ancestor first, Ancestor second, List<Run> matches)
    {
        float distance = Distance(first, second, matches);
        float seen = 0;
        for (int next = 1; next < matches.Count; next++)
        {
            seen += Math.Min(1, first.Expected(matches[next - 1].FirstEnd, matches[next].First));
            seen += Math.Min(1, second.Expected(matches[next - 1].SecondEnd, matches[next].Second));
        }
        float usual = Parameters.GapsPerMatch(new Separation(distance)) * matches.Sum(run => run.Length);
        return new Separation(distance, (seen + Parameters.PriorGaps) / (usual + Parameters.PriorGaps));
    }

    /// <summary>The likeliest distance between two ancestors, from an even sample of their matches.</summary>
    [MethodImpl(Jit.Hot)]
    private float Distance(Ancestor first, Ancestor second, List<Run> matches)
    {
        const int MostSampled = 1500;
        const int Halvings = 8;
        int stride = 1 + (int)(matches.Sum(run => (long)run.Length) / MostSampled);
        Span<Agreement> sample = stackalloc Agreement[MostSampled + 1];
        int count = 0;
        int step = 0;
        foreach (var run in matches)
        {
            for (; step < run.Length; step += stride)
            {
                var own = first[run.First + step].Bases;
                var other = second[run.Second + step].Bases * Rarities;
                sample[count++] = new Agreement(Sum(own * other) - 1, Sum(OfKind(own) * _withinKind * other) - 1);
            }
            step -= run.Length;
        }
        float near = NearestDistance;
        float far = FarthestDistance;
        for (int halving = 0; halving < Halvings; halving++)
        {
            float middle = MathF.Sqrt(near * far);
            if (Slope(sample[..count], middle) < 0)
            {
                far = middle;
            }
            else
            {
                near = middle;
            }
        }
        return far;
    }

    /// <summary>For each base, the sum over the bases of its kind: A with G, and C with T.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector4 OfKind(Vector4 bases) => bases + new Vector4(bases.Z, bases.W, bases.X, bases.Y);

    /// <summary>
    /// The chance of no event where so many are expected, under a gamma distribution of rates with shape 2.
    /// </summary>
    private static float Survival(float events) => 1 / ((1 + (events / 2)) * (1 + (events / 2)));

    /// <summary>Has the sign of the likelihood's change with the distance.</summary>
    [MethodImpl(Jit.Hot)]
    private float Slope(ReadOnlySpan<Agreement> sample, float distance)
    {
        const float Step = 1.05f;
        float faster = 1 + Parameters.Transitions;
        float kept = Survival(distance * faster);
        float keptKind = Survival(distance) - kept;
        float keptChange = Survival(Step * distance * faster) - kept;
        float keptKindChange = Survival(Step * distance) - Survival(distance) - keptChange;
        float slope = 0;
        foreach (var (same, kind) in sample)
        {
            slope += ((keptChange * same) + (keptKindChange * kind)) / (1 + (kept * same) + (keptKind * kind));
        }
        return slope;
    }

    /// <summary>The odds, less 1, of two sites if the base was kept, and if only its kind was.</summary>
    private readonly record struct Agreement(float Same, float Kind);
}

/// <summary>What the rows on one side of a tree's node say of a column there.</summary>
/// <param name="Bases">The probability of each base.</param>
/// <param name="Presence">The probability that the node has the column at all.</param>
/// <param name="Phase">Its place in a codon, if it codes.</param>
internal readonly record struct Site(Vector4 Bases, float Presence, byte Phase = Phase.None);

/// <summary>How far apart two ancestors are.</summary>
/// <param name="Distance">In substitutions, as in <see cref="EvolutionParameters"/>.</param>
/// <param name="GapRate">Their gaps, as a multiple of those usual at that distance. Genes that code have few.</param>
internal readonly record struct Separation(float Distance, float GapRate = 1);

/// <summary>The changes along one branch.</summary>
internal readonly record struct Branch(float Kept, Vector4 DrawnInKind, Vector4 Drawn, float Turnover)
{
    [MethodImpl(Jit.Inline)]
    public Vector4 Evolve(Vector4 bases) => (bases * Kept) + (BaseModel.OfKind(bases) * DrawnInKind) + Drawn;

    [MethodImpl(Jit.Inline)]
    public float Evolve(float presence) => Turnover + (presence * (1 - (2 * Turnover)));
}
