using MsaTools.Binding;
using MsaTools.Formats;

namespace MsaTools.Commands;

/// <summary>One job's sequences, with the file and the alignment that they came from, if any.</summary>
internal sealed record SequenceInput(IReadOnlyList<Sequence> Sequences, string? Source, Alignment? Alignment = null)
{
    /// <summary>Whether some sequences now run against their rows in <see cref="Alignment"/>.</summary>
    public bool HasFlips { get; init; }

    /// <summary>Whether the sequences came as strings or properties, which may be any text.</summary>
    public bool IsTyped { get; init; }

    /// <summary>The object that each sequence came from, where that is not the sequence itself.</summary>
    public Func<int, object?>? Inputs { get; init; }

    /// <summary>Gives a result the source, and the positions and directions that the rows had.</summary>
    public Alignment Label(Alignment result)
    {
        result = result with { Source = Source };
        return Alignment is null ? result : result.Relabel((row, i) => Placed(row, Alignment.Rows[i]));
    }

    private static AlignedRow Placed(AlignedRow row, AlignedRow before) =>
        row with
        {
            Start = before.PositionOf(row.Start - 2) + 1,
            Places = row.IsReversed || row.Sequence.Length != before.Sequence.Length ? null : before.Places,
            IsReversed = row.IsReversed ^ before.IsReversed,
        };
}

/// <summary>A cmdlet that takes unaligned sequences.</summary>
public abstract class SequenceCmdlet : InputCmdlet
{
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(MatrixCompleter))]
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
    private protected virtual bool DropsTypedGaps(LooseItems items) => GivenScheme?.Matrix is not null;

    private protected virtual bool WarnsOfRows => true;

    private protected sealed override void RunFile(LineReader lines, string? source) =>
        Check(
            new SequenceInput(SequenceFiles.Gather(SequenceFiles.Sequences(lines, Format, Work), lines.Source), source)
        );

    private protected sealed override void RunAlignment(Alignment alignment)
    {
        // In another unit, only the texts of the rows are left of an alignment.
        var input =
            Has(nameof(Unit)) && Unit != alignment.Unit
                ? new SequenceInput(Vocabulary.Encode(alignment.Sequences, Unit), alignment.Source)
                : new SequenceInput(alignment.Sequences, alignment.Source, alignment);
        Run(input with { Inputs = row => alignment.Rows[row] });
    }

    private protected sealed override void RunLoose(LooseItems items)
    {
        var unit = Has(nameof(Unit)) ? Unit : items.Unit;
        bool dropGaps = unit == TextUnit.Character && DropsTypedGaps(items);
        if (unit == TextUnit.Character && !dropGaps && items.LookAligned())
        {
            Work.Warn(
                "These strings look like aligned rows, but each '-' is taken as a symbol. Pipe them through ConvertTo-Alignment first if they are gaps."
            );
        }
        var sequences = items.Sequences(dropGaps);
        sequences =
            unit == TextUnit.Character && items.Unit == unit ? sequences : Vocabulary.Encode([.. sequences], unit);
        if (
            unit == TextUnit.Line
            && !items.HasOwnNames
            && sequences.Count > 2
            && sequences.All(text => text.Length <= 1)
        )
        {
            Work.Warn(
                "Each string is taken as a whole text of one line. To compare files by line, pipe in the files themselves, or name them with -Path."
            );
        }
        Check(
            new SequenceInput(sequences, null) { Inputs = items.Input, IsTyped = items.AreAllTyped },
            items.HasOwnNames
        );
    }

    private void Check(SequenceInput input, bool hasOwnNames = true)
    {
        RecordWarnings.Check(input.Sequences, input.Source, hasOwnNames, WarnsOfRows, Work);
        Run(input);
    }
}
