using MsaTools.Aligners.Certified.Ancestry;
using MsaTools.Analysis.Auditing;
using MsaTools.IO.Formats;

namespace MsaTools;

public static partial class Msa
{
    /// <summary>The sum-of-pairs score, as Measure-SPScore.</summary>
    public static SPScore Score(Alignment alignment, ScoreOptions? options = null, JobOptions? job = null) =>
        SPScore.Measure(alignment, TermsFor(alignment, options), options?.IncludeBound == true, WorkOf(job));

    /// <summary>The score of each pair of rows, as Measure-SPScore -PerPair.</summary>
    public static IEnumerable<PairScore> ScorePairs(
        Alignment alignment,
        ScoreOptions? options = null,
        JobOptions? job = null
    ) => PairScore.Measure(alignment, TermsFor(alignment, options), options?.IncludeBound == true, WorkOf(job));

    /// <summary>The best ancestors for the columns as they are, as Measure-TreeScore.</summary>
    public static TreeAlignment ScoreTree(
        Alignment alignment,
        GuideTree tree,
        ScoringScheme? scoring = null,
        JobOptions? job = null
    )
    {
        var work = WorkOf(job);
        var scheme = TreeObjective.Scheme(scoring, alignment.Scoring, work);
        return new TreeObjective(alignment.Sequences, tree, scheme, work).Measure(Rescore(alignment, scheme, job));
    }

    /// <summary>The same rows under another scheme. What was proven under the old one is dropped.</summary>
    public static Alignment Rescore(Alignment alignment, ScoringScheme scoring, JobOptions? job = null) =>
        scoring.ScoresLike(alignment.Scoring)
            ? alignment
            : Alignment
                .FromRows(alignment.Rows, new PairTerms(scoring, alignment.Count), WorkOf(job))
                .DescribedAs(alignment);

    /// <summary>How much of a reference alignment is reproduced, as Compare-Alignment.</summary>
    public static AlignmentComparison Compare(Alignment alignment, Alignment reference, JobOptions? job = null) =>
        AlignmentComparison.Of(alignment, reference, WorkOf(job));

    /// <summary>Checks the rows and the claims, as Test-Alignment.</summary>
    /// <param name="alignment">What to check.</param>
    /// <param name="sequences">What the rows should spell, if that is known.</param>
    /// <param name="recompute">Whether the bound is computed again too.</param>
    /// <param name="job">How to run.</param>
    public static AlignmentCheck Check(
        Alignment alignment,
        IEnumerable<Sequence>? sequences = null,
        bool recompute = false,
        JobOptions? job = null
    )
    {
        var claim = new AlignmentCheck.Claim(
            alignment.Score,
            alignment.Bound,
            alignment.IsOptimal,
            alignment.Guarantee
        );
        return new AlignmentCheck(Faults(alignment, claim, sequences, recompute, job), alignment.Source);
    }

    /// <summary>Where an alignment from any program should not be trusted, as Test-Alignment -Audit.</summary>
    public static IReadOnlyList<AlignmentFinding> GetFindings(Alignment alignment, JobOptions? job = null) =>
        Audit.Check(alignment, WorkOf(job)).ToValueList();

    internal static IReadOnlyList<(string Name, int GapOpen, int GapExtend)> BuiltInMatrices =>
        SubstitutionMatrix.BuiltIn;

    /// <summary>The options with a built-in matrix, or else with that in the file of this name, if one opens.</summary>
    internal static ScoringOptions WithMatrix(ScoringOptions options, string name, Func<LineReader?> open)
    {
        if (BuiltInMatrices.Any(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            return options with { Matrix = name };
        }
        using var lines = open() ?? throw SubstitutionMatrix.Unknown(name);
        return options with
        {
            Matrix = Path.GetFileName(lines.Source),
            MatrixText = SubstitutionMatrix.Parse(lines.Source, lines.Rest()).ToString(),
        };
    }

    /// <summary>The options with a matrix whose pairs are written as AC, A,C or A/C.</summary>
    internal static ScoringOptions WithMatrix(ScoringOptions options, IEnumerable<(string Pair, double Value)> cells)
    {
        const string Name = "Custom";
        var entries = cells.Select(cell =>
            Symbols.Of(cell.Pair) is ([_, _] or [_, ',' or ' ' or '/', _]) and var symbols
                ? (symbols[0], symbols[^1], cell.Value)
                : throw SubstitutionMatrix.Malformed(Name, $"{Names.Quote(cell.Pair)} does not name two symbols")
        );
        return options with
        {
            Matrix = Name,
            MatrixText = SubstitutionMatrix.FromEntries(Name, [.. entries]).ToString(),
        };
    }

    /// <summary>For a stored object, whose claims may differ from those of the rows that were revived.</summary>
    internal static string[] Faults(
        Alignment alignment,
        AlignmentCheck.Claim claim,
        IEnumerable<Sequence>? sequences,
        bool recompute,
        JobOptions? job
    ) =>
        [
            .. BrokenSeal(alignment, claim) is { } fault ? [fault] : Array.Empty<string>(),
            .. sequences is null ? [] : AlignmentCheck.Misspellings(alignment, [.. sequences]),
            .. AlignmentCheck.Faults(alignment, claim, recompute, WorkOf(job)),
        ];

    private static PairTerms TermsFor(Alignment alignment, ScoreOptions? options) =>
        PairTerms.Of(alignment.Count, options?.Scoring, alignment.Terms, options?.Weight, options?.PairScoring);
}

/// <summary>Options of <see cref="Msa.Score"/>. What is not set is taken from the alignment.</summary>
public sealed record ScoreOptions
{
    public ScoringScheme? Scoring { get; init; }

    /// <summary>One weight a row, or a symmetric matrix of pair weights row by row.</summary>
    public IReadOnlyList<double>? Weight { get; init; }

    /// <summary>Schemes for single pairs, by the indexes of their rows, the lower one first.</summary>
    public IReadOnlyDictionary<(int, int), ScoringScheme>? PairScoring { get; init; }

    /// <summary>Whether each pair is also aligned alone, which gives a bound.</summary>
    public bool IncludeBound { get; init; }
}
