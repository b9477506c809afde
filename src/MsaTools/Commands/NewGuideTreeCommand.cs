using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.New, "GuideTree", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(GuideTree))]
public sealed class NewGuideTreeCommand : SequenceCmdlet
{
    private readonly List<PairDistance> _pairs = [];

    [Parameter]
    [Alias("M")]
    public TreeMethod Method { get; set; }

    [Parameter]
    public DistanceMethod DistanceMethod { get; set; }

    [Parameter]
    [ValidateRange(0, 1_000_000)]
    public int Bootstrap { get; set; }

    [Parameter]
    public int Seed { get; set; } = 1;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RowCompleter))]
    public object[]? Outgroup { get; set; }

    [Parameter]
    public SwitchParameter Midpoint { get; set; }

    private protected override bool WarnsOfRows => false;

    private protected override bool KeepsColumns => IsPhylogeny || IsDefault || Msa.ComparesKnownSites(DistanceMethod);

    /// <summary>
    /// Support and rooting ask for a tree of descent, which has other defaults than a guide to aligning.
    /// </summary>
    private bool IsPhylogeny => Bootstrap > 0 || Outgroup is not null || Midpoint;

    private bool IsDefault => !Has(nameof(DistanceMethod)) && GivenScheme is null;

    private protected override void Begin()
    {
        base.Begin();
        string? problem =
            Midpoint && Outgroup is not null ? "A tree has one root. Give -Outgroup or -Midpoint, not both."
            : Bootstrap > 0
            && Has(nameof(DistanceMethod))
            && DistanceMethod is DistanceMethod.Score or DistanceMethod.Kmer
                ? $"-Bootstrap resamples columns, which -DistanceMethod {DistanceMethod} does not use. "
                    + "Leave that out, or choose another."
            : null;
        if (problem is not null)
        {
            throw new MsaException(MsaError.InvalidArgument, problem);
        }
        Method = IsPhylogeny && !Has(nameof(Method)) ? TreeMethod.NeighborJoining : Method;
    }

    private protected override bool Claim(object item)
    {
        if (IsPhylogeny && Rehydration.Tree(item) is { } tree)
        {
            Attempt(() => WriteRooted(Bootstrap > 0 ? throw NeedsColumns() : tree, tree.Leaves), tree.Source);
            return true;
        }
        if (Rehydration.Matrix(item) is { } matrix)
        {
            Attempt(() => Build(matrix), matrix.Source);
            return true;
        }
        if (Rehydration.Pair(item) is { } pair)
        {
            _pairs.Add(pair);
            return true;
        }
        return false;
    }

    private protected override void End()
    {
        base.End();
        Msa.MatricesOf(_pairs, Work).ForEach(Build);
    }

    private protected override void Run(SequenceInput input)
    {
        var scheme = SchemeFor(input);
        var job = JobFor(input.Source);
        if (input.Alignment is null)
        {
            var distances = new DistanceOptions { Method = DistanceMethod, Scoring = scheme };
            Work.Note($"Building a tree by {Method} from {DistanceMethod} distances.");
            Build(Bootstrap > 0 ? throw NeedsColumns() : Msa.MeasureMatrix(input.Sequences, distances, job));
            return;
        }

        // A score would count the unread ends and the N of an alignment as differences.
        bool takesModel =
            !Has(nameof(DistanceMethod)) && (IsPhylogeny || (IsDefault && Msa.HasMissingData(input.Alignment)));
        var options = new PhylogenyOptions
        {
            Method = Method,
            DistanceMethod = takesModel ? null : DistanceMethod,
            Scoring = scheme,
            Bootstrap = Bootstrap,
            Seed = Seed,
        };
        WriteRooted(Msa.InferTree(input.Alignment, options, job), [.. input.Sequences.Select(own => own.Name)]);
    }

    private static MsaException NeedsColumns() =>
        new(
            MsaError.InvalidInput,
            "-Bootstrap resamples the columns of an alignment. Pipe in Invoke-ProgressiveAlignment or Import-Alignment."
        );

    private void Build(DistanceMatrix matrix) =>
        WriteRooted(Bootstrap > 0 ? throw NeedsColumns() : Msa.BuildTree(matrix, Method, Job), matrix.Names);

    /// <param name="tree">The tree.</param>
    /// <param name="names">Its leaves in the order of the input, to which the numbers in -Outgroup refer.</param>
    private void WriteRooted(GuideTree tree, IReadOnlyList<string> names)
    {
        if (Outgroup is not null)
        {
            int[] rows = RowChoice.Many(Outgroup, [.. names.Select(name => new Sequence(name, ""))]);
            tree = Msa.RootAtOutgroup(tree, rows.Select(row => names[row]), Job);
        }
        WriteObject(Midpoint ? Msa.RootAtMidpoint(tree) : tree);
    }
}
