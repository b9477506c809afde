using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Certified.Star;
using MsaTools.Aligners.Heuristic.Profiles;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Pairwise;
using MsaTools.IO.Formats;

namespace MsaTools;

/// <summary>
/// The engine's main jobs for C# callers. They use all cores, default to unit cost, and refuse with
/// <see cref="MsaException"/>.
/// </summary>
public static class Msa
{
    public static Alignment Progressive(
        IEnumerable<Sequence> sequences,
        ProgressiveOptions? options = null,
        CancellationToken cancellation = default
    ) => ProgressiveAligner.Align(Some(sequences), options ?? new(), Until(cancellation));

    public static Alignment CenterStar(
        IEnumerable<Sequence> sequences,
        ScoringScheme? scoring = null,
        CancellationToken cancellation = default
    ) =>
        Aligners.Certified.Star.CenterStar.Align(
            Some(sequences),
            scoring ?? ScoringScheme.UnitCost,
            Until(cancellation)
        );

    public static Alignment Exact(
        IEnumerable<Sequence> sequences,
        ScoringScheme? scoring = null,
        ExactOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        var set = new EncodedSet(Some(sequences), scoring ?? ScoringScheme.UnitCost);
        return new ExactAligner(
            set,
            new PairTerms(set.Scheme, set.Count),
            options ?? new(),
            Until(cancellation)
        ).Align();
    }

    public static Alignment Pairwise(
        Sequence first,
        Sequence second,
        ScoringScheme? scoring = null,
        CancellationToken cancellation = default
    ) => PairwiseAlignment.Global([first, second], scoring ?? ScoringScheme.UnitCost, Until(cancellation));

    public static DistanceMatrix Distances(
        IEnumerable<Sequence> sequences,
        ScoringScheme? scoring = null,
        CancellationToken cancellation = default
    ) => new DistanceJob(Some(sequences), scoring ?? ScoringScheme.UnitCost, Until(cancellation)).Matrix();

    public static Alignment Optimize(Alignment alignment, CancellationToken cancellation = default) =>
        Refinement.Optimize(alignment, Refinement.UsualRounds, Until(cancellation));

    public static IReadOnlyList<Sequence> ReadSequences(string path)
    {
        using var lines = LineReader.Open(path, new Work());
        return SequenceFiles.Gather(SequenceFiles.Sequences(lines, null, new Work()), path);
    }

    /// <summary>Writes the format that the ending names.</summary>
    public static void Write(Alignment alignment, string path)
    {
        var writer = SequenceFiles.Writer<IAlignmentWriter>(path, null);
        using var file = new OutputFile(Path.GetFullPath(path), overwrite: true);
        writer.Write(file.Text, alignment, new Work());
        file.Commit();
    }

    private static Work Until(CancellationToken cancellation) => new() { Cancellation = cancellation };

    private static Sequence[] Some(IEnumerable<Sequence> sequences) =>
        sequences.ToArray() is { Length: > 0 } all
            ? all
            : throw new MsaException(MsaError.NoSequences, "No sequences were given.");
}
