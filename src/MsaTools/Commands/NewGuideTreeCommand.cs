using MsaTools.Binding;
using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Trees;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.New, "GuideTree", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(GuideTree))]
public sealed class NewGuideTreeCommand : SequenceCmdlet
{
    private readonly PairCollector _pairs = new();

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

    private protected override bool KeepsColumns => IsPhylogeny || DistanceMethod.ComparesKnownSites();

    /// <summary>
    /// Support and rooting ask for a tree of descent, which has other defaults than a guide to aligning.
    /// </summary>
    private bool IsPhylogeny => Bootstrap > 0 || Outgroup is not null || Midpoint;

    private protected override void Begin()
    {
        base.Begin();
        string? problem =
            Midpoint && Outgroup is not null ? "A tree has one root. Give -Outgroup or -Midpoint, not both."
            : Bootstrap > 0
            && Has(nameof(DistanceMethod))
            && DistanceMethod is DistanceMethod.Score or DistanceMethod.Kmer
                ? $"-Bootstrap resamples columns, which -DistanceMethod {DistanceMethod} does not use. Leave that out, or choose another."
            : null;
        if (problem is not null)
        {
            throw new MsaException(MsaError.InvalidArgument, problem);
        }
        Method = IsPhylogeny && !Has(nameof(Method)) ? TreeMethod.NeighborJoining : Method;
    }

    private protected override bool Claim(object item)
    {
        if (IsPhylogeny && Revival.Tree(item) is { } tree)
        {
            Attempt(() => WriteRooted(Bootstrap > 0 ? throw NeedsColumns() : tree, tree.Leaves), tree.Source);
            return true;
        }
        if (Revival.Matrix(item) is not { } matrix)
        {
            return _pairs.TryAdd(item);
        }
        Attempt(() => Build(matrix), matrix.Source);
        return true;
    }

    private protected override void End()
    {
        base.End();
        _pairs.Matrices(Work).ToList().ForEach(Build);
    }

    private protected override void Run(SequenceInput input)
    {
        var scheme = SchemeFor(input);
        var layout = input.Alignment?.Layout ?? (Bootstrap > 0 ? throw NeedsColumns() : null);
        var method = DistanceMethod;
        if (IsPhylogeny && layout is not null && !Has(nameof(DistanceMethod)))
        {
            var alphabet = DistanceJob.AlphabetOf(input.Sequences, scheme, DistanceMethod.Differences);
            method =
                alphabet.IsNucleotide() ? DistanceMethod.Kimura2P
                : alphabet == Alphabet.Protein ? DistanceMethod.Kimura
                : DistanceMethod.Identity;
        }
        Work.Note($"Building a tree by {Method} from {method} distances.");
        var matrix = new DistanceJob(input.Sequences, scheme, Work)
        {
            Method = method,
            Aligned = layout,
            Source = input.Source,
        }.Matrix();
        if (Bootstrap == 0)
        {
            Build(matrix);
            return;
        }
        var formula = new DistanceFormula(
            method,
            DistanceJob.AlphabetOf(input.Sequences, scheme, method),
            input.Sequences
        );
        var table = SiteTable.Of(input.Sequences, layout!, formula.Alphabet, scheme);
        WriteRooted(new Bootstrap(table, formula, Method, Work).Label(matrix, Bootstrap, Seed), matrix.Names);
    }

    private static MsaException NeedsColumns() =>
        new(
            MsaError.InvalidInput,
            "-Bootstrap resamples the columns of an alignment. Pipe in Invoke-ProgressiveAlignment or Import-Alignment."
        );

    private void Build(DistanceMatrix matrix) =>
        WriteRooted(Bootstrap > 0 ? throw NeedsColumns() : GuideTree.Build(matrix, Method, Work), matrix.Names);

    /// <param name="tree">The tree.</param>
    /// <param name="names">Its leaves in the order of the input, to which the numbers in -Outgroup refer.</param>
    private void WriteRooted(GuideTree tree, IReadOnlyList<string> names)
    {
        if (Outgroup is not null)
        {
            var leaves = new Names(tree.Leaves);
            int[] rows = RowChoice.Many(Outgroup, [.. names.Select(name => new Sequence(name, ""))]);
            tree = Rooting.AtOutgroup(tree, Array.ConvertAll(rows, row => leaves.Find(names[row])), Work);
        }
        WriteObject(Midpoint ? Rooting.AtMidpoint(tree) : tree);
    }
}
