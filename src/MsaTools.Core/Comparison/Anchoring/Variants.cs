using System.Runtime.InteropServices;

namespace MsaTools.Comparison.Anchoring;

/// <summary>A block of the anchor in which a sequence differs from it.</summary>
/// <param name="Block">Its number.</param>
internal record struct Variant(int Block)
{
    /// <summary>Where the sequence has the block.</summary>
    public int Start { get; set; }

    public int End { get; set; }

    public int Edits { get; set; }

    /// <summary>How many of the edits bring in a symbol that the anchor lacks, such as N.</summary>
    public int Foreign { get; set; }

    /// <summary>The part of the weight that those symbols lose if every path must pay for them.</summary>
    public long Relief { get; set; }

    /// <summary>If its one edit is a substitution, the place from 1 above a byte for the symbol; else 0.</summary>
    public int Substitution { get; set; }

    /// <summary>What the edits can cost the anchor's path, and save another.</summary>
    public long Weight { get; set; }
}

/// <summary>
/// Aligns a sequence with the anchor greedily. Any alignment will do, and a better one only saves time.
/// </summary>
internal sealed class Variants(ushort[] anchor, bool[] isInAnchor, Penalties penalties)
{
    /// <summary>After a difference, so many equal symbols show where the two go on together.</summary>
    private const int Seed = 12;

    /// <summary>The anchor is searched this far ahead, and further for each symbol that found no place.</summary>
    private const int FirstReach = 64;
    private const int ReachPerSymbol = 8;
    private const int MostReach = 1 << 15;

    private readonly List<Variant> _found = [];
    private readonly int _lastBlock = (anchor.Length - 1) / AnchoredSet.Block;

    /// <summary>The sequence's position less the anchor's, so far.</summary>
    private int _shift;

    [MethodImpl(Jit.Hot)]
    public Variant[] Of(ushort[] codes)
    {
        for (int i = 0, j = 0; i < codes.Length || j < anchor.Length; )
        {
            int same = codes.AsSpan(i).CommonPrefixLength(anchor.AsSpan(j));
            (i, j) = (i + same, j + same);
            var (nextI, nextJ) = NextMatch(codes, i, j);
            Bridge(codes.AsSpan(i..nextI), j, nextJ);
            (i, j) = (nextI, nextJ);
        }
        return [.. _found];
    }

    [MethodImpl(Jit.Hot)]
    private (int I, int J) NextMatch(ushort[] codes, int i, int j)
    {
        for (int probe = i + 1, failed = 0; probe + Seed <= codes.Length && j < anchor.Length; probe += Seed)
        {
            var seed = codes.AsSpan(probe, Seed);
            if (!isInAnchor[seed[0]] || !isInAnchor[seed[^1]])
            {
                continue;
            }
            int place = j + probe - i;
            if (!anchor.AsSpan(Math.Min(place, anchor.Length)).StartsWith(seed))
            {
                int reach = (int)
                    Math.Min(MostReach, FirstReach + (probe - i) + ((long)ReachPerSymbol * Seed * failed++));
                int found = anchor.AsSpan(j, Math.Min(reach, anchor.Length - j)).IndexOf(seed);
                if (found < 0)
                {
                    continue;
                }
                place = j + found;
            }
            while (probe > i && place > j && codes[probe - 1] == anchor[place - 1])
            {
                (probe, place) = (probe - 1, place - 1);
            }
            return (probe, place);
        }
        return (codes.Length, anchor.Length);
    }

    /// <summary>
    /// Lays some symbols beside a stretch of the anchor, with the one gap that leaves the fewest changes.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Bridge(ReadOnlySpan<ushort> own, int from, int to)
    {
        int paired = Math.Min(own.Length, to - from);
        var (inserted, deleted) = (own.Length - paired, to - from - paired);
        int gapAt = 0;
        for (int place = 0, gain = 0, best = 0; inserted + deleted > 0 && place < paired; place++)
        {
            gain +=
                (own[place] == anchor[from + place] ? 1 : 0)
                - (own[place + inserted] == anchor[from + place + deleted] ? 1 : 0);
            (best, gapAt) = gain > best ? (gain, place + 1) : (best, gapAt);
        }
        Pair(own[..gapAt], from);
        for (int gap = 0; gap < inserted + deleted; gap++)
        {
            long penalty = penalties.Gap + (gap == 0 ? penalties.Open : 0);
            Note(
                from + gapAt + (inserted > 0 ? 0 : gap),
                inserted > 0 ? own[gapAt + gap] : anchor[0],
                penalty,
                inserted > 0 ? 1 : -1
            );
        }
        Pair(own[(gapAt + inserted)..], from + gapAt + deleted);
    }

    [MethodImpl(Jit.Hot)]
    private void Pair(ReadOnlySpan<ushort> own, int from)
    {
        for (int place = 0; place < own.Length; place++)
        {
            if (own[place] != anchor[from + place])
            {
                Note(from + place, own[place], penalties.Change[own[place]], 0);
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Note(int position, ushort symbol, long penalty, int growth)
    {
        int block = Math.Min(_lastBlock, position / AnchoredSet.Block);
        if (_found.Count == 0 || _found[^1].Block != block)
        {
            int start = block * AnchoredSet.Block;
            _found.Add(
                new Variant(block)
                {
                    Start = start + _shift,
                    End = Math.Min(anchor.Length, start + AnchoredSet.Block) + _shift,
                }
            );
        }
        ref var variant = ref CollectionsMarshal.AsSpan(_found)[^1];
        _shift += growth;
        variant.End += growth;
        variant.Substitution =
            variant.Edits++ == 0 && growth == 0 ? (((position % AnchoredSet.Block) + 1) << 8) | symbol : 0;
        variant.Weight += penalties.Least + penalty;
        if (!isInAnchor[symbol])
        {
            variant.Foreign++;
            variant.Relief += penalties.Least + penalties.Floor[symbol];
        }
    }
}
