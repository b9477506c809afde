using MsaTools.Binding;
using MsaTools.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "DistanceMatrix", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(DistanceMatrix), typeof(PairDistance))]
public sealed class ExportDistanceMatrixCommand : ExportCmdlet
{
    private readonly PairCollector _pairs = new();
    private MatrixFormat _format;

    [Parameter]
    public MatrixFormat? Format { get; set; }

    private protected override void ChooseFormat(string path) => _format = Format ?? MatrixFile.ByEnding(path);

    private protected override void Add(object? item)
    {
        if (Revival.Matrix(item) is { } matrix)
        {
            Write(matrix);
        }
        else if (!_pairs.TryAdd(item))
        {
            throw new MsaException(
                MsaError.InvalidInput,
                "Only distances can be written as a matrix. Pipe through Get-PairwiseDistance first.",
                item
            );
        }
    }

    private protected override void Finish() => _pairs.Matrices(Work).ToList().ForEach(Write);

    private void Write(DistanceMatrix matrix) =>
        Write(
            (text, isFirst) =>
                MatrixFile.Write(
                    text,
                    isFirst || _format is MatrixFormat.Phylip or MatrixFormat.PhylipRelaxed
                        ? matrix
                        : throw OnlyOne("matrix", _format.ToString()),
                    _format,
                    Work
                )
        );
}
