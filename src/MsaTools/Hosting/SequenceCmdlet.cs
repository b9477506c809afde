using MsaTools.Binding;
using MsaTools.IO.Formats;
using MsaTools.IO.Input;

namespace MsaTools.Commands;

/// <summary>A cmdlet that takes unaligned sequences.</summary>
public abstract class SequenceCmdlet : InputCmdlet
{
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(MatrixCompleter))]
    [Alias("S")]
    public object? Scoring { get; set; }

    [Parameter]
    public TextUnit Unit { get; set; }

    private protected sealed override TextUnit InputUnit => Unit;

    private protected ScoringScheme? GivenScheme { get; private set; }

    private protected override void Begin() => GivenScheme = Schemes.From(Scoring, this, Work);

    private protected ScoringScheme SchemeFor(SequenceInput input) =>
        GivenScheme ?? input.Alignment?.Scoring ?? ScoringScheme.UnitCost;

    private protected abstract void Run(SequenceInput input);

    /// <summary>Whether hyphens in typed text are gaps rather than symbols.</summary>
    private protected virtual bool DropsTypedGaps(LooseSequences items) => GivenScheme?.Matrix is not null;

    private protected virtual bool WarnsOfRows => true;

    /// <summary>Whether a file whose rows are of one length is taken as an alignment.</summary>
    private protected virtual bool KeepsColumns => false;

    private InputOptions Options =>
        new()
        {
            Format = Format,
            Scoring = GivenScheme,
            Unit = Has(nameof(Unit)) ? Unit : null,
            KeepsColumns = KeepsColumns,
            BecomeRows = WarnsOfRows,
        };

    private protected sealed override void RunFile(LineReader lines, string? source)
    {
        foreach (var input in Msa.InputsIn(lines, source, Options, Work))
        {
            Run(input);
        }
    }

    private protected sealed override void RunAlignment(Alignment alignment) =>
        Run(Msa.InputOf(alignment, Options, Work));

    private protected sealed override void RunLoose(LooseSequences items) =>
        Run(Msa.InputOf(items, Options, DropsTypedGaps, Work));
}
