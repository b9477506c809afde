using MsaTools.Foundation.Simd;
using static MsaTools.Aligners.Certified.Exact.ProjectionRegion;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>Fills a projection's table.</summary>
/// <remarks>
///   value(cell, state) = min over the seven moves of cost(cell, state, move) + value(cell − move, next state)
/// and the cell with nothing left is worth 0. Vectors run along z. Six moves read finished runs. The move of z alone
/// reads the same run: in a state that it keeps, that is a running minimum; any other state reads one of those, which
/// come first. Time is linear in the region's cells.
///
/// No range is checked. A run's storage covers what later runs read (<see cref="ProjectionRegion"/>), and the rows of
/// costs and multipliers have two blocks to spare at their ends.
/// </remarks>
internal sealed unsafe class ProjectionTable : IDisposable
{
    private readonly Scratch _memory = new();
    private readonly LatticeProjection _projection;
    private readonly int _rowLength;
    private readonly int* _zeros;
    private readonly int* _counting;
    private readonly AgainstZ _x;
    private readonly AgainstZ _y;

    public ProjectionTable(LatticeProjection projection)
    {
        _projection = projection;
        _rowLength = projection.Lengths.Z + 1 + (2 * Block);
        _zeros = _memory.Filled(_rowLength, 0);
        _counting = _memory.Take<int>(Block);
        Numbers.Range(Block).CopyTo(new Span<int>(_counting, Block));
        _x = new AgainstZ(this, projection.XZ);
        _y = new AgainstZ(this, projection.YZ);
    }

    public void Fill(Work work)
    {
        // Runs come in blocks of eight, so wider vectors have nothing to add.
        if (work.VectorBits == 128)
        {
            Fill<V128<int>>(work);
        }
        else
        {
            Fill<V256<int>>(work);
        }
    }

    public void Dispose() => _memory.Dispose();

    [MethodImpl(Jit.Inline)]
    private static void Blank(int* values, nint from, nint to)
    {
        for (; from < to; from++)
        {
            values[from] = Far;
        }
    }

    [MethodImpl(Jit.Inline)]
    private int Scaled(long cost) => _projection.Quantum == 1 ? (int)(cost * _projection.Share) : Divided(cost);

    private int Divided(long cost) => (int)Math.Floor((decimal)cost * _projection.Share / _projection.Quantum);

    [MethodImpl(Jit.Hot)]
    private void Fill<TVector>(Work work)
        where TVector : unmanaged, IVector<TVector, int>
    {
        var region = _projection.Region!;
        for (int x = 0; x <= _projection.Lengths.X; x++)
        {
            work.ThrowIfStopped();
            for (var (y, lastY) = region.Ys(x); y <= lastY; y++)
            {
                if (region.At(x, y)->Stride != 0)
                {
                    FillRun<TVector>(x, y);
                }
                if (x == 0)
                {
                    work.ThrowIfStopped();
                }
            }
        }
    }

    /// <summary>A name such as xOverY is the cost of a symbol of x against a gap in y.</summary>
    [MethodImpl(Jit.Hot)]
    private void FillRun<TVector>(int x, int y)
        where TVector : unmanaged, IVector<TVector, int>
    {
        var projection = _projection;
        var region = projection.Region!;
        Run* run = region.At(x, y);
        Run* lessX = region.At(x - 1, y);
        Run* lessY = region.At(x, y - 1);
        Run* lessBoth = region.At(x - 1, y - 1);
        int* matchXZ = _x.Matches(x);
        int* matchYZ = _y.Matches(y);
        int* multiplierXZ = projection.MultipliersXZ is null ? _zeros : projection.MultipliersXZ.Row(x);
        int* multiplierYZ = projection.MultipliersYZ is null ? _zeros : projection.MultipliersYZ.Row(y);
        var matchXY = TVector.Create(
            Scaled(projection.XY?.Match(x, y) ?? 0)
                + (projection.MultipliersXY is null ? 0 : projection.MultipliersXY.Row(x)[y])
        );
        var far = TVector.Create(Far);
        bool holdsGoal = x + y == 0 && run->Low == 0;
        for (int index = 0; index < projection.States.Length; index++)
        {
            var state = projection.States[index];
            var xOverY = TVector.Create(Scaled(projection.XY?.GapInSecond(y, state.XY) ?? 0));
            var yOverX = TVector.Create(Scaled(projection.XY?.GapInFirst(x, state.XY) ?? 0));
            var zOverX = TVector.Create(Scaled(projection.XZ?.GapInFirst(x, state.XZ) ?? 0));
            var zOverY = TVector.Create(Scaled(projection.YZ.GapInFirst(y, state.YZ)));
            int* xOverZ = _x.Gaps(state.XZ);
            int* yOverZ = _y.Gaps(state.YZ);

            // Where each move leads. Those that take z are shifted, so that all are read at the same z.
            int* afterX = region.Values(lessX, projection.NextIndex(index, Move.X));
            int* afterY = region.Values(lessY, projection.NextIndex(index, Move.Y));
            int* afterXY = region.Values(lessBoth, projection.NextIndex(index, Move.X | Move.Y));
            int* afterZ = region.Values(run, projection.NextIndex(index, Move.Z)) - 1;
            int* afterXZ = region.Values(lessX, projection.NextIndex(index, Move.X | Move.Z)) - 1;
            int* afterYZ = region.Values(lessY, projection.NextIndex(index, Move.Y | Move.Z)) - 1;
            int* afterAll = region.Values(lessBoth, projection.NextIndex(index, Move.X | Move.Y | Move.Z)) - 1;

            int* target = region.Values(run, index);
            Blank(target, run->Start, run->Low);
            Blank(target, run->End, run->Start + run->Stride);
            bool isSettled = projection.NextIndex(index, Move.Z) == index;
            var zAlone = zOverX + zOverY;
            var ramp = TVector.Load(_counting) * zAlone;
            var wholeRamp = zAlone * TVector.Create(TVector.Count);
            var carry = holdsGoal ? default : far;
            for (nint z = run->Low, end = run->End; z < end; z += TVector.Count)
            {
                var xGap = TVector.Load(xOverZ + z);
                var yGap = TVector.Load(yOverZ + z);
                var xMatch = TVector.Load(matchXZ + z) + TVector.Load(multiplierXZ + z);
                var yMatch = TVector.Load(matchYZ + z) + TVector.Load(multiplierYZ + z);
                var byX = TVector.Min(TVector.Load(afterX + z) + xGap, TVector.Load(afterXZ + z) + xMatch + zOverY);
                var byY = TVector.Min(TVector.Load(afterY + z) + yGap, TVector.Load(afterYZ + z) + yMatch + zOverX);
                var byBoth = TVector.Min(
                    TVector.Load(afterXY + z) + xGap + yGap,
                    TVector.Load(afterAll + z) + xMatch + yMatch
                );
                var best = TVector.Min(TVector.Min(byX + xOverY, byY + yOverX), byBoth + matchXY);
                if (isSettled)
                {
                    // Less a ramp of gap costs, the best earlier start is a plain running minimum.
                    carry = TVector.Min(carry, TVector.RunningMin(best - ramp));
                    best = carry + ramp;
                    carry = TVector.Last(carry) + wholeRamp;
                }
                else
                {
                    best = TVector.Min(best, TVector.Load(afterZ + z) + zAlone);
                }
                TVector.Store(target + z, TVector.Min(best, far));
            }
            if (holdsGoal)
            {
                target[0] = 0;
            }
        }
    }

    /// <summary>
    /// The costs of one of x and y against z, as rows indexed by z. A symbol's row is made when first needed.
    /// </summary>
    private sealed class AgainstZ
    {
        private readonly ProjectionTable _table;
        private readonly LatticePair? _pair;
        private readonly int* _opening;
        private readonly int* _extending;
        private readonly int*[] _matches;

        public AgainstZ(ProjectionTable table, LatticePair? pair)
        {
            _table = table;
            _pair = pair;
            _matches = new int*[pair?.Costs.Size ?? 0];
            _opening = Row(z => pair?.GapInSecond(z, LatticePair.NoGap) ?? 0);
            _extending = Row(z => pair?.GapInSecond(z, LatticePair.FirstAlone) ?? 0);
        }

        [MethodImpl(Jit.Inline)]
        public int* Gaps(int state) => state == LatticePair.FirstAlone ? _extending : _opening;

        [MethodImpl(Jit.Inline)]
        public int* Matches(int left)
        {
            if (left == 0)
            {
                return _table._zeros;
            }
            int* row = _matches[_pair!.FirstCodes[^left]];
            return row is null ? Tabulate(left) : row;
        }

        private int* Tabulate(int left) => _matches[_pair!.FirstCodes[^left]] = Row(z => _pair.Match(left, z));

        private int* Row(Func<int, long> cost)
        {
            int* row = _table._memory.Filled(_table._rowLength, 0);
            for (int z = 0; z <= _table._projection.Lengths.Z; z++)
            {
                row[z] = _table.Scaled(cost(z));
            }
            return row;
        }
    }
}
