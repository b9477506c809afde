using MsaTools.Aligners.Heuristic.Posteriors;

namespace MsaTools.Aligners.Planning;

/// <summary>The fitted weights, and how much of each stage a job of some size gets.</summary>
internal static class FittedParameters
{
    private const int FastUnits = 8;
    private const int LargeFamily = 500;
    private const int LargeFamilyUnits = 12;

    /// <summary>
    /// The cells that all pairs of units may take together: a fraction of a second, and some ten seconds.
    /// </summary>
    private const double FastCells = 1e8;
    private const double AccurateCells = 3e9;

    private static readonly AlignerParameters Protein = new()
    {
        Model = new()
        {
            Near = 0.0327f,
            Far = 0.211f,
            Shift = 0.0325f,
            ShortOpen = 3.17f,
            ShortExtend = 0.654f,
            LongOpen = 8.45f,
            LongExtend = 0.0138f,
            EndOpen = 2.08f,
            EndExtend = 0.0439f,
            Cross = 1.62f,
            Buried = 0.388f,
        },
        Backbone = 1200,
        Cutoff = 0.0172f,
        Nearest = 0.429f,
        WeightPower = 0.541f,
        LinkPower = 1.05f,
        PairShare = 0.707f,
    };

    /// <summary>The network is trained on the plain model. These weights were then fitted with it in place.</summary>
    private static readonly AlignerParameters ProteinInContext = Protein with
    {
        Network = ContextNetwork.Fitted,
        Model = Protein.Model with
        {
            Far = 0.206f,
            Shift = 0.07f,
            ShortOpen = 2.9f,
            ShortExtend = 0.53f,
            LongOpen = 8.2f,
            LongExtend = 0.012f,
            EndOpen = 1.6f,
            EndExtend = 0.032f,
            Trust = 0.27f,
            KnownGap = 0.78f,
        },
        Nearest = 0.45f,
        WeightPower = 0.64f,
        LinkPower = 0.9f,
        PairShare = 0.65f,
    };

    private static readonly AlignerParameters Nucleotide = new()
    {
        Model = new()
        {
            Near = 0.714f,
            Far = 0.348f,
            Shift = 0.35f,
            ShortOpen = 4.23f,
            ShortExtend = 0.434f,
            LongOpen = 6.14f,
            LongExtend = 0.0619f,
            EndOpen = 3.12f,
            EndExtend = 0.0351f,
            Cross = 0.77f,
        },
        Refinements = 3,
    };

    private static readonly AlignerParameters FoldedRna = new()
    {
        Model = new()
        {
            Near = 0.917f,
            Far = 0.348f,
            Shift = 0.429f,
            ShortOpen = 4.37f,
            ShortExtend = 0.574f,
            LongOpen = 7.13f,
            LongExtend = 0.0358f,
            EndOpen = 3.52f,
            EndExtend = 0.063f,
            Cross = 0.856f,
        },
        Folding = new(),
        Refinements = 3,
        Cutoff = 0.00588f,
        WeightPower = 0.462f,
        LinkPower = 0.523f,
        PairShare = 0.872f,
    };

    public static AlignerParameters Of(Alphabet alphabet) => alphabet.IsNucleotide() ? Nucleotide : Protein;

    /// <summary>The same with the context network, where there is one. It about doubles the time of a join.</summary>
    public static AlignerParameters Careful(Alphabet alphabet) =>
        alphabet == Alphabet.Protein ? ProteinInContext : Of(alphabet);

    /// <summary>For the route by seeds and ancestors.</summary>
    public static AlignerParameters ForBases(AlignmentStrategy strategy, long totalLength, int? iterations)
    {
        // So few bases are refined in no time.
        const long Few = 100_000;
        var bases = Nucleotide.Bases;
        bases = strategy switch
        {
            AlignmentStrategy.Fast when totalLength > Few => bases with { Refinements = 0 },
            AlignmentStrategy.Segment => bases with { PathCredit = 0, LeastPosterior = 0.5f },
            _ => bases,
        };
        return Nucleotide with { Bases = bases with { Refinements = iterations ?? bases.Refinements } };
    }

    /// <summary>
    /// For translated genes. Those that are compared base by base are closer than most proteins, and gain codons more
    /// freely.
    /// </summary>
    /// <remarks>The network, which learned from distant structures, makes them worse.</remarks>
    public static AlignerParameters ForCodons(AlignerParameters protein, int? iterations) =>
        Protein with
        {
            Backbone = protein.Backbone,
            Model = Protein.Model with
            {
                Near = 0.12f,
                ShortOpen = 2.8f,
                ShortExtend = 0.4f,
                LongOpen = 5.5f,
                LongExtend = 0.07f,
                Sparse = 0.6f,
            },
            Units = Math.Min(protein.Units, 16),
            Refinements = iterations ?? 3,
        };

    /// <summary>
    /// Whether nucleotides that typically agree in this share of their bases do better by consistency among all pairs.
    /// </summary>
    /// <remarks>It pays for short RNA that can be folded, and where sequences are few and barely alike.</remarks>
    public static bool NeedsPairs(double identity, Alphabet alphabet, ushort[][] codes)
    {
        const double FoldedBelow = 0.88;
        const double ShortBelow = 0.83;
        const double FewBelow = 0.55;
        const double ManyBelow = 0.33;
        double least =
            codes.Length > Nucleotide.Units ? ManyBelow
            : codes.Any(own => own.Length > Folding.Longest) ? FewBelow
            : alphabet == Alphabet.RNA ? FoldedBelow
            : ShortBelow;
        return identity < least && codes.Length > 1 && FitsProbabilities(codes);
    }

    /// <summary>
    /// Whether the two longest fit a table of match probabilities, with room for the gaps that they will gain.
    /// </summary>
    public static bool FitsProbabilities(ushort[][] codes) =>
        codes.Select(own => own.Length).OrderDescending().Take(2).ToArray() is not [int longest, int next]
        || (longest < SparsePosterior.MostColumns / 2 && PairHmm.Fits(longest, next));

    public static AlignerParameters For(
        AlignmentStrategy strategy,
        JoinSetting setting,
        ushort[][] codes,
        int? iterations
    )
    {
        var parameters = strategy == AlignmentStrategy.Accurate ? Careful(setting.Alphabet) : Of(setting.Alphabet);
        bool byProbability = setting.JoinsByModel && FitsProbabilities(codes);
        int Affordable(double cells) => (int)Math.Sqrt(2 * cells / Math.Pow(codes.Average(own => own.Length + 8.0), 2));

        // In a large family the clusters' profiles are rich, and consistency among them adds little.
        int units =
            strategy != AlignmentStrategy.Fast
                ? Math.Clamp(
                    Affordable(AccurateCells),
                    4,
                    codes.Length > LargeFamily ? LargeFamilyUnits : parameters.Units
                )
            : byProbability && codes.Length <= LargeFamily && Affordable(FastCells) > 2
                ? Math.Min(FastUnits, Affordable(FastCells))
            : 1;
        // Folded profiles can only be joined by probability, which few and short sequences always allow.
        bool folds =
            strategy == AlignmentStrategy.Accurate
            && byProbability
            && setting.Alphabet == Alphabet.RNA
            && codes.Length <= units
            && codes.All(own => own.Length <= Folding.Longest);
        parameters =
            folds ? FoldedRna
            : strategy == AlignmentStrategy.Segment ? parameters with { Cutoff = 0.005f, Refinements = 3 }
            : parameters;
        return parameters with { Units = units, Refinements = iterations ?? parameters.Refinements };
    }
}
