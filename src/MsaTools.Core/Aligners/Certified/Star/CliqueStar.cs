using MsaTools.Aligners.Certified.Exact;
using MsaTools.Foundation.Graphs;

namespace MsaTools.Aligners.Certified.Star;

/// <summary>
/// Bafna, Lawler and Pevzner's l-stars: cliques that share a center, each aligned exactly, merged on that center.
/// </summary>
/// <remarks>
/// In a clique with s sequences beside the center, a pair with the center weighs k − s and any other 1. By the triangle
/// inequality the merged alignment costs no more than the weighted optima together. Averaged over all centers and
/// partitions, every pair weighs 2 − (1 + Σs² / (k − 1)) / k, which is 2 − l/k when all cliques are full. So a
/// partition that is no worse than the average, for the best center, is within that factor of the optimum.
/// </remarks>
internal static class CliqueStar
{
    private const int MostCliques = 200_000;

    /// <param name="star">The center star of the sequences, which is kept unless a clique star beats it.</param>
    /// <param name="size">The clique size l.</param>
    /// <param name="forced">The only center to try, if any.</param>
    /// <param name="work">How to run.</param>
    public static Alignment Improve(Alignment star, int size, int? forced, Work work)
    {
        var set = new EncodedSet(star.Sequences, star.Scoring);
        int others = set.Count - 1;

        // The sequences of a full clique, beside the center.
        int arm = Math.Min(size - 1, others);
        if (arm < 2)
        {
            return star;
        }
        int[] centers =
            forced is { } one ? [one]
            : arm == others ? [0]
            : Numbers.Range(set.Count);
        double cliques = centers.Length * Choose(others, arm);
        if (cliques > MostCliques)
        {
            throw new MsaException(
                MsaError.JobTooLarge,
                $"This needs {cliques.Text()} exact alignments of {size} sequences. "
                    + "Use a smaller -CliqueSize, or name a -Center."
            );
        }
        using var budget = new MemoryBudget(FreeMemory.ForObjects / 2);
        var best = star;
        foreach (int center in centers.TakeWhile(_ => !best.IsOptimal))
        {
            int[] rest = [.. Enumerable.Range(0, set.Count).Where(row => row != center)];
            int[][] members = [.. Subsets(rest, arm), .. others % arm == 0 ? [] : Subsets(rest, others % arm)];
            var solved = work.Map(members.Length, $"Cliques around {Names.Quote(set.Sequences[center].Name)}", item =>
                    Solve(set, center, members[item], budget, work.Inner)
                )
                .ToList();
            var chosen = arm == 2 ? ByMatching(solved, center, set, work) : ByExpectation(solved, arm, others, work);
            var layout = AnchorMerge
                .Join(set.Codes[center].Length, [.. chosen.Select(clique => clique.Layout)])
                .Reorder([center, .. chosen.SelectMany(clique => clique.Members)]);
            var merged = Alignment.FromLayout(set, layout, work) with
            {
                Center = set.Sequences[center].Name,
                Bound = star.Bound,
            };
            best = (merged.Score - best.Score) * set.Scheme.Sign < 0 ? merged : best;
        }
        var (fullCliques, leftOver) = Math.DivRem(others, arm);
        int squares = (fullCliques * arm * arm) + (leftOver * leftOver);
        return best with
        {
            Method = $"CenterStar (cliques of {size})",
            Guarantee =
                set.Scheme.IsMetric && (forced is null || arm == others)
                    ? 2 - ((1 + ((double)squares / others)) / set.Count)
                    : star.Guarantee,
            Bound = arm == others ? best.Score : best.Bound,
        };
    }

    private static double Choose(int count, int size) => size == 0 ? 1 : Choose(count - 1, size - 1) * count / size;

    private static IEnumerable<int[]> Subsets(int[] items, int size) =>
        size == 0
            ?
            [
                [],
            ]
            : items.SelectMany((item, i) => Subsets(items[(i + 1)..], size - 1).Select(rest => (int[])[item, .. rest]));

    private static Clique Solve(EncodedSet set, int center, int[] members, MemoryBudget budget, Work work)
    {
        int[] rows = [.. members.Append(center).Order()];
        var terms = new PairTerms(
            set.Scheme,
            rows.Length,
            [.. rows.Select(row => row == center ? set.Count - members.Length : 1.0)]
        );
        var optimum = ExactAligner.Solve(
            new EncodedSet([.. rows.Select(row => set.Sequences[row])], set.Scheme),
            terms,
            budget,
            work
        );
        return optimum.IsSettled
            ? new Clique(
                members,
                optimum.Cost,
                optimum.Layout.Project(members.Prepend(center).Select(row => Array.IndexOf(rows, row)))
            )
            : throw new MsaException(
                MsaError.JobTooLarge,
                "A clique could not be aligned exactly. Use a smaller -CliqueSize."
            );
    }

    /// <summary>
    /// The cheapest partition into pairs. The center's own vertex takes the sequence that is left over, if one is.
    /// </summary>
    private static List<Clique> ByMatching(List<Clique> cliques, int center, EncodedSet set, Work work)
    {
        int Mate(Clique clique) => clique.Members.Length == 2 ? clique.Members[1] : center;

        // Every edge weighs so much that a matching which leaves a sequence out can never win.
        decimal perfect = 1 + (2 * set.Count * cliques.Max(clique => Math.Abs(clique.Cost)));
        int[] mates = Matching.Heaviest(
            set.Count,
            cliques.Select(clique =>
                (clique.Members[0], Mate(clique), (long)Math.Ceiling((perfect - clique.Cost) / set.Scheme.Unit))
            ),
            work
        );
        return cliques.FindAll(clique => mates[clique.Members[0]] == Mate(clique));
    }

    /// <summary>
    /// All partitions together are a balanced set. Each pick leaves the least expected total, so the result is no worse
    /// than their average.
    /// </summary>
    private static List<Clique> ByExpectation(List<Clique> cliques, int arm, int others, Work work)
    {
        var chosen = new List<Clique>();
        while (others > 0)
        {
            int size = others % arm == 0 ? arm : others % arm;
            var full = cliques.FindAll(clique => clique.Members.Length == arm);
            others -= size;
            decimal Expected(Clique pick)
            {
                work.ThrowIfStopped();
                return pick.Cost
                    + (others == 0 ? 0 : others / arm * full.Where(pick.Avoids).Average(clique => clique.Cost));
            }
            chosen.Add(
                cliques
                    .Where(clique =>
                        clique.Members.Length == size && (size < arm || clique.Members[0] == full[0].Members[0])
                    )
                    .MinBy(Expected)!
            );
            cliques = full.FindAll(chosen[^1].Avoids);
        }
        return chosen;
    }

    /// <summary>The layout has the center first, and then the members.</summary>
    private sealed record Clique(int[] Members, decimal Cost, Layout Layout)
    {
        public bool Avoids(Clique other) => !Members.AsSpan().ContainsAny(other.Members);
    }
}
