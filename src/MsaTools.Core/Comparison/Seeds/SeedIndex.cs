using System.Buffers;
using System.Numerics;

namespace MsaTools.Comparison.Seeds;

/// <summary>
/// Where each word of a target starts, to find the stretches that another sequence shares with it exactly.
/// </summary>
/// <remarks>A hash table with chains, of 12 bytes a base at most. Any number of threads may search it.</remarks>
internal sealed class SeedIndex : IDisposable
{
    /// <summary>A word that stands in more places says too little about any of them.</summary>
    private const int MostPlaces = 24;

    /// <summary>After a match this long, the words inside it are not looked up.</summary>
    private const int LongMatch = 48;

    private const int SpareBases = 3;
    private const int ShortestWord = 7;

    private readonly ReadOnlyMemory<byte> _target;
    private readonly LetterCode _code;
    private readonly int _wordLength;
    private readonly int _shift;

    /// <summary>
    /// The last start of each hash, and for each start the one before. Both count from 1; 0 ends a chain.
    /// </summary>
    private readonly int[] _last;
    private readonly int[] _earlier;

    /// <summary>For bases, with words that meet a chance match in the target about once in 30 to 100 tries.</summary>
    public SeedIndex(ReadOnlyMemory<byte> target)
        : this(
            target,
            LetterCode.Bases,
            Math.Clamp((HashBits(target) / 2) + SpareBases, ShortestWord, KmerReader.LongestWord)
        ) { }

    [MethodImpl(Jit.Hot)]
    public SeedIndex(ReadOnlyMemory<byte> target, LetterCode code, int wordLength)
    {
        int bits = HashBits(target);
        _target = target;
        _code = code;
        _wordLength = wordLength;
        _shift = 32 - bits;
        _last = ArrayPool<int>.Shared.Rent(1 << bits);
        _earlier = ArrayPool<int>.Shared.Rent(target.Length + 1);
        Array.Clear(_last);
        for (var words = new KmerReader(target.Span, _wordLength, _code); words.MoveNext(); )
        {
            ref int last = ref _last[KmerReader.Hash(words.Word) >> _shift];
            _earlier[words.Start + 1] = last;
            last = words.Start + 1;
        }
    }

    public ReadOnlyMemory<byte> Target => _target;

    /// <summary>
    /// Gives the table back to its pool. An index that is shared may be left to the collector instead.
    /// </summary>
    public void Dispose()
    {
        ArrayPool<int>.Shared.Return(_last);
        ArrayPool<int>.Shared.Return(_earlier);
    }

    /// <summary>
    /// Exact matches that cannot be lengthened, the target first, in order of their start in the query.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public List<Run> Find(ReadOnlySpan<byte> query)
    {
        var target = _target.Span;
        var found = new List<Run>();

        // The matches that reach the current word, so that each is reported once.
        var open = new List<Run>();
        for (var words = new KmerReader(query, _wordLength, _code); words.MoveNext(); )
        {
            int start = words.Start;
            int first = _last[KmerReader.Hash(words.Word) >> _shift];
            if (first == 0 || IsFrequent(first))
            {
                continue;
            }
            int reach = start;
            for (int place = first; place != 0; place = _earlier[place])
            {
                int length = _wordLength;
                if (!target.Slice(place - 1, length).SequenceEqual(query.Slice(start, length)))
                {
                    continue;
                }
                var seed = new Run(place - 1, start, length);
                if (!IsCovered(open, seed))
                {
                    seed = Lengthen(seed, target, query);
                    found.Add(seed);
                    open.Add(seed);
                    reach = Math.Max(reach, seed.SecondEnd);
                }
            }
            if (reach - start >= LongMatch)
            {
                words.SkipTo(reach - _wordLength + 1);
            }
        }
        found.Sort(static (a, b) => a.Second != b.Second ? a.Second - b.Second : a.First - b.First);
        return found;
    }

    private static int HashBits(ReadOnlyMemory<byte> target) => BitOperations.Log2((uint)target.Length + 1) + 1;

    [MethodImpl(Jit.Inline)]
    private static bool IsCovered(List<Run> open, Run seed)
    {
        for (int i = open.Count - 1; i >= 0; i--)
        {
            if (open[i].SecondEnd < seed.SecondEnd)
            {
                open.RemoveAt(i);
            }
            else if (open[i].Diagonal == seed.Diagonal)
            {
                return true;
            }
        }
        return false;
    }

    [MethodImpl(Jit.Inline)]
    private Run Lengthen(Run seed, ReadOnlySpan<byte> target, ReadOnlySpan<byte> query)
    {
        int ahead = target[seed.FirstEnd..].CommonPrefixLength(query[seed.SecondEnd..]);
        ahead = query.Slice(seed.SecondEnd, ahead).IndexOf(_code.Unknown) is >= 0 and int unknown ? unknown : ahead;
        int behind = 0;
        while (
            behind < Math.Min(seed.First, seed.Second)
            && target[seed.First - behind - 1] is var letter
            && letter != _code.Unknown
            && letter == query[seed.Second - behind - 1]
        )
        {
            behind++;
        }
        return seed.Trim(-behind, -ahead);
    }

    [MethodImpl(Jit.Inline)]
    private bool IsFrequent(int first)
    {
        int places = 0;
        for (int place = first; place != 0 && places <= MostPlaces; place = _earlier[place])
        {
            places++;
        }
        return places > MostPlaces;
    }
}
