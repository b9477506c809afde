using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Import, "DistanceMatrix", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(DistanceMatrix))]
public sealed class ImportDistanceMatrixCommand : ImportCmdlet
{
    [Parameter]
    public MatrixFormat? Format { get; set; }

    private protected override void Read(LineReader lines)
    {
        foreach (var matrix in Msa.MatricesIn(lines, Format))
        {
            WriteObject(matrix);
        }
    }
}
