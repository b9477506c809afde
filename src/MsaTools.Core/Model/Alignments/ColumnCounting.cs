using System.Numerics;

namespace MsaTools.Model.Alignments;

/// <summary>The weighted sum of pairs without visiting pairs: time grows with rows × columns.</summary>
/// <remarks>
/// Substitutions come from each column's symbol counts. A run of gaps extends against every residue in its columns.
/// A natural gap opens against every row whose own run does not cover it; a quasi-natural gap opens against every
/// block of residues that it overlaps.
/// </remarks>
internal sealed class ColumnCounting<T>(EncodedSet set, Layout layout, T[] weights, Work work)
    where T : struct, INumber<T>
{
    private const int MostCounts = 1 << 20;

    private readonly CostTable _costs = set.Costs;
    private readonly T _everyRow = weights.Aggregate((a, b) => a + b);

    /// <summary>The weight of the rows in an end gap, as changes from each column to the next.</summary>
    private readonly T[] _endGapSteps = new T[layout.Width + 1];

    /// <summary>The weight of each distinct run of gaps, where gaps are affine.</summary>
    private readonly Dictionary<long, T> _runs = [];

    /// <summary>The weight of the residues in the columns before each column.</summary>
    private readonly T[] _residuesBefore = new T[layout.Width + 1];

    /// <summary>If set, it receives twice each column's cost.</summary>
    public T[]? Doubled { get; init; }

    public T Cost() => Substitutions() + Extensions() + (_runs.Count == 0 ? T.Zero : Openings());

    [MethodImpl(Jit.Hot)]
    private T Substitutions()
    {
        int size = _costs.Size;
        int chunk = Math.Min(layout.Width, Math.Max(16, MostCounts / size));
        var counts = new T[chunk * size];
        var cursors = new (int Item, int Run, int Shift)[set.Count];
        var present = new List<int>();
        T total = T.Zero;
        for (int start = 0; start < layout.Width; start += chunk)
        {
            int end = Math.Min(layout.Width, start + chunk);
            Array.Clear(counts);
            for (int row = 0; row < set.Count; row++)
            {
                work.ThrowIfStopped();
                // Counting ordered pairs includes each residue against itself, which is taken out here.
                total -=
                    weights[row] * weights[row] * T.CreateChecked(CountRow(row, start, end, counts, ref cursors[row]));
            }
            for (int column = start; column < end; column++)
            {
                T pairs = OrderedPairs(counts.AsSpan((column - start) * size, size), present, out T residues);
                total += pairs;
                Charge(column, pairs);
                _residuesBefore[column + 1] = _residuesBefore[column] + residues;
            }
        }
        return total / (T.One + T.One);
    }

    /// <summary>
    /// Adds a row's residues in the columns from start to end, and returns their cost against themselves.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private long CountRow(int row, int start, int end, T[] counts, ref (int Item, int Run, int Shift) cursor)
    {
        ushort[] codes = set.CodesOf(row);
        var runs = layout.Rows[row].Runs;
        var weight = weights[row];
        int size = _costs.Size;
        var costs = _costs;
        if (start == 0)
        {
            NoteGaps(runs, codes.Length, weight);
        }
        var (item, run, shift) = cursor;
        long self = 0;
        while (item < codes.Length && item + shift < end)
        {
            int stop = Math.Min(run < runs.Length ? runs[run].Slot : codes.Length, end - shift);
            for (int cell = (item + shift - start) * size; item < stop; item++, cell += size)
            {
                counts[cell + codes[item]] += weight;
                self += costs[codes[item], codes[item]];
                if (Doubled is not null)
                {
                    Charge(item + shift, -weight * weight * T.CreateTruncating(costs[codes[item], codes[item]]));
                }
            }
            shift += run < runs.Length && runs[run].Slot == item ? runs[run++].Length : 0;
        }
        cursor = (item, run, shift);
        return self;
    }

    [MethodImpl(Jit.Hot)]
    private T OrderedPairs(ReadOnlySpan<T> counts, List<int> present, out T residues)
    {
        present.Clear();
        T sum = residues = T.Zero;
        for (int a = 0; a < counts.Length; a++)
        {
            if (counts[a] != T.Zero)
            {
                T earlier = _costs.IsUniform ? residues * T.CreateTruncating(_costs.Mismatch) : T.Zero;
                for (int i = 0; !_costs.IsUniform && i < present.Count; i++)
                {
                    earlier += counts[present[i]] * T.CreateTruncating(_costs[a, present[i]]);
                }
                sum += counts[a] * (earlier + earlier + (counts[a] * T.CreateTruncating(_costs[a, a])));
                residues += counts[a];
                present.Add(a);
            }
        }
        return sum;
    }

    [MethodImpl(Jit.Hot)]
    private void NoteGaps(GapRun[] runs, int residues, T weight)
    {
        int width = layout.Width;
        int leading = runs is [{ Slot: 0 } first, ..] ? first.Length : 0;
        int trailing = residues > 0 && runs is [.., var last] && last.Slot == residues ? last.Length : 0;
        _endGapSteps[0] += weight;
        _endGapSteps[leading] -= weight;
        _endGapSteps[width - trailing] += weight;
        int shift = 0;
        foreach (var (slot, length) in _costs.IsAffine ? runs : [])
        {
            // One key sorts by start and then longest first; the multiplier keeps hashes apart.
            long start = slot + shift;
            System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(
                _runs,
                (start * (width + 1)) + width - (start + length),
                out _
            ) += weight;
            shift += length;
        }
    }

    [MethodImpl(Jit.Hot)]
    private T Extensions()
    {
        T atEnds = T.Zero;
        T total = T.Zero;
        for (int column = 0; column < layout.Width; column++)
        {
            atEnds += _endGapSteps[column];
            T residues = _residuesBefore[column + 1] - _residuesBefore[column];
            T cost =
                residues
                * (
                    ((_everyRow - residues - atEnds) * T.CreateTruncating(_costs.Extend))
                    + (atEnds * T.CreateTruncating(_costs.EndExtend))
                );
            total += cost;
            Charge(column, cost + cost);
        }
        return total;
    }

    private T Openings()
    {
        int width = layout.Width;
        long[] keys = [.. _runs.Keys];
        Array.Sort(keys);
        (int Start, int End) Span(long key) => ((int)(key / (width + 1L)), width - (int)(key % (width + 1L)));
        var blocksStartedBy = new T[width + 1];
        foreach (long key in keys)
        {
            blocksStartedBy[Span(key).End] += _runs[key];
        }
        for (int column = 1; column <= width; column++)
        {
            blocksStartedBy[column] += blocksStartedBy[column - 1];
        }

        // A Fenwick tree over ends, right to left, holds the runs that start no later than the current one.
        var reaching = new T[width + 2];
        T total = T.Zero;
        foreach (long key in keys)
        {
            var (start, end) = Span(key);
            T weight = _runs[key];
            T against = _everyRow;
            for (int node = width - end + 1; node < reaching.Length; node += node & -node)
            {
                reaching[node] += weight;
            }
            for (int node = width - end + 1; node > 0; node -= node & -node)
            {
                against -= reaching[node];
            }
            against = _costs.IsQuasiNatural
                ? _residuesBefore[start + 1]
                    - _residuesBefore[start]
                    + blocksStartedBy[end - 1]
                    - blocksStartedBy[start]
                : against;
            T opening = weight * against * T.CreateTruncating(IsEnd(start, end) ? _costs.EndOpen : _costs.Open);
            total += opening;
            Charge(start, opening + opening);
        }
        return total;
    }

    [MethodImpl(Jit.Inline)]
    private void Charge(int column, T doubled)
    {
        if (Doubled is not null)
        {
            Doubled[column] += doubled;
        }
    }

    private bool IsEnd(int start, int end) => start == 0 || end == layout.Width;
}
