using MsaTools.Comparison.Pairwise;

namespace MsaTools;

/// <summary>An alignment's sum-of-pairs score.</summary>
public class SPScore
{
    internal SPScore(Alignment alignment, ScoringScheme scoring, double score)
    {
        Score = score;
        Scoring = scoring;
        Source = alignment.Source;
        Count = alignment.Count;
        Length = alignment.Length;
    }

    public double Score { get; }

    public ScoringScheme Scoring { get; }

    public string? Source { get; }

    public int Count { get; }

    public int Length { get; }

    public override bool Equals(object? obj) =>
        obj is SPScore other && obj.GetType() == GetType() && Held().Equals(other.Held());

    public override int GetHashCode() => Held().GetHashCode();

    public override string ToString() =>
        $"Score {Score.Text()}{(this is BoundedSPScore bounded ? $", bound {bounded.Bound.Text()}" : "")} "
        + $"({Count} rows, {Length} columns, {Scoring})";

    /// <summary>What equality compares.</summary>
    private object Held() => (Score, Scoring, Source, Count, Length, (this as BoundedSPScore)?.Bound);

    internal static SPScore Measure(Alignment alignment, PairTerms terms, bool includeBound, Work work)
    {
        bool own = ReferenceEquals(terms, alignment.Terms);
        var set = own && !includeBound ? null : new EncodedSet(alignment.Sequences, terms.Scheme);
        double score = own ? alignment.Score : terms.ToScore(SumOfPairs.Cost(set!, alignment.Layout, terms, work));
        if (!includeBound)
        {
            return new SPScore(alignment, terms.Scheme, score);
        }
        // An exact search may have proven more than the pair optima do; a sampled star proves less.
        double? carried = own ? alignment.Bound : null;
        double bound = carried == score ? score : terms.ToScore(PairwiseAlignment.SumOfOptima(set!, terms, work));
        return new BoundedSPScore(
            alignment,
            terms.Scheme,
            score,
            (carried - bound) * terms.Scheme.Sign > 0 ? carried!.Value : bound
        );
    }
}

/// <summary>A score with a bound that no alignment of the same sequences can beat.</summary>
public sealed class BoundedSPScore : SPScore
{
    internal BoundedSPScore(Alignment alignment, ScoringScheme scoring, double score, double bound)
        : base(alignment, scoring, score) => Bound = bound;

    public double Bound { get; }

    /// <summary>Score over bound: 1 when optimal, and null where the bound is not positive.</summary>
    public double? Ratio =>
        IsOptimal ? 1
        : Bound > 0 ? Score / Bound
        : null;

    public bool IsOptimal => Score == Bound;
}

/// <summary>One pair's term in a sum-of-pairs score.</summary>
public sealed class PairScore
{
    private PairScore(string first, string second, double score, double? bound, string? source)
    {
        First = first;
        Second = second;
        Score = score;
        Bound = bound;
        Source = source;
    }

    public string First { get; }

    public string Second { get; }

    /// <summary>The score of the induced alignment, times the pair's weight.</summary>
    public double Score { get; }

    /// <summary>The pair's optimum, times its weight, where asked for.</summary>
    public double? Bound { get; }

    public string? Source { get; }

    public override bool Equals(object? obj) =>
        obj is PairScore other && obj.GetType() == GetType() && Held().Equals(other.Held());

    public override int GetHashCode() => Held().GetHashCode();

    public override string ToString() =>
        $"{First} and {Second}: score {Score.Text()}{(Bound is { } bound ? $", bound {bound.Text()}" : "")}";

    /// <summary>What equality compares.</summary>
    private object Held() => (First, Second, Score, Bound, Source);

    internal static IEnumerable<PairScore> Measure(Alignment alignment, PairTerms terms, bool includeBound, Work work)
    {
        var set = new EncodedSet(alignment.Sequences, terms.Scheme);
        var layout = alignment.Layout;
        CodeClashes.Refuse(set, layout);
        foreach (var (first, second) in Numbers.Pairs(set.Count))
        {
            var term = terms.Term(set, first, second);
            using var aligner = includeBound ? new PairAligner(term.Costs, work) : null;
            yield return new PairScore(
                set.Sequences[first].Name,
                set.Sequences[second].Name,
                terms.ToScore(SumOfPairs.PairCost(set, layout, terms, first, second)),
                aligner is null ? null : terms.ToScore(term.Factor * aligner.Cost(term.First, term.Second)),
                alignment.Source
            );
        }
    }
}
