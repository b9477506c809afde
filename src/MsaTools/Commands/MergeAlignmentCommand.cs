using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Merge, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class MergeAlignmentCommand : ScoredAlignmentCmdlet
{
    private readonly List<Alignment> _alignments = [];

    [Parameter]
    [ValidateNotNull]
    public object[] Sequence { get; set; } = [];

    [Parameter]
    public SwitchParameter KeepLength { get; set; }

    [Parameter]
    public SwitchParameter Exact { get; set; }

    [Parameter]
    public SwitchParameter AdjustDirection { get; set; }

    [Parameter]
    [Alias("A")]
    public Alphabet Alphabet { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Band { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[] Pattern { get; set; } = [];

    private protected override void Begin()
    {
        base.Begin();
        if (Exact && KeepLength)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                "An exact join scores every residue, and -KeepLength drops some. Use one of the two."
            );
        }
    }

    private protected override void RunAlignment(Alignment alignment) => _alignments.Add(alignment);

    private protected override void End()
    {
        base.End();
        if (_alignments.Count == 0)
        {
            return;
        }

        int rows = _alignments.Sum(alignment => alignment.Count);
        var added = SequenceArgument.From(Sequence, _alignments[0], rows, Alphabet, this, Work);
        var options = new MergeOptions
        {
            Alphabet = Alphabet,
            Scoring = GivenScheme,
            Band = Band,
            Patterns = Pattern,
            Exact = Exact,
            KeepLength = KeepLength,
            AdjustDirection = AdjustDirection,
        };
        WriteObject(Msa.MergeInputs(_alignments, added, options, Job));
    }
}
