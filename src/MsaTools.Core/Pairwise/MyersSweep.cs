using System.Numerics;
using Word = MsaTools.Simd.V1<ulong>;

namespace MsaTools.Pairwise;

/// <summary>Edit distance of one pair inside a band, 64 cells a step.</summary>
/// <remarks>
/// A stored row is the cost of the cell left of its first word, then (rises, falls) for each word. Cells beyond the
/// band are taken to be one more than their neighbour in it, which is the cost of a real path, so every value is one.
/// </remarks>
internal sealed unsafe class MyersSweep : RowSweep, IDisposable
{
    private readonly Scratch _memory = new();
    private readonly ushort[] _first;
    private readonly ushort[] _second;
    private readonly ulong* _matches;
    private readonly int _words;
    private readonly int _bandWords;

    [MethodImpl(Jit.Hot)]
    public MyersSweep(ushort[] first, ushort[] second, int symbols, Band band, Work work)
        : base(band, work)
    {
        (_first, _second, _words) = (first, second, Numbers.DivideUp(second.Length, 64));
        _bandWords = Math.Min(_words, (band.Width / 64) + 2) + 1;
        _matches = _memory.Filled((long)symbols * _words, 0UL);
        for (int j = 0; j < second.Length; j++)
        {
            _matches[((long)second[j] * _words) + (j >> 6)] |= 1UL << j;
        }
    }

    protected override long RowBytes => 16L * (_bandWords + 1);

    /// <summary>Whether the table of match bits stays small.</summary>
    public static bool Suits(CostTable costs, int length) =>
        costs.IsEditDistance && (long)costs.Size * length < 1L << 30;

    public void Dispose() => _memory.Dispose();

    protected override void Start(byte* row)
    {
        *(long*)row = 0;
        for (int word = 0; word < _bandWords; word++)
        {
            Words(row, 0)[2 * word] = ulong.MaxValue;
            Words(row, 0)[(2 * word) + 1] = 0;
        }
    }

    [MethodImpl(Jit.Hot)]
    protected override void Advance(int i, byte* above, byte* row)
    {
        int first = FirstWord(i);
        ulong* source = Words(above, i - 1) + (2 * first),
            target = (ulong*)row + 2;
        ulong* matches = _matches + ((long)_first[i - 1] * _words),
            end = matches + ((Band.Last(i) + 63) >> 6);
        *(long*)row = 1 + CostAt(above, i - 1, 64 * first);
        Word riseCarry = new(1),
            fallCarry = new(0);
        for (matches += first; matches < end; matches++, source += 2, target += 2)
        {
            Word rises = new(source[0]),
                falls = new(source[1]);
            Myers.Step<Word, ulong>(new Word(*matches), ref rises, ref falls, ref riseCarry, ref fallCarry);
            target[0] = rises.Value;
            target[1] = falls.Value;
        }
        target[0] = ulong.MaxValue;
        target[1] = 0;
    }

    protected override long CostAtEnd(byte* lastRow) => CostAt(lastRow, Band.Rows, Band.Columns);

    [MethodImpl(Jit.Hot)]
    protected override bool Walk(byte* rows, int top, PathBuilder path)
    {
        long cost = CostAt(rows + ((path.I - top) * RowBytes), path.I, path.J);
        while (path.I > top)
        {
            int i = path.I,
                j = path.J;
            bool leftOfBand = j <= 64 * FirstWord(i),
                rightOfBand = (j - 1) >> 6 >= (Band.Last(i) + 63) >> 6;
            if (!leftOfBand && !rightOfBand && _first[i - 1] == _second[j - 1])
            {
                path.Diagonal();
                continue;
            }
            byte* above = rows + ((i - 1 - top) * RowBytes);
            cost--;
            if (!leftOfBand && !rightOfBand && CostAt(above, i - 1, j - 1) == cost)
            {
                path.Diagonal();
            }
            else if (!rightOfBand && CostAt(above, i - 1, j) == cost)
            {
                path.Up();
            }
            else
            {
                path.Left();
            }
        }
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private int FirstWord(int i) => Math.Max(0, Band.First(i) - 1) >> 6;

    [MethodImpl(Jit.Inline)]
    private ulong* Words(byte* row, int i) => (ulong*)row + 2 - (2 * FirstWord(i));

    [MethodImpl(Jit.Inline)]
    private long CostAt(byte* row, int i, int j)
    {
        long cost = *(long*)row;
        ulong* word = (ulong*)row + 2;
        for (int bits = j - (64 * FirstWord(i)); bits > 0; bits -= 64, word += 2)
        {
            ulong mask = bits >= 64 ? ulong.MaxValue : (1UL << bits) - 1;
            cost += BitOperations.PopCount(word[0] & mask) - BitOperations.PopCount(word[1] & mask);
        }
        return cost;
    }
}
