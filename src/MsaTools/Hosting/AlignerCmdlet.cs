using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;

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
        var turns = Turns.Of(input.Sequences, ChosenAlphabet, (Circular, AdjustDirection), input.Source, Work);
        if (ScoresWholeRows)
        {
            FragmentWarning.Check(input.Sequences, SchemeFor(input), input.Source, Work);
        }
        WriteObject(input.Label(turns.Length == 0 ? Align(input) : AlignTurned(input, turns)));
    }

    private Alignment AlignTurned(SequenceInput input, Turn[] turns)
    {
        return Align(input with { Sequences = turns.Apply(input.Sequences), HasTurns = true })
            .Relabel((row, i) => row with { IsReversed = turns[i].IsReversed, Rotation = turns[i].Rotation });
    }
}
