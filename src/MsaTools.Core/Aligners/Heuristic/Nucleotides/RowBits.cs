using System.Numerics;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Nucleotides;

/// <summary>The rows of an alignment as three bits a column, to count their differences 64 columns at a time.</summary>
internal sealed class RowBits
{
    private readonly Word[][] _rows;

    private readonly int[] _known;

    public RowBits(byte[][] sets, Layout layout, Work work)
    {
        _rows = work.Map(sets.Length, null, row => Pack(sets[row], layout.Columns(row), layout.Width));
        _known = [.. Enumerable.Range(0, sets.Length).Select(row => Compare(row, row).Shared)];
    }

    /// <summary>Whether two rows that share so many columns have enough in common to give their distance.</summary>
    public bool Overlap(int first, int second, int shared) => 5L * shared >= Math.Min(_known[first], _known[second]);

    /// <summary>The columns in which both rows have a known base, and those of them in which they differ.</summary>
    [MethodImpl(Jit.Hot)]
    public (int Shared, int Different) Compare(int first, int second)
    {
        Word[] own = _rows[first];
        Word[] other = _rows[second];
        int shared = 0;
        int different = 0;
        for (int word = 0; word < own.Length; word++)
        {
            ulong both = own[word].Known & other[word].Known;
            shared += BitOperations.PopCount(both);
            different += BitOperations.PopCount(
                both & ((own[word].Low ^ other[word].Low) | (own[word].High ^ other[word].High))
            );
        }
        return (shared, different);
    }

    [MethodImpl(Jit.Hot)]
    private static Word[] Pack(byte[] sets, int[] columns, int width)
    {
        var words = new Word[Numbers.DivideUp(width, 64)];
        for (int i = 0; i < sets.Length; i++)
        {
            ulong letter = Letters.Of(sets[i]);
            ref var word = ref words[columns[i] >> 6];
            word.Known |= (letter == Letters.Unknown ? 0UL : 1UL) << columns[i];
            word.Low |= (letter & 1) << columns[i];
            word.High |= ((letter >> 1) & 1) << columns[i];
        }
        return words;
    }

    private record struct Word(ulong Known, ulong Low, ulong High);
}
