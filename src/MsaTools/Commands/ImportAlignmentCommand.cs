using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Import, "Alignment", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Alignment))]
public sealed class ImportAlignmentCommand : ImportCmdlet
{
    private ScoringScheme _scheme = ScoringScheme.UnitCost;

    [Parameter]
    public SequenceFormat? Format { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(MatrixCompleter))]
    public object? Scoring { get; set; }

    private protected override void Begin() => _scheme = Schemes.From(Scoring, this, Work) ?? _scheme;

    private protected override void Read(LineReader lines)
    {
        foreach (var alignment in Msa.CheckedAlignmentsIn(lines, Format, _scheme, Work))
        {
            WriteObject(alignment);
        }
    }
}
