using System.Numerics;
using Word = MsaTools.Foundation.Simd.V1<ulong>;

namespace MsaTools.Comparison.Pairwise;

/// <summary>Edit distance of one pair inside a band, 64 cells a step.</summary>
/// <remarks>
/// A stored row is the cost of the cell left of its first word, then the steps of each word of the band and of one
/// more. Cells beyond the band are taken to be one more than their neighbour in it, which is the cost of a real path,
/// so every value is one. A row's band ends at most one word after that of the row above, so the spare word is enough.
/// </remarks>
internal sealed unsafe class MyersSweep : RowSweep, IDisposable
{
    private const int WordShift = 6;
    private const int WordBits = 1 << WordShift;
    private const long MostMatchBits = 1L << 30;

    private readonly Scratch _memory = new();
    private readonly ushort[] _first;
    private readonly ushort[] _second;

    /// <summary>
    /// For each symbol and then each word, a bit for each position of the second sequence that holds it.
    /// </summary>
    private readonly ulong* _matches;
    private readonly int _words;
    private readonly int _bandWords;

    [MethodImpl(Jit.Hot)]
    public MyersSweep(ushort[] first, ushort[] second, int symbols, Band band, Work work)
        : base(band, work)
    {
        _first = first;
        _second = second;
        _words = Numbers.DivideUp(second.Length, WordBits);

        // A band may start and end in the middle of a word.
        _bandWords = Math.Min(_words, (band.Width / WordBits) + 2) + 1;
        _matches = _memory.Filled((long)symbols * _words, 0UL);
        for (int j = 0; j < second.Length; j++)
        {
            _matches[((long)second[j] * _words) + (j >> WordShift)] |= 1UL << j;
        }
    }

    /// <summary>The cost on the left takes the room of one word.</summary>
    protected override long RowBytes => (long)sizeof(Steps) * (1 + _bandWords);

    private static Steps AllRising => new(ulong.MaxValue, 0);

    /// <summary>Whether the table of match bits stays small.</summary>
    public static bool Suits(CostTable costs, int length) =>
        costs.IsEditDistance && (long)costs.Size * length < MostMatchBits;

    public void Dispose() => _memory.Dispose();

    protected override void Start(byte* row)
    {
        LeftCost(row) = 0;
        new Span<Steps>(Words(row), _bandWords).Fill(AllRising);
    }

    [MethodImpl(Jit.Hot)]
    protected override void Advance(int i, byte* above, byte* row)
    {
        int first = FirstWord(i);
        Steps* source = Words(above) + first - FirstWord(i - 1);
        Steps* target = Words(row);
        ulong* matches = _matches + ((long)_first[i - 1] * _words);
        ulong* end = matches + EndWord(i);
        LeftCost(row) = 1 + CostAt(above, i - 1, WordBits * first);
        Word riseCarry = new(1);
        Word fallCarry = new(0);
        for (matches += first; matches < end; matches++, source++, target++)
        {
            Word rises = new(source->Rises);
            Word falls = new(source->Falls);
            Myers.Step<Word, ulong>(new Word(*matches), ref rises, ref falls, ref riseCarry, ref fallCarry);
            *target = new Steps(rises.Value, falls.Value);
        }
        *target = AllRising;
    }

    protected override long CostAtEnd(byte* lastRow) => CostAt(lastRow, Band.Rows, Band.Columns);

    [MethodImpl(Jit.Hot)]
    protected override bool Walk(byte* rows, int top, PathBuilder path)
    {
        long cost = CostAt(rows + ((path.I - top) * RowBytes), path.I, path.J);
        while (path.I > top)
        {
            int i = path.I;
            int j = path.J;
            bool isRightOfBand = (j - 1) >> WordShift >= EndWord(i);
            bool isInBand = j > WordBits * FirstWord(i) && !isRightOfBand;
            if (isInBand && _first[i - 1] == _second[j - 1])
            {
                path.Diagonal();
                continue;
            }

            // Every other step costs 1.
            byte* above = rows + ((i - 1 - top) * RowBytes);
            cost--;
            if (isInBand && CostAt(above, i - 1, j - 1) == cost)
            {
                path.Diagonal();
            }
            else if (!isRightOfBand && CostAt(above, i - 1, j) == cost)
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
    private static ref long LeftCost(byte* row) => ref *(long*)row;

    [MethodImpl(Jit.Inline)]
    private static Steps* Words(byte* row) => (Steps*)row + 1;

    [MethodImpl(Jit.Inline)]
    private int FirstWord(int i) => Math.Max(0, Band.First(i) - 1) >> WordShift;

    [MethodImpl(Jit.Inline)]
    private int EndWord(int i) => (Band.Last(i) + WordBits - 1) >> WordShift;

    [MethodImpl(Jit.Inline)]
    private long CostAt(byte* row, int i, int j)
    {
        long cost = LeftCost(row);
        Steps* word = Words(row);
        for (int bits = j - (WordBits * FirstWord(i)); bits > 0; bits -= WordBits, word++)
        {
            ulong mask = bits >= WordBits ? ulong.MaxValue : (1UL << bits) - 1;
            cost += BitOperations.PopCount(word->Rises & mask) - BitOperations.PopCount(word->Falls & mask);
        }
        return cost;
    }

    /// <summary>A bit for each cell that is one more, or one less, than the cell on its left.</summary>
    private readonly record struct Steps(ulong Rises, ulong Falls);
}
