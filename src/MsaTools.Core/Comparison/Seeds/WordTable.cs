using System.Numerics;

namespace MsaTools.Comparison.Seeds;

/// <summary>Places of words: a hash table with chains, in which the latest place of a word comes first.</summary>
internal sealed class WordTable<TPlace>
    where TPlace : struct
{
    /// <summary>Entries count from 1, and this ends a chain.</summary>
    public const int End = 0;

    private const int FirstSize = 1 << 10;

    private int[] _latest = new int[FirstSize];
    private (uint Word, int Earlier, TPlace Place)[] _entries = new (uint, int, TPlace)[FirstSize / 2];
    private int _shift = BitOperations.LeadingZeroCount(FirstSize - 1);

    public int Count { get; private set; }

    public ref readonly TPlace this[int entry] => ref _entries[entry].Place;

    [MethodImpl(Jit.Inline)]
    public int First(uint word) => Find(word, Bucket(word));

    [MethodImpl(Jit.Inline)]
    public int Next(int entry) => Find(_entries[entry].Word, _entries[entry].Earlier);

    [MethodImpl(Jit.Inline)]
    public void Add(uint word, TPlace place)
    {
        if (Count + 1 == _entries.Length)
        {
            Grow();
        }
        ref int latest = ref Bucket(word);
        _entries[++Count] = (word, latest, place);
        latest = Count;
    }

    [MethodImpl(Jit.Inline)]
    private ref int Bucket(uint word) => ref _latest[KmerReader.Hash(word) >> _shift];

    [MethodImpl(Jit.Inline)]
    private int Find(uint word, int entry)
    {
        while (entry != End && _entries[entry].Word != word)
        {
            entry = _entries[entry].Earlier;
        }
        return entry;
    }

    [MethodImpl(Jit.Hot)]
    private void Grow()
    {
        Array.Resize(ref _entries, 2 * _entries.Length);
        _latest = new int[2 * _latest.Length];
        _shift--;
        for (int entry = 1; entry <= Count; entry++)
        {
            ref int latest = ref Bucket(_entries[entry].Word);
            _entries[entry].Earlier = latest;
            latest = entry;
        }
    }
}
