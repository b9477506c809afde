namespace MsaTools.Model.Alignments;

/// <summary>Pairs sequences with the rows of an alignment that hold them.</summary>
internal static class RowMatching
{
    /// <summary>The alignment's layout with its rows in the order of the sequences.</summary>
    public static Layout Arrange(Alignment alignment, IReadOnlyList<Sequence> sequences) =>
        alignment.Count == sequences.Count
            ? alignment.Layout.Project(Rows(alignment, sequences))
            : throw new MsaException(
                MsaError.SequenceMismatch,
                $"The alignment has {alignment.Count} rows for {sequences.Count} sequences. "
                    + "Give an alignment of the same sequences."
            );

    /// <summary>
    /// For each sequence a row of its own with the same residues, letter case aside; one of the same name where there
    /// is one.
    /// </summary>
    public static int[] Rows(Alignment alignment, IReadOnlyList<Sequence> sequences)
    {
        var free = Enumerable
            .Range(0, alignment.Count)
            .GroupBy(row => Key(alignment.Rows[row].Sequence), StringComparer.OrdinalIgnoreCase)
            .ToDictionary(group => group.Key, group => group.ToList(), StringComparer.OrdinalIgnoreCase);
        int Take(Sequence sequence, bool byName)
        {
            var rows = free.GetValueOrDefault(Key(sequence)) ?? [];
            int place = rows.FindIndex(row => !byName || alignment.Rows[row].Name == sequence.Name);
            int row = place < 0 ? -1 : rows[place];
            rows.Remove(row);
            return row;
        }
        int[] named = [.. sequences.Select(sequence => Take(sequence, byName: true))];
        int[] found = [.. sequences.Select((sequence, i) => named[i] >= 0 ? named[i] : Take(sequence, byName: false))];
        return !found.Contains(-1)
            ? found
            : throw new MsaException(
                MsaError.SequenceMismatch,
                "The alignment has no row with the residues of "
                    + $"{Names.List(sequences.Where((_, i) => found[i] < 0).Select(sequence => sequence.Name))}. "
                    + "Both must hold the same sequences."
            );
    }

    /// <summary>Words and lines are compared without the blanks and line ends that they were given with.</summary>
    private static string Key(Sequence sequence) => sequence.Vocabulary?.Decode(sequence.Residues) ?? sequence.Residues;
}
