namespace MsaTools.Exact;

/// <summary>A node of the search: the best total known through it, how it was reached, and then its key's words.</summary>
internal struct Node
{
    public long Total;
    public int Parent;
    public uint Column;
    public ulong Key;
}

/// <summary>Nodes in the order of their arrival, with an optional open-addressed index by key.</summary>
internal sealed unsafe class NodeList(int keyWords, MemoryBudget budget) : IDisposable
{
    private const int MostNodes = 1 << 29;
    private readonly int _words = keyWords + 2;
    private ulong* _nodes;
    private int* _slots;
    private int _capacity,
        _slotCount;

    public int Count { get; private set; }

    public Node* this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => (Node*)(_nodes + ((long)index * _words));
    }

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

    /// <summary>Adds a node or lowers its total. Returns its index, or −1 if it was known with a total as low.</summary>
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
            return (*slot = Count) - 1;
        }
        Node* known = this[*slot - 1];
        if (node->Total >= known->Total)
        {
            return -1;
        }
        (known->Total, known->Parent, known->Column) = (node->Total, node->Parent, node->Column);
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

    [MethodImpl(Jit.Inline)]
    private int* Find(ulong* key)
    {
        for (int slot = (int)(Hash(key, keyWords) >> 24); ; slot++)
        {
            int* place = _slots + (slot & (_slotCount - 1)),
                found = place;
            ulong* other = (ulong*)this[*place - 1] + 2;
            for (int word = 0; *place != 0 && word < keyWords; word++)
            {
                found = other[word] == key[word] ? found : null;
            }
            if (found is not null)
            {
                return found;
            }
        }
    }

    private void Grow()
    {
        int capacity = Count < MostNodes ? Math.Max(64, 2 * Count) : throw new InsufficientMemoryException();
        _nodes = budget.Grow(_nodes, (long)Count * _words, (long)capacity * _words);
        _capacity = capacity;
    }

    [MethodImpl(Jit.Hot)]
    private void Reindex()
    {
        int count = Count < MostNodes ? Math.Max(64, 2 * _slotCount) : throw new InsufficientMemoryException();
        _slots = budget.Grow(_slots, 0, count);
        _slotCount = count;
        for (int index = 0; index < Count; index++)
        {
            *Find(&this[index]->Key) = index + 1;
        }
    }
}
