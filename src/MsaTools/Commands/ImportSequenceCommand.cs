using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Import, "Sequence", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Sequence))]
public sealed class ImportSequenceCommand : ImportCmdlet
{
    [Parameter]
    public SequenceFormat? Format { get; set; }

    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private protected override void Read(LineReader lines)
    {
        var warnings = new RecordWarnings();
        foreach (var sequence in SequenceFiles.Sequences(lines, Format, Work))
        {
            warnings.Add(sequence);
            WriteObject(sequence);
        }
        warnings.Report(lines.Source, becomeRows: true, Work);
    }
}
