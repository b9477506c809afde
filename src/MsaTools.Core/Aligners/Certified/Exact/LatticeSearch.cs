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
        using var heuristic = algorithm is ExactAlgorithm.DynamicProgramming or ExactAlgorithm.Dijkstra
            ? AdmissibleHeuristic.Blind(lattice)
            : PairHeuristic.For(lattice, limit, budget, work);
        var result = algorithm switch
        {
            ExactAlgorithm.DynamicProgramming => Sweep(
                heuristic,
                LatticeProjection.Blocked / 2,
                int.MaxValue,
                long.MaxValue
            ),
            ExactAlgorithm.CarrilloLipman => Sweep(heuristic, limit, int.MaxValue, long.MaxValue),
            _ => RunBestFirst(heuristic, limit),
        };
        Conclude(heuristic, result, limit);
    }

    /// <summary>Pairwise bounds only, giving up after so many nodes.</summary>
    public void RunWithPairs(long mostNodes)
    {
        // A narrow beam first, for about a hundredth of the effort, often finds a better alignment to prune by.
        const int NodesPerWidth = 1000;
        const int MostWidth = 100;
        using var heuristic = PairHeuristic.For(lattice, Limit + 1, budget, work);
        Beam(heuristic, (int)Math.Clamp(mostNodes / NodesPerWidth, 1, MostWidth));
        Deepen(heuristic, Limit, mostNodes);
    }

    /// <summary>Looks for a better alignment, keeping so many nodes a layer. It proves nothing.</summary>
    public void Beam(AdmissibleHeuristic heuristic, int width)
    {
        if (!certificate.IsSettled && lattice.Count <= MostRowsForBeam)
        {
            Offer(heuristic, Sweep(heuristic, Limit * heuristic.Scale, width, long.MaxValue));
        }
    }

    /// <summary>
    /// Sweeps under rising limits, up to the cost that the heuristic's tables cover. Each sweep that finds nothing
    /// raises the bound.
    /// </summary>
    public void Deepen(AdmissibleHeuristic heuristic, long covered, long mostNodes)
    {
        long start = heuristic.Start;
        var plan = new SweepPlan(isCautious: lattice.Count > MostRowsForBeam);
        while (!certificate.IsSettled && certificate.Bound <= covered * lattice.Unit)
        {
            long top = Math.Min(Limit, covered);
            if (plan.NextReach((top * heuristic.Scale) - start, mostNodes) is not { } reach)
            {
                return;
            }
            long proven = (long)Math.Ceiling(certificate.Bound / lattice.Unit);
            long limit = Math.Min(top, Math.Max(proven, heuristic.CostOf(start + reach)));
            var result = Sweep(heuristic, limit * heuristic.Scale, int.MaxValue, mostNodes);
            if (result.GaveUp)
            {
                return;
            }
            Conclude(heuristic, result, covered + 1);
            plan.Record((limit * heuristic.Scale) - start, result.Nodes);
        }
    }

    private SearchResult RunBestFirst(AdmissibleHeuristic heuristic, long limit)
    {
        using var search = new BestFirst(heuristic, budget, work);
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

    private SearchResult Sweep(AdmissibleHeuristic heuristic, long limit, int width, long mostNodes)
    {
        using var sweep = new LayerSweep(heuristic, budget, work);
        try
        {
            return sweep.Run(limit, width, mostNodes, progress);
        }
        finally
        {
            certificate.Nodes += sweep.Expanded;
        }
    }

    private void Offer(AdmissibleHeuristic heuristic, SearchResult result)
    {
        if (result.Columns is not null)
        {
            certificate.Offer(lattice.ToLayout(result.Columns), heuristic.CostOf(result.Total) * lattice.Unit);
        }
    }

    /// <summary>
    /// Takes in a complete search. The heuristic's tables say nothing of alignments that cost
    /// <paramref name="beyondTables"/> or more.
    /// </summary>
    private void Conclude(AdmissibleHeuristic heuristic, SearchResult result, long beyondTables)
    {
        Offer(heuristic, result);
        Raise(Math.Min(beyondTables, heuristic.CostOf(result.Columns is null ? result.LeastDropped : result.Total)));
    }
}
