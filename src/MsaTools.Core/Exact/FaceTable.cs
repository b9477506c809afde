using MsaTools.Simd;
using static MsaTools.Exact.FaceRegion;

namespace MsaTools.Exact;

/// <summary>Fills a face's table: the least, over the seven moves, of the move's cost plus the value of the cell and state that it leads to.</summary>
/// <remarks>Vectors run along z. Six moves read finished runs; z alone is a running minimum within the run.</remarks>
internal sealed unsafe class FaceTable : IDisposable
{
    private readonly Scratch _memory = new();
    private readonly Face _face;
    private readonly int _length;
    private readonly int* _zeros;
    private readonly AgainstZ _x,
        _y;

    private FaceTable(Face face)
    {
        (_face, _length) = (face, face.Lengths.Z + 1 + (2 * Block));
        _zeros = _memory.Filled(_length, 0);
        (_x, _y) = (new AgainstZ(this, face.XZ), new AgainstZ(this, face.YZ));
    }

    public static void Fill(Face face, Work work)
    {
        using var table = new FaceTable(face);
        // Runs come in blocks of eight, so wider vectors have nothing to add.
        if (work.VectorBits == 128)
        {
            table.Fill<V128<int>>(work);
        }
        else
        {
            table.Fill<V256<int>>(work);
        }
    }

    public void Dispose() => _memory.Dispose();

    [MethodImpl(Jit.Inline)]
    private int Scaled(long cost) =>
        _face.Quantum == 1 ? (int)(cost * _face.Share) : (int)Math.Floor((decimal)cost * _face.Share / _face.Quantum);

    [MethodImpl(Jit.Hot)]
    private void Fill<TVector>(Work work)
        where TVector : unmanaged, IVector<TVector, int>
    {
        var (face, region) = (_face, _face.Region!);
        var (xy, xz, yz, tolls, states, next) = (face.XY, face.XZ, face.YZ, face.Tolls, face.States, face.NextIndex);
        int* counting = stackalloc int[Block] { 0, 1, 2, 3, 4, 5, 6, 7 };
        for (int x = 0; x <= face.Lengths.X; x++)
        {
            int* matchXZ = _x.Matches(x),
                tollXZ = tolls is null ? _zeros : tolls[1].Row(x);
            for (var (y, lastY) = region.Ys(x); y <= lastY; y++)
            {
                work.ThrowIfStopped();
                Run* run = region.At(x, y),
                    lessX = region.At(x - 1, y),
                    lessY = region.At(x, y - 1),
                    lessBoth = region.At(x - 1, y - 1);
                if (run->Stride == 0)
                {
                    continue;
                }
                int* matchYZ = _y.Matches(y),
                    tollYZ = tolls is null ? _zeros : tolls[2].Row(y);
                TVector matchXY = TVector.Create(
                        Scaled(xy?.Match(x, y) ?? 0) + (tolls is null ? 0 : tolls[0].Row(x)[y])
                    ),
                    far = TVector.Create(Far);
                for (int index = 0; index < states.Length; index++)
                {
                    int state = states[index],
                        moves = 8 * index;
                    int zOverX = Scaled(xz?.GapInFirst(x, (state >> 2) & 3) ?? 0),
                        zOverY = Scaled(yz.GapInFirst(y, state >> 4));
                    int xOverY = Scaled(xy?.GapInSecond(y, state & 3) ?? 0),
                        yOverX = Scaled(xy?.GapInFirst(x, state & 3) ?? 0);
                    int* xOverZ = _x.Gaps((state >> 2) & 3),
                        yOverZ = _y.Gaps(state >> 4),
                        target = region.Values(run, index);
                    int* afterX = region.Values(lessX, next[moves + 1]),
                        afterY = region.Values(lessY, next[moves + 2]),
                        afterXY = region.Values(lessBoth, next[moves + 3]);
                    int* afterZ = region.Values(run, next[moves + 4]) - 1,
                        afterXZ = region.Values(lessX, next[moves + 5]) - 1;
                    int* afterYZ = region.Values(lessY, next[moves + 6]) - 1,
                        afterAll = region.Values(lessBoth, next[moves + 7]) - 1;
                    bool settled = next[moves + 4] == index;
                    Blank(target, run->Start, run->Low);
                    Blank(target, run->End, run->Start + run->Stride);
                    TVector zAlone = TVector.Create(zOverX + zOverY),
                        ramp = TVector.Load(counting) * zAlone;
                    // The last cell of all costs nothing, in any state.
                    TVector carry = x + y == 0 && run->Low == 0 ? default : far;
                    for (nint z = run->Low; z < run->End; z += TVector.Count)
                    {
                        TVector xGap = TVector.Load(xOverZ + z),
                            yGap = TVector.Load(yOverZ + z);
                        TVector withX = TVector.Load(matchXZ + z) + TVector.Load(tollXZ + z),
                            withY = TVector.Load(matchYZ + z) + TVector.Load(tollYZ + z);
                        TVector best =
                            TVector.Min(
                                TVector.Load(afterX + z) + xGap,
                                TVector.Load(afterXZ + z) + withX + TVector.Create(zOverY)
                            ) + TVector.Create(xOverY);
                        best = TVector.Min(
                            best,
                            TVector.Min(
                                TVector.Load(afterY + z) + yGap,
                                TVector.Load(afterYZ + z) + withY + TVector.Create(zOverX)
                            ) + TVector.Create(yOverX)
                        );
                        best = TVector.Min(
                            best,
                            TVector.Min(
                                TVector.Load(afterXY + z) + xGap + yGap,
                                TVector.Load(afterAll + z) + withX + withY
                            ) + matchXY
                        );
                        if (settled)
                        {
                            carry = TVector.Min(carry, TVector.RunningMin(best - ramp));
                            best = carry + ramp;
                            carry = TVector.Last(carry) + (zAlone * TVector.Create(TVector.Count));
                        }
                        else
                        {
                            best = TVector.Min(best, TVector.Load(afterZ + z) + zAlone);
                        }
                        TVector.Store(target + z, TVector.Min(best, far));
                    }
                    if (x + y == 0 && run->Low == 0)
                    {
                        target[0] = 0;
                    }
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Blank(int* values, nint from, nint to)
    {
        for (; from < to; from++)
        {
            values[from] = Far;
        }
    }

    /// <summary>The costs of one of x and y against z, as rows indexed by z.</summary>
    private sealed class AgainstZ
    {
        private readonly FaceTable _table;
        private readonly LatticePair? _pair;
        private readonly int* _opening,
            _extending;
        private readonly nint[] _matches;

        public AgainstZ(FaceTable table, LatticePair? pair)
        {
            (_table, _pair, _matches) = (table, pair, new nint[pair?.Costs.Size ?? 0]);
            _opening = Row(z => pair?.GapInSecond(z, LatticePair.NoGap) ?? 0);
            _extending = Row(z => pair?.GapInSecond(z, LatticePair.FirstAlone) ?? 0);
        }

        [MethodImpl(Jit.Inline)]
        public int* Gaps(int state) => state == LatticePair.FirstAlone ? _extending : _opening;

        [MethodImpl(Jit.Inline)]
        public int* Matches(int left) =>
            left == 0 ? _table._zeros
            : _matches[_pair!.FirstCodes[^left]] is var row && row != 0 ? (int*)row
            : Tabulate(left);

        private int* Tabulate(int left) =>
            (int*)(_matches[_pair!.FirstCodes[^left]] = (nint)Row(z => _pair.Match(left, z)));

        private int* Row(Func<int, long> cost)
        {
            int* row = _table._memory.Filled(_table._length, 0);
            for (int z = 0; z <= _table._face.Lengths.Z; z++)
            {
                row[z] = _table.Scaled(cost(z));
            }
            return row;
        }
    }
}
