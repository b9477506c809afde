using MsaTools.Aligners.Heuristic.Joining.ByProbability;

namespace MsaTools.Aligners.Planning;

/// <summary>The fitted weights of each model.</summary>
internal static class FittedParameters
{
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
        MostJoined = Planner.MostJoinedProteins,
        Backbone = Planner.ProteinBackbone,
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
            Shift = 0.15f,
            ShortOpen = 2.9f,
            ShortExtend = 0.53f,
            LongOpen = 8.2f,
            LongExtend = 0.012f,
            EndOpen = 1.6f,
            EndExtend = 0.032f,
            Trust = 0.27f,
            KnownGap = 0.78f,
        },
        Thirds = 8,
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

    /// <summary>For the variable regions of genes such as 16S, which reward identity more.</summary>
    public static readonly AlignerParameters VariableBases = Nucleotide with
    {
        Model = Nucleotide.Model with { Near = 0.95f, Far = 0.25f, ShortOpen = 3.5f },
        Units = Planner.RegionUnits,
    };

    public static readonly AlignerParameters FoldedRna = new()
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

    /// <summary>
    /// For translated genes. Those that are compared base by base are closer than most proteins, and gain codons more
    /// freely.
    /// </summary>
    /// <remarks>The network, which learned from distant structures, makes them worse.</remarks>
    public static readonly AlignerParameters Translations = Protein with
    {
        Model = Protein.Model with
        {
            Near = 0.12f,
            ShortOpen = 2.8f,
            ShortExtend = 0.4f,
            LongOpen = 5.5f,
            LongExtend = 0.07f,
            Sparse = 0.6f,
        },
        Refinements = 3,
    };

    /// <summary>
    /// For the loops of genes that are close enough for their bases to say more than their amino acids.
    /// </summary>
    public static readonly AlignerParameters VariableCodons = Translations with
    {
        Model = Translations.Model with
        {
            Near = 0.25f,
            Far = 0.03f,
            Shift = 0.2f,
            ShortOpen = 4.5f,
            LongOpen = 7,
            EndOpen = 4.5f,
        },
        Units = Planner.RegionUnits,
    };

    public static AlignerParameters Of(Alphabet alphabet) => alphabet.IsNucleotide() ? Nucleotide : Protein;

    /// <summary>The same with the context network, where there is one. It about doubles the time of a join.</summary>
    public static AlignerParameters Careful(Alphabet alphabet) =>
        alphabet == Alphabet.Protein ? ProteinInContext : Of(alphabet);

    public static AlignerParameters For(AlignmentStrategy strategy, Alphabet alphabet) =>
        strategy switch
        {
            AlignmentStrategy.Accurate => Careful(alphabet),
            AlignmentStrategy.Segment => Of(alphabet) with { Cutoff = 0.005f, Refinements = 3 },
            _ => Of(alphabet),
        };
}
