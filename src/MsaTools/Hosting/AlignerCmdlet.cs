using MsaTools.Progressive;
using MsaTools.Seeds;

namespace MsaTools.Commands;

/// <summary>A cmdlet that turns each set of sequences into one alignment.</summary>
public abstract class AlignerCmdlet : SequenceCmdlet
{
    [Parameter]
    public SwitchParameter AdjustDirection { get; set; }

    private protected virtual Alphabet ChosenAlphabet => Alphabet.Auto;

    /// <summary>Whether the cmdlet seeks the best score over whole rows, which pieces of a sequence do not suit.</summary>
    private protected virtual bool ScoresWholeRows => true;

    private protected abstract Alignment Align(SequenceInput input);

    private protected sealed override void Run(SequenceInput input)
    {
        bool[] reversed = Orientation.Reversed(input.Sequences, ChosenAlphabet);
        bool flips = Array.IndexOf(reversed, true) >= 0;
        if (flips && !AdjustDirection)
        {
            Orientation.Warn(input.Sequences.Where((_, row) => reversed[row]), input.Source, Work);
        }

        if (ScoresWholeRows)
        {
            PieceWarning.Check(input.Sequences, SchemeFor(input), input.Source, Work);
        }

        WriteObject(input.Label(flips && AdjustDirection ? AlignFlipped(input, reversed) : Align(input)));
    }

    private Alignment AlignFlipped(SequenceInput input, bool[] reversed)
    {
        Sequence[] sequences =
        [
            .. input.Sequences.Select((sequence, row) => reversed[row] ? sequence.Flipped() : sequence),
        ];
        return Align(input with { Sequences = sequences, HasFlips = true })
            .Relabel((row, i) => row with { IsReversed = reversed[i] });
    }
}
