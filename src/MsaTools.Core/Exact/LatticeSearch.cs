namespace MsaTools.Exact;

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
    private long Limit =>
        (long)
            Math.Min(
                (certificate.Cost / lattice.Unit) - 1,
                Math.Floor(certificate.Ceiling / lattice.Unit ?? long.MaxValue)
            );

    /// <summary>The textbook methods. They take in the known alignment's cost too, so that each finds an optimum by itself.</summary>
    public void Run(ExactAlgorithm algorithm)
    {
        long limit = Limit + 1;
        using var guide = algorithm is ExactAlgorithm.DynamicProgramming or ExactAlgorithm.Dijkstra
            ? Guide.Blind(lattice)
            : new PairGuide(lattice, limit, budget, work).Guide;
        if (algorithm is ExactAlgorithm.DynamicProgramming or ExactAlgorithm.CarrilloLipman)
        {
            Conclude(
                guide,
                Sweep(
                    guide,
                    algorithm == ExactAlgorithm.DynamicProgramming ? Face.Blocked / 2 : limit,
                    int.MaxValue,
                    long.MaxValue
                ),
                limit
            );
            return;
        }
        using var search = new BestFirst(guide, budget, work);
        void RaiseToFloor() => certificate.Raise(Math.Min(limit, search.Floor) * lattice.Unit);
        try
        {
            Conclude(guide, search.Run(limit, () =>
                {
                    RaiseToFloor();
                    progress();
                }), limit);
        }
        finally
        {
            certificate.Nodes += search.Expanded;
            RaiseToFloor();
        }
    }

    /// <summary>Pairwise bounds only, giving up after so many nodes.</summary>
    public void RunWithPairs(long mostNodes)
    {
        using var pairs = new PairGuide(lattice, Limit + 1, budget, work);
        Deepen(pairs.Guide, Limit, mostNodes);
    }

    /// <summary>Spends ever more, in turn, on tightening the bound and on searching under it. Effort is counted in nodes, so the result does not depend on the clock.</summary>
    public void RunWithTriples(long nodesBeforeTriples)
    {
        using var pairs = new PairGuide(lattice, Limit + 1, budget, work);
        Beam(pairs.Guide, (int)Math.Clamp(nodesBeforeTriples / 1000, 1, 100));
        Deepen(pairs.Guide, Limit, nodesBeforeTriples);
        if (certificate.IsSettled)
        {
            return;
        }
        try
        {
            using var triples = new TripleGuide(pairs, budget, work);
            work.Note("The pairwise bound is not enough; adding three-sequence tables.");
            Alternate(triples, pairs.Guide.Start);
        }
        catch (InsufficientMemoryException)
        {
            Deepen(pairs.Guide, Limit, long.MaxValue);
        }
    }

    private void Alternate(TripleGuide triples, long pairBound)
    {
        long spare = long.MaxValue;
        bool fits = true;
        for (int round = 0; !certificate.IsSettled; round++)
        {
            int steps = lattice.Count == 3 ? 0 : 80 << Math.Min(round, 4);
            triples.Tighten(
                certificate.Layout,
                Limit + 1,
                steps,
                () => fits = fits && TryCover(triples, Limit),
                progress
            );
            long covered;
            // Tables for a lower limit are smaller, and can still raise the bound that far.
            for (
                spare = Math.Min(spare, Limit - pairBound);
                !TryCover(triples, covered = pairBound + spare);
                spare = spare * 3 / 4
            )
            {
                if ((pairBound + spare) * lattice.Unit <= certificate.Bound)
                {
                    throw new InsufficientMemoryException();
                }
            }
            Beam(triples.Guide, 200 << Math.Min(2 * round, 6));
            Deepen(triples.Guide, covered, Math.Max(triples.Cells / 200, 500_000) << Math.Min(2 * round, 20));
            if (!certificate.IsSettled && certificate.Bound > covered * lattice.Unit)
            {
                throw new InsufficientMemoryException();
            }
        }
    }

    private bool TryCover(TripleGuide triples, long limit)
    {
        try
        {
            triples.Cover(limit);
            certificate.Raise(
                (triples.IsEmpty ? limit + 1 : Math.Min(limit + 1, triples.Guide.CostOf(triples.Guide.Start)))
                    * lattice.Unit
            );
            return true;
        }
        catch (InsufficientMemoryException)
        {
            return false;
        }
    }

    private void Beam(Guide guide, int width)
    {
        if (!certificate.IsSettled && lattice.Count <= MostRowsForBeam)
        {
            Offer(guide, Sweep(guide, Limit * guide.Scale, width, long.MaxValue));
        }
    }

    /// <summary>Sweeps under rising limits. Each sweep that finds nothing raises the bound, and is sized to cost a few times the last.</summary>
    private void Deepen(Guide guide, long covered, long mostNodes)
    {
        long start = guide.Start,
            nodes = 0;
        double reach = 0,
            power = 3;
        while (!certificate.IsSettled && certificate.Bound <= covered * lattice.Unit)
        {
            long top = Math.Min(Limit, covered),
                floor = (long)Math.Ceiling(certificate.Bound / lattice.Unit);
            double whole = (top * guide.Scale) - start,
                next = nodes == 0 ? (lattice.Count > MostRowsForBeam ? 0 : whole / 4) : reach * Math.Pow(5, 1 / power);
            double toFinish = nodes == 0 ? double.MaxValue : nodes * Math.Pow(whole / reach, power);
            if (nodes > 20_000 && toFinish > 4.0 * mostNodes && 5 * nodes > mostNodes / 4)
            {
                return;
            }
            long limit =
                toFinish < Math.Max(20_000, 16 * nodes)
                    ? top
                    : Math.Min(top, Math.Max(floor, guide.CostOf(start + (long)next)));
            var result = Sweep(guide, limit * guide.Scale, int.MaxValue, mostNodes);
            if (result.GaveUp)
            {
                return;
            }
            Conclude(guide, result, covered + 1);
            double reached = Math.Max(1, (limit * guide.Scale) - start);
            power =
                nodes > 0 && reached > reach
                    ? Math.Clamp(Math.Log((double)result.Nodes / nodes) / Math.Log(reached / reach), 3, 40)
                    : power;
            (reach, nodes) = (reached, Math.Max(1, result.Nodes));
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

    /// <summary>Takes in a complete search. The guide's tables say nothing of alignments that cost <paramref name="beyondTables"/> or more.</summary>
    private void Conclude(Guide guide, SearchResult result, long beyondTables)
    {
        Offer(guide, result);
        certificate.Raise(
            Math.Min(beyondTables, guide.CostOf(result.Columns is null ? result.LeastDropped : result.Total))
                * lattice.Unit
        );
    }
}
