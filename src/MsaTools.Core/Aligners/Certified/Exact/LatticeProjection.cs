using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// The lattice projected onto two or three sequences x, y and z, with the cheapest way to finish from each of its
/// cells.
/// </summary>
/// <remarks>
/// A cell counts the symbols that are left in each. A pair is a projection without x. The projection bears
/// <see cref="Share"/> times its pairs' costs; its table holds them divided by <see cref="Quantum"/> and rounded down,
/// so that it fits 32 bits and stays a lower bound.
/// </remarks>
internal sealed unsafe class LatticeProjection : IDisposable
{
    /// <summary>The excess of a move that leaves the region. A thousand of them add up without overflow.</summary>
    public const long Blocked = long.MaxValue >> 10;

    private readonly byte[] _indexOfState = new byte[GapStates.Count];
    private readonly byte[] _nextIndex;
    private ProjectionTable? _table;

    public LatticeProjection(LatticePair? xy, LatticePair? xz, LatticePair yz, int share, long quantum)
    {
        XY = xy;
        XZ = xz;
        YZ = yz;
        Share = share;
        Quantum = quantum;
        IEnumerable<GapStates> Successors(GapStates state) =>
            Enumerable.Range(0, Move.Count).Select(move => After(state, move));
        List<GapStates> reachable = [default];
        for (int i = 0; i < reachable.Count; i++)
        {
            reachable.AddRange([.. Successors(reachable[i]).Except(reachable)]);
        }

        // A run of z alone settles in a state that it keeps; the table fills those first, as the others read them.
        States = [.. reachable.OrderBy(state => After(state, Move.Z) != state)];
        for (int i = 0; i < States.Length; i++)
        {
            _indexOfState[States[i].Bits] = (byte)i;
        }
        _nextIndex = [.. States.SelectMany(Successors).Select(state => _indexOfState[state.Bits])];
    }

    public LatticePair? XY { get; }
    public LatticePair? XZ { get; }
    public LatticePair YZ { get; }
    public int Share { get; }
    public long Quantum { get; }

    /// <summary>The states that can occur. The table has a value for each, by its index here.</summary>
    public GapStates[] States { get; }

    /// <summary>
    /// Extra costs on each pair's matches. Over all projections they add up to zero. If a triple has one, it has all.
    /// </summary>
    public BandTable? MultipliersXY { get; init; }
    public BandTable? MultipliersXZ { get; init; }
    public BandTable? MultipliersYZ { get; init; }

    /// <summary>The filled table; null for a projection that gives no guidance.</summary>
    public ProjectionRegion? Region { get; private set; }

    public (int X, int Y, int Z) Lengths => (XY?.FirstCodes.Length ?? 0, YZ.FirstCodes.Length, YZ.SecondCodes.Length);

    /// <summary>A lower bound on the projection's cost from start to finish.</summary>
    public long Best =>
        Region is null ? -Credit * (Lengths.Y + Lengths.Z) : Quantum * Values(Lengths.X, Lengths.Y)[Lengths.Z];

    /// <summary>Whether the filled region leads from start to finish.</summary>
    public bool HasPath =>
        Region!.Holds(Lengths.X, Lengths.Y, Lengths.Z) && Best <= Quantum * ProjectionRegion.MostReal;

    /// <summary>
    /// Paid back for each symbol where there is no table, it makes every edge non-negative and all paths keep their
    /// order.
    /// </summary>
    public long Credit => Share * YZ.Factor * ((Math.Max(0, -(long)YZ.Costs.Least) + 1) / 2);

    /// <summary>Fills the table over a range of y for each x, and of z for each (x, y).</summary>
    public void Fill(CarrilloLipmanRegion ys, Func<int, int, (int, int)> zs, MemoryBudget budget, Work work)
    {
        Clear();
        Region = new ProjectionRegion(ys, zs, Lengths.Z, States.Length, budget);
        Refill(work);
    }

    /// <summary>Fills a pair's table within a band.</summary>
    public void Fill(Band band, MemoryBudget budget, Work work) =>
        Fill(CarrilloLipmanRegion.Of(Band.Around(0, band.Rows)), (_, y) => (band.First(y), band.Last(y)), budget, work);

    /// <summary>Fills the same region again, after the multipliers have changed.</summary>
    public void Refill(Work work)
    {
        // A table keeps a row of costs for each symbol. With words or lines for symbols, those would outgrow the
        // region.
        const int MostSymbolsKept = 64;
        _table ??= new ProjectionTable(this);
        _table.Fill(work);
        if (YZ.Costs.Size > MostSymbolsKept)
        {
            _table.Dispose();
            _table = null;
        }
    }

    /// <summary>The table's values by z, with no gap open. Only cells of the region may be read.</summary>
    [MethodImpl(Jit.Inline)]
    public int* Values(int x, int y) => Region!.Values(Region.At(x, y), _indexOfState[0]);

    /// <summary>The index of the state that a move leads to from the state at an index.</summary>
    [MethodImpl(Jit.Inline)]
    public int NextIndex(int index, int move) => _nextIndex[(Move.Count * index) + move];

    /// <summary>
    /// Writes for each move how much it raises the best total that the projection can still reach. That is never
    /// negative.
    /// </summary>
    /// <remarks>
    /// The cell must be in the region. The storage around it then covers every cell that a move leads to.
    /// </remarks>
    [MethodImpl(Jit.Hot)]
    public void Excess(
        int x,
        int y,
        int z,
        GapStates state,
        in PairMoves xy,
        in PairMoves xz,
        in PairMoves yz,
        long* excess
    )
    {
        long matchXY = xy.Both;
        long matchXZ = xz.Both;
        long matchYZ = yz.Both;
        if (MultipliersXY is not null)
        {
            matchXY += MultipliersXY.Row(x)[y];
            matchXZ += MultipliersXZ!.Row(x)[z];
            matchYZ += MultipliersYZ!.Row(y)[z];
        }
        excess[0] = 0;
        excess[Move.X] = xy.FirstAlone + xz.FirstAlone;
        excess[Move.Y] = xy.SecondAlone + yz.FirstAlone;
        excess[Move.Z] = xz.SecondAlone + yz.SecondAlone;
        excess[Move.X | Move.Y] = matchXY + xz.FirstAlone + yz.FirstAlone;
        excess[Move.X | Move.Z] = xy.FirstAlone + matchXZ + yz.SecondAlone;
        excess[Move.Y | Move.Z] = xy.SecondAlone + xz.SecondAlone + matchYZ;
        excess[Move.X | Move.Y | Move.Z] = matchXY + matchXZ + matchYZ;
        if (Region is not { } region)
        {
            excess[Move.Y] += Credit;
            excess[Move.Z] += Credit;
            excess[Move.Y | Move.Z] += 2 * Credit;
            return;
        }
        int index = _indexOfState[state.Bits];
        long here = region.Values(region.At(x, y), index)[z];
        long quantum = Quantum;

        // Two moves that differ only in z lead into the same run.
        for (int move = 0; move < Move.Z; move++)
        {
            var run = region.At(x - Move.Takes(move, Move.X), y - Move.Takes(move, Move.Y));
            int level = region.Values(run, NextIndex(index, move))[z];
            int deeper = region.Values(run, NextIndex(index, move | Move.Z))[z - 1];
            excess[move] = level > ProjectionRegion.MostReal ? Blocked : excess[move] + (quantum * (level - here));
            excess[move | Move.Z] =
                deeper > ProjectionRegion.MostReal ? Blocked : excess[move | Move.Z] + (quantum * (deeper - here));
        }
    }

    /// <summary>
    /// The cells of a triple's cheapest path, each with the move that leaves it. There must be a path.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public List<(int X, int Y, int Z, int Move)> BestPath()
    {
        var (x, y, z) = Lengths;
        var path = new List<(int, int, int, int)>(2 * z);
        long* excess = stackalloc long[Move.Count];
        GapStates state = default;
        while (x + y + z > 0)
        {
            Excess(
                x,
                y,
                z,
                state,
                XY!.Moves(x, y, state.XY, Share),
                XZ!.Moves(x, z, state.XZ, Share),
                YZ.Moves(y, z, state.YZ, Share),
                excess
            );
            int move = Move.Count - 1;
            while (excess[move] != 0)
            {
                move =
                    move > 1 ? move - 1 : throw new InvalidOperationException("The table has no path from this cell.");
            }
            path.Add((x, y, z, move));
            x -= Move.Takes(move, Move.X);
            y -= Move.Takes(move, Move.Y);
            z -= Move.Takes(move, Move.Z);
            state = States[NextIndex(_indexOfState[state.Bits], move)];
        }
        return path;
    }

    /// <summary>Frees the table's values.</summary>
    public void Clear()
    {
        Region?.Dispose();
        Region = null;
    }

    public void Dispose()
    {
        Clear();
        _table?.Dispose();
        _table = null;
    }

    private GapStates After(GapStates state, int move) =>
        new(
            XY?.Next(state.XY, Move.OfPair(move, Move.X, Move.Y)) ?? LatticePair.NoGap,
            XZ?.Next(state.XZ, Move.OfPair(move, Move.X, Move.Z)) ?? LatticePair.NoGap,
            YZ.Next(state.YZ, Move.OfPair(move, Move.Y, Move.Z))
        );
}
