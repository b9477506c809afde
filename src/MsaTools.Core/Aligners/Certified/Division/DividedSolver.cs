using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Certified.Relaxation;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>Closes the gap of many or long rows, by working only on the stretches where pairs disagree.</summary>
/// <remarks>
/// Each round, the disputed stretches improve their alignments and penalties, and a sweep of the whole rows turns the
/// penalties into a bound. Where a pair gains by crossing a border, the border goes. Once the relaxations have cooled,
/// cuts are proven, and the pieces between them that still have a gap are searched. Effort is counted in cells, so the
/// course does not depend on the clock.
/// </remarks>
internal sealed class DividedSolver
{
    /// <summary>The start is divided anew at most so many times, while that brings gains.</summary>
    private const int MostDivisions = 4;

    /// <summary>A round's work in the stretches is at least so many times that of its sweep.</summary>
    private const int WorkPerSweep = 2;

    /// <summary>A border goes if pairs gain this share of the remaining gap by crossing it.</summary>
    private const double NotableLeak = 0.1;

    /// <summary>With no time limit, the work ends after so many coolings in a row without a gain.</summary>
    private const int IdleCoolings = 2;

    /// <summary>
    /// A piece of more distinct rows is seldom within the lattice's reach, and waits for a second cooling.
    /// </summary>
    private const int FewRows = 9;

    /// <summary>
    /// Where a pair loses more than so many typical costs, its rival paths lie too far apart for the relaxation to
    /// settle soon. Up to this width, tables of triples are affordable instead.
    /// </summary>
    private const double DistantGap = 4;
    private const int WidestForTriples = 3000;

    /// <summary>A stretch of more pairs of residues than this has the threads to itself.</summary>
    private const long LargeStretch = 50_000;

    private readonly Window _distinct;
    private readonly PairSum _whole;
    private readonly Certificate _certificate;
    private readonly MemoryBudget _budget;
    private readonly Work _work;
    private PieceCover? _cover;
    private long _sweepEffort;

    public DividedSolver(EncodedSet set, PairTerms terms, Certificate certificate, MemoryBudget budget, Work work)
    {
        _distinct = new Window(
            PairSum.Of(set, terms),
            new int[set.Count],
            [.. set.Codes.Select(codes => codes.Length)],
            default
        );
        _whole = _distinct.Sum;
        _certificate = certificate;
        _budget = budget;
        _work = work;
        _sweepEffort = _whole.Count * _whole.Set.Codes.Sum(codes => (long)codes.Length);
    }

    /// <summary>Searches the lattice of a piece, for as long as it sees fit.</summary>
    public required PieceSearch SearchLattice { get; init; }

    public required Action Progress { get; init; }

    /// <summary>Whether to go on until stopped, even when nothing seems left to gain.</summary>
    public bool HasDeadline { get; init; }

    public int Margin { get; init; } = Borders.UsualMargin;

    /// <summary>Without a deadline, that could make a job endless that has too many rows to promise a proof.</summary>
    private bool SearchesManyRows => HasDeadline || _distinct.GroupOf.Length <= Lattice.MostRows;

    /// <summary>The best cost known, without the pairs of equal rows.</summary>
    private long BestCost => (long)(_certificate.Cost / _whole.Unit) - _distinct.WithinGroups;

    private double Gap => (double)((_certificate.Cost - _certificate.Bound) / _whole.Unit);

    /// <exception cref="InsufficientMemoryException">Only more memory would close the gap.</exception>
    public void Run()
    {
        using var partition = Divide();
        bool hasSearchedWhole = !_certificate.IsSettled && IsDistant(partition);
        if (hasSearchedWhole)
        {
            _work.Note("The sequences are distant, so three-sequence tables go first.");
            SearchWhole();
        }
        for (int cooling = 1, idle = 0; !_certificate.IsSettled && (HasDeadline || idle < IdleCoolings); cooling++)
        {
            decimal gap = _certificate.Cost - _certificate.Bound;
            Cool(partition, cooling);
            if (!_certificate.IsSettled)
            {
                SearchPieces(partition, cooling > 1 && SearchesManyRows ? Lattice.MostRows : FewRows);
            }
            idle = _certificate.Cost - _certificate.Bound < gap ? 0 : idle + 1;
            if (idle > 0 && !hasSearchedWhole && _whole.Count <= Lattice.MostRows && SearchesManyRows)
            {
                // The pieces may be of a kind that cannot be searched apart.
                hasSearchedWhole = true;
                SearchWhole();
            }
            bool lacksMemory = _cover?.LacksMemory == true || partition.Stretches.Any(stretch => stretch.IsTooLarge);
            if (lacksMemory && idle > 0 && !_certificate.IsSettled)
            {
                throw new InsufficientMemoryException();
            }
        }
    }

    /// <summary>A poor start has long disputes. Mending them leaves shorter ones.</summary>
    private Partition Divide()
    {
        var layout = _distinct.Merge(_certificate.Layout);
        for (int division = 1; ; division++)
        {
            var partition = new Partition(_whole, layout, Disputes.Find(_whole, layout, _work), Margin, _work);
            long before = partition.CostOf(..);
            Stretch[] disputed = [.. partition.Stretches.Where(stretch => stretch.IsDisputed)];
            Publishing(partition, () => _work.For(disputed.Length, null, index => disputed[index].Descend(_work)));
            _work.Note($"Columns in which pairs disagree: {disputed.Sum(stretch => stretch.Width).Text()}.");
            double gain = before - partition.CostOf(..);
            if (
                division == MostDivisions
                || _certificate.IsSettled
                || partition.Stretches.Count == 1
                || gain <= NotableLeak * Gap
            )
            {
                return partition;
            }
            layout = partition.Layout;
        }
    }

    private bool IsDistant(Partition partition)
    {
        double pairs = _whole.WeightAmong(Numbers.Range(_whole.Count));
        return partition.Stretches.Sum(stretch => stretch.Width) <= WidestForTriples
            && Gap > DistantGap * pairs * _whole.Set.Costs.Typical;
    }

    private void SearchWhole()
    {
        decimal equalRows = _distinct.WithinGroups * _whole.Unit;
        var start = _distinct.Merge(_certificate.Layout);
        decimal cost = _whole.Cost(start, _work) * _whole.Unit;
        var own = new Certificate(start, cost, _certificate.Bound - equalRows)
        {
            Ceiling = _certificate.Ceiling - equalRows,
        };
        try
        {
            SearchLattice(_whole.Set, _whole.Terms, own, 1);
        }
        finally
        {
            _certificate.Offer(_distinct.Expand(own.Layout), own.Cost + equalRows);
            _certificate.Raise(own.Bound + equalRows);
        }
    }

    /// <summary>Rounds, until each stretch has closed its gap or been cooled so many times.</summary>
    private void Cool(Partition partition, int coolings)
    {
        bool hasMore = true;
        while (hasMore && !_certificate.IsSettled)
        {
            // The stretches' fractions must add up to less than 1.
            double closed = 0.5 / Math.Max(1, partition.Stretches.Count(stretch => stretch.IsDisputed));
            bool IsOpen(Stretch stretch) =>
                stretch.OpenGap > closed && stretch.Coolings < coolings && !stretch.IsTooLarge;
            Publishing(partition, () => Advance([.. partition.Stretches.Where(IsOpen)], IsOpen));
            Publishing(partition, () => Sweep(partition));
            hasMore = partition.Stretches.Any(IsOpen);
            hasMore |=
                !_certificate.IsSettled && MendLeaks(partition, hasMore ? Math.Max(closed, NotableLeak * Gap) : closed);
        }
    }

    /// <summary>Shares a round's effort among the stretches by their gaps. Each gets at least one epoch.</summary>
    private void Advance(Stretch[] open, Func<Stretch, bool> isOpen)
    {
        double gaps = open.Sum(stretch => double.IsFinite(stretch.OpenGap) ? stretch.OpenGap : 0);
        void Work(Stretch stretch, Work work)
        {
            double share = double.IsFinite(stretch.OpenGap) ? stretch.OpenGap / gaps : 1.0 / open.Length;
            double end = stretch.Effort + (share * WorkPerSweep * _sweepEffort);
            do
            {
                stretch.Advance(_budget, work);
            } while (stretch.Effort < end && isOpen(stretch));
        }
        var isLarge = open.ToLookup(stretch =>
            (long)stretch.Sum.Count * stretch.Sum.Count * stretch.Width > LargeStretch
        );
        Stretch[] small = [.. isLarge[false].OrderByDescending(stretch => stretch.Effort)];
        _work.For(small.Length, null, index => Work(small[index], _work.Inner));
        foreach (var stretch in isLarge[true])
        {
            Work(stretch, _work);
            Progress();
        }
    }

    private void Sweep(Partition partition)
    {
        var stretches = partition.Stretches;
        if (stretches is [{ Relaxed: { } bound } alone])
        {
            alone.Floor = bound;
            return;
        }
        (var floors, _sweepEffort) = BoundSweep.Run(partition, new long[stretches.Count], _work);
        for (int index = 0; index < floors.Length; index++)
        {
            stretches[index].Floor = floors[index];
        }
    }

    /// <summary>
    /// A floor below what the stretch reaches alone shows that pairs gain by a detour that ends in it. It is joined to
    /// the one before. True if anything changed.
    /// </summary>
    private bool MendLeaks(Partition partition, double notable)
    {
        bool hasChanged = false;
        for (int index = partition.Stretches.Count - 1; index >= 0; index--)
        {
            var stretch = partition.Stretches[index];
            bool isLeaking = !stretch.IsTooLarge && stretch.PieceGap > 0 && stretch.Leak > notable;
            int first = Math.Max(0, index - 1);
            if (isLeaking && (first < index || !stretch.IsDisputed))
            {
                _ = partition.Join(first..(index + 1), _work);
                index = first;
                hasChanged = true;
            }
        }
        return hasChanged;
    }

    /// <summary>Proves what cuts it can, and searches each piece that has a gap and few enough distinct rows.</summary>
    private void SearchPieces(Partition partition, int mostRows) => Publishing(partition, () =>
        {
            var cuts = CutProof.Prove(partition, BestCost, _work);
            _work.Note($"Cuts that are proven: {cuts.Count.Text()}.");
            var cover = new PieceCover(partition, cuts, _cover);
            _cover = _cover is null || cover.Bound >= _cover.Bound ? cover : _cover;
            _cover.Search(mostRows, SearchLattice, _work);
        });

    /// <summary>Runs a step, and passes on what it found even if it was cut short.</summary>
    private void Publishing(Partition partition, Action step)
    {
        try
        {
            step();
        }
        finally
        {
            Publish(partition);
        }
        Progress();
    }

    private void Publish(Partition partition)
    {
        var layout = partition.Layout;
        long cost = _whole.Cost(layout, _work.Unstoppable) + _distinct.WithinGroups;
        _cover?.Update();
        _certificate.Offer(_distinct.Expand(layout), cost * _whole.Unit, partition.Unsettled());
        if (partition.BoundOf(..) is { } floor)
        {
            long bound = Math.Max(floor, _cover?.Bound ?? floor);
            _certificate.Raise((bound + _distinct.WithinGroups) * _whole.Unit);
        }
    }
}
