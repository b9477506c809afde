namespace MsaTools.Comparison.Distances;

/// <summary>Each column's usual cell, and how many rows depart from it.</summary>
/// <remarks>
/// The usual cell is a vote among a few rows. A poor choice costs time, and never changes a count of differences.
/// </remarks>
internal sealed class SiteCounts
{
    private const int MostVoters = 25;

    private readonly SiteTable _table;
    private readonly char[] _usual;
    private readonly char[][] _buffers;

    public SiteCounts(SiteTable table, Work work)
    {
        _table = table;
        _buffers = [.. Enumerable.Range(0, work.Threads).Select(_ => new char[table.Width])];
        _usual = Vote();
        var tallies = Array.ConvertAll(_buffers, _ => new Tally(new int[table.Width], new int[table.Width]));
        work.For(table.Count, "Finding the variable columns", (row, worker) => Visit(row, worker, tallies[worker]));
        Variants = Total(tallies.Select(tally => tally.Variants));
        Unknowns = Total(tallies.Select(tally => tally.Unknowns));
    }

    public interface IVisitor
    {
        /// <summary>Takes a cell that is unknown, or has another state than the usual one.</summary>
        void Depart(int column, ushort state);
    }

    /// <summary>For each column, the rows with a known state that is not the usual one.</summary>
    public int[] Variants { get; }

    public int[] Unknowns { get; }

    /// <summary>Unknown where no voter knew the column. Every row then departs from it.</summary>
    public ushort UsualState(int column) => _table.States[_usual[column]];

    [MethodImpl(Jit.Hot)]
    public void Visit<TVisitor>(int row, int worker, TVisitor visitor)
        where TVisitor : struct, IVisitor
    {
        char[] cells = _buffers[worker];
        char[] usual = _usual;
        ushort[] states = _table.States;
        _table.Read(row, cells);
        for (int column = 0; column < cells.Length; column++)
        {
            if (cells[column] == usual[column])
            {
                column += cells.AsSpan(column).CommonPrefixLength(usual.AsSpan(column)) - 1;
            }
            else if (
                states[cells[column]] is var state
                && (state == SiteTable.Unknown || state != states[usual[column]])
            )
            {
                visitor.Depart(column, state);
            }
        }
    }

    private static int[] Total(IEnumerable<int[]> parts) =>
        parts.Aggregate((sum, part) => [.. sum.Zip(part, (one, other) => one + other)]);

    /// <summary>Boyer and Moore's majority vote.</summary>
    [MethodImpl(Jit.Hot)]
    private char[] Vote()
    {
        var usual = new char[_table.Width];
        var leads = new int[_table.Width];
        char[] cells = _buffers[0];
        Array.Fill(usual, SiteTable.NoCell);
        foreach (int row in Numbers.Spaced(_table.Count, MostVoters))
        {
            _table.Read(row, cells);
            for (int column = 0; column < cells.Length; column++)
            {
                if (_table.States[cells[column]] != SiteTable.Unknown)
                {
                    usual[column] = leads[column] == 0 ? cells[column] : usual[column];
                    leads[column] += usual[column] == cells[column] ? 1 : -1;
                }
            }
        }
        return usual;
    }

    private readonly record struct Tally(int[] Variants, int[] Unknowns) : IVisitor
    {
        [MethodImpl(Jit.Inline)]
        public void Depart(int column, ushort state) => (state == SiteTable.Unknown ? Unknowns : Variants)[column]++;
    }
}
