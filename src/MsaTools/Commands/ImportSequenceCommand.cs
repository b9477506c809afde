using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Import, "Sequence", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Sequence))]
public sealed class ImportSequenceCommand : ImportCmdlet
{
    [Parameter]
    public SequenceFormat? Format { get; set; }

    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private protected override void Read(LineReader lines) => WriteEach(Msa.RecordsIn(lines, Format, Work));
}
