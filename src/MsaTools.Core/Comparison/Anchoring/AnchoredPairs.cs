using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Comparison.Anchoring;

/// <summary>Optimal costs and paths for the pairs of an anchored set, piece by piece. One serves one thread.</summary>
internal sealed class AnchoredPairs(AnchoredSet set, Work work) : IDisposable
{
    /// <summary>A higher count of edits may be far too high, so a lower limit is tried first.</summary>
    private const int MostTrusted = 1 << 13;

    private readonly PairAligner _aligner = new(set.Costs, work);
    private readonly MyersTiles? _tiles = MyersTiles.Suits(set.Costs) ? new(work) : null;

    public PairCutter Cutter { get; } = new(set);

    /// <summary>The optimal cost or, where that is above <paramref name="maxCost"/>, some cost that is too.</summary>
    [MethodImpl(Jit.Hot)]
    public long Cost(int first, int second, long maxCost = long.MaxValue)
    {
        var (one, other) = (set.Codes[first], set.Codes[second]);
        var pieces = Cutter.Cut(first, second);
        long cost = 0;
        if (set.Costs.IsEditDistance)
        {
            for (int place = 0; place < pieces.Count && cost <= maxCost; place++)
            {
                var (a, b, edits) = pieces[place];
                cost +=
                    pieces[place].IsPlain || edits == Math.Abs(a.End - a.Start - (b.End - b.Start))
                        ? edits
                        : Distance(
                            one.AsSpan(a.Start..a.End),
                            other.AsSpan(b.Start..b.End),
                            (int)Math.Min(edits, maxCost - cost)
                        );
            }
            return cost;
        }
        int done = 0;
        foreach (var (a, b, _) in pieces)
        {
            cost += Matched(one.AsSpan(done..a.Start)) + _aligner.Cost(one[a.Start..a.End], other[b.Start..b.End]);
            done = a.End;
        }
        return cost + Matched(one.AsSpan(done));
    }

    public Layout Align(int first, int second)
    {
        var (one, other) = (set.Codes[first], set.Codes[second]);
        Gaps.Builder[] rows = [new(), new()];
        foreach (var (a, b, edits) in Cutter.Cut(first, second).Where(piece => !piece.IsPlain))
        {
            var (own, mate) = (one[a.Start..a.End], other[b.Start..b.End]);
            var path = set.Costs.IsEditDistance
                ? _aligner.Path(own, mate, edits <= MostTrusted ? edits : (int)Distance(own, mate, edits))
                : _aligner.Align(own, mate).Path;
            Array.ForEach(path.Rows[0].Runs, run => rows[0].Add(a.Start + run.Slot, run.Length));
            Array.ForEach(path.Rows[1].Runs, run => rows[1].Add(b.Start + run.Slot, run.Length));
        }
        Gaps[] gaps = Array.ConvertAll(rows, row => row.Build());
        return new Layout(one.Length + gaps[0].Total, gaps);
    }

    public void Dispose() => _aligner.Dispose();

    private long Matched(ReadOnlySpan<ushort> same) => set.Costs.Sum(same, same);

    /// <summary>The edit distance, or more than the limit.</summary>
    [MethodImpl(Jit.Hot)]
    private long Distance(ReadOnlySpan<ushort> one, ReadOnlySpan<ushort> other, int limit)
    {
        // Measured: diagonals cost the square of the distance, and tiles the length.
        const int CellsOfOneTile = 64;
        int same = one.CommonPrefixLength(other);
        one = one[same..];
        other = other[same..];
        while (one is [.., var last] && other is [.., var mate] && last == mate)
        {
            one = one[..^1];
            other = other[..^1];
        }
        return one.IsEmpty || other.IsEmpty ? one.Length + other.Length
            : (long)limit * limit < one.Length + CellsOfOneTile ? FewEdits.Between(one, other, limit)
            : _tiles is null ? _aligner.Cost([.. one], [.. other], limit)
            : _tiles.Search(one, other, limit, limit <= MostTrusted ? limit : limit / 8);
    }
}
