using MsaTools.Binding;
using MsaTools.IO.Input;

namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "ProgressiveAlignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokeProgressiveAlignmentCommand : AlignerCmdlet
{
    private GuideTree? _tree;
    private int? _code;

    [Parameter]
    [Alias("Method")]
    public AlignmentStrategy Strategy { get; set; }

    [Parameter]
    public Alphabet Alphabet { get; set; }

    [Parameter]
    [ValidateNotNull]
    [Alias("G", "Tree")]
    public object? GuideTree { get; set; }

    [Parameter]
    [ValidateRange(0, 10_000)]
    [Alias("M")]
    public int? MaxIterations { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Band { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[] Pattern { get; set; } = [];

    [Parameter]
    public SwitchParameter RebuildTree { get; set; }

    [Parameter]
    public SwitchParameter Codon { get; set; }

    [Parameter]
    public int GeneticCode { get; set; } = Msa.StandardGeneticCode;

    private ProgressiveOptions Options =>
        new()
        {
            Strategy = Strategy,
            Alphabet = Alphabet,
            Scoring = GivenScheme,
            GuideTree = _tree,
            MaxIterations = MaxIterations,
            Band = Band,
            Patterns = Pattern,
            RebuildTree = RebuildTree,
            Reorient = Reorient,
            GeneticCode = _code,
        };

    private protected override void Begin()
    {
        base.Begin();
        _tree = GuideTree is null ? null : TreeArgument.From(GuideTree, this, Work);
        _code = Codon || Has(nameof(GeneticCode)) ? Msa.KnownGeneticCode(GeneticCode) : null;
    }

    private protected override bool DropsTypedGaps(LooseSequences items) => Msa.HyphensAreGaps(items, Options, Work);

    private protected override Alignment Align(SequenceInput input, JobOptions job) =>
        Msa.AlignInput(input, Options, job);
}
