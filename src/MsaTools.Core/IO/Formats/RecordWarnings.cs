namespace MsaTools.IO.Formats;

/// <summary>
/// Points out records that are allowed but are often a mistake: empty ones, and those with a name that came before.
/// </summary>
internal sealed class RecordWarnings
{
    private const int MostListed = 1000;

    private readonly List<string> _empty = [];
    private readonly RepeatedNames _names = new();

    public static void Check(
        IReadOnlyList<Sequence> sequences,
        string? source,
        bool hasOwnNames,
        bool becomeRows,
        Work work
    )
    {
        var warnings = new RecordWarnings();
        foreach (var sequence in hasOwnNames || becomeRows ? sequences : [])
        {
            warnings.Add(sequence);
        }
        warnings.Report(source, becomeRows, work);
    }

    [MethodImpl(Jit.Hot)]
    public void Add(Sequence sequence)
    {
        if (sequence.Length == 0 && _empty.Count < MostListed)
        {
            _empty.Add(sequence.Name);
        }
        if (sequence.HasOwnName)
        {
            _names.Add(sequence.Name);
        }
    }

    public void Report(string? source, bool becomeRows, Work work)
    {
        string prefix = source is null ? "" : source + ": ";
        if (becomeRows && _empty.Count > 0)
        {
            work.Warn(
                MsaWarning.EmptyRecord,
                $"{prefix}No residues in {Names.List(_empty)}, which gives a row of gaps."
            );
        }
        if (_names.Finish() is { Count: > 0 } repeated)
        {
            work.Warn(
                MsaWarning.RepeatedName,
                $"{prefix}More than one record is named {Names.List(repeated)}. All are kept."
            );
        }
    }
}
