namespace MsaTools;

/// <summary>Everything that the cmdlets do, for C# programs. The cmdlets come through here too.</summary>
/// <remarks>
/// Bad input is refused with <see cref="MsaException"/>. Rows are given by their index from 0; columns and positions
/// count from 1, as in results. Scores are under the input's own scheme, or else unit cost, unless the options name
/// one. The methods in this file are short forms of the others.
/// </remarks>
public static partial class Msa
{
    /// <summary>Short for <see cref="Align"/>.</summary>
    public static Alignment Progressive(
        IEnumerable<Sequence> sequences,
        ProgressiveOptions? options = null,
        CancellationToken cancellation = default
    ) => Align(sequences, options, Until(cancellation));

    /// <summary>Short for <see cref="AlignStar"/>.</summary>
    public static Alignment CenterStar(
        IEnumerable<Sequence> sequences,
        ScoringScheme? scoring = null,
        CancellationToken cancellation = default
    ) => AlignStar(sequences, new() { Scoring = scoring }, Until(cancellation));

    /// <summary>Short for <see cref="AlignExact"/>.</summary>
    public static Alignment Exact(
        IEnumerable<Sequence> sequences,
        ScoringScheme? scoring = null,
        ExactOptions? options = null,
        CancellationToken cancellation = default
    ) => AlignExact(sequences, (options ?? new()) with { Scoring = scoring ?? options?.Scoring }, Until(cancellation));

    /// <summary>Short for <see cref="AlignPair"/>.</summary>
    public static Alignment Pairwise(
        Sequence first,
        Sequence second,
        ScoringScheme? scoring = null,
        CancellationToken cancellation = default
    ) => AlignPair([first, second], PairwiseMode.Global, new() { Scoring = scoring }, Until(cancellation));

    /// <summary>Short for <see cref="MeasureMatrix"/>.</summary>
    public static DistanceMatrix Distances(
        IEnumerable<Sequence> sequences,
        ScoringScheme? scoring = null,
        CancellationToken cancellation = default
    ) => MeasureMatrix(sequences, new() { Scoring = scoring }, Until(cancellation));

    /// <summary>Short for <see cref="Refine"/>.</summary>
    public static Alignment Optimize(Alignment alignment, CancellationToken cancellation = default) =>
        Refine(alignment, null, Until(cancellation));

    /// <summary>Short for <see cref="WriteAlignment"/>, in the format that the file extension names.</summary>
    public static void Write(Alignment alignment, string path) => WriteAlignment(alignment, path);

    private static JobOptions Until(CancellationToken cancellation) => new() { Cancellation = cancellation };

    private static Work WorkOf(JobOptions? job) => job?.Work ?? new Work();

    /// <summary>A copy, since results may read it later.</summary>
    private static IReadOnlyList<Sequence> Some(IEnumerable<Sequence> sequences) =>
        (IReadOnlyList<Sequence>)[.. sequences] is { Count: > 0 } all
            ? all
            : throw new MsaException(MsaError.NoSequences, "No sequences were given.");

    private static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new MsaException(MsaError.InvalidArgument, message);
        }
    }

    private static void RequireRow(int? row, int count) =>
        Require(row is null || (row >= 0 && row < count), $"There is no row {row}. Indexes run from 0 to {count - 1}.");
}
