namespace MsaTools.Commands;

/// <summary>A cmdlet that turns each set of sequences into one alignment.</summary>
public abstract class AlignerCmdlet : SequenceCmdlet
{
    [Parameter]
    public SwitchParameter AdjustDirection { get; set; }

    private protected virtual Alphabet ChosenAlphabet => Alphabet.Auto;

    private protected abstract Alignment Align(SequenceInput input);

    private protected sealed override void Run(SequenceInput input)
    {
        bool[] reversed = Orientation.Reversed(input.Sequences, ChosenAlphabet);
        bool flips = Array.IndexOf(reversed, true) >= 0;
        if (flips && !AdjustDirection)
        {
            string names = Names.List(
                input.Sequences.Where((_, row) => reversed[row]).Select(sequence => sequence.Name)
            );
            Work.Warn(
                $"{(input.Source is null ? "" : input.Source + ": ")}{names} may be reverse-complemented. -AdjustDirection flips such records."
            );
        }

        WriteObject(input.Label(flips && AdjustDirection ? AlignFlipped(input, reversed) : Align(input)));
    }

    private Alignment AlignFlipped(SequenceInput input, bool[] reversed)
    {
        Sequence[] sequences =
        [
            .. input.Sequences.Select(
                (sequence, row) =>
                    reversed[row] ? sequence.WithResidues(Alphabets.ReverseComplement(sequence.Residues)) : sequence
            ),
        ];
        return Align(input with { Sequences = sequences, HasFlips = true })
            .Relabel((row, i) => row with { IsReversed = reversed[i] });
    }
}
