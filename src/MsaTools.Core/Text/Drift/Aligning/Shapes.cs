using System.Runtime.InteropServices;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Aligning;

/// <summary>Numbers nodes so that two have one number exactly if they are equal. No hash is trusted.</summary>
internal sealed class Shapes : IEqualityComparer<int[]>
{
    private readonly Dictionary<string, int> _keys = [];
    private readonly Dictionary<(NodeKind, int, string), int> _labels = [];
    private readonly Dictionary<int[], int> _trees;

    public Shapes() => _trees = new(this);

    public static int Intern<T>(Dictionary<T, int> numbers, T item)
        where T : notnull => numbers.TryGetValue(item, out int known) ? known : numbers[item] = numbers.Count;

    /// <summary>Sets the id and the size of each node of a tree.</summary>
    [MethodImpl(Jit.Hot)]
    public void Number(ConfigNode node)
    {
        int key = Intern(_keys, node.Key);
        int label = Intern(_labels, (node.Kind, key, node.Value));
        (node.Id, node.Size) = ((key, label, label), 1);
        var children = node.Children;
        if (children.Count == 0)
        {
            return;
        }
        node.Size = node.Kind == NodeKind.Statement || node.Value != "" ? 1 : 0;

        // Children in no order are sorted by their keys, and the others follow as they stand.
        long[] order = new long[children.Count];
        for (int place = 0; place < order.Length; place++)
        {
            var child = children[place];
            Number(child);
            node.Size += child.Size;
            order[place] = ((long)(child.Sequence == "" ? int.MaxValue : child.Id.Key) << 32) | (uint)place;
        }
        Array.Sort(order);

        // Beside a rule, the place of any line may matter.
        bool keepsOrder = node.Kind == NodeKind.Statement && order[^1] >> 32 == int.MaxValue;
        int[] parts = new int[order.Length + 1];
        parts[^1] = label;
        for (int rank = 0; rank < order.Length; rank++)
        {
            var child = children[(int)order[rank]];
            parts[keepsOrder ? (int)order[rank] : rank] = child.Id.Shape;

            // Where a key is repeated, the first or the last may win.
            if (rank > 0 && child.Sequence != "" && order[rank] >> 32 == order[rank - 1] >> 32)
            {
                child.Sequence = children[(int)order[rank - 1]].Sequence = child.Key;
            }
        }
        node.Id = (key, label, ~Intern(_trees, parts));
    }

    bool IEqualityComparer<int[]>.Equals(int[]? one, int[]? other) => one.AsSpan().SequenceEqual(other);

    int IEqualityComparer<int[]>.GetHashCode(int[] parts) => (int)KeyHash.Of(MemoryMarshal.Cast<int, char>(parts));
}
