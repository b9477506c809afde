namespace MsaTools;

/// <summary>Aligned rows with their score and whatever has been proven about it.</summary>
public sealed record Alignment
{
    private readonly IReadOnlyList<double>? _confidence;
    private readonly IReadOnlyList<string>? _annotations;
    private readonly IReadOnlyList<AlignmentPartition>? _partitions;
    private readonly IReadOnlyList<AlignmentFinding> _findings = Array.Empty<AlignmentFinding>().ToValueList();
    private readonly IReadOnlyList<UnsettledRange> _unsettled = Array.Empty<UnsettledRange>().ToValueList();

    private Alignment(IReadOnlyList<AlignedRow> rows, PairTerms terms, double score)
    {
        Rows = rows.ToValueList();
        Terms = terms;
        Score = score;
    }

    public string? Source { get; internal init; }

    public string Method { get; internal init; } = "Given";

    /// <summary>The number of rows.</summary>
    public int Count => Rows.Count;

    /// <summary>The number of columns.</summary>
    public int Length => Rows[0].Width;

    /// <summary>
    /// The sum-of-pairs score under <see cref="Scoring"/>, with <see cref="Weight"/> and <see cref="PairScoring"/>
    /// where set.
    /// </summary>
    public double Score { get; }

    /// <summary>No alignment of these sequences scores better. Null where it was not computed.</summary>
    public double? Bound { get; internal init; }

    /// <summary>True only with a proof: the score meets the bound.</summary>
    public bool IsOptimal => Score == Bound;

    /// <summary>The score is at most this many times the optimum. Null where no theorem says so.</summary>
    public double? Guarantee { get; internal init; }

    /// <summary>The name of a star's center.</summary>
    public string? Center { get; internal init; }

    public ScoringScheme Scoring => Terms.Scheme;

    public IReadOnlyList<AlignedRow> Rows { get; }

    /// <summary>For each column, from 0 to 1, where the method estimates it.</summary>
    public IReadOnlyList<double>? Confidence
    {
        get => _confidence;
        internal init => _confidence = value?.ToValueList();
    }

    public SearchStatistics? Statistics { get; internal init; }

    /// <summary>One weight a row, or a matrix of pair weights row by row.</summary>
    public IReadOnlyList<double>? Weight => Terms.Weights?.ToValueList();

    /// <summary>
    /// Schemes that replace <see cref="Scoring"/> for single pairs, keyed by row numbers such as "1,3".
    /// </summary>
    public IReadOnlyDictionary<string, ScoringScheme>? PairScoring =>
        Terms
            .PairSchemes?.ToDictionary(entry => $"{entry.Key.Item1 + 1},{entry.Key.Item2 + 1}", entry => entry.Value)
            .ToValueMap();

    /// <summary>Stockholm markup lines, each joined across blocks.</summary>
    public IReadOnlyList<string>? Annotations
    {
        get => _annotations;
        internal init => _annotations = value?.ToValueList();
    }

    /// <summary>The numbers that the columns had before some were cut away, such as "11-20,31-40".</summary>
    public string? OriginalColumns => ColumnNumbers?.ToString();

    /// <summary>The columns of each gene, in genes that were joined side by side.</summary>
    public IReadOnlyList<AlignmentPartition>? Partitions
    {
        get => _partitions;
        internal init => _partitions = value?.ToValueList();
    }

    /// <summary>
    /// NCBI's number of the code, in an alignment by codons. Columns 1 to 3 are then a codon, and so on, by their
    /// original numbers.
    /// </summary>
    public int? GeneticCode { get; internal init; }

    /// <summary>What one column holds.</summary>
    public TextUnit Unit => Rows[0].Unit;

    /// <summary>The route that was chosen and why. Null where a method was named that leaves no choice.</summary>
    public AlignmentPlan? Plan { get; internal init; }

    /// <summary>What the audit found and could not mend. It is empty too where no audit ran.</summary>
    public IReadOnlyList<AlignmentFinding> Findings
    {
        get => _findings;
        internal init => _findings = value.ToValueList();
    }

    /// <summary>Where the gap lies, after an exact search that ended without a proof. Otherwise it is empty.</summary>
    public IReadOnlyList<UnsettledRange> Unsettled
    {
        get => _unsettled;
        internal init => _unsettled = value.ToValueList();
    }

    internal PairTerms Terms { get; }

    internal Numbering? ColumnNumbers { get; init; }

    /// <summary>In a new alignment by codons, the aligned proteins.</summary>
    internal IReadOnlyList<AlignedRow>? Translations { get; init; }

    /// <summary>
    /// Whether the aligner found the rows nearly all gene, so that no later stage may break their frames.
    /// </summary>
    internal bool IsOfGenes { get; init; }

    internal Sequence[] Sequences => [.. Rows.Select(row => row.Sequence)];

    internal Layout Layout => new(Length, [.. Rows.Select(row => row.Gaps)]);

    /// <summary>
    /// What equality compares: all but the plan, the findings, the unsettled ranges and the statistics.
    /// </summary>
    private object Held =>
        (
            Score,
            Bound,
            Guarantee,
            Method,
            Center,
            Source,
            Scoring,
            Weight,
            PairScoring,
            Confidence,
            Annotations,
            OriginalColumns,
            Partitions,
            GeneticCode,
            Rows
        );

    public bool Equals(Alignment? other) => other is not null && Held.Equals(other.Held);

    public override int GetHashCode() => HashCode.Combine(Count, Length, Score);

    /// <summary>The size and score, and as much of the rest as lets a failed assertion show what differs.</summary>
    public override string ToString() =>
        $"{Count} rows, {Length} columns, score "
        + $"{Score.Text()}{(Bound is { } bound ? $", bound {bound.Text()}" : "")} ({Method}, "
        + $"{Scoring}): {Synopsis.Of(Rows)}";

    /// <summary>What a ruler shows for the column at an index from 0.</summary>
    internal int NumberOf(int column) => ColumnNumbers?[column] ?? column + 1;

    /// <summary>Checks and scores rows that came from outside an aligner.</summary>
    internal static Alignment FromRows(IReadOnlyList<AlignedRow> rows, PairTerms terms, Work work)
    {
        RequireEqualWidths(rows);
        // Scoring reads each row once for every 60,000 columns or so, and many short rows need not be held for that.
        const int MostColumnsEncodedAgain = 500_000;
        bool keepsCodes =
            rows[0].Width > MostColumnsEncodedAgain || (long)rows.Count * rows[0].Width <= Limits.SymbolsHeldTwice;
        var set = new EncodedSet([.. rows.Select(row => row.Sequence)], terms.Scheme, keepsCodes);
        decimal cost = SumOfPairs.Cost(set, new Layout(rows[0].Width, [.. rows.Select(row => row.Gaps)]), terms, work);
        return new Alignment(rows.ToList().AsReadOnly(), terms, terms.ToScore(cost));
    }

    internal static Alignment FromLayout(EncodedSet set, Layout layout, Work work, PairTerms? terms = null)
    {
        terms ??= new PairTerms(set.Scheme, set.Count);
        return FromLayout(set.Sequences, layout, terms, terms.ToScore(SumOfPairs.Cost(set, layout, terms, work)));
    }

    /// <summary>For a caller that has the score already.</summary>
    internal static Alignment FromLayout(
        IReadOnlyList<Sequence> sequences,
        Layout layout,
        PairTerms terms,
        double score
    )
    {
        var rows = new AlignedRow[sequences.Count];
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = new AlignedRow(sequences[row], layout.Rows[row]);
        }
        return new Alignment(rows.AsReadOnly(), terms, score);
    }

    internal static void RequireEqualWidths(IReadOnlyList<AlignedRow> rows, string? source = null)
    {
        if (rows.Count == 0)
        {
            throw new MsaException(MsaError.NoSequences, "There are no rows. Give at least one.");
        }
        if (rows.FirstOrDefault(row => row.Width != rows[0].Width) is { } odd)
        {
            throw new MsaException(
                MsaError.UnequalRowLengths,
                $"{(source is null ? "" : source + ": ")}Row {Names.Quote(odd.Name)} has {odd.Width} columns, "
                    + $"but {Names.Quote(rows[0].Name)} has {rows[0].Width}. "
                    + "If these are unaligned sequences, align them first.",
                source ?? odd.Name
            );
        }
    }

    /// <summary>
    /// Changes what rows say about themselves, such as their positions. Residues and gaps must stay, as the score does.
    /// </summary>
    internal Alignment Relabel(Func<AlignedRow, int, AlignedRow> change) =>
        new Alignment(Rows.Select(change).ToList().AsReadOnly(), Terms, Score).DescribedAs(this) with
        {
            Bound = Bound,
            Guarantee = Guarantee,
            Center = Center,
            Statistics = Statistics,
            Unsettled = Unsettled,
        };

    /// <summary>
    /// With all that another alignment of the same columns says of them and of its origin, but none of its claims.
    /// </summary>
    internal Alignment DescribedAs(Alignment other) =>
        this with
        {
            Source = other.Source,
            Method = other.Method,
            Plan = other.Plan,
            Findings = other.Findings,
            Confidence = other.Confidence,
            Annotations = other.Annotations,
            ColumnNumbers = other.ColumnNumbers,
            Partitions = other.Partitions,
            GeneticCode = other.GeneticCode,
            Translations = other.Translations,
        };
}

/// <summary>What an exact search cost.</summary>
public sealed class SearchStatistics
{
    internal SearchStatistics(
        string algorithm,
        long nodesExpanded,
        double latticeShare,
        long peakMemory,
        double seconds
    )
    {
        Algorithm = algorithm;
        NodesExpanded = nodesExpanded;
        LatticeShare = latticeShare;
        PeakMemory = peakMemory;
        Seconds = seconds;
    }

    public string Algorithm { get; }

    public long NodesExpanded { get; }

    /// <summary>Nodes expanded over the cells of the full table, at most 1.</summary>
    public double LatticeShare { get; }

    /// <summary>The most bytes that the search's tables held at once.</summary>
    public long PeakMemory { get; }

    public double Seconds { get; }

    /// <summary>Time and memory differ from run to run, and are left out.</summary>
    public override bool Equals(object? obj) =>
        obj is SearchStatistics other && (Algorithm, NodesExpanded) == (other.Algorithm, other.NodesExpanded);

    public override int GetHashCode() => HashCode.Combine(Algorithm, NodesExpanded);

    public override string ToString() =>
        $"{Algorithm}, {NodesExpanded} nodes, {Limits.Size(PeakMemory)}, {Math.Round(Seconds, 2).Text()} s";
}
