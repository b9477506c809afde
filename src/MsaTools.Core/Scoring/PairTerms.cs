namespace MsaTools;

/// <summary>The terms of a sum of pairs: each pair's scheme and weight.</summary>
internal sealed class PairTerms
{
    private readonly int _count;

    /// <param name="scheme">The scheme of every pair that has none of its own.</param>
    /// <param name="count">The number of sequences.</param>
    /// <param name="weights">One number a sequence, whose products weigh the pairs, or a symmetric matrix row by row.</param>
    /// <param name="pairSchemes">Schemes by pair of rows, the earlier row first.</param>
    public PairTerms(
        ScoringScheme scheme,
        int count,
        IReadOnlyList<double>? weights = null,
        IReadOnlyDictionary<(int, int), ScoringScheme>? pairSchemes = null
    )
    {
        (Scheme, _count, Weights, PairSchemes) = (
            scheme,
            count,
            weights,
            pairSchemes is { Count: > 0 } ? pairSchemes : null
        );
        if (weights is not null)
        {
            string? problem =
                weights.Count != count && weights.Count != (long)count * count
                    ? $"has {weights.Count} numbers for {count} sequences"
                : weights.Any(weight => weight is not (>= 0 and <= 1e6)) ? "holds a number outside 0 to 1,000,000"
                : HasPairWeights
                && Numbers.Pairs(count).Any(pair => Weight(pair.First, pair.Second) != Weight(pair.Second, pair.First))
                    ? "is a matrix that is not symmetric"
                : null;
            if (problem is not null)
            {
                throw new MsaException(
                    MsaError.InvalidWeight,
                    $"-Weight {problem}. Give one number a sequence, or a symmetric matrix with a row for each."
                );
            }
        }
        if (PairSchemes?.Values.Any(own => own.Objective != scheme.Objective) == true)
        {
            throw new MsaException(
                MsaError.InvalidScoring,
                "Costs and similarities cannot be added up. Give -Scoring and every scheme in -PairScoring the same objective."
            );
        }
    }

    public ScoringScheme Scheme { get; }

    public IReadOnlyList<double>? Weights { get; }

    public IReadOnlyDictionary<(int, int), ScoringScheme>? PairSchemes { get; }

    public bool HasPairWeights => Weights is not null && Weights.Count != _count;

    public bool IsPlain => Weights is null && PairSchemes is null;

    public decimal Weight(int first, int second) =>
        Weights is null ? 1
        : HasPairWeights ? (decimal)Weights[(first * _count) + second]
        : (decimal)Weights[first] * (decimal)Weights[second];

    /// <summary>The terms among some rows, in the order given.</summary>
    public PairTerms Among(IReadOnlyList<int> rows) =>
        new(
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
                    .ToDictionary(entry => entry.pair, entry => entry.Own!)
        );

    /// <summary>The two sequences encoded under their own scheme; <paramref name="set"/> is all of them under <see cref="Scheme"/>.</summary>
    public PairTerm Term(EncodedSet set, int first, int second)
    {
        if (PairSchemes?.GetValueOrDefault((first, second)) is not { } own)
        {
            return new PairTerm(set.Codes[first], set.Codes[second], set.Costs, Weight(first, second) * Scheme.Unit);
        }
        var pair = new EncodedSet([set.Sequences[first], set.Sequences[second]], own);
        return new PairTerm(pair.Codes[0], pair.Codes[1], pair.Costs, Weight(first, second) * own.Unit);
    }
}

/// <summary>One pair's share of a sum of pairs: its cost in units counts <paramref name="Factor"/> times.</summary>
internal sealed record PairTerm(ushort[] First, ushort[] Second, CostTable Costs, decimal Factor);
