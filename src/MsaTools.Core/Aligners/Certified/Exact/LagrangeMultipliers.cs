using System.Runtime.InteropServices;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// The multipliers on one pair's matches in each of the triples that share it. For every match they add up to zero.
/// </summary>
/// <remarks>See Fisher (1981), on Lagrangian relaxation.</remarks>
internal sealed unsafe class LagrangeMultipliers : IDisposable
{
    /// <summary>
    /// No multiplier exceeds so many of the pair's dearest columns, which keeps the tables within 32 bits.
    /// </summary>
    public const int MostSteps = 4;

    /// <summary>The share of a step that carries over into the next.</summary>
    private const float Momentum = 0.6f;

    /// <summary>How far a tube reaches to each side of a path.</summary>
    private const int TubeRadius = 3;

    private readonly int _mostMultiplier;

    /// <summary>For each sharer and row, the column of the match that its latest path takes there, or 0.</summary>
    private readonly int[][] _partners;

    /// <summary>The matches that some sharers take and some do not, with a bit for each that does.</summary>
    private readonly List<(int Row, int Column, int Takers)> _disputes = [];

    /// <summary>For each match whose multipliers are moving, each sharer's next change.</summary>
    private readonly Dictionary<(int Row, int Column), float[]> _drift = [];
    private CarrilloLipmanRegion _recent;
    private CarrilloLipmanRegion _earlier;

    public LagrangeMultipliers(LatticePair pair, Band band, int sharers, int share, MemoryBudget budget)
    {
        Pair = pair;
        Band = band;
        Tables = [.. Enumerable.Range(0, sharers).Select(_ => new BandTable(band, budget))];
        _partners = [.. Tables.Select(_ => new int[band.Rows + 1])];
        _mostMultiplier = (int)(MostSteps * share * pair.LargestStep);
        _recent = new CarrilloLipmanRegion(band.Rows, band.Columns);
        _earlier = _recent;
    }

    public LatticePair Pair { get; }
    public Band Band { get; }
    public BandTable[] Tables { get; }

    /// <summary>The cells near the paths seen lately.</summary>
    public CarrilloLipmanRegion Tube => _recent.With(_earlier);

    /// <summary>Forgets the paths from before the last call, so that the tube stays thin.</summary>
    public void Age()
    {
        _earlier = _recent;
        _recent = new CarrilloLipmanRegion(Band.Rows, Band.Columns);
    }

    /// <summary>Takes an alignment's path into the tube.</summary>
    public void Follow(Layout layout)
    {
        int[] first = layout.Columns(Pair.First);
        int[] second = layout.Columns(Pair.Second);
        for (int column = 0, i = 0, j = 0; column <= layout.Width; column++)
        {
            Widen(first.Length - i, second.Length - j);
            i += i < first.Length && first[i] == column ? 1 : 0;
            j += j < second.Length && second[j] == column ? 1 : 0;
        }
    }

    /// <summary>Notes a cell of a sharer's path. Its last cell in each row decides the match there.</summary>
    [MethodImpl(Jit.Inline)]
    public void Visit(int sharer, int row, int column, bool isMatch)
    {
        Widen(row, column);
        _partners[sharer][row] = isMatch && column >= Band.First(row) && column <= Band.Last(row) ? column : 0;
    }

    /// <summary>
    /// Finds the matches that the latest paths disagree on. Returns the squared length of the subgradient.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public double FindDisputes()
    {
        int sharers = Tables.Length;
        long squares = 0;
        _disputes.Clear();
        for (int row = 1; row <= Band.Rows; row++)
        {
            for (int first = 0, seen = 0; first < sharers; first++)
            {
                int column = _partners[first][row];
                if (column == 0 || ((seen >> first) & 1) != 0)
                {
                    continue;
                }
                int takers = 0;
                for (int sharer = first; sharer < sharers; sharer++)
                {
                    takers |= _partners[sharer][row] == column ? 1 << sharer : 0;
                }
                seen |= takers;
                int count = int.PopCount(takers);
                if (count < sharers)
                {
                    _disputes.Add((row, column, takers));
                    squares += count * (sharers - count);
                }
            }
        }
        return (double)squares / Math.Max(1, sharers);
    }

    /// <summary>Makes each disputed match dearer for the sharers that take it, and cheaper for the others.</summary>
    [MethodImpl(Jit.Hot)]
    public void Step(float length)
    {
        int sharers = Tables.Length;
        foreach (var (row, column, takers) in _disputes)
        {
            float[] push = CollectionsMarshal.GetValueRefOrAddDefault(_drift, (row, column), out _) ??= new float[
                sharers
            ];
            float mean = (float)int.PopCount(takers) / sharers;
            for (int sharer = 0; sharer < sharers; sharer++)
            {
                push[sharer] += length * (((takers >> sharer) & 1) - mean);
            }
        }
        foreach (var (cell, push) in _drift)
        {
            if (!Apply(cell.Row, cell.Column, push))
            {
                _drift.Remove(cell);
            }
        }
    }

    public void Dispose() => Array.ForEach(Tables, table => table.Dispose());

    [MethodImpl(Jit.Inline)]
    private void Widen(int row, int column) =>
        _recent.Include(
            row,
            Math.Max(Band.First(row), column - TubeRadius),
            Math.Min(Band.Last(row), column + TubeRadius)
        );

    /// <summary>Changes one match's multipliers, all or none. False if none changed.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Apply(int row, int column, float[] push)
    {
        Span<long> changes = stackalloc long[push.Length];
        double wanted = 0;
        long given = 0;
        for (int sharer = 0; sharer < push.Length; sharer++)
        {
            // Rounding the running sum, and closing it at 0, keeps the changes whole and their total zero.
            wanted += push[sharer];
            changes[sharer] = (sharer == push.Length - 1 ? 0 : (long)Math.Round(wanted)) - given;
            given += changes[sharer];
            push[sharer] *= Momentum;
            if (Math.Abs(Tables[sharer].Row(row)[column] + changes[sharer]) > _mostMultiplier)
            {
                return false;
            }
        }
        for (int sharer = 0; sharer < push.Length; sharer++)
        {
            Tables[sharer].Row(row)[column] += (int)changes[sharer];
        }
        return changes.ContainsAnyExcept(0);
    }
}
