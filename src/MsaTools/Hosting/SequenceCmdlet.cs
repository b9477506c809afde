using MsaTools.Binding;
using MsaTools.Formats;

namespace MsaTools.Commands;

/// <summary>One job's sequences, with the file and the alignment that they came from, if any.</summary>
internal sealed record SequenceInput(IReadOnlyList<Sequence> Sequences, string? Source, Alignment? Alignment = null)
{
    /// <summary>Whether some sequences now run against their rows in <see cref="Alignment"/>.</summary>
    public bool HasFlips { get; init; }

    /// <summary>Gives a result the source, and the positions and directions that the rows had.</summary>
    public Alignment Label(Alignment result)
    {
        result = result with { Source = Source };
        return Alignment is null
            ? result
            : result.Relabel(
                (row, i) =>
                    row with
                    {
                        Start = row.Start + Alignment.Rows[i].Start - 1,
                        IsReversed = row.IsReversed ^ Alignment.Rows[i].IsReversed,
                    }
            );
    }
}

/// <summary>A cmdlet that takes unaligned sequences.</summary>
public abstract class SequenceCmdlet : InputCmdlet
{
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(MatrixCompleter))]
    public object? Scoring { get; set; }

    private protected ScoringScheme? GivenScheme { get; private set; }

    private protected override void Begin() => GivenScheme = Schemes.From(Scoring, this, Work);

    private protected ScoringScheme SchemeFor(SequenceInput input) =>
        GivenScheme ?? input.Alignment?.Scoring ?? ScoringScheme.UnitCost;

    private protected abstract void Run(SequenceInput input);

    /// <summary>Whether hyphens in typed text are gaps rather than symbols.</summary>
    private protected virtual bool DropsTypedGaps(LooseItems items) => GivenScheme?.Matrix is not null;

    private protected virtual bool WarnsOfRows => true;

    private protected sealed override void RunFile(LineReader lines, string? source) =>
        Check(
            new SequenceInput(SequenceFiles.Gather(SequenceFiles.Sequences(lines, Format, Work), lines.Source), source)
        );

    private protected sealed override void RunAlignment(Alignment alignment) =>
        Run(new SequenceInput(alignment.Sequences, alignment.Source, alignment));

    private protected sealed override void RunLoose(LooseItems items)
    {
        bool dropGaps = DropsTypedGaps(items);
        if (!dropGaps && items.LookAligned())
        {
            Work.Warn(
                "These strings look like aligned rows, but each '-' is taken as a symbol. Pipe them through ConvertTo-Alignment first if they are gaps."
            );
        }
        Check(new SequenceInput(items.Sequences(dropGaps), null), items.HasOwnNames);
    }

    private void Check(SequenceInput input, bool hasOwnNames = true)
    {
        RecordWarnings.Check(input.Sequences, input.Source, hasOwnNames, WarnsOfRows, Work);
        Run(input);
    }
}
