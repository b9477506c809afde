namespace MsaTools.Aligners.Certified.Exact;

/// <summary>Spends ever more, in turn, on tightening the triples' bound and on searching under it.</summary>
/// <remarks>
/// Effort is counted in steps and nodes, so the course does not depend on the clock: more time only goes further along
/// it.
/// See Held, Wolfe and Crowder (1974).
/// </remarks>
internal sealed class SubgradientSearch(
    Lattice lattice,
    LatticeSearch search,
    Certificate certificate,
    MemoryBudget budget,
    Work work
)
{
    /// <summary>The steps between two bounds. The first period is short, so that the bound moves early.</summary>
    private const int FirstSteps = 8;
    private const int MostSteps = 24;

    /// <summary>The step scale falls by this factor after a period that closed less than a share of the gap.</summary>
    private const double Slowing = 0.8;
    private const double FairGain = 0.02;

    /// <summary>At this step scale the multipliers have all but stopped.</summary>
    private const double Stalled = 0.02;

    /// <summary>With more rows, a search gets nowhere until the multipliers have closed most of the gap.</summary>
    private const int MostRowsSearchedEarly = 6;
    private const double NearlyClosed = 0.1;

    /// <summary>The first search follows this period, and each later one twice as many.</summary>
    private const int FirstSearch = 3;

    /// <summary>
    /// Polyak's step aims at the known alignment, which the bound may never reach, so it starts well below 1: the
    /// further, the more rows there are.
    /// </summary>
    private double _stepScale = lattice.Count <= MostRowsSearchedEarly ? 0.35 : 0.16;
    private int _searches;

    /// <summary>
    /// Ends once the certificate is settled, or no more can be had from these triples. Returns how many shared a pair.
    /// </summary>
    public int Run(int? mostSharers)
    {
        decimal firstGap = certificate.Cost - certificate.Bound;
        long limit = search.Limit;
        using var triples = new TripleHeuristic(lattice, limit, budget, work, mostSharers);
        void Raise(long bound)
        {
            search.Raise(Math.Min(limit + 1, bound));
            search.Progress();
        }
        triples.Follow(certificate.Layout);
        long latest = triples.Solve(Raise);
        int nextSearch = FirstSearch;
        for (int period = 1; !certificate.IsSettled; period++)
        {
            bool hasMoved =
                _stepScale > Stalled
                && triples.Tighten(
                    search.Limit + 1,
                    Math.Min(MostSteps, FirstSteps * period),
                    _stepScale,
                    search.Progress
                );
            if (hasMoved)
            {
                triples.Follow(certificate.Layout);
                long bound = triples.Solve(raise: null);
                Raise(bound);
                _stepScale *= bound - latest > FairGain * (search.Limit + 1 - latest) ? 1 : Slowing;
                latest = bound;
            }
            else if (!triples.IsWhole)
            {
                break;
            }
            bool isNear =
                lattice.Count <= MostRowsSearchedEarly
                || (double)((certificate.Cost - certificate.Bound) / firstGap) < NearlyClosed;
            if (!certificate.IsSettled && triples.IsWhole && (!hasMoved || (isNear && period >= nextSearch)))
            {
                try
                {
                    Search(triples, latest);
                }
                catch (InsufficientMemoryException) when (hasMoved)
                {
                    // A tighter bound will need smaller tables and fewer nodes.
                }
                triples.Release();
                nextSearch = 2 * period;
            }
        }
        return triples.Sharers;
    }

    /// <summary>Each search may take a few times the nodes of the last.</summary>
    private void Search(TripleHeuristic triples, long bound)
    {
        const int FirstWidth = 100;
        const int MostWidth = 12_800;
        const long FirstNodes = 500_000;
        const int MostGrowth = 30;
        int growth = Math.Min(2 * _searches++, MostGrowth);

        // Tables for a lower limit are smaller, and can still raise the bound that far.
        long covered = search.Limit;
        while (!TryCover(triples, covered))
        {
            covered = bound + ((covered - bound) / 2);
            if (covered <= bound || covered * lattice.Unit < certificate.Bound)
            {
                throw new InsufficientMemoryException();
            }
        }
        bool wasShort = covered < search.Limit;
        if (covered * lattice.Unit >= certificate.Bound)
        {
            search.Beam(triples.AdmissibleHeuristic, (int)Math.Min(MostWidth, (long)FirstWidth << growth));
            search.Deepen(triples.AdmissibleHeuristic, covered, FirstNodes << growth);
        }
        if (wasShort && !certificate.IsSettled && certificate.Bound > covered * lattice.Unit)
        {
            throw new InsufficientMemoryException();
        }
    }

    private bool TryCover(TripleHeuristic triples, long limit)
    {
        try
        {
            search.Raise(
                triples.Cover(limit)
                    ? Math.Min(limit + 1, triples.AdmissibleHeuristic.CostOf(triples.AdmissibleHeuristic.Start))
                    : limit + 1
            );
            return true;
        }
        catch (InsufficientMemoryException)
        {
            return false;
        }
    }
}
