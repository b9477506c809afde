using MsaTools.Pairwise;

namespace MsaTools.Exact;

/// <summary>The lattice projected onto two or three sequences x, y and z, with the cheapest way to finish from each of its cells.</summary>
/// <remarks>
/// A pair is a face without x. A move has bit 1 for x, 2 for y and 4 for z, and a gap state has two bits for each of
/// xy, xz and yz. The face bears <see cref="Share"/> times its pairs' costs; its table holds them divided by
/// <see cref="Quantum"/> and rounded down, so that it fits 32 bits and stays a lower bound.
/// </remarks>
internal sealed unsafe class Face : IDisposable
{
    /// <summary>The excess of a move that leaves the region.</summary>
    public const long Blocked = long.MaxValue >> 10;

    private readonly byte[] _indexOfState = new byte[64];

    public Face(LatticePair? xy, LatticePair? xz, LatticePair yz, int share, long quantum)
    {
        (XY, XZ, YZ, Share, Quantum) = (xy, xz, yz, share, quantum);
        List<int> states = [0];
        for (int i = 0; i < states.Count; i++)
        {
            states.AddRange([
                .. Enumerable.Range(0, 8).Select(move => After(states[i], move)).Distinct().Except(states),
            ]);
        }
        // A run of z alone settles in a state that it keeps; the table fills those first, as the others read them.
        States = [.. states.OrderBy(state => After(state, 4) != state)];
        for (int i = 0; i < States.Length; i++)
        {
            _indexOfState[States[i]] = (byte)i;
        }
        NextIndex =
        [
            .. States.SelectMany(state => Enumerable.Range(0, 8).Select(move => _indexOfState[After(state, move)])),
        ];
    }

    public LatticePair? XY { get; }

    public LatticePair? XZ { get; }

    public LatticePair YZ { get; }

    public int Share { get; }

    public long Quantum { get; }

    public int[] States { get; }

    /// <summary>For each state's index and each of eight moves, the next state's index.</summary>
    public byte[] NextIndex { get; }

    /// <summary>Extra costs on the matches of xy, xz and yz. Over all faces they add up to zero.</summary>
    public BandTable[]? Tolls { get; set; }

    /// <summary>The filled table; null for a face that gives no guidance.</summary>
    public FaceRegion? Region { get; private set; }

    public (int X, int Y, int Z) Lengths => (XY?.FirstCodes.Length ?? 0, YZ.FirstCodes.Length, YZ.SecondCodes.Length);

    /// <summary>A lower bound on the face's cost from start to finish.</summary>
    public long Best =>
        Region is null ? -Credit * (Lengths.Y + Lengths.Z) : Quantum * Value(Lengths.X, Lengths.Y, Lengths.Z);

    /// <summary>Whether the filled region leads from start to finish.</summary>
    public bool HasPath => Best <= Quantum * (FaceRegion.Far / 2);

    /// <summary>Paid back for each symbol where there is no table, it makes every edge non-negative and all paths keep their order.</summary>
    public long Credit => Share * YZ.Factor * ((Math.Max(0, -(long)YZ.Costs.Least) + 1) / 2);

    public void Fill(Corridor ys, Func<int, int, (int, int)> zs, MemoryBudget budget, Work work)
    {
        Dispose();
        Region = new FaceRegion(ys, zs, Lengths.Z, States.Length, budget);
        Refill(work);
    }

    public void Fill(Band band, MemoryBudget budget, Work work) =>
        Fill(Corridor.Of(Band.Around(0, band.Rows)), (_, y) => (band.First(y), band.Last(y)), budget, work);

    public void Refill(Work work) => FaceTable.Fill(this, work);

    /// <summary>The table's value for a cell of the region, with no gap open.</summary>
    [MethodImpl(Jit.Inline)]
    public int Value(int x, int y, int z) => Region!.Values(Region.At(x, y), _indexOfState[0])[z];

    public int After(int state, int move) =>
        (XY?.Next(state & 3, move & 3) ?? 0)
        | ((XZ?.Next((state >> 2) & 3, (move & 1) | ((move >> 1) & 2)) ?? 0) << 2)
        | (YZ.Next(state >> 4, move >> 1) << 4);

    /// <summary>For each move, how much it raises the best total that the face can still reach. It is never negative.</summary>
    /// <param name="x">Symbols left in x.</param>
    /// <param name="y">Symbols left in y.</param>
    /// <param name="z">Symbols left in z.</param>
    /// <param name="state">The gap state.</param>
    /// <param name="xy">The pair's costs for its own four moves, from <see cref="PairMoves"/>.</param>
    /// <param name="xz">Likewise.</param>
    /// <param name="yz">Likewise.</param>
    /// <param name="excess">Receives eight values.</param>
    [MethodImpl(Jit.Hot)]
    public void Excess(int x, int y, int z, int state, long* xy, long* xz, long* yz, long* excess)
    {
        long matchXY = xy[3],
            matchXZ = xz[3],
            matchYZ = yz[3];
        if (Tolls is { } tolls)
        {
            (matchXY, matchXZ, matchYZ) = (
                matchXY + tolls[0].Row(x)[y],
                matchXZ + tolls[1].Row(x)[z],
                matchYZ + tolls[2].Row(y)[z]
            );
        }
        excess[0] = 0;
        excess[1] = xy[1] + xz[1];
        excess[2] = xy[2] + yz[1];
        excess[3] = matchXY + xz[1] + yz[1];
        excess[4] = xz[2] + yz[2];
        excess[5] = xy[1] + matchXZ + yz[2];
        excess[6] = xy[2] + xz[2] + matchYZ;
        excess[7] = matchXY + matchXZ + matchYZ;
        if (Region is not { } region)
        {
            (excess[2], excess[4], excess[6]) = (excess[2] + Credit, excess[4] + Credit, excess[6] + (2 * Credit));
            return;
        }
        int index = _indexOfState[state];
        long here = region.Values(region.At(x, y), index)[z],
            quantum = Quantum;
        for (int move = 0; move < 4; move++)
        {
            var run = region.At(x - (move & 1), y - (move >> 1));
            int level = region.Values(run, NextIndex[(8 * index) + move])[z],
                deeper = region.Values(run, NextIndex[(8 * index) + move + 4])[z - 1];
            excess[move] = level > FaceRegion.Far / 2 ? Blocked : excess[move] + (quantum * (level - here));
            excess[move + 4] = deeper > FaceRegion.Far / 2 ? Blocked : excess[move + 4] + (quantum * (deeper - here));
        }
    }

    /// <summary>Writes a pair's costs, times the share, for neither, the first, the second and both giving a symbol.</summary>
    [MethodImpl(Jit.Inline)]
    public static void PairMoves(LatticePair pair, int firstLeft, int secondLeft, int state, int share, long* costs)
    {
        costs[1] = share * pair.GapInSecond(secondLeft, state);
        costs[2] = share * pair.GapInFirst(firstLeft, state);
        costs[3] = share * pair.Match(firstLeft, secondLeft);
    }

    /// <summary>The cells of a triple's cheapest path, each with the move that leaves it.</summary>
    [MethodImpl(Jit.Hot)]
    public List<(int X, int Y, int Z, int Move)> BestPath()
    {
        var path = new List<(int, int, int, int)>();
        long* costs = stackalloc long[20];
        var (x, y, z) = Lengths;
        for (int index = _indexOfState[0]; x + y + z > 0; )
        {
            int state = States[index],
                move = 7;
            PairMoves(XY!, x, y, state & 3, Share, costs);
            PairMoves(XZ!, x, z, (state >> 2) & 3, Share, costs + 4);
            PairMoves(YZ, y, z, state >> 4, Share, costs + 8);
            Excess(x, y, z, state, costs, costs + 4, costs + 8, costs + 12);
            while (costs[12 + move] != 0)
            {
                move =
                    move > 1 ? move - 1 : throw new InvalidOperationException("The table has no path from this cell.");
            }
            path.Add((x, y, z, move));
            (x, y, z, index) = (x - (move & 1), y - ((move >> 1) & 1), z - (move >> 2), NextIndex[(8 * index) + move]);
        }
        return path;
    }

    public void Dispose()
    {
        Region?.Dispose();
        Region = null;
    }
}
