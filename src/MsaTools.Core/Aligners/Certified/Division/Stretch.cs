using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Certified.Relaxation;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>A window with its best alignment so far, and what is known of its optimum. Costs count all pairs.</summary>
internal sealed class Stretch : IDisposable
{
    private readonly NeighborhoodSearch _search;
    private CycleRelaxation? _relaxation;
    private bool _hasDescended;

    public Stretch(Window window, Layout rows, Work work)
    {
        Window = window;
        Merged = window.Merge(rows);
        _search = new NeighborhoodSearch(window.Sum);
        Cost = window.Sum.Cost(Merged, work) + window.WithinGroups;
    }

    public Window Window { get; }

    public PairSum Sum => Window.Sum;

    /// <summary>The alignment of the window's merged rows.</summary>
    public Layout Merged { get; private set; }

    public Layout Layout => Window.Expand(Merged);

    public int Width => Merged.Width;

    /// <summary>
    /// The columns that no pair can break cheaply: all rows have one symbol there, and it is not that of the column
    /// before.
    /// </summary>
    public int[] FirmColumns
    {
        get
        {
            const ushort Gap = ushort.MaxValue;
            ushort[][] rows = [.. Merged.Rows.Zip(Sum.Set.Codes, (gaps, codes) => gaps.Spread(codes, Gap))];
            bool IsFirm(int column) =>
                (column == 0 || rows[0][column] != rows[0][column - 1])
                && Array.TrueForAll(rows, row => row[column] == rows[0][column]);
            return [.. Enumerable.Range(0, Width).Where(IsFirm)];
        }
    }

    public long Cost { get; private set; }

    /// <summary>Whether some pair would rather be aligned otherwise here. Only such stretches are worked on.</summary>
    public bool IsDisputed { get; set; }

    /// <summary>The gap of the piece that holds it, between proven cuts.</summary>
    public long PieceGap { get; set; } = long.MaxValue;

    /// <summary>Its part of the bound for whole rows, in fine parts. Null until a sweep has found one.</summary>
    public Int128? Floor { get; set; }

    /// <summary>The best bound that the relaxation has found for the stretch alone, in fine parts.</summary>
    public Int128? Relaxed { get; private set; }

    /// <summary>The penalties that gave <see cref="Relaxed"/>, for the window's merged rows.</summary>
    public OrderPenalty[][]? Penalties { get; private set; }

    public bool IsTooLarge { get; private set; }

    public int Coolings => _relaxation?.Coolings ?? 0;

    public long Effort => _search.Effort + (_relaxation?.Effort ?? 0);

    /// <summary>The cost above the relaxation's bound, which more work here could close.</summary>
    public double OpenGap =>
        !IsDisputed || Sum.Count < 2 || PieceGap == 0 ? 0
        : Relaxed is { } bound ? Above(bound)
        : double.PositiveInfinity;

    /// <summary>How far the floor is below what the stretch reaches alone.</summary>
    public double Leak => Above(Floor!.Value) - (Relaxed is { } bound ? Above(bound) : 0);

    /// <summary>How far the cost is above a bound in fine parts.</summary>
    public double Above(Int128 bound) => (double)(((Int128)Cost * Sum.Fine) - bound) / Sum.Fine;

    /// <summary>Takes an alignment of all rows' pieces, unless the present one is as good.</summary>
    public void Offer(Layout rows, Work work)
    {
        var merged = Window.Merge(rows);
        long cost = Sum.Cost(merged, work) + Window.WithinGroups;
        if (cost < Cost)
        {
            Merged = merged;
            Cost = cost;
        }
    }

    /// <summary>Searches around the best alignment so far.</summary>
    public void Descend(Work work, long mostEffort = long.MaxValue)
    {
        _hasDescended = true;
        Descend(Merged, work, mostEffort);
    }

    /// <summary>
    /// An epoch of the relaxation, and then a search from its flows, if the search has not had its share.
    /// </summary>
    public void Advance(MemoryBudget budget, Work work)
    {
        const int SearchShare = 3;
        if (!_hasDescended || IsTooLarge)
        {
            Descend(work);
        }
        if (IsTooLarge || !TryRelax(budget, work))
        {
            return;
        }
        if (OpenGap >= 1 && SearchShare * _search.Effort <= _relaxation!.Effort)
        {
            Descend(FlowRounding.Align(Sum, _relaxation.Flows!, _search.Shuffled(), work), work);
        }
    }

    public void Dispose()
    {
        _relaxation?.Dispose();
        _relaxation = null;
    }

    private bool TryRelax(MemoryBudget budget, Work work)
    {
        try
        {
            _relaxation ??= new CycleRelaxation(Sum, budget);
            _relaxation.Advance(Merged, work);
        }
        catch (InsufficientMemoryException)
        {
            IsTooLarge = true;
            Dispose();
            return false;
        }
        Int128 bound = _relaxation.Bound + ((Int128)Window.WithinGroups * Sum.Fine);
        if (Relaxed is null || bound > Relaxed)
        {
            Relaxed = bound;
            Penalties = _relaxation.Penalties;
        }
        return true;
    }

    private void Descend(Layout start, Work work, long mostEffort = long.MaxValue)
    {
        foreach (var (layout, cost) in _search.Descend(start, mostEffort, work.Inner))
        {
            if (cost + Window.WithinGroups <= Cost)
            {
                Merged = layout;
                Cost = cost + Window.WithinGroups;
            }
        }
    }
}
