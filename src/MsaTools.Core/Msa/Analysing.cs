using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Analysis;

namespace MsaTools;

public static partial class Msa
{
    /// <summary>One sequence that stands for the rows, as Get-Consensus.</summary>
    public static Consensus GetConsensus(Alignment alignment, ConsensusOptions? options = null, JobOptions? job = null)
    {
        options ??= new();
        Require(options.Threshold is null or (>= 0 and <= 1), "Threshold is a share from 0 to 1.");
        Require(
            options.Threshold is null || options.Method is not (ConsensusMethod.Steiner or ConsensusMethod.MinimumCost),
            $"The method {options.Method} has no threshold."
        );
        return options.Method == ConsensusMethod.Steiner
            ? GetSteinerString(
                alignment.Sequences,
                alignment.Scoring,
                (job ?? new()) with
                {
                    Source = alignment.Source,
                }
            )
            : Consensus.Of(alignment, options.Method, options.Threshold, WorkOf(job), options.IgnoreEndGaps);
    }

    /// <summary>The string closest to all, which need not be aligned, as Get-Consensus -Method Steiner.</summary>
    public static Consensus GetSteinerString(
        IEnumerable<Sequence> sequences,
        ScoringScheme? scoring = null,
        JobOptions? job = null
    ) => Consensus.Steiner(Some(sequences), scoring ?? ScoringScheme.UnitCost, job?.Source, WorkOf(job));

    /// <summary>How each row departs from the row at an index, or the consensus, as Get-AlignmentDifference.</summary>
    public static IEnumerable<AlignmentDifference> GetDifferences(
        Alignment alignment,
        int? reference = null,
        JobOptions? job = null
    )
    {
        RequireRow(reference, alignment.Count);
        var work = WorkOf(job);
        var differences = new Differences(alignment, reference, work);
        return alignment
            .Rows.Where((_, number) => number != reference)
            .SelectMany(row =>
            {
                work.ThrowIfStopped();
                return differences.Of(row);
            });
    }

    /// <summary>What each column holds, as Get-AlignmentColumn.</summary>
    public static IEnumerable<AlignmentColumn> GetColumns(Alignment alignment, JobOptions? job = null) =>
        AlignmentColumn.Of(alignment, WorkOf(job));

    /// <summary>The mutual information of pairs of columns, as Get-ColumnCovariation.</summary>
    public static IEnumerable<ColumnCovariation> GetCovariation(
        Alignment alignment,
        bool averageProductCorrection = false,
        bool pairing = false,
        JobOptions? job = null
    ) => ColumnCovariation.Of(alignment, averageProductCorrection, pairing, WorkOf(job));

    /// <summary>Some rows and columns, as Select-Alignment.</summary>
    public static Alignment Select(Alignment alignment, SelectOptions options, JobOptions? job = null)
    {
        Require(
            options.MinConfidence is null || alignment.Confidence is not null,
            "This alignment has no Confidence. Invoke-ProgressiveAlignment -Strategy Accurate gives it."
        );
        Require(
            !options.EndsOnly || options.MaxGapShare < 1 || options.MinConfidence is not null,
            "EndsOnly trims by MaxGapShare or MinConfidence. Give one of them."
        );
        Require(options.Positions is null || options.Reference is not null, "Positions count along a Reference row.");
        int[] rows = options.Rows is null ? Numbers.Range(alignment.Count) : [.. options.Rows];
        Require(rows.Length > 0, "Rows must name at least one row.");
        Array.ForEach(rows, row => RequireRow(row, alignment.Count));
        RequireRow(options.Reference, alignment.Count);

        var columns = options.Columns?.Select(column => IndexOfColumn(column, alignment)).ToHashSet();
        var reference = options.Reference is { } index ? alignment.Rows[index] : null;
        var alongReference =
            reference is null ? null
            : options.Positions is null ? [.. reference.Gaps.Columns(reference.Sequence.Length)]
            : Selection.ColumnsAt(reference, options.Positions);
        bool IsGood(int column, double gapShare) =>
            gapShare <= options.MaxGapShare && !(alignment.Confidence?[column] < options.MinConfidence);
        IEnumerable<int> Kept(double[] gapShares)
        {
            int[] chosen =
            [
                .. Numbers
                    .Range(gapShares.Length)
                    .Where(column =>
                        gapShares[column] < 1
                        && columns?.Contains(column) != false
                        && alongReference?.Contains(column) != false
                    ),
            ];
            double[]? unknown = options.EndsOnly ? Selection.UnknownShares(alignment, rows) : null;
            int[] good = Array.FindAll(chosen, column =>
                IsGood(column, Math.Min(1, gapShares[column] + (unknown?[column] ?? 0)))
            );
            return options.EndsOnly && good.Length > 0
                ? chosen.Where(column => column >= good[0] && column <= good[^1])
                : good;
        }
        var work = WorkOf(job);
        var scored = options.Scoring is null ? alignment : Rescore(alignment, options.Scoring, job);
        return Selection.Of(scored, RowSort.Sorted(alignment, rows, options.SortBy, work), Kept, work);
    }

    /// <summary>Genes side by side, with rows matched by name, as Join-Alignment.</summary>
    /// <param name="genes">The alignments.</param>
    /// <param name="names">A name for each partition; by default that of its file.</param>
    /// <param name="scoring">By default the scheme that all share, or else unit cost.</param>
    /// <param name="job">How to run.</param>
    public static Alignment Concatenate(
        IEnumerable<Alignment> genes,
        IReadOnlyList<string>? names = null,
        ScoringScheme? scoring = null,
        JobOptions? job = null
    )
    {
        Alignment[] all = [.. genes];
        Require(all.Length > 0, "There is nothing to join. Give at least one alignment.");
        Require(names is null || names.Count == all.Length, $"Give one name for each of the {all.Length} alignments.");
        bool areAlike = Array.TrueForAll(all, gene => gene.Scoring.ScoresLike(all[0].Scoring));
        scoring ??= areAlike ? all[0].Scoring : ScoringScheme.UnitCost;
        return Concatenation.Of(all, names ?? [.. all.Select(PartitionName)], scoring, WorkOf(job));
    }

    /// <summary>The proteins of an alignment by codons, under a code by NCBI's number, as ConvertTo-Protein.</summary>
    public static Alignment Translate(Alignment alignment, int? geneticCode = null, JobOptions? job = null) =>
        Translation.Of(
            alignment,
            new GeneticCode(geneticCode ?? alignment.GeneticCode ?? GeneticCode.Standard),
            WorkOf(job)
        );

    private static int IndexOfColumn(int column, Alignment alignment) =>
        column >= 1 && column <= alignment.Length
            ? column - 1
            : throw new MsaException(
                MsaError.InvalidArgument,
                $"There is no column {column}. Columns count from 1 to {alignment.Length}.",
                column
            );

    private static string PartitionName(Alignment gene, int place) =>
        gene.Source is { } file
            ? Path.GetFileNameWithoutExtension(
                file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file[..^3] : file
            )
            : $"part{(place + 1).Text()}";
}

/// <summary>Options of <see cref="Msa.GetConsensus"/>.</summary>
public sealed record ConsensusOptions
{
    public ConsensusMethod Method { get; init; }

    /// <summary>The share of the rows that a symbol needs.</summary>
    public double? Threshold { get; init; }

    /// <summary>Whether a row has no vote before its first residue and after its last.</summary>
    public bool IgnoreEndGaps { get; init; }
}

/// <summary>Options of <see cref="Msa.Select"/>. A column is kept if it meets every condition that is set.</summary>
public sealed record SelectOptions
{
    /// <summary>The indexes of the rows to keep; by default all.</summary>
    public IReadOnlyList<int>? Rows { get; init; }

    public RowOrder SortBy { get; init; }

    /// <summary>Columns, from 1.</summary>
    public IReadOnlyList<int>? Columns { get; init; }

    /// <summary>The index of a row. Only columns in which it has a residue are kept.</summary>
    public int? Reference { get; init; }

    /// <summary>Positions along the reference, from 1.</summary>
    public IReadOnlyList<int>? Positions { get; init; }

    public double MaxGapShare { get; init; } = 1;

    public double? MinConfidence { get; init; }

    /// <summary>
    /// Whether those two limits apply only from each end inwards, up to the first column that meets them.
    /// </summary>
    public bool EndsOnly { get; init; }

    /// <summary>The scheme of the result's score.</summary>
    public ScoringScheme? Scoring { get; init; }
}
