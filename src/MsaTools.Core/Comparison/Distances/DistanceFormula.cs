namespace MsaTools.Comparison.Distances;

/// <summary>Turns the counts of a pair into its distance under one method.</summary>
internal sealed class DistanceFormula
{
    /// <summary>Stands for rows too far apart for a formula, and is the most that any gives.</summary>
    public const double Saturated = 10;

    /// <summary>The share of each base in all the sequences, by its state.</summary>
    private readonly double[] _shares = new double[SiteTable.T + 1];

    public DistanceFormula(DistanceMethod method, Alphabet alphabet, IReadOnlyList<Sequence> sequences)
    {
        Method = method;
        Alphabet = alphabet;
        bool needsBases = method is DistanceMethod.Kimura2P or DistanceMethod.TamuraNei;
        if (
            (needsBases && !alphabet.IsNucleotide())
            || (method == DistanceMethod.JukesCantor && alphabet == Alphabet.Text)
        )
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                $"{method} is a model of {(needsBases ? "DNA or RNA" : "DNA, RNA or protein")}, and this is "
                    + $"{alphabet.ToString().ToLowerInvariant()}. Use Differences, Identity or Kimura."
            );
        }
        if (method == DistanceMethod.TamuraNei)
        {
            foreach (char letter in "ACGTUacgtu")
            {
                _shares[SiteTable.StateOf(letter, alphabet)] += sequences.Sum(own =>
                    (long)own.Residues.AsSpan().Count(letter)
                );
            }
            double total = Math.Max(1, _shares.Sum());
            _shares = Array.ConvertAll(_shares, count => count / total);
        }
    }

    public DistanceMethod Method { get; }

    public Alphabet Alphabet { get; }

    /// <summary>Whether the method corrects for hidden changes, and so can saturate.</summary>
    public bool IsModel => Method is not (DistanceMethod.Differences or DistanceMethod.Identity);

    public bool NeedsTransitions => IsModel && Alphabet.IsNucleotide() && Method != DistanceMethod.JukesCantor;

    /// <summary>Kimura's correction for proteins.</summary>
    public static double KimuraProtein(double share) => Math.Min(Saturated, Changes(share + (0.2 * share * share)));

    [MethodImpl(Jit.Inline)]
    public double Of(Divergence counts) =>
        Method == DistanceMethod.Differences ? counts.Different
        : Method == DistanceMethod.Identity ? counts.Share
        : counts.Matched == 0 ? Saturated
        : Math.Min(Saturated, Corrected(counts));

    /// <summary>−ln(1 − seen), which is infinite past saturation.</summary>
    private static double Changes(double seen) =>
        seen <= 0 ? 0
        : seen < 1 ? -PortableMath.Log(1 - seen)
        : double.PositiveInfinity;

    private double Corrected(Divergence counts)
    {
        double transitions = (double)counts.Transitions / counts.Matched;
        double transversions = (double)(counts.Different - counts.Transitions) / counts.Matched;
        if (Method == DistanceMethod.JukesCantor)
        {
            double byChance = Alphabet.IsNucleotide() ? 3.0 / 4 : 19.0 / 20;
            return byChance * Changes(counts.Share / byChance);
        }
        return Method == DistanceMethod.TamuraNei ? TamuraNei(counts, transversions)
            : Alphabet.IsNucleotide()
                ? (Changes((2 * transitions) + transversions) / 2) + (Changes(2 * transversions) / 4)
            : KimuraProtein(counts.Share);
    }

    /// <summary>Equation 7 of Tamura and Nei (1993). A term whose bases do not occur is 0.</summary>
    private double TamuraNei(Divergence counts, double transversions)
    {
        double purines = _shares[SiteTable.A] + _shares[SiteTable.G];
        double pyrimidines = _shares[SiteTable.C] + _shares[SiteTable.T];
        double across = transversions == 0 ? 0 : Changes(transversions / (2 * purines * pyrimidines));
        double Within(int transitions, double one, double other)
        {
            if (one * other == 0)
            {
                return 0;
            }
            double both = one + other;
            double weight = 2 * one * other / both;
            double seen = ((double)transitions / counts.Matched / weight) + (transversions / (2 * both));
            return weight * (Changes(seen) - ((1 - both) * across));
        }
        return double.IsInfinity(across)
            ? across
            : Within(counts.PurineTransitions, _shares[SiteTable.A], _shares[SiteTable.G])
                + Within(counts.Transitions - counts.PurineTransitions, _shares[SiteTable.C], _shares[SiteTable.T])
                + (2 * purines * pyrimidines * across);
    }
}
