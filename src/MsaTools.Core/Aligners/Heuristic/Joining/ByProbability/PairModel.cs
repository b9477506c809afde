using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Foundation.Simd;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>A pair model over the codes of one set: the odds of each match, and the gap weights.</summary>
internal sealed class PairModel
{
    /// <summary>Tables grow with the alphabet, so larger ones are aligned by score instead.</summary>
    public const int MostSymbols = 128;

    /// <summary>
    /// A match's log-odds are held within these, so that a row of a sweep stays within a float's range.
    /// </summary>
    private const float LeastNats = -9;
    private const float MostNats = 6;

    /// <summary>Kyte and Doolittle's hydropathy, rounded.</summary>
    private static readonly (string Letters, float Value)[] Hydropathy =
    [
        ("IVL", 4),
        ("FC", 2.6f),
        ("MA", 1.8f),
        ("GTSWY", -0.7f),
        ("P", -1.6f),
        ("HEQDNKR", -3.6f),
    ];
    private static readonly SubstitutionMatrix Blosum = SubstitutionMatrix.Named("BLOSUM62")!;
    private static readonly SubstitutionMatrix Pfasum = SubstitutionMatrix.Embedded("PFASUM43");

    private PairModel(HmmParameters parameters, int symbols, Func<int, int, float> nats, Func<int, float> burial)
    {
        Parameters = parameters;
        Symbols = symbols;
        Stride = Numbers.RoundUp(symbols, Floats.Count);
        Odds = new float[symbols * Stride];
        for (int a = 0; a < symbols; a++)
        {
            for (int b = 0; b < symbols; b++)
            {
                Odds[(a * Stride) + b] = QuickMath.Exp(Math.Clamp(nats(a, b), LeastNats, MostNats));
            }
        }
        Burial = [.. Enumerable.Range(0, symbols).Select(burial)];
    }

    public HmmParameters Parameters { get; }
    public int Symbols { get; }

    /// <summary>The distance between rows of <see cref="Odds"/>.</summary>
    public int Stride { get; }

    public float[] Odds { get; }
    public float[] Burial { get; }

    /// <summary>If set, it corrects each position of a side.</summary>
    public ContextNetwork? Network { get; private init; }

    /// <summary>For each symbol, its place among the network's amino acids, or −1.</summary>
    public int[] AminoAcids { get; private init; } = [];

    public static PairModel Fitted(
        EncodedSet set,
        bool nucleotide,
        HmmParameters parameters,
        ContextNetwork? network = null
    )
    {
        int[] letters = [.. Enumerable.Range(0, set.Costs.Size).Select(set.SymbolOf)];
        return nucleotide ? OfBases(letters, parameters) : OfAminoAcids(letters, parameters, network);
    }

    /// <summary>Two codons earn for each base that they share, and for the likeness of their amino acids.</summary>
    public static PairModel OfCodons(EncodedSet set, GeneticCode code, HmmParameters parameters)
    {
        int?[] codons = [.. Numbers.Range(set.Costs.Size).Select(own => CodonSymbols.Codon(set.SymbolOf(own)))];
        int Amino(int codon) => Blosum.IndexOf(code.Table[codon], caseSensitive: false);

        // A transition changes only a base's higher bit.
        static float Shared(int change) =>
            (change & 3) switch
            {
                0 => 1,
                2 => -0.1f,
                _ => -0.7f,
            };
        float Nats(int a, int b) =>
            (codons[a], codons[b]) is (int one, int other)
                ? (parameters.Near * (Shared(one ^ other) + Shared((one ^ other) >> 2) + Shared((one ^ other) >> 4)))
                    + (parameters.Far * (float)Blosum[Amino(one), Amino(other)])
                    - parameters.Shift
                : 0;
        return new(parameters, codons.Length, Nats, _ => 0);
    }

    /// <summary>
    /// The model over symbols that also say how a base pairs: code × <see cref="Folding.States"/> + state.
    /// </summary>
    public PairModel WithStructure(FoldingParameters folding) =>
        new(
            Parameters,
            Symbols * Folding.States,
            (a, b) =>
                folding.Nats(
                    a % Folding.States,
                    b % Folding.States,
                    QuickMath.Log(Odds[(a / Folding.States * Stride) + (b / Folding.States)])
                ),
            _ => 0
        );

    /// <summary>
    /// The scheme's partition function, at about the temperature at which BLOSUM62 is a table of odds.
    /// </summary>
    public static PairModel Of(CostTable costs)
    {
        // In BLOSUM62, a typical match is worth so many nats more than a typical mismatch.
        const double UsualContrast = 2.5;

        // Between a match and a mismatch, the cost that is to count as neutral.
        const double NeutralShare = 0.6;
        const float DearestOpen = 15;
        const float CheapestExtend = 0.02f;

        // A scheme has one kind of gap, so the long kind is made rare.
        const float LongExtra = 6;

        int[] codes = Numbers.Range(costs.Size);
        double same = codes.Average(code => (double)costs[code, code]);
        double other =
            codes.Length > 1
                ? Numbers.Pairs(codes.Length).Average(pair => (double)costs[pair.First, pair.Second])
                : same + 1;
        float nats = (float)(UsualContrast / Math.Max(Math.Abs(other - same), 1e-3));

        // A credit for each symbol leaves the ranking of global alignments alone, and makes a true match pay.
        float credit = (float)Math.Max(0, same + (NeutralShare * (other - same))) * nats / 2;
        float Open(int cost) => Math.Min(cost * nats, DearestOpen);
        float Extend(int cost) => Math.Clamp((cost * nats) - credit, CheapestExtend, -LeastNats);
        var parameters = new HmmParameters
        {
            ShortOpen = Open(costs.Open),
            ShortExtend = Extend(costs.Extend),
            LongOpen = Open(costs.Open) + LongExtra,
            EndOpen = Open(costs.EndOpen),
            EndExtend = Extend(costs.EndExtend),
        };
        return new(parameters, costs.Size, (a, b) => (2 * credit) - (nats * (costs[a, b] + costs[b, a]) / 2), _ => 0);
    }

    /// <summary>
    /// An ambiguous letter has the mean odds of its bases. A base is one bit: A, C, G and T from the lowest.
    /// </summary>
    private static PairModel OfBases(int[] letters, HmmParameters parameters)
    {
        int[] singles = [.. "ACGT".Select(letter => Alphabets.Bases(letter))];
        int purines = Alphabets.Bases('R');
        int pyrimidines = Alphabets.Bases('Y');
        float Nats(int a, int b) =>
            a == b ? parameters.Near
            : (a | b) == purines || (a | b) == pyrimidines ? parameters.Far - parameters.Shift
            : -parameters.Shift;
        IEnumerable<int> Bases(int code) =>
            singles.Where(one => (Alphabets.Bases(letters[code]) & one) != 0).DefaultIfEmpty(singles[0]);
        float MeanOdds(int a, int b) =>
            Bases(a).SelectMany(x => Bases(b).Select(y => QuickMath.Exp(Nats(x, y)))).Average();
        return new(parameters, letters.Length, (a, b) => QuickMath.Log(MeanOdds(a, b)), _ => 0);
    }

    private static PairModel OfAminoAcids(int[] letters, HmmParameters parameters, ContextNetwork? network)
    {
        // It brings the mean hydropathy of proteins to about 0.
        const float Centring = 0.5f;
        int[] near = [.. letters.Select(letter => Blosum.IndexOf(letter, caseSensitive: false))];
        int[] far = [.. letters.Select(letter => Pfasum.IndexOf(letter, caseSensitive: false))];
        double Near(int a, int b) => Blosum[near[a], near[b]];

        // PFASUM has no ambiguous letters. BLOSUM62 stands in, turned from halves to thirds of a bit.
        double Far(int a, int b) => far[a] < 0 || far[b] < 0 ? 1.5 * Near(a, b) : Pfasum[far[a], far[b]];
        float Nats(int a, int b) =>
            (parameters.Near * (float)Near(a, b)) + (parameters.Far * (float)Far(a, b)) - parameters.Shift;
        int PlaceIn(string choices, int code) => choices.IndexOf((char)letters[code], StringComparison.Ordinal);
        float Buried(int code) => Array.Find(Hydropathy, entry => PlaceIn(entry.Letters, code) >= 0).Value + Centring;
        return new(parameters, letters.Length, Nats, Buried)
        {
            Network = network,
            AminoAcids = [.. letters.Select((_, code) => PlaceIn(Alphabets.AminoAcids, code))],
        };
    }
}
