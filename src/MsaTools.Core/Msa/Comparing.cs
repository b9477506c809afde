using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Seeds;
using MsaTools.Comparison.Trees;

namespace MsaTools;

public static partial class Msa
{
    /// <summary>Distances pair by pair, computed as they are read, as Get-PairwiseDistance.</summary>
    public static IEnumerable<PairDistance> MeasurePairs(
        IEnumerable<Sequence> sequences,
        DistanceOptions? options = null,
        JobOptions? job = null
    )
    {
        options ??= new();
        Require(
            options.Partition >= 1 && options.Partition <= options.PartitionCount,
            "Partition runs from 1 to PartitionCount."
        );
        return DistancesAmong(Some(sequences), options, job).Pairs(options.Partition - 1, options.PartitionCount);
    }

    /// <summary>All distances, or those from a reference, as Get-PairwiseDistance -AsMatrix.</summary>
    public static DistanceMatrix MeasureMatrix(
        IEnumerable<Sequence> sequences,
        DistanceOptions? options = null,
        JobOptions? job = null
    )
    {
        options ??= new();
        Require(
            options is { PartitionCount: 1, MaxDistance: double.PositiveInfinity },
            "A matrix holds every pair, so it takes no MaxDistance or Partition."
        );
        return DistancesAmong(Some(sequences), options, job).Matrix();
    }

    /// <summary>A tree from distances, as New-GuideTree.</summary>
    public static GuideTree BuildTree(
        DistanceMatrix matrix,
        TreeMethod method = TreeMethod.UPGMA,
        JobOptions? job = null
    ) => GuideTree.Build(matrix, method, WorkOf(job));

    /// <summary>A tree from the columns of an alignment, with support values, as New-GuideTree -Bootstrap.</summary>
    public static GuideTree InferTree(Alignment alignment, PhylogenyOptions? options = null, JobOptions? job = null)
    {
        options ??= new();
        Require(options.Bootstrap >= 0, "Bootstrap cannot be negative.");
        Require(
            options.Bootstrap == 0 || options.DistanceMethod is not (DistanceMethod.Score or DistanceMethod.Kmer),
            $"Bootstrap resamples columns, which the method {options.DistanceMethod} does not use."
        );
        var work = WorkOf(job);
        var sequences = alignment.Sequences;
        var scheme = options.Scoring ?? alignment.Scoring;
        var method = options.DistanceMethod
            ?? PairMeasure.AlphabetOf(sequences, scheme, DistanceMethod.Differences) switch
            {
                Alphabet.DNA or Alphabet.RNA => DistanceMethod.Kimura2P,
                Alphabet.Protein => DistanceMethod.Kimura,
                _ => DistanceMethod.Identity,
            };
        work.Note($"Building a tree by {options.Method} from {method} distances.");
        var matrix = MeasureMatrix(
            sequences,
            new()
            {
                Method = method,
                Scoring = scheme,
                Columns = alignment,
            },
            job
        );
        if (options.Bootstrap == 0)
        {
            return BuildTree(matrix, options.Method, job);
        }
        var formula = new DistanceFormula(method, PairMeasure.AlphabetOf(sequences, scheme, method), sequences);
        var table = SiteTable.Of(sequences, alignment.Layout, formula.Alphabet, scheme);
        return new Bootstrap(table, formula, options.Method, work).Label(matrix, options.Bootstrap, options.Seed);
    }

    /// <summary>The tree with its root on the branch to the named leaves.</summary>
    public static GuideTree RootAtOutgroup(GuideTree tree, IEnumerable<string> outgroup, JobOptions? job = null)
    {
        var names = new Names(tree.Leaves);
        int[] leaves = [.. outgroup.Select(name => names.Find(name))];
        Require(leaves.Length > 0, "An outgroup needs at least one leaf.");
        return Rooting.AtOutgroup(tree, leaves, WorkOf(job));
    }

    /// <summary>The tree with its root halfway between the two leaves that are farthest apart.</summary>
    public static GuideTree RootAtMidpoint(GuideTree tree) => Rooting.AtMidpoint(tree);

    /// <summary>The sequences of an alignment, without their gaps.</summary>
    public static IReadOnlyList<Sequence> Ungapped(Alignment alignment) => alignment.Sequences;

    /// <summary>Whether a method reads the columns of an alignment, where there is one.</summary>
    internal static bool ComparesKnownSites(DistanceMethod method) => method.ComparesKnownSites();

    /// <summary>Whether some row of residues lacks an end that others have, or has unknown residues.</summary>
    internal static bool HasMissingData(Alignment alignment) =>
        alignment.Unit == TextUnit.Character
        && Alphabets.OfBiological(alignment.Sequences) is not Alphabet.Text and var alphabet
        && alignment.Rows.Any(row =>
            row.Gaps.Span(row.Sequence.Length) != (0, alignment.Length)
            || row.Residues.Any(symbol => alphabet.IsUnknown(symbol))
        );

    /// <summary>Gathers streamed pairs into one matrix for each source.</summary>
    internal static List<DistanceMatrix> MatricesOf(IEnumerable<PairDistance> pairs, Work work) =>
        [.. pairs.GroupBy(pair => pair.Source).Select(same => DistanceMatrix.FromPairs([.. same], work))];

    /// <summary>A score stays true to its scheme, to which N is a symbol like any other.</summary>
    internal static void WarnOfUnknowns(IReadOnlyList<Sequence> sequences, Work work)
    {
        const string Run = "NNNNNNNNNN";
        if (sequences.Count < 2 || !Alphabets.Glance(sequences).IsNucleotide())
        {
            return;
        }
        var masked = sequences.Where(own => own.Residues.Contains(Run, StringComparison.OrdinalIgnoreCase));
        if (masked.Select(own => own.Name).ToList() is { Count: > 0 } names)
        {
            work.Warn(
                MsaWarning.UnknownBasesCounted,
                $"The runs of N in {Names.List(names)} count as differences in a score. "
                    + "-Method Differences and Identity leave unknown bases out."
            );
        }
    }

    /// <summary>A reference that names no sequence is taken as text, though it may be a slip.</summary>
    internal static void WarnIfMistypedName(string text, IReadOnlyList<Sequence> sequences, Work work)
    {
        if (!sequences[0].HasOwnName)
        {
            return;
        }
        string suggestion = Spelling.Suggestion(text, sequences.Select(sequence => sequence.Name));
        bool isOutOfPlace = !Words.AreResidues(text) && Alphabets.OfBiological(sequences) != Alphabet.Text;
        if (isOutOfPlace || (suggestion != "" && !sequences.Any(sequence => sequence.Name == sequence.Residues)))
        {
            work.Warn(
                MsaWarning.ReferenceAsText,
                $"No sequence is named {Names.Quote(text)}, so -Reference is taken as the text to "
                    + $"compare with.{suggestion}"
            );
        }
    }

    private static DistanceJob DistancesAmong(
        IReadOnlyList<Sequence> sequences,
        DistanceOptions options,
        JobOptions? job
    )
    {
        RequireRow(options.Reference, sequences.Count);
        Require(!double.IsNaN(options.MaxDistance), "MaxDistance must be a number.");
        var columns = options.Columns;
        Require(
            columns?.Rows.Select(row => row.Residues).SequenceEqual(sequences.Select(own => own.Residues)) != false,
            "Columns must be an alignment of the same sequences, in the same order."
        );
        var work = WorkOf(job);
        if (columns is null)
        {
            Orientation.WarnIfMixed(sequences, job?.Source, work);
        }
        return new DistanceJob(sequences, options.Scoring ?? columns?.Scoring ?? ScoringScheme.UnitCost, work)
        {
            Method = options.Method,
            Aligned = columns?.Layout,
            Reference = options.Reference,
            MaxDistance = options.MaxDistance,
            Source = job?.Source,
            Inputs = options.Inputs,
        };
    }
}

/// <summary>Options of <see cref="Msa.MeasurePairs"/> and <see cref="Msa.MeasureMatrix"/>.</summary>
public sealed record DistanceOptions
{
    public DistanceMethod Method { get; init; }

    public ScoringScheme? Scoring { get; init; }

    /// <summary>An alignment of the sequences, in whose columns identities and differences are counted.</summary>
    public Alignment? Columns { get; init; }

    /// <summary>The index of the one sequence to compare with all the others.</summary>
    public int? Reference { get; init; }

    /// <summary>Pairs that are farther apart are left out.</summary>
    public double MaxDistance { get; init; } = double.PositiveInfinity;

    /// <summary>Which of <see cref="PartitionCount"/> equal shares of the pairs to give, from 1.</summary>
    public int Partition { get; init; } = 1;

    public int PartitionCount { get; init; } = 1;

    /// <summary>The object that each sequence came from.</summary>
    internal Func<int, object?>? Inputs { get; init; }
}

/// <summary>Options of <see cref="Msa.InferTree"/>.</summary>
public sealed record PhylogenyOptions
{
    public TreeMethod Method { get; init; } = TreeMethod.NeighborJoining;

    /// <summary>By default Kimura's correction for the alphabet, and identity for text.</summary>
    public DistanceMethod? DistanceMethod { get; init; }

    public ScoringScheme? Scoring { get; init; }

    /// <summary>How many times the columns are resampled.</summary>
    public int Bootstrap { get; init; }

    public int Seed { get; init; } = 1;
}
