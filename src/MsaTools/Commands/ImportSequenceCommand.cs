using MsaTools.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Import, "Sequence", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Sequence))]
public sealed class ImportSequenceCommand : ImportCmdlet
{
    [Parameter]
    public SequenceFormat? Format { get; set; }

    private protected override void Read(LineReader lines) => WriteEach(SequenceFiles.Sequences(lines, Format, Work));
}
