using MsaTools.Binding;
using MsaTools.Progressive;

namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "ProgressiveAlignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokeProgressiveAlignmentCommand : AlignerCmdlet
{
    private GuideTree? _tree;

    [Parameter]
    public AlignmentStrategy Strategy { get; set; }

    [Parameter]
    public Alphabet Alphabet { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? GuideTree { get; set; }

    [Parameter]
    [ValidateRange(0, 10_000)]
    public int? MaxIterations { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Band { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[] Pattern { get; set; } = [];

    private protected override Alphabet ChosenAlphabet => Alphabet;

    private protected override void Begin()
    {
        base.Begin();
        _tree = GuideTree is null ? null : TreeArgument.From(GuideTree, this, Work);
    }

    /// <summary>Without -Scoring a biological alphabet brings a matrix, and under a matrix hyphens are gaps.</summary>
    private protected override bool DropsTypedGaps(LooseItems items) =>
        GivenScheme is not null ? base.DropsTypedGaps(items)
        : Alphabet != Alphabet.Auto ? Alphabet != Alphabet.Text
        : items.LookAligned() || items.LookBiological();

    private protected override bool ScoresWholeRows => false;

    private protected override Alignment Align(SequenceInput input) =>
        ProgressiveAligner.Align(
            input.Sequences,
            new ProgressiveOptions
            {
                Strategy = Strategy,
                Alphabet = Alphabet,
                Scoring = GivenScheme,
                GuideTree = _tree,
                MaxIterations = MaxIterations,
                Band = Band,
                Patterns = Pattern,
            },
            Work
        );
}
