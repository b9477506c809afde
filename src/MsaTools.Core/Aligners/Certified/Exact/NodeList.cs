namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// A node of the search: the best total known through it, how it was reached, and then its key's words.
/// </summary>
internal struct Node
{
    /// <summary>The words before the key.</summary>
    public const int HeadWords = 2;

    public long Total;
    public int Parent;
    public uint Column;
    public ulong Key;
}

/// <summary>Nodes in the order of their arrival, with an optional open-addressed index by key.</summary>
internal sealed unsafe class NodeList(int keyWords, MemoryBudget budget) : IDisposable
{
    /// <summary>Twice as many slots must still be counted by an int.</summary>
    private const int MostNodes = 1 << 29;
    private const int FirstCapacity = 64;

    private readonly int _words = Node.HeadWords + keyWords;
    private ulong* _nodes;
    private int _capacity;

    /// <summary>A power of two of them, at most half full. Each holds a node's index plus 1, or 0.</summary>
    private int* _slots;
    private int _slotCount;

    public int Count { get; private set; }

    public Node* this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => (Node*)(_nodes + ((long)index * _words));
    }

    /// <summary>Multiplies and shifts as SplitMix64 does, which mixes the high bits well.</summary>
    [MethodImpl(Jit.Inline)]
    public static ulong Hash(ulong* key, int words)
    {
        ulong hash = 0;
        for (int word = 0; word < words; word++)
        {
            hash = (hash ^ key[word]) * 0x9E3779B97F4A7C15;
            hash ^= hash >> 29;
        }
        return hash * 0xBF58476D1CE4E5B9;
    }

    [MethodImpl(Jit.Inline)]
    public void Append(Node* node)
    {
        if (Count == _capacity)
        {
            Grow();
        }
        ulong* target = (ulong*)this[Count++];
        for (int word = 0; word < _words; word++)
        {
            target[word] = ((ulong*)node)[word];
        }
    }

    /// <summary>
    /// Adds a node or lowers its total. Returns its index, or −1 if it was known with a total as low.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public int Offer(Node* node)
    {
        if (2 * Count >= _slotCount)
        {
            Reindex();
        }
        int* slot = Find(&node->Key);
        if (*slot == 0)
        {
            Append(node);
            *slot = Count;
            return Count - 1;
        }
        Node* known = this[*slot - 1];
        if (node->Total >= known->Total)
        {
            return -1;
        }
        known->Total = node->Total;
        known->Parent = node->Parent;
        known->Column = node->Column;
        return *slot - 1;
    }

    public void Clear()
    {
        new Span<int>(_slots, Count == 0 ? 0 : _slotCount).Clear();
        Count = 0;
    }

    public void Dispose()
    {
        budget.Release(_nodes);
        budget.Release(_slots);
    }

    /// <summary>The slot that holds a key, or the empty one where it belongs.</summary>
    [MethodImpl(Jit.Inline)]
    private int* Find(ulong* key)
    {
        const int WeakBits = 24;
        for (int slot = (int)(Hash(key, keyWords) >> WeakBits); ; slot++)
        {
            int* place = _slots + (slot & (_slotCount - 1));
            if (*place == 0 || AreSame(&this[*place - 1]->Key, key))
            {
                return place;
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private bool AreSame(ulong* first, ulong* second)
    {
        ulong differences = 0;
        for (int word = 0; word < keyWords; word++)
        {
            differences |= first[word] ^ second[word];
        }
        return differences == 0;
    }

    private void Grow()
    {
        int capacity = Count < MostNodes ? Math.Max(FirstCapacity, 2 * Count) : throw new InsufficientMemoryException();
        _nodes = budget.Grow(_nodes, (long)Count * _words, (long)capacity * _words);
        _capacity = capacity;
    }

    [MethodImpl(Jit.Hot)]
    private void Reindex()
    {
        int count =
            Count < MostNodes ? Math.Max(FirstCapacity, 2 * _slotCount) : throw new InsufficientMemoryException();
        _slots = budget.Grow(_slots, 0, count);
        _slotCount = count;
        for (int index = 0; index < Count; index++)
        {
            *Find(&this[index]->Key) = index + 1;
        }
    }
}
