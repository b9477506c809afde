namespace MsaTools.Aligners.Certified.Exact;

/// <summary>Closes a certificate's gap by searching the lattice for something better than its alignment.</summary>
internal sealed class LatticeSearch(
    Lattice lattice,
    Certificate certificate,
    MemoryBudget budget,
    Work work,
    Action progress
)
{
    /// <summary>Beyond this a node has too many successors to try them all.</summary>
    private const int MostRowsForBeam = 9;

    /// <summary>The greatest cost still worth finding.</summary>
    public long Limit =>
        (long)
            Math.Min(
                (certificate.Cost / lattice.Unit) - 1,
                Math.Floor(certificate.Ceiling / lattice.Unit ?? long.MaxValue)
            );

    public void Progress() => progress();

    public void Raise(long bound) => certificate.Raise(bound * lattice.Unit);

    /// <summary>
    /// The textbook methods. They take in the known alignment's cost too, so that each finds an optimum by itself.
    /// </summary>
    public void Run(ExactAlgorithm algorithm)
    {
        long limit = Limit + 1;
        using var guide = algorithm is ExactAlgorithm.DynamicProgramming or ExactAlgorithm.Dijkstra
            ? Guide.Blind(lattice)
            : PairGuide.For(lattice, limit, budget, work);
        var result = algorithm switch
        {
            ExactAlgorithm.DynamicProgramming => Sweep(guide, Face.Blocked / 2, int.MaxValue, long.MaxValue),
            ExactAlgorithm.CarrilloLipman => Sweep(guide, limit, int.MaxValue, long.MaxValue),
            _ => RunBestFirst(guide, limit),
        };
        Conclude(guide, result, limit);
    }

    /// <summary>Pairwise bounds only, giving up after so many nodes.</summary>
    public void RunWithPairs(long mostNodes)
    {
        // A narrow beam first, for about a hundredth of the effort, often finds a better alignment to prune by.
        const int NodesPerWidth = 1000;
        const int MostWidth = 100;
        using var guide = PairGuide.For(lattice, Limit + 1, budget, work);
        Beam(guide, (int)Math.Clamp(mostNodes / NodesPerWidth, 1, MostWidth));
        Deepen(guide, Limit, mostNodes);
    }

    /// <summary>Looks for a better alignment, keeping so many nodes a layer. It proves nothing.</summary>
    public void Beam(Guide guide, int width)
    {
        if (!certificate.IsSettled && lattice.Count <= MostRowsForBeam)
        {
            Offer(guide, Sweep(guide, Limit * guide.Scale, width, long.MaxValue));
        }
    }

    /// <summary>
    /// Sweeps under rising limits, up to the cost that the guide's tables cover. Each sweep that finds nothing raises
    /// the bound.
    /// </summary>
    public void Deepen(Guide guide, long covered, long mostNodes)
    {
        long start = guide.Start;
        var plan = new SweepPlan(isCautious: lattice.Count > MostRowsForBeam);
        while (!certificate.IsSettled && certificate.Bound <= covered * lattice.Unit)
        {
            long top = Math.Min(Limit, covered);
            if (plan.NextReach((top * guide.Scale) - start, mostNodes) is not { } reach)
            {
                return;
            }
            long proven = (long)Math.Ceiling(certificate.Bound / lattice.Unit);
            long limit = Math.Min(top, Math.Max(proven, guide.CostOf(start + reach)));
            var result = Sweep(guide, limit * guide.Scale, int.MaxValue, mostNodes);
            if (result.GaveUp)
            {
                return;
            }
            Conclude(guide, result, covered + 1);
            plan.Record((limit * guide.Scale) - start, result.Nodes);
        }
    }

    private SearchResult RunBestFirst(Guide guide, long limit)
    {
        using var search = new BestFirst(guide, budget, work);
        try
        {
            return search.Run(limit, () =>
            {
                Raise(Math.Min(limit, search.Floor));
                progress();
            });
        }
        finally
        {
            certificate.Nodes += search.Expanded;
            Raise(Math.Min(limit, search.Floor));
        }
    }

    private SearchResult Sweep(Guide guide, long limit, int width, long mostNodes)
    {
        using var sweep = new LayerSweep(guide, budget, work);
        try
        {
            return sweep.Run(limit, width, mostNodes, progress);
        }
        finally
        {
            certificate.Nodes += sweep.Expanded;
        }
    }

    private void Offer(Guide guide, SearchResult result)
    {
        if (result.Columns is not null)
        {
            certificate.Offer(lattice.ToLayout(result.Columns), guide.CostOf(result.Total) * lattice.Unit);
        }
    }

    /// <summary>
    /// Takes in a complete search. The guide's tables say nothing of alignments that cost
    /// <paramref name="beyondTables"/> or more.
    /// </summary>
    private void Conclude(Guide guide, SearchResult result, long beyondTables)
    {
        Offer(guide, result);
        Raise(Math.Min(beyondTables, guide.CostOf(result.Columns is null ? result.LeastDropped : result.Total)));
    }
}
