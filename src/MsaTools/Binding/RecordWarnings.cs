namespace MsaTools.Binding;

/// <summary>Points out records that are allowed but are often a mistake.</summary>
internal static class RecordWarnings
{
    public static void Check(
        IReadOnlyList<Sequence> sequences,
        string? source,
        bool hasOwnNames,
        bool becomeRows,
        Work work
    )
    {
        string prefix = source is null ? "" : source + ": ";
        if (
            becomeRows
            && sequences.Where(sequence => sequence.Length == 0).Select(sequence => sequence.Name).ToList()
                is { Count: > 0 } empty
        )
        {
            work.Warn($"{prefix}No residues in {Names.List(empty)}, which gives a row of gaps.");
        }
        if (
            hasOwnNames
            && new Names(sequences.Select(sequence => sequence.Name)).Duplicates.ToList() is { Count: > 0 } repeated
        )
        {
            work.Warn($"{prefix}More than one record is named {Names.List(repeated)}. All are kept.");
        }
    }
}
