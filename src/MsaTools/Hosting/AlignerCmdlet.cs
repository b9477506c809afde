using MsaTools.Progressive;
using MsaTools.Seeds;

namespace MsaTools.Commands;

/// <summary>A cmdlet that turns each set of sequences into one alignment.</summary>
public abstract class AlignerCmdlet : SequenceCmdlet
{
    [Parameter]
    public SwitchParameter AdjustDirection { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    private protected virtual Alphabet ChosenAlphabet => Alphabet.Auto;

    /// <summary>
    /// Whether the cmdlet seeks the best score over whole rows, which pieces of a sequence do not suit.
    /// </summary>
    private protected virtual bool ScoresWholeRows => true;

    private protected abstract Alignment Align(SequenceInput input);

    private protected sealed override void Run(SequenceInput input)
    {
        var turns = Circular ? Circles.Turns(input.Sequences, AlphabetOf(input), Work) : Directions(input);
        if (ScoresWholeRows)
        {
            PieceWarning.Check(input.Sequences, SchemeFor(input), input.Source, Work);
        }
        WriteObject(
            input.Label(Array.TrueForAll(turns, turn => turn == default) ? Align(input) : AlignTurned(input, turns))
        );
    }

    private Alphabet AlphabetOf(SequenceInput input) =>
        ChosenAlphabet == Alphabet.Auto ? Alphabets.OfBiological(input.Sequences) : ChosenAlphabet;

    private Turn[] Directions(SequenceInput input)
    {
        bool[] reversed = Orientation.Reversed(input.Sequences, ChosenAlphabet);
        if (Array.IndexOf(reversed, true) >= 0 && !AdjustDirection)
        {
            Orientation.Warn(input.Sequences.Where((_, row) => reversed[row]), input.Source, Work);
        }
        Circles.WarnIfTurned(input.Sequences, input.Source, Work);
        return AdjustDirection ? Array.ConvertAll(reversed, isReversed => new Turn(isReversed, 0)) : [];
    }

    private Alignment AlignTurned(SequenceInput input, Turn[] turns)
    {
        Sequence[] sequences = [.. turns.Zip(input.Sequences, (turn, sequence) => turn.Apply(sequence))];
        return Align(input with { Sequences = sequences, HasTurns = true })
            .Relabel((row, i) => row with { IsReversed = turns[i].IsReversed, Rotation = turns[i].Rotation });
    }
}
