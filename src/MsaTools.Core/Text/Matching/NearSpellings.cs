using System.Numerics;
using MsaTools.Comparison.Distances;

namespace MsaTools.Text.Matching;

/// <summary>Finds the candidates that are nearest to a text by edit distance, if they are within a few edits.</summary>
/// <remarks>
/// An edit removes at most two of a text's bigrams (Ukkonen, 1992). The bigrams are hashed to 128 bits, so that nearly
/// every candidate is ruled out by a count of bits, and none within reach ever is.
/// </remarks>
internal sealed class NearSpellings
{
    public const int MostEdits = 3;

    /// <summary>No more than a third of a text is looked past.</summary>
    private const int LengthPerEdit = 3;

    private const int MostTies = 4;

    private readonly Entry[] _entries;

    /// <summary>The candidates by rising length, with their lengths and bigrams.</summary>
    private readonly int[] _order;
    private readonly int[] _lengths;
    private readonly (ulong Low, ulong High)[] _bigrams;

    /// <summary>The two halves of those together, for a first look at a vector of candidates at once.</summary>
    private readonly ulong[] _folded;

    public NearSpellings(Lexicon lexicon)
    {
        _entries = lexicon.Entries;
        _order = [.. Enumerable.Range(0, lexicon.Candidates).OrderBy(text => _entries[text].Folded.Length)];
        _lengths = Array.ConvertAll(_order, text => _entries[text].Folded.Length);
        _bigrams = Array.ConvertAll(_order, text => Bigrams(_entries[text].Codes));
        _folded = Array.ConvertAll(_bigrams, own => own.Low | own.High);
    }

    public static int Reach(int length) => Math.Clamp(length / LengthPerEdit, 1, MostEdits);

    /// <summary>The nearest candidates that are in reach, and fewer edits away than one that is known.</summary>
    [MethodImpl(Jit.Hot)]
    public List<int> NearerThan(int text, int known)
    {
        var codes = _entries[text].Codes;
        int limit = Math.Min(known - 1, Reach(codes.Length));
        var (low, high) = Bigrams(codes);
        var nearest = new List<int>();
        var bigrams = _bigrams;
        int end = limit < 1 ? 0 : FirstOfLength(codes.Length + limit + 1);
        int place = FirstOfLength(codes.Length - limit);
        for (; (place = NextLikely(low | high, limit, place, end)) < end; place++)
        {
            var (otherLow, otherHigh) = bigrams[place];
            if (
                BitOperations.PopCount(low & ~otherLow) + BitOperations.PopCount(high & ~otherHigh) > 2 * limit
                || BitOperations.PopCount(otherLow & ~low) + BitOperations.PopCount(otherHigh & ~high) > 2 * limit
            )
            {
                continue;
            }
            int edits = FewEdits.Between(codes, _entries[_order[place]].Codes, limit);
            if (edits < limit)
            {
                nearest.Clear();
                limit = edits;
            }
            if (edits == limit && nearest.Count < MostTies)
            {
                nearest.Add(_order[place]);
            }
        }
        return nearest;
    }

    /// <summary>The next place whose candidate may be in reach. Those in a last, partial vector all may be.</summary>
    [MethodImpl(Jit.Inline)]
    private int NextLikely(ulong bigrams, int limit, int place, int end)
    {
        var wanted = new Vector<ulong>(bigrams);
        for (; place + Vector<ulong>.Count <= end; place += Vector<ulong>.Count)
        {
            // Each step clears the lowest of the bits that a candidate lacks.
            var lacking = Vector.AndNot(wanted, new Vector<ulong>(_folded, place));
            for (int edit = 0; edit < limit; edit++)
            {
                lacking &= lacking - Vector<ulong>.One;
                lacking &= lacking - Vector<ulong>.One;
            }
            if (Vector.EqualsAny(lacking, Vector<ulong>.Zero))
            {
                while (BitOperations.PopCount(bigrams & ~_folded[place]) > 2 * limit)
                {
                    place++;
                }
                break;
            }
        }
        return place;
    }

    [MethodImpl(Jit.Hot)]
    private static (ulong Low, ulong High) Bigrams(ReadOnlySpan<ushort> codes)
    {
        const uint Golden = 0x9E3779B1;
        const int UnusedBits = 25;
        UInt128 bits = 0;
        uint pair = 0;
        for (int i = 0; i <= codes.Length; i++)
        {
            pair = (pair << 16) | (i < codes.Length ? codes[i] : 0u);
            bits |= UInt128.One << (int)((pair * Golden) >> UnusedBits);
        }
        return ((ulong)bits, (ulong)(bits >> 64));
    }

    private int FirstOfLength(int length)
    {
        int low = 0;
        for (int high = _lengths.Length; low < high; )
        {
            int middle = (low + high) / 2;
            (low, high) = _lengths[middle] < length ? (middle + 1, high) : (low, middle);
        }
        return low;
    }
}
