using System.Numerics;

namespace MsaTools.Model.Scoring;

/// <summary>A scheme as whole-number costs over the symbols that one set of sequences uses.</summary>
internal sealed class CostTable
{
    private readonly int[]? _table;

    /// <param name="scheme">The scheme to scale.</param>
    /// <param name="keys">
    /// For each code, its row in the scheme's matrix; without a matrix only the count matters.
    /// </param>
    public CostTable(ScoringScheme scheme, IReadOnlyList<int> keys)
    {
        Size = Math.Max(1, keys.Count);
        Open = scheme.Units(scheme.GapOpen);
        Extend = scheme.Units(scheme.GapExtend);
        EndOpen = scheme.Units(scheme.EndGapOpen);
        EndExtend = scheme.Units(scheme.EndGapExtend);
        IsQuasiNatural = scheme.GapModel == GapModel.QuasiNatural;
        Match = scheme.Sign * scheme.Units(scheme.Match ?? 0);
        Mismatch = scheme.Sign * scheme.Units(scheme.Mismatch ?? 0);
        Least = Math.Min(Match, Mismatch);
        Most = Math.Max(Match, Mismatch);
        if (scheme.Table is { } matrix && keys.Count > 0)
        {
            var table = new int[Size * Size];
            for (int cell = 0; cell < table.Length; cell++)
            {
                table[cell] = scheme.Sign * scheme.Units(matrix[keys[cell / Size], keys[cell % Size]]);
            }
            Match = table[0];
            Mismatch = table[Size > 1 ? 1 : 0];
            Least = table.Min();
            Most = table.Max();
            for (int cell = 0; cell < table.Length; cell++)
            {
                IsSymmetric &= table[cell] == table[(cell % Size * Size) + (cell / Size)];
                _table = table[cell] == (cell % (Size + 1) == 0 ? Match : Mismatch) ? _table : table;
            }
        }
    }

    public int Size { get; }

    public int Open { get; }

    public int Extend { get; }

    public int EndOpen { get; }

    public int EndExtend { get; }

    public bool IsQuasiNatural { get; }

    /// <summary>
    /// True where <see cref="Match"/> and <see cref="Mismatch"/> tell the whole table, as NUC.4.4 over A, C, G and T.
    /// </summary>
    public bool IsUniform => _table is null;

    public int Match { get; }

    public int Mismatch { get; }

    public int Least { get; }

    public int Most { get; }

    public bool IsSymmetric { get; } = true;

    public bool IsAffine => Open != 0 || EndOpen != 0;

    public bool HasOwnEndGaps => Open != EndOpen || Extend != EndExtend;

    public bool IsEditDistance =>
        IsUniform && !IsAffine && Match == 0 && Mismatch == 1 && Extend == 1 && EndExtend == 1;

    /// <summary>No column of a pair changes a cost by more than this.</summary>
    public long LargestStep =>
        Math.Max(Math.Max(-(long)Least, Most), (long)Math.Max(Open, EndOpen) + Math.Max(Extend, EndExtend));

    /// <summary>About what a wrong column costs: 1 under unit cost.</summary>
    public double Typical => Math.Max(1, ((double)Most - Least + Open + Extend) / 2);

    public int this[int first, int second]
    {
        [MethodImpl(Jit.Inline)]
        get => _table is null ? (first == second ? Match : Mismatch) : _table[(first * Size) + second];
    }

    /// <summary>The cost of two runs of equal length, side by side.</summary>
    [MethodImpl(Jit.Hot)]
    public long Sum(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second)
    {
        long cost = 0;
        int i = 0;
        for (int lanes = Vector<ushort>.Count; IsUniform && i + lanes <= first.Length; i += lanes)
        {
            var same = Vector.Equals(new Vector<ushort>(first[i..]), new Vector<ushort>(second[i..]));
            int matches = same == Vector<ushort>.AllBitsSet ? lanes : Vector.Sum(same & Vector<ushort>.One);
            cost += ((long)matches * Match) + ((long)(lanes - matches) * Mismatch);
        }
        for (; i < first.Length; i++)
        {
            cost += this[first[i], second[i]];
        }
        return cost;
    }
}
