namespace MsaTools.Text.Matching;

/// <summary>Revises the odds of matches, given that no candidate is the partner of two inputs.</summary>
/// <remarks>
/// By belief propagation, as in Williams and Lau (2014), "Approximate evaluation of marginal association
/// probabilities".
/// </remarks>
internal static class Assignment
{
    private const int Rounds = 30;

    /// <param name="hits">Each distinct input's candidates.</param>
    /// <param name="odds">For each of those, the odds of one copy.</param>
    /// <param name="inputCopies">How many inputs have each text.</param>
    /// <param name="copies">How many candidates have each text.</param>
    /// <param name="work">For stopping.</param>
    public static double[][] Revised(
        List<Hit>[] hits,
        double[][] odds,
        List<int> inputCopies,
        List<int> copies,
        Work work
    )
    {
        double[][] revised = [.. odds.Select(own => own.ToArray())];
        double[][] bids = [.. odds.Select(own => new double[own.Length])];
        for (int round = 0; round < Rounds; round++)
        {
            work.ThrowIfStopped();

            // An input bids for a candidate as much as it prefers it to all else.
            var demand = new double[copies.Count];
            for (int input = 0; input < hits.Length; input++)
            {
                double total = Total(hits[input], revised[input], copies);
                for (int place = 0; place < hits[input].Count; place++)
                {
                    bids[input][place] = odds[input][place] / Math.Max(1, total - revised[input][place]);
                    demand[hits[input][place].Candidate] += inputCopies[input] * bids[input][place];
                }
            }

            // A candidate is the less free, the more the other inputs bid for it.
            for (int input = 0; input < hits.Length; input++)
            {
                for (int place = 0; place < hits[input].Count; place++)
                {
                    double ofOthers = demand[hits[input][place].Candidate] - bids[input][place];
                    revised[input][place] = odds[input][place] / (1 + Math.Max(0, ofOthers));
                }
            }
        }
        return revised;
    }

    /// <summary>The odds of all of an input's outcomes together, of which having no partner has 1.</summary>
    public static double Total(List<Hit> hits, double[] odds, List<int> copies)
    {
        double total = 1;
        for (int place = 0; place < hits.Count; place++)
        {
            total += odds[place] * copies[hits[place].Candidate];
        }
        return total;
    }
}
