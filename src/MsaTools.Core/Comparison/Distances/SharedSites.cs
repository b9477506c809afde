namespace MsaTools.Comparison.Distances;

/// <summary>
/// Counts the columns in which two rows are both known. Only the columns with an unknown cell are held.
/// </summary>
internal sealed class SharedSites
{
    private const ushort Known = 1;

    /// <summary>Fewer sites say nothing of two rows, unless they are one in so many of the shorter row's.</summary>
    private const int EnoughSites = 20;
    private const int ShorterPerSite = 4;

    private readonly int[] _places;
    private readonly int _alwaysKnown;
    private readonly BitPlanes _planes;
    private readonly int[] _unknowns;

    public SharedSites(SiteTable table, SiteCounts census, Work work)
    {
        _places = new int[table.Width];
        int held = 0;
        for (int column = 0; column < table.Width; column++)
        {
            _places[column] = held;
            held += census.Unknowns[column] > 0 ? 1 : 0;
        }
        _alwaysKnown = table.Width - held;
        _unknowns = new int[table.Count];
        _planes = new BitPlanes(table.Count, [.. Enumerable.Repeat(Known, held)], Known, work);
        work.For(held == 0 ? 0 : table.Count, null, (row, worker) =>
            census.Visit(row, worker, new Recorder(this, row))
        );
    }

    [MethodImpl(Jit.Inline)]
    public int Count(int first, int second) => _alwaysKnown + _planes.Count(first, second);

    /// <summary>Whether two rows barely overlap. That is mostly settled without counting.</summary>
    [MethodImpl(Jit.Inline)]
    public bool AreFew(int first, int second)
    {
        if (_unknowns[first] + _unknowns[second] + EnoughSites <= _places.Length)
        {
            return false;
        }
        int shorter = _places.Length - Math.Max(_unknowns[first], _unknowns[second]);
        return Count(first, second) < Math.Clamp(shorter / ShorterPerSite, 1, EnoughSites);
    }

    private readonly struct Recorder(SharedSites sites, int row) : SiteCounts.IVisitor
    {
        [MethodImpl(Jit.Inline)]
        public void Depart(int column, ushort state)
        {
            if (state == SiteTable.Unknown)
            {
                sites._planes.Set(row, sites._places[column], state);
                sites._unknowns[row]++;
            }
        }
    }
}
