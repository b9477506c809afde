using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "DistanceMatrix", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(DistanceMatrix), typeof(PairDistance))]
public sealed class ExportDistanceMatrixCommand : ExportCmdlet
{
    private List<PairDistance> _pairs = [];
    private Exporter<DistanceMatrix>? _exporter;

    [Parameter]
    [Alias("F", "Fo", "For")]
    public MatrixFormat? Format { get; set; }

    private protected override Exporter ChooseFormat(string path) => _exporter = Msa.ExportMatrices(path, Format, Work);

    private protected override void Add(object? item, int number)
    {
        if (Rehydration.Matrix(item) is { } matrix)
        {
            Write(_exporter!, matrix);
            return;
        }
        _pairs.Add(
            Rehydration.Pair(item)
                ?? throw new MsaException(
                    MsaError.InvalidInput,
                    "Only distances can be written as a matrix. Pipe through Get-PairwiseDistance first.",
                    item
                )
        );
    }

    private protected override void Finish()
    {
        var pairs = _pairs;
        _pairs = [];
        Msa.MatricesOf(pairs, Work).ForEach(matrix => Write(_exporter!, matrix));
    }
}
