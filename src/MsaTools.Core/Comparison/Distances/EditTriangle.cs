using System.Collections;

namespace MsaTools.Comparison.Distances;

/// <summary>
/// All edit distances among short texts, in one byte a pair. Writing doubles would take longer than finding them.
/// </summary>
internal sealed class EditTriangle
{
    /// <summary>Fewer texts are measured before this code would be compiled.</summary>
    private const int FewestTexts = 200;

    private readonly int[] _placeOf;
    private readonly double[] _scoreOf;

    /// <summary>For each place, the distances to those before it.</summary>
    private readonly byte[][] _distances;

    private EditTriangle(EncodedSet set, Work work)
    {
        var packed = new PackedTexts(set.Codes, set.Costs.Size, work);
        _placeOf = new int[set.Count];
        for (int place = 0; place < set.Count; place++)
        {
            _placeOf[packed.Order[place]] = place;
        }
        _scoreOf = [.. Enumerable.Range(0, PackedTexts.Longest + 1).Select(edits => set.Scheme.ToScore((long)edits))];
        _distances = work.Map(set.Count, "Scoring pairs", place =>
        {
            byte[] row = GC.AllocateUninitializedArray<byte>(place);
            packed.Measure(set.Codes[packed.Order[place]], row);
            return row;
        });
    }

    /// <summary>The rows of the matrix; null unless the scheme counts edits and the texts are many and short.</summary>
    public static IList<double>[]? Rows(EncodedSet set, Work work)
    {
        bool countsEdits = set.Costs.IsEditDistance && set.Scheme.Objective == Objective.Minimize;
        if (!countsEdits || set.Count < FewestTexts || !PackedTexts.Suits(set.Codes, set.Costs.Size))
        {
            return null;
        }
        DistanceMatrix.RequireMemory(set.Count);
        var triangle = new EditTriangle(set, work);
        return [.. triangle._placeOf.Select(place => new Row(triangle, place))];
    }

    [MethodImpl(Jit.Inline)]
    private double Between(int place, int other) =>
        place == other ? 0 : _scoreOf[_distances[Math.Max(place, other)][Math.Min(place, other)]];

    private sealed class Row(EditTriangle triangle, int place) : IList<double>
    {
        public int Count => triangle._placeOf.Length;

        public bool IsReadOnly => true;

        public double this[int index]
        {
            get =>
                (uint)index < (uint)Count
                    ? triangle.Between(place, triangle._placeOf[index])
                    : throw new ArgumentOutOfRangeException(nameof(index));
            set => throw new NotSupportedException();
        }

        [MethodImpl(Jit.Hot)]
        public void CopyTo(double[] array, int arrayIndex)
        {
            foreach (int other in triangle._placeOf)
            {
                array[arrayIndex++] = triangle.Between(place, other);
            }
        }

        public IEnumerator<double> GetEnumerator() => ((IEnumerable<double>)this.ToArray()).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public int IndexOf(double item) => Array.IndexOf(this.ToArray(), item);

        public bool Contains(double item) => IndexOf(item) >= 0;

        public void Add(double item) => throw new NotSupportedException();

        public void Insert(int index, double item) => throw new NotSupportedException();

        public bool Remove(double item) => throw new NotSupportedException();

        public void RemoveAt(int index) => throw new NotSupportedException();

        public void Clear() => throw new NotSupportedException();
    }
}
