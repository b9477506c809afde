namespace MsaTools.Posteriors;

/// <summary>A pair model over the codes of one set: the odds of each match, and the gap weights.</summary>
internal sealed class PairModel
{
    /// <summary>Tables grow with the alphabet, so larger ones are aligned by score instead.</summary>
    public const int MostSymbols = 128;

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
    private static readonly SubstitutionMatrix Blosum = SubstitutionMatrix.Named("BLOSUM62")!,
        Pfasum = SubstitutionMatrix.Embedded("PFASUM43");

    private PairModel(HmmParameters parameters, int symbols, Func<int, int, float> nats, Func<int, float> burial)
    {
        (Parameters, Symbols, Stride) = (parameters, symbols, Numbers.RoundUp(symbols, 8));
        Odds =
        [
            .. Enumerable
                .Range(0, symbols * Stride)
                .Select(cell =>
                    cell % Stride < symbols ? QuickMath.Exp(Math.Clamp(nats(cell / Stride, cell % Stride), -9, 6)) : 0
                ),
        ];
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
        if (nucleotide)
        {
            float Base(int a, int b) =>
                a == b ? parameters.Near
                : (a | b) is 5 or 10 ? parameters.Far - parameters.Shift
                : -parameters.Shift;
            IEnumerable<int> Bases(int code) =>
                ((int[])[1, 2, 4, 8]).Where(one => (Alphabets.Bases(letters[code]) & one) != 0).DefaultIfEmpty(1);
            return new(
                parameters,
                letters.Length,
                (a, b) =>
                    QuickMath.Log(Bases(a).SelectMany(x => Bases(b).Select(y => QuickMath.Exp(Base(x, y)))).Average()),
                _ => 0
            );
        }
        int[] near = [.. letters.Select(letter => Blosum.IndexOf(letter, false))],
            far = [.. letters.Select(letter => Pfasum.IndexOf(letter, false))];

        // PFASUM has no ambiguous letters. BLOSUM62 stands in, turned from halves to thirds of a bit.
        double Far(int a, int b) => far[a] < 0 || far[b] < 0 ? 1.5 * Blosum[near[a], near[b]] : Pfasum[far[a], far[b]];
        return new(
            parameters,
            letters.Length,
            (a, b) =>
                (parameters.Near * (float)Blosum[near[a], near[b]])
                + (parameters.Far * (float)Far(a, b))
                - parameters.Shift,
            code =>
                Array
                    .Find(Hydropathy, entry => entry.Letters.Contains((char)letters[code], StringComparison.Ordinal))
                    .Value + 0.5f
        )
        {
            Network = network,
            AminoAcids =
            [
                .. letters.Select(letter => ContextNetwork.AminoAcids.IndexOf((char)letter, StringComparison.Ordinal)),
            ],
        };
    }

    /// <summary>The model over symbols that also say how a base pairs: code × <see cref="Folding.States"/> + state.</summary>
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

    /// <summary>The scheme's partition function, at about the temperature at which BLOSUM62 is a table of odds.</summary>
    public static PairModel Of(CostTable costs)
    {
        int[] codes = Numbers.Range(costs.Size);
        double same = codes.Average(code => (double)costs[code, code]),
            other = codes.Length > 1
                ? Numbers.Pairs(codes.Length).Average(pair => (double)costs[pair.First, pair.Second])
                : same + 1;
        float nats = (float)(2.5 / Math.Max(Math.Abs(other - same), 1e-3));

        // A credit for each symbol leaves the ranking of global alignments alone, and makes a true match pay.
        float credit = (float)Math.Max(0, same + (0.6 * (other - same))) * nats / 2;
        float Extend(int cost) => Math.Clamp((cost * nats) - credit, 0.02f, 9);
        var parameters = new HmmParameters
        {
            ShortOpen = Math.Min(costs.Open * nats, 15),
            ShortExtend = Extend(costs.Extend),
            LongOpen = Math.Min(costs.Open * nats, 15) + 6,
            EndOpen = Math.Min(costs.EndOpen * nats, 15),
            EndExtend = Extend(costs.EndExtend),
        };
        return new(parameters, costs.Size, (a, b) => (2 * credit) - (nats * (costs[a, b] + costs[b, a]) / 2), _ => 0);
    }
}
