namespace MsaTools.Comparison.Seeds;

/// <summary>Puts sequences on one strand and at one origin, or warns where that seems to be needed.</summary>
internal static class StrandFlips
{
    /// <returns>A turn for each sequence, or none at all if no sequence needs one.</returns>
    public static Turn[] Of(
        IReadOnlyList<Sequence> sequences,
        Alphabet alphabet,
        Reorientation reorient,
        string? source,
        Work work
    )
    {
        Turn[] turns =
            reorient == Reorientation.Circular
                ? CircularOrigins.Turns(
                    sequences,
                    alphabet == Alphabet.Auto ? Alphabets.OfBiological(sequences) : alphabet,
                    work
                )
                : Directions(sequences, alphabet, reorient == Reorientation.Direction, source, work);
        return Array.TrueForAll(turns, turn => turn == default) ? [] : turns;
    }

    public static IReadOnlyList<Sequence> Apply(this Turn[] turns, IReadOnlyList<Sequence> sequences) =>
        turns.Length == 0 ? sequences : [.. turns.Zip(sequences, (turn, sequence) => turn.Apply(sequence))];

    private static Turn[] Directions(
        IReadOnlyList<Sequence> sequences,
        Alphabet alphabet,
        bool adjusts,
        string? source,
        Work work
    )
    {
        bool[] reversed = Orientation.Reversed(sequences, alphabet);
        if (Array.IndexOf(reversed, true) >= 0 && !adjusts)
        {
            Orientation.Warn(sequences.Where((_, row) => reversed[row]), source, work);
        }
        RotationCheck.WarnIfTurned(sequences, source, work);
        return adjusts ? Array.ConvertAll(reversed, isReversed => new Turn(isReversed, 0)) : [];
    }
}
