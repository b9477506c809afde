using System.Numerics;
using System.Runtime.InteropServices;

namespace MsaTools.Comparison.Distances;

/// <summary>Finds all the texts within a few edits of another, without looking at the rest.</summary>
/// <remarks>
/// Texts are filed under their <see cref="EditKeys"/>. Each that shares a key is then compared, so the result is exact.
/// </remarks>
internal sealed class EditIndex
{
    /// <summary>With more, the keys tell too little.</summary>
    public const int MostEdits = 4;

    /// <summary>The keys of all texts, at eight bytes each, and of one.</summary>
    private const long MostKeys = 60_000_000;
    private const long MostKeysOfOne = 2000;

    private readonly ArraySegment<ushort[]> _texts;
    private readonly int _edits;
    private readonly EditKeys _keys;
    private readonly int _shift;

    /// <summary>
    /// Where each bucket starts. An entry has the low half of its key above the text's number; numbers rise in a
    /// bucket.
    /// </summary>
    private readonly int[] _starts;
    private readonly ulong[] _entries;

    [MethodImpl(Jit.Hot)]
    private EditIndex(ArraySegment<ushort[]> texts, int edits, int longestShort, Work work)
    {
        _texts = texts;
        _edits = edits;
        _keys = new EditKeys(edits, longestShort);
        long most = texts.Sum(text => (long)_keys.Count(text.Length));
        Limits.RequireMemory(10.0 * most, "The index of near texts", "Use a smaller -MaxDistance.");

        // A few entries a bucket share a cache line.
        int bits = Math.Max(1, BitOperations.Log2((ulong)most + 1) - 1);
        _shift = 64 - bits;
        _starts = new int[(1 << bits) + 1];
        var keys = new List<ulong>();
        foreach (ushort[] text in texts)
        {
            foreach (ulong key in KeysOf(text, searches: false, keys, work))
            {
                _starts[key >> _shift]++;
            }
        }
        for (int bucket = 1; bucket < _starts.Length; bucket++)
        {
            _starts[bucket] += _starts[bucket - 1];
        }
        _entries = GC.AllocateUninitializedArray<ulong>(_starts[^1]);
        for (int number = texts.Count - 1; number >= 0; number--)
        {
            foreach (ulong key in KeysOf(texts[number], searches: false, keys, work))
            {
                _entries[--_starts[key >> _shift]] = (key << 32) | (uint)number;
            }
        }
    }

    /// <summary>
    /// Segments make few keys, but many texts share them where names follow a pattern; then remainders do better.
    /// </summary>
    public static EditIndex Of(ArraySegment<ushort[]> texts, int edits, Work work)
    {
        var bySegments = new EditIndex(texts, edits, edits, work);
        int longestShort = edits;
        var lengths = texts
            .GroupBy(text => text.Length)
            .Select(same => (Length: same.Key, Count: same.Count()))
            .ToList();
        double Keys(int longest) =>
            lengths.Sum(own => own.Length <= longest + edits ? own.Count * EditKeys.Remainders(own.Length, edits) : 0);
        int longest = lengths.Select(own => own.Length).DefaultIfEmpty().Max();
        while (
            edits > 0
            && longestShort < longest
            && EditKeys.Remainders(longestShort + 1 + edits, edits) <= MostKeysOfOne
            && Keys(longestShort + 1) <= MostKeys
        )
        {
            longestShort++;
        }
        bool suffices = longestShort == edits || bySegments.SharedKeys() < Keys(longestShort);
        return suffices ? bySegments : new EditIndex(texts, edits, longestShort, work);
    }

    /// <summary>The texts within reach, from a number on, in rising order.</summary>
    /// <param name="text">The text to look for.</param>
    /// <param name="first">The least number wanted.</param>
    /// <param name="scratch">A list to reuse; one for each thread.</param>
    /// <param name="work">For stopping.</param>
    [MethodImpl(Jit.Hot)]
    public (int Number, int Distance)[] Near(ushort[] text, int first, List<ulong> scratch, Work work)
    {
        int keys = KeysOf(text, searches: true, scratch, work).Length;
        for (int k = 0; k < keys; k++)
        {
            ulong key = scratch[k];
            for (int at = _starts[(key >> _shift) + 1] - 1, end = _starts[key >> _shift]; at >= end; at--)
            {
                ulong entry = _entries[at];
                if ((int)entry < first)
                {
                    break;
                }
                if (entry >> 32 == (uint)key)
                {
                    scratch.Add((uint)entry);
                }
            }
        }
        var found = CollectionsMarshal.AsSpan(scratch)[keys..];
        found.Sort();
        int count = 0;
        ulong previous = ulong.MaxValue;
        foreach (ulong number in found)
        {
            if (
                number != previous
                && FewEdits.Between(text, _texts[(int)number], _edits) is int distance
                && distance <= _edits
            )
            {
                found[count++] = ((ulong)distance << 32) | number;
            }
            previous = number;
        }
        (int, int)[] near = count == 0 ? [] : new (int, int)[count];
        for (int i = 0; i < count; i++)
        {
            near[i] = ((int)found[i], (int)(found[i] >> 32));
        }
        return near;
    }

    [MethodImpl(Jit.Inline)]
    private Span<ulong> KeysOf(ushort[] text, bool searches, List<ulong> keys, Work work)
    {
        work.ThrowIfStopped();
        keys.Clear();
        _keys.Add(text, searches, keys);
        return CollectionsMarshal.AsSpan(keys);
    }

    /// <summary>About how many texts a search for each of them would look at.</summary>
    private double SharedKeys()
    {
        double pairs = 0;
        for (int bucket = 1; bucket < _starts.Length; bucket++)
        {
            double size = _starts[bucket] - _starts[bucket - 1];
            pairs += size * size;
        }
        return pairs;
    }
}
