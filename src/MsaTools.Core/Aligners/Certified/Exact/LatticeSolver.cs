using MsaTools.Aligners.Planning;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// Searches the whole lattice of a few rows, under the bound that suits them: from pairs or from triples.
/// </summary>
internal sealed class LatticeSolver(ExactOptions options, MemoryBudget budget, Work work, Action progress)
{
    public void Search(EncodedSet set, PairTerms terms, Certificate certificate)
    {
        if (set.Count < 2 || (certificate.IsSettled && options.Algorithm == ExactAlgorithm.Auto))
        {
            return;
        }
        if (set.Count > Lattice.MostRows)
        {
            TriplePacking.Raise(set, terms, certificate, budget, work, progress);
            return;
        }
        var lattice = new Lattice(set, terms);
        var search = new LatticeSearch(lattice, certificate, budget, work, progress);
        if (options.Algorithm != ExactAlgorithm.Auto)
        {
            search.Run(options.Algorithm);
            return;
        }
        if (TripleHeuristic.Suits(lattice))
        {
            SearchWithTriples(lattice, search, certificate);
        }
        else if (set.Count > 3)
        {
            TriplePacking.Raise(set, terms, certificate, budget, work, progress);
        }
        if (!certificate.IsSettled)
        {
            search.RunWithPairs(long.MaxValue);
        }
    }

    /// <summary>If the triples' tables do not fit, the caller goes on with pairs, which need less.</summary>
    private void SearchWithTriples(Lattice lattice, LatticeSearch search, Certificate certificate)
    {
        if (lattice.Count <= Planner.MostRowsForPairsFirst)
        {
            search.RunWithPairs(options.NodesBeforeTriples);
        }
        if (certificate.IsSettled)
        {
            return;
        }
        work.Note("The pairwise bound is not enough; adding three-sequence tables.");
        try
        {
            int Run(int? sharers) => new SubgradientSearch(lattice, search, certificate, budget, work).Run(sharers);

            // Once some triples have given what they can, twice as many are taken, for as long as there are more and
            // they fit.
            int before = 0;
            for (
                int sharers = Run(options.MostSharers);
                !certificate.IsSettled && sharers > before;
                sharers = Run(2 * sharers)
            )
            {
                before = sharers;
            }
        }
        catch (InsufficientMemoryException)
        {
            work.Note("The three-sequence tables do not fit in memory.");
        }
    }
}
