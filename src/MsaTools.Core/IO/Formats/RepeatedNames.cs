using System.Buffers;

namespace MsaTools.IO.Formats;

/// <summary>Finds the names that come twice in a stream, from a 64-bit hash of each of the first million.</summary>
/// <remarks>
/// A plain set took as long as reading short records did. Here names are looked up a batch at a time, so that their
/// cache misses overlap, in a pooled table that grows seldom.
/// </remarks>
internal sealed class RepeatedNames
{
    private const int MostNames = 1_000_000;
    private const int MostListed = 1000;
    private const int Batch = 64;
    private const int Growth = 8;
    private const int MostSlots = 1 << 21;

    private readonly HashSet<string> _repeated = [];
    private readonly (ulong Hash, string Name)[] _waiting = new (ulong, string)[Batch];
    private int _waitingCount;

    /// <summary>Open-addressed and at most half full, with 0 for a free slot.</summary>
    private ulong[] _table = [];
    private int _count;

    [MethodImpl(Jit.Inline)]
    public void Add(string name)
    {
        _waiting[_waitingCount++] = (KeyHash.Of(name) | 1, name);
        if (_waitingCount == Batch)
        {
            LookUp();
        }
    }

    /// <summary>Some of the names that came twice. No more may be added after this.</summary>
    public IReadOnlyCollection<string> Finish()
    {
        LookUp();
        ArrayPool<ulong>.Shared.Return(_table);
        _table = [];
        return _repeated;
    }

    [MethodImpl(Jit.Hot)]
    private void LookUp()
    {
        if (2 * (_count + Batch) > _table.Length && _table.Length < MostSlots)
        {
            Grow();
        }
        var waiting = _waiting.AsSpan(0, _waitingCount);
        foreach (var (hash, _) in waiting)
        {
            Volatile.Read(ref _table[Home(hash)]);
        }
        foreach (var (hash, name) in waiting)
        {
            ref ulong slot = ref SlotOf(hash);
            if (slot == hash && _repeated.Count < MostListed)
            {
                _repeated.Add(name);
            }
            else if (slot == 0 && _count < MostNames)
            {
                slot = hash;
                _count++;
            }
        }
        _waitingCount = 0;
    }

    /// <summary>The high bits pick the slot, so growing the table writes it in order.</summary>
    [MethodImpl(Jit.Inline)]
    private int Home(ulong hash) => (int)(((hash >> 32) * (ulong)_table.Length) >> 32);

    [MethodImpl(Jit.Inline)]
    private ref ulong SlotOf(ulong hash)
    {
        int slot = Home(hash);
        while (_table[slot] != 0 && _table[slot] != hash)
        {
            slot = slot + 1 == _table.Length ? 0 : slot + 1;
        }
        return ref _table[slot];
    }

    [MethodImpl(Jit.Hot)]
    private void Grow()
    {
        ulong[] old = _table;
        _table = ArrayPool<ulong>.Shared.Rent(Math.Clamp(Growth * old.Length, 2 * Batch, MostSlots));
        Array.Clear(_table);
        foreach (ulong hash in old)
        {
            if (hash != 0)
            {
                SlotOf(hash) = hash;
            }
        }
        ArrayPool<ulong>.Shared.Return(old);
    }
}
