using MsaTools.Aligners.Certified.Exact;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>Searches the lattice of some rows, and keeps a certificate up to date.</summary>
/// <param name="set">The rows.</param>
/// <param name="terms">Their weights and schemes.</param>
/// <param name="certificate">What is known of them.</param>
/// <param name="share">The share of the remaining time that it may take.</param>
internal delegate void PieceSearch(EncodedSet set, PairTerms terms, Certificate certificate, double share);

/// <summary>
/// The pieces between proven cuts, each with the cuts at its ends. Their bounds, less the cuts' costs, add up to a
/// bound of the whole, so each can be solved apart.
/// </summary>
/// <remarks>See the lemma on pieces in docs/certificates.md.</remarks>
internal sealed class PieceCover
{
    private readonly Partition _partition;
    private readonly Piece[] _pieces;
    private readonly long _cutsCost;

    /// <param name="partition">It must have its floors.</param>
    /// <param name="cuts">The proven runs of its stretches, in order.</param>
    /// <param name="earlier">A cover whose pieces may recur.</param>
    public PieceCover(Partition partition, List<Range> cuts, PieceCover? earlier)
    {
        _partition = partition;
        _cutsCost = cuts.Sum(partition.CostOf);
        var stretches = partition.Stretches;
        int[][] starts = [stretches[0].Window.Starts, .. cuts.Select(cut => stretches[cut.Start].Window.Starts)];
        int[][] ends = [.. cuts.Select(cut => stretches[cut.End.Value - 1].Window.Ends), stretches[^1].Window.Ends];
        Piece Known(int[] start, int[] end) =>
            earlier?._pieces.FirstOrDefault(piece => piece.Starts == start && piece.Ends == end)
            ?? new Piece(start, end);
        _pieces = [.. starts.Zip(ends, Known)];
        Update();
    }

    /// <summary>No alignment is better than both this and the cost for which the cuts were proven.</summary>
    public long Bound => _pieces.Sum(piece => piece.Bound) - _cutsCost;

    /// <summary>Whether some piece has been searched until memory ran out.</summary>
    public bool LacksMemory => _pieces.Any(piece => piece.LacksMemory);

    /// <summary>Takes in the latest floors, and tells the stretches how large their piece's gap is.</summary>
    public void Update()
    {
        foreach (var piece in _pieces)
        {
            if (RangeOf(piece) is { } range)
            {
                piece.Bound = Math.Max(piece.Bound, _partition.BoundOf(range)!.Value);
                long gap = Math.Max(0, _partition.CostOf(range) - piece.Bound);
                foreach (var stretch in _partition.Stretches.Take(range).Where(stretch => stretch.IsDisputed))
                {
                    stretch.PieceGap = gap;
                }
            }
        }
    }

    /// <summary>Searches the pieces that have a gap and at most so many distinct rows, the smallest first.</summary>
    /// <remarks>They share the time evenly with each other and with the work that follows.</remarks>
    public void Search(int mostRows, PieceSearch search, Work work)
    {
        var open = _pieces
            .Where(piece => !piece.LacksMemory && RangeOf(piece) is { } range && piece.Bound < _partition.CostOf(range))
            .Select(piece => (Piece: piece, Window: _partition.WindowOf(RangeOf(piece)!.Value)))
            .Where(entry => entry.Window.Sum.Count <= mostRows && entry.Window.Sum.Uncut is not null)
            .OrderBy(entry => entry.Window.Sum.Count)
            .ThenBy(entry => _partition.CostOf(RangeOf(entry.Piece)!.Value) - entry.Piece.Bound)
            .ToList();
        for (int index = 0; index < open.Count; index++)
        {
            if (RangeOf(open[index].Piece) is { } range)
            {
                Search(open[index].Piece, open[index].Window, range, search, 1.0 / (open.Count - index + 1), work);
            }
        }
    }

    private Range? RangeOf(Piece piece) => _partition.Between(piece.Starts, piece.Ends);

    private void Search(Piece piece, Window window, Range range, PieceSearch search, double share, Work work)
    {
        var sum = window.Sum;
        var (set, terms) = sum.Uncut!.Value;
        var start = window.Merge(_partition.LayoutOf(range));
        decimal cost = sum.Cost(start, work) * sum.Unit;
        var certificate = new Certificate(start, cost, Math.Min(cost, (piece.Bound - window.WithinGroups) * sum.Unit));
        try
        {
            search(set, terms, certificate, share);
        }
        catch (InsufficientMemoryException)
        {
            piece.LacksMemory = true;
        }
        finally
        {
            piece.Bound = Math.Max(piece.Bound, (long)Math.Ceiling(certificate.Bound / sum.Unit) + window.WithinGroups);
            if ((long)(certificate.Cost / sum.Unit) + window.WithinGroups < _partition.CostOf(range))
            {
                _partition.Offer(range, window.Expand(certificate.Layout), work.Unstoppable);
            }
        }
    }

    private sealed class Piece(int[] starts, int[] ends)
    {
        public int[] Starts { get; } = starts;

        public int[] Ends { get; } = ends;

        public long Bound { get; set; } = long.MinValue;

        public bool LacksMemory { get; set; }
    }
}
