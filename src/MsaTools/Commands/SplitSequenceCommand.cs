using MsaTools.Binding;
using MsaTools.IO.Formats;
using MsaTools.IO.Input;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Split, "Sequence", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(SequencePart))]
public sealed class SplitSequenceCommand : InputCmdlet
{
    [Parameter(Mandatory = true)]
    [ValidateRange(1, int.MaxValue)]
    public int PartitionCount { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    public SwitchParameter AdjustDirection { get; set; }

    private protected override void RunFile(LineReader lines, string? source) =>
        Split(Msa.SequencesIn(lines, Format, Work), source);

    private protected override void RunAlignment(Alignment alignment) => Split(alignment.Sequences, alignment.Source);

    private protected override void RunLoose(LooseSequences items) =>
        Split(items.Sequences(dropTypedGaps: false), null);

    private void Split(IReadOnlyList<Sequence> sequences, string? source)
    {
        var reorient = AlignerCmdlet.Reorienting(Circular, AdjustDirection);
        WriteEach(Msa.Split(sequences, PartitionCount, reorient, JobFor(source)).Select(Parts.Attach));
    }
}
