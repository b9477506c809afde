using System.Numerics;
using static MsaTools.Comparison.Pairwise.MyersTiles;
using Word = MsaTools.Foundation.Simd.V1<uint>;

namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// Keeps the edges that enter each of <see cref="MyersTiles"/>' tiles, and fills again those on the path.
/// </summary>
internal sealed class TileTrace
{
    /// <summary>So many tiles take 128 MB.</summary>
    private const long MostTiles = 1 << 23;

    /// <summary>For each anti-diagonal, where its tile of column 0 would stand.</summary>
    private readonly List<int> _origins = [];
    private readonly List<(uint Rises, uint Falls, uint RisesDown, uint FallsDown)> _edges = [];

    /// <summary>
    /// For each row of one tile, the cost on its left less that of the corner, and the steps along it.
    /// </summary>
    private readonly (int Left, uint Rises, uint Falls)[] _rows = new (int, uint, uint)[Side + 1];

    public static bool Fits(int length, long limit) => ((length / Side) + 1L) * ((limit / Side) + 3) <= MostTiles;

    public void StartDiagonal(int firstColumn) => _origins.Add(_edges.Count - firstColumn);

    [MethodImpl(Jit.Inline)]
    public void Add(uint rises, uint falls, uint risesDown, uint fallsDown) =>
        _edges.Add((rises, falls, risesDown, fallsDown));

    /// <summary>
    /// An optimal path, whose ties fall as in <see cref="MyersSweep"/>. The tiles are then forgotten.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public Layout Path(ushort[] first, ushort[] second)
    {
        var path = new PathBuilder(first.Length, second.Length);
        while (path.I > 0 && path.J > 0)
        {
            var (top, left) = ((path.I - 1) / Side * Side, (path.J - 1) / Side * Side);
            Refill(
                first.AsSpan(top..path.I),
                second.AsSpan(left..path.J),
                _origins[(top + left) / Side] + (left / Side)
            );
            while (path.I > top && path.J > left)
            {
                var (i, j) = (path.I - top, path.J - left);
                if (first[path.I - 1] == second[path.J - 1] || CostAt(i - 1, j - 1) < CostAt(i, j))
                {
                    path.Diagonal();
                }
                else if (CostAt(i - 1, j) < CostAt(i, j))
                {
                    path.Up();
                }
                else
                {
                    path.Left();
                }
            }
        }
        path.Up(path.I);
        path.Left(path.J);
        _origins.Clear();
        _edges.Clear();
        return path.ToLayout();
    }

    [MethodImpl(Jit.Hot)]
    private void Refill(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second, int tile)
    {
        Span<uint> places = stackalloc uint[MostSymbols];
        places.Clear();
        for (int place = 0; place < second.Length; place++)
        {
            places[second[place]] |= 1u << place;
        }
        var edges = _edges[tile];
        var (rises, falls) = (new Word(edges.Rises), new Word(edges.Falls));
        _rows[0] = (0, edges.Rises, edges.Falls);
        for (int row = 0; row < first.Length; row++)
        {
            Word rise = new((edges.RisesDown >> (Side - 1 - row)) & 1);
            Word fall = new((edges.FallsDown >> (Side - 1 - row)) & 1);
            int left = _rows[row].Left + (int)(rise.Value - fall.Value);
            Myers.Step<Word, uint>(new Word(places[first[row]]), ref rises, ref falls, ref rise, ref fall);
            _rows[row + 1] = (left, rises.Value, falls.Value);
        }
    }

    [MethodImpl(Jit.Inline)]
    private int CostAt(int i, int j)
    {
        uint before = (uint)((1UL << j) - 1);
        return _rows[i].Left
            + BitOperations.PopCount(_rows[i].Rises & before)
            - BitOperations.PopCount(_rows[i].Falls & before);
    }
}
