namespace MsaTools.Aligners.Planning;

/// <summary>
/// A scheme that charges end gaps gains by scattering a piece over the whole, so its best alignment misleads.
/// </summary>
internal static class FragmentWarning
{
    /// <summary>Shorter strings are more often words than genes.</summary>
    private const int ShortestWhole = 60;

    /// <summary>
    /// Warns where the lengths of biological sequences show that some are pieces, and the scheme charges their ends.
    /// </summary>
    public static void Check(IReadOnlyList<Sequence> sequences, ScoringScheme scheme, string? source, Work work)
    {
        Sequence? longest = null;
        int shortest = int.MaxValue;
        foreach (var sequence in sequences)
        {
            longest = sequence.Length > (longest?.Length ?? 0) ? sequence : longest;
            shortest = sequence.Length > 0 ? Math.Min(shortest, sequence.Length) : shortest;
        }
        if (longest is not { Length: >= ShortestWhole } || shortest > longest.Length / 2)
        {
            return;
        }
        if (scheme.FreeEndGaps || Alphabets.Glance(sequences) == Alphabet.Text)
        {
            return;
        }
        var pieces = sequences.Where(sequence => sequence.Length > 0 && sequence.Length <= longest.Length / 2);
        work.Warn(
            MsaWarning.Fragment,
            $"{(source is null ? "" : source + ": ")}{Names.List(pieces.Select(sequence => sequence.Name))} "
                + $"may be only part of a sequence such as {Names.Quote(longest.Name)}, which is at least twice as "
                + "long. This scheme charges end gaps, and so may scatter a piece. "
                + "Use Invoke-ProgressiveAlignment with no scheme, or a scheme from New-ScoringScheme -FreeEndGaps."
        );
    }
}
