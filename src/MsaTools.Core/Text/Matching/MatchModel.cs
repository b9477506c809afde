namespace MsaTools.Text.Matching;

/// <summary>The comparison vectors of one input's nearest candidates, and how many copies each candidate has.</summary>
/// <remarks>Candidates with one number in <paramref name="Ties"/> are equally good.</remarks>
internal sealed record ComparisonVectors(float[][] Signs, int[] Copies, int[] Ties);

/// <summary>The odds that a candidate is an input's partner, against the input's having none.</summary>
/// <remarks>
/// As in Fellegi and Sunter (1969), the log odds are a sum of weights over the pair's comparison vector, and the
/// weights are estimated without labels by expectation maximisation (Winkler, 1988). Our signs are far from
/// independent, so the M step is a logistic regression. What a wrong candidate looks like is known from the lists
/// themselves, as in AutoFJ (Li and others, 2021): without its partner, an input's other candidates are all wrong.
/// Short lists say little, so the estimate is held near the usual weights.
/// </remarks>
/// <param name="weights">One for each <see cref="Sign"/>, where half of the inputs have a partner.</param>
/// <param name="priorOdds">The odds that an input has a partner.</param>
internal sealed class MatchModel(double[] weights, double priorOdds = 1)
{
    private const int Rounds = 6;

    /// <summary>The precision of the normal prior on each weight.</summary>
    private const double AnchorWeight = 4;

    /// <summary>
    /// The share of inputs with a partner is estimated as if so many more were seen, half of them with one.
    /// </summary>
    private const double PriorInputs = 20;

    /// <summary>Near 1 the share would confirm itself, as every guess would count as a partner.</summary>
    private const double MostPartnered = 0.9;

    /// <summary>The usual weight of a column in which nothing agrees.</summary>
    private const double OfUnlikeColumn = -2;

    public double[] Weights => weights;

    public static MatchModel Usual(int columns) =>
        new([.. Enumerable.Range(0, Evidence.Length(columns)).Select(sign => UsualWeight((Sign)sign))]);

    [MethodImpl(Jit.Hot)]
    public double LogOdds(ReadOnlySpan<float> signs)
    {
        double sum = 0;
        for (int sign = 0; sign < signs.Length; sign++)
        {
            sum += weights[sign] * signs[sign];
        }
        return sum;
    }

    [MethodImpl(Jit.Hot)]
    public double Odds(ReadOnlySpan<float> signs)
    {
        const double MostNats = 12;
        double sum = LogOdds(signs);

        // A soft ceiling keeps the order of sure matches, and keeps one of two near equals from being sure.
        double nats = sum <= MostNats ? sum : MostNats + QuickMath.Log(1 + sum - MostNats);
        return priorOdds * QuickMath.Exp((float)nats);
    }

    /// <summary>Each candidate's chance of being the partner, all of its copies together.</summary>
    public double[] Chances(ComparisonVectors vectors)
    {
        double[] odds = [.. vectors.Signs.Select((signs, rival) => Odds(signs) * vectors.Copies[rival])];
        double total = 1 + odds.Sum();
        return Array.ConvertAll(odds, own => own / total);
    }

    /// <summary>Estimates the weights for one pair of lists, starting from these.</summary>
    /// <param name="inputs">Each input's comparison vectors, and the same without its likeliest candidate.</param>
    /// <param name="work">For stopping.</param>
    public MatchModel Estimate(
        IReadOnlyList<(ComparisonVectors Whole, int Best, ComparisonVectors Others)> inputs,
        Work work
    )
    {
        var model = this;
        for (int round = 0; round < Rounds; round++)
        {
            work.ThrowIfStopped();
            double[][] expected = [.. inputs.Select(input => model.Chances(input.Whole))];
            double partnered =
                (expected.Sum(chances => chances.Sum()) + (PriorInputs / 2)) / (inputs.Count + PriorInputs);
            partnered = Math.Clamp(partnered, 1 - MostPartnered, MostPartnered);

            // Every input gives one case without a partner, and those that have a partner give one with it too.
            var step = new NewtonStep(new MatchModel(model.Weights, partnered), this, AnchorWeight);
            foreach (var ((whole, best, rest), chances) in inputs.Zip(expected))
            {
                step.Add(whole, chances, 1);
                step.Add(rest, new double[rest.Copies.Length], chances[best]);
            }
            model = new MatchModel(step.Take(), partnered / (1 - partnered));
        }
        return model;
    }

    private static double UsualWeight(Sign sign) =>
        sign switch
        {
            Sign.Constant => 1.28,
            Sign.Same => 0.26,
            Sign.Cosine => 1.64,
            Sign.Nearness => 1.45,
            Sign.InputLeft => -2.03,
            Sign.CandidateLeft => -1.55,
            Sign.BothLeft => -0.59,
            Sign.Replaced => -2.36,
            Sign.RareReplaced => 2.13,
            Sign.RareLeft => -1.88,
            Sign.Misspelt => -2.32,
            Sign.Abbreviated => 1.21,
            Sign.KnownWord => -1.13,
            Sign.DoubtfulSlip => -1.24,
            Sign.ExtraNumber => 0.46,
            Sign.NumbersDiffer => 0.06,
            Sign.NumbersDifferMost => -0.57,
            Sign.OnlyNumbersDiffer => -2.53,
            Sign.OnlyExtraNumber => -3.84,
            Sign.DomainsDiffer => -9.00,
            Sign.Opposites => -8.31,
            Sign.UncheckedSlip => -3.32,
            Sign.SharesMuch => 1.67,
            Sign.SharesLittle => 1.93,
            Sign.SharesRareTerm => 5.15,
            Sign.SharesCode => 3.02,
            Sign.CodesDiffer => -1.75,
            Sign.CodesEndApart => -0.70,
            Sign.Lead => 1.58,
            Sign.LeadInEdits => 0.41,
            Sign.Nearest => -0.27,
            Sign.NearAmongSlips => 1.54,
            Sign.LeadAmongSlips => 1.90,
            Sign.NearestAmongSlips => 3.39,
            Sign.Claimed => -0.83,
            _ => OfUnlikeColumn,
        };
}
