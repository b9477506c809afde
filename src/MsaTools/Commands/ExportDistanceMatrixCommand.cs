using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "DistanceMatrix", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(DistanceMatrix), typeof(PairDistance))]
public sealed class ExportDistanceMatrixCommand : ExportCmdlet
{
    private PairCollector _pairs = new();
    private MatrixFormat _format;

    [Parameter]
    [Alias("F", "Fo", "For")]
    public MatrixFormat? Format { get; set; }

    private protected override void ChooseFormat(string path) => _format = Format ?? MatrixFile.ByEnding(path);

    private protected override void CheckAppend(LineReader old)
    {
        if (_format is not (MatrixFormat.Phylip or MatrixFormat.PhylipRelaxed))
        {
            throw NotAppendable(old.Source, $"a {_format} file holds one matrix, while PHYLIP holds several");
        }
        if (old.Head() is [var first, ..] && !first.All(char.IsAsciiDigit))
        {
            throw NotAppendable(old.Source, "it is not a PHYLIP matrix");
        }
    }

    private protected override void Add(object? item, int number)
    {
        if (Rehydration.Matrix(item) is { } matrix)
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

    private protected override void Finish()
    {
        var pairs = _pairs;
        _pairs = new PairCollector();
        pairs.Matrices(Work).ToList().ForEach(Write);
    }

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
