using MsaTools.Aligners.Certified.Exact;
using MsaTools.Comparison.Pairwise;

namespace MsaTools;

/// <summary>Whether an alignment is what it claims to be, and if not, why.</summary>
public sealed record AlignmentCheck
{
    internal AlignmentCheck(
        IEnumerable<string> reasons,
        string? source,
        IReadOnlyList<AlignmentFinding>? findings = null
    )
    {
        Findings = (findings ?? []).ToValueList();
        Reasons = reasons.Concat(Findings.Select(finding => finding.Message)).ToValueList();
        Source = source;
    }

    public bool IsValid => Reasons.Count == 0;

    /// <summary>One sentence for each fault.</summary>
    public IReadOnlyList<string> Reasons { get; }

    /// <summary>What the audit found, if it was asked for. Their messages are among the reasons.</summary>
    public IReadOnlyList<AlignmentFinding> Findings { get; }

    public string? Source { get; }

    public override string ToString() => IsValid ? "Valid" : string.Join(' ', Reasons);

    /// <summary>The faults of some rows, given what is claimed of them.</summary>
    /// <param name="alignment">The rows and their scheme.</param>
    /// <param name="claim">What was stated, which may be untrue of a stored alignment.</param>
    /// <param name="recomputes">Whether to prove the bound again.</param>
    /// <param name="work">How to run.</param>
    internal static IEnumerable<string> Faults(Alignment alignment, Claim claim, bool recomputes, Work work)
    {
        if (Array.IndexOf(alignment.Layout.ResiduesByColumn(), 0) is >= 0 and int empty)
        {
            yield return $"Column {empty + 1} holds only gaps.";
        }
        double score = Alignment.FromRows(alignment.Rows, alignment.Terms, work).Score;
        // Under weights, another release may have rounded the last digits in another way.
        score = alignment.Weight is not null && Numbers.AreClose(claim.Score, score) ? claim.Score!.Value : score;
        if (claim.Score != score)
        {
            yield return $"The stated score is {claim.Score?.Text() ?? "missing"}, but the rows score {score.Text()}.";
        }
        if (claim.IsOptimal != (claim.Bound == score))
        {
            yield return $"IsOptimal is {claim.IsOptimal}, but the score is {score.Text()} and the bound "
                + $"{claim.Bound?.Text() ?? "missing"}.";
        }
        if (claim.Guarantee < 1)
        {
            yield return $"The guarantee {claim.Guarantee.Value.Text()} is below 1, which none can be.";
        }
        if ((claim.Bound - score) * alignment.Scoring.Sign > 0)
        {
            yield return $"The score {score.Text()} beats the bound {claim.Bound!.Value.Text()}, so that is no bound.";
        }
        else if (recomputes && claim.Bound is { } bound && Disproof(alignment, bound, work) is { } reason)
        {
            yield return reason;
        }
    }

    /// <summary>Whether a search beats the bound. It is tried only where that takes a moment.</summary>
    internal static bool IsQuicklyRefuted(Alignment alignment, Work work)
    {
        const double MostEdges = 1e7;
        double edges = alignment.Rows.Aggregate(1.0, (product, row) => product * 2 * (row.Sequence.Length + 1));
        if (edges > MostEdges || alignment.Bound is not { } bound)
        {
            return false;
        }
        var options = new ExactOptions { InitialAlignment = alignment };
        var set = new EncodedSet(alignment.Sequences, alignment.Scoring);
        double best = new ExactAligner(set, alignment.Terms, options, work.Inner with { Warn = static (_, _) => { } })
            .Align()
            .Score;
        return (best - bound) * alignment.Scoring.Sign < 0 && !Numbers.AreClose(best, bound);
    }

    /// <summary>
    /// Why the rows do not spell some sequences, in order. A row may be the part of one that its positions name.
    /// </summary>
    internal static IEnumerable<string> Misspellings(Alignment alignment, IReadOnlyList<Sequence> sequences)
    {
        if (sequences.Count != alignment.Count)
        {
            return [$"There are {alignment.Count} rows for {sequences.Count} sequences."];
        }
        bool isPartial = alignment.Method.StartsWith("Local", StringComparison.Ordinal);
        AlignedRow[] given = [.. sequences.Select(sequence => new AlignedRow(sequence, Gaps.None))];
        var both = Vocabulary.Share([.. alignment.Rows, .. given], alignment.Unit);
        string? Fault(AlignedRow row, Sequence whole)
        {
            whole = (row.IsReversed ? whole.Flipped() : whole).Rotated(row.Rotation);
            int[] own = Unclipped(row);
            int[] wanted = Symbols.Of(whole.Residues);
            int start = isPartial ? Math.Min(row.Start - 1, wanted.Length) : 0;
            int same = own.AsSpan().CommonPrefixLength(wanted.AsSpan(start));
            return same == own.Length && (isPartial || same == wanted.Length)
                ? null
                : $"Row {Names.Quote(row.Name)} differs from its sequence at position {start + same + 1}.";
        }
        return both.Take(alignment.Count)
            .Zip(both.Skip(alignment.Count), (row, whole) => Fault(row, whole.Sequence))
            .OfType<string>();
    }

    /// <summary>A row's residues with its insertions put back.</summary>
    private static int[] Unclipped(AlignedRow row)
    {
        var cells = row.Cells().ToList();
        foreach (var (column, residues) in row.Clipped().Reverse())
        {
            cells.InsertRange(column, Symbols.Of(residues));
        }
        return [.. cells.Where(cell => cell != Symbols.Gap)];
    }

    /// <summary>Null if the pairs' optima, or else a new search, prove a bound at least as tight.</summary>
    private static string? Disproof(Alignment alignment, double bound, Work work)
    {
        var scheme = alignment.Scoring;
        var set = new EncodedSet(alignment.Sequences, scheme);
        if (
            (alignment.Terms.ToScore(PairwiseAlignment.SumOfOptima(set, alignment.Terms, work)) - bound) * scheme.Sign
            >= 0
        )
        {
            return null;
        }
        var options = new ExactOptions { InitialAlignment = alignment };
        var best = new ExactAligner(set, alignment.Terms, options, work with { Warn = static (_, _) => { } }).Align();
        return (best.Bound - bound) * scheme.Sign >= 0 ? null
            : (best.Score - bound) * scheme.Sign < 0
                ? $"Another alignment scores {best.Score.Text()}, which beats the bound {bound.Text()}."
            : $"The bound {bound.Text()} could not be proven again in {options.TimeoutSeconds.Text()} "
                + $"seconds; only {best.Bound?.Text()} was.";
    }

    /// <summary>What an alignment says of its own quality.</summary>
    internal sealed record Claim(double? Score, double? Bound, bool IsOptimal, double? Guarantee)
    {
        /// <summary>The <see cref="CertificateDigest"/> that was stored with it, if any.</summary>
        public string? Seal { get; init; }
    }
}
