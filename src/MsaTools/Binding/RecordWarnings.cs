using System.Runtime.CompilerServices;

namespace MsaTools.Binding;

/// <summary>
/// Points out records that are allowed but are often a mistake: empty ones, and those with a name that came before.
/// </summary>
/// <remarks>Records may stream by, so only a 64-bit hash of each name is kept, and only of the first million.</remarks>
internal sealed class RecordWarnings
{
    private const int MostNames = 1_000_000;
    private const int MostListed = 1000;

    private readonly HashSet<ulong> _seen = [];
    private readonly List<string> _empty = [];
    private readonly HashSet<string> _repeated = [];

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
        if (sequence.HasOwnName && _repeated.Count < MostListed)
        {
            ulong hash = Hash(sequence.Name);
            if (_seen.Count < MostNames ? !_seen.Add(hash) : _seen.Contains(hash))
            {
                _repeated.Add(sequence.Name);
            }
        }
    }

    public void Report(string? source, bool becomeRows, Work work)
    {
        string prefix = source is null ? "" : source + ": ";
        if (becomeRows && _empty.Count > 0)
        {
            work.Warn($"{prefix}No residues in {Names.List(_empty)}, which gives a row of gaps.");
        }
        if (_repeated.Count > 0)
        {
            work.Warn($"{prefix}More than one record is named {Names.List(_repeated)}. All are kept.");
        }
    }

    /// <summary>FNV-1a.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong Hash(string name)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (char letter in name)
        {
            hash = (hash ^ letter) * 0x100000001B3;
        }
        return hash;
    }
}
