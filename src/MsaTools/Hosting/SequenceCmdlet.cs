using MsaTools.Binding;
using MsaTools.Comparison.Distances;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

/// <summary>One job's sequences, with the file and the alignment that they came from, if any.</summary>
internal sealed record SequenceInput(IReadOnlyList<Sequence> Sequences, string? Source, Alignment? Alignment = null)
{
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
            Rotation = before.Rotation == 0 ? row.Rotation : TotalRotation(row, before),
        };

    /// <summary>On the other strand, an earlier rotation runs the other way.</summary>
    private static int TotalRotation(AlignedRow row, AlignedRow before)
    {
        int length = Math.Max(1, before.Sequence.Length);
        int earlier = row.IsReversed ? length - (before.Rotation % length) : before.Rotation;
        return (earlier + row.Rotation) % length;
    }
}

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
    private protected virtual bool DropsTypedGaps(LooseItems items) => GivenScheme?.Matrix is not null;

    private protected virtual bool WarnsOfRows => true;

    /// <summary>Whether a file whose rows are of one length is taken as an alignment.</summary>
    private protected virtual bool KeepsColumns => false;

    private protected sealed override void RunFile(LineReader lines, string? source)
    {
        if (!KeepsColumns)
        {
            Check(
                new SequenceInput(
                    SequenceFiles.Gather(SequenceFiles.Sequences(lines, Format, Work), lines.Source),
                    source
                )
            );
            return;
        }
        foreach (var set in SequenceFiles.RowSets(lines, Format, Work))
        {
            var alignment = set.Rows.TrueForAll(row => row.Width == set.Rows[0].Width)
                ? SequenceFiles.ToAlignment(set, lines.Source, GivenScheme ?? ScoringScheme.UnitCost, Work)
                : null;
            if (alignment is not null)
            {
                UnalignedRows.Warn(alignment, Work);
            }
            Check(new SequenceInput(set.Rows.ConvertAll(row => row.Sequence), source, alignment));
        }
    }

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
                MsaWarning.GapOrSymbol,
                "These strings look like aligned rows, but each '-' is taken as a symbol. "
                    + "Pipe them through ConvertTo-Alignment first if they are gaps."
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
                MsaWarning.LinesAsTexts,
                "Each string is taken as a whole text of one line. "
                    + "To compare files by line, pipe in the files themselves, or name them with -Path."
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
