namespace MsaTools.Model.Scoring;

/// <summary>The terms of a sum of pairs: each pair's scheme and weight.</summary>
internal sealed class PairTerms
{
    private readonly int _count;
    private readonly WeightScale _scale = WeightScale.None;
    private readonly decimal[]? _scaled;

    /// <param name="scheme">The scheme of every pair that has none of its own.</param>
    /// <param name="count">The number of sequences.</param>
    /// <param name="weights">
    /// One number a sequence, whose products weigh the pairs, or a symmetric matrix row by row.
    /// </param>
    /// <param name="pairSchemes">Schemes by pair of rows, the earlier row first.</param>
    public PairTerms(
        ScoringScheme scheme,
        int count,
        IReadOnlyList<double>? weights = null,
        IReadOnlyDictionary<(int, int), ScoringScheme>? pairSchemes = null
    )
        : this(scheme, count, weights, pairSchemes, null) { }

    private PairTerms(
        ScoringScheme scheme,
        int count,
        IReadOnlyList<double>? weights,
        IReadOnlyDictionary<(int, int), ScoringScheme>? pairSchemes,
        WeightScale? scale
    )
    {
        Scheme = scheme;
        _count = count;
        Weights = weights;
        PairSchemes = pairSchemes is { Count: > 0 } ? pairSchemes : null;
        if (weights is not null)
        {
            _scale = scale ?? Checked(weights);
            _scaled = [.. weights.Select(_scale.Apply)];
        }
        if (PairSchemes?.Values.Any(own => own.Objective != scheme.Objective) == true)
        {
            throw new MsaException(
                MsaError.InvalidScoring,
                "Costs and similarities cannot be added up. "
                    + "Give -Scoring and every scheme in -PairScoring the same objective."
            );
        }
    }

    private PairTerms(PairTerms origin, decimal[] rowWeights)
    {
        Scheme = origin.Scheme;
        _count = rowWeights.Length;
        _scale = origin._scale;
        _scaled = rowWeights;
        Weights = Array.ConvertAll(rowWeights, weight => (double)weight);
    }

    /// <summary>What is given, and else what an alignment carries, unless that was for another scheme.</summary>
    public static PairTerms Of(
        int count,
        ScoringScheme? given,
        PairTerms? carried,
        IReadOnlyList<double>? weights,
        IReadOnlyDictionary<(int First, int Second), ScoringScheme>? pairSchemes
    )
    {
        if (pairSchemes?.Keys.Any(pair => pair.First < 0 || pair.First >= pair.Second || pair.Second >= count) == true)
        {
            throw new MsaException(
                MsaError.InvalidScoring,
                "Each key of PairScoring must be two indexes of rows, the lower one first."
            );
        }
        carried = given is null || carried?.Scheme.ScoresLike(given) == true ? carried : null;
        if (carried is not null && weights is null && pairSchemes is null)
        {
            return carried;
        }
        var scheme = given ?? carried?.Scheme ?? ScoringScheme.UnitCost;
        return new PairTerms(
            scheme,
            count,
            weights?.ToArray() ?? carried?.Weights,
            pairSchemes?.ToDictionary() ?? carried?.PairSchemes
        );
    }

    public ScoringScheme Scheme { get; private set; }

    public IReadOnlyList<double>? Weights { get; }

    public IReadOnlyDictionary<(int, int), ScoringScheme>? PairSchemes { get; private set; }

    public bool HasPairWeights => Weights is not null && Weights.Count != _count;

    public bool IsPlain => Weights is null && PairSchemes is null;

    /// <summary>Whether weights are so far apart that only their products are safe to work with.</summary>
    public bool NeedsProducts => _scale != WeightScale.None;

    private WeightScale PairScale => HasPairWeights ? _scale : _scale.Squared();

    /// <summary>A pair's weight in the scale of costs, which <see cref="ToScore"/> undoes.</summary>
    public decimal Weight(int first, int second) =>
        _scaled is null ? 1
        : HasPairWeights ? _scaled[(first * _count) + second]
        : _scaled[first] * _scaled[second];

    /// <summary>What one unit of a pair's cost is worth, in the scale of costs.</summary>
    public decimal Factor(int first, int second) =>
        Weight(first, second) * (PairSchemes?.GetValueOrDefault((first, second)) ?? Scheme).Unit;

    /// <summary>A row's weight in the scale of costs, unless the weights are those of pairs.</summary>
    public decimal RowWeight(int row) => _scaled?[row] ?? 1;

    /// <summary>A weighted cost as the score that users see.</summary>
    public double ToScore(decimal cost) => NeedsProducts ? Unscaled(cost * Scheme.Sign) : Scheme.ToScore(cost);

    /// <summary>The greatest cost that reaches a score. A weighted score may have lost its last digit.</summary>
    public decimal ToCost(double score)
    {
        const double Largest = 1e27;
        const double LastDigit = 2e-15;
        double cost = WeightScale.Shifted(score * Scheme.Sign, -PairScale.Exponent) * PairScale.Denominator;
        cost = Math.Clamp(cost, -Largest, Largest);
        return (decimal)cost + (Weights is null ? 0 : (decimal)(Math.Abs(cost) * LastDigit));
    }

    /// <summary>These terms with a weight for each pair, rounded at so many digits of the largest.</summary>
    public PairTerms Rounded(int digits)
    {
        decimal largest = Numbers.Pairs(_count).Max(pair => Weight(pair.First, pair.Second));
        int exponent = PortableMath.Magnitude(Unscaled(largest)) + 1 - digits;
        double Pair(int first, int second) =>
            first == second
                ? 0
                : WeightScale.Shifted(
                    Math.Round(WeightScale.Shifted(Unscaled(Weight(first, second)), -exponent)),
                    exponent
                );
        int[] rows = Numbers.Range(_count);
        return new PairTerms(
            Scheme,
            _count,
            [.. rows.SelectMany(first => rows.Select(second => Pair(first, second)))],
            PairSchemes
        );
    }

    /// <summary>
    /// The terms between groups of rows, each of which weighs what its rows do together. There must be no weights or
    /// schemes of single pairs. Costs keep this scale.
    /// </summary>
    public PairTerms Merged(IEnumerable<int[]> groups) => new(this, [.. groups.Select(rows => rows.Sum(RowWeight))]);

    /// <summary>These terms for rows that go on at both ends, so that no gap is an end gap.</summary>
    public PairTerms WithoutEndGaps()
    {
        var inner = (PairTerms)MemberwiseClone();
        inner.Scheme = Scheme.WithoutEndGaps();
        inner.PairSchemes = PairSchemes?.ToDictionary(entry => entry.Key, entry => entry.Value.WithoutEndGaps());
        return inner;
    }

    /// <summary>
    /// The terms among some rows, in the order given. Their costs keep this scale, so they can be added to these.
    /// </summary>
    public PairTerms Among(IReadOnlyList<int> rows) =>
        Weights is not null && !HasPairWeights && PairSchemes is null
            ? new(this, [.. rows.Select(RowWeight)])
            : new(
                Scheme,
                rows.Count,
                Weights is null ? null
                    : HasPairWeights
                        ? [.. rows.SelectMany(first => rows.Select(second => Weights[(first * _count) + second]))]
                    : [.. rows.Select(row => Weights[row])],
                PairSchemes is null
                    ? null
                    : Numbers
                        .Pairs(rows.Count)
                        .Select(pair =>
                            (
                                pair,
                                Own: PairSchemes.GetValueOrDefault(
                                    (
                                        Math.Min(rows[pair.First], rows[pair.Second]),
                                        Math.Max(rows[pair.First], rows[pair.Second])
                                    )
                                )
                            )
                        )
                        .Where(entry => entry.Own is not null)
                        .ToDictionary(entry => entry.pair, entry => entry.Own!),
                _scale
            );

    /// <summary>
    /// The two sequences encoded under their own scheme; <paramref name="set"/> is all of them under
    /// <see cref="Scheme"/>.
    /// </summary>
    public PairTerm Term(EncodedSet set, int first, int second)
    {
        if (PairSchemes?.GetValueOrDefault((first, second)) is not { } own)
        {
            return new PairTerm(set.Codes[first], set.Codes[second], set.Costs, Factor(first, second));
        }
        var pair = new EncodedSet([set.Sequences[first], set.Sequences[second]], own);
        return new PairTerm(pair.Codes[0], pair.Codes[1], pair.Costs, Factor(first, second));
    }

    private double Unscaled(decimal value) =>
        value == 0 ? 0 : WeightScale.Shifted((double)(value / PairScale.Denominator), PairScale.Exponent);

    private WeightScale Checked(IReadOnlyList<double> weights)
    {
        MsaException Invalid(string problem) =>
            new(
                MsaError.InvalidWeight,
                $"-Weight {problem}. Give one number a sequence, or a symmetric matrix with a row for each."
            );
        if (weights.Count != _count && weights.Count != (long)_count * _count)
        {
            throw Invalid($"has {weights.Count} numbers for {_count} sequences");
        }
        if (weights.Any(weight => weight is not (0 or (>= WeightScale.Least and <= WeightScale.Most))))
        {
            throw Invalid("holds a number that is neither 0 nor from 1e-100 to 1e100");
        }
        bool Differs((int First, int Second) pair) =>
            weights[(pair.First * _count) + pair.Second] != weights[(pair.Second * _count) + pair.First];
        if (HasPairWeights && Numbers.Pairs(_count).Any(Differs))
        {
            throw Invalid("is a matrix that is not symmetric");
        }
        double[] falling = [.. weights.OrderDescending(), 0, 0];
        return falling[1] > 0 && falling[0] / falling[1] > WeightScale.WidestRatio
            ? throw Invalid("holds a number more than 1e24 times any other")
            : WeightScale.For(weights, HasPairWeights ? falling[0] : falling[1]);
    }
}

/// <summary>One pair's share of a sum of pairs: its cost in units counts <paramref name="Factor"/> times.</summary>
internal sealed record PairTerm(ushort[] First, ushort[] Second, CostTable Costs, decimal Factor);
