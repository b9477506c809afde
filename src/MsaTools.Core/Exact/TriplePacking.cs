using MsaTools.Pairwise;

namespace MsaTools.Exact;

/// <summary>A bound for sets too large to search: triples that share no pair are solved exactly, and each adds what it costs beyond its pairs' optima.</summary>
internal static class TriplePacking
{
    private const int MostRows = 2000;

    public static void Raise(
        EncodedSet set,
        PairTerms terms,
        Certificate certificate,
        MemoryBudget budget,
        Work work,
        Action progress
    )
    {
        decimal bound = PairwiseAlignment.SumOfOptima(set, terms, work);
        var inner = work.Inner;
        foreach (
            int[][] batch in Triples(Math.Min(set.Count, MostRows)).Chunk(16).TakeWhile(_ => !certificate.IsSettled)
        )
        {
            progress();
            bound += work.Map(batch.Length, null, i =>
                {
                    var triple = new EncodedSet([.. batch[i].Select(row => set.Sequences[row])], set.Scheme);
                    var own = terms.Among(batch[i]);
                    return ExactAligner.Solve(triple, own, budget, inner).Bound
                        - PairwiseAlignment.SumOfOptima(triple, own, inner);
                })
                .Sum();
            certificate.Raise(bound);
        }
    }

    /// <summary>Greedy, with each triple's members far apart in the input, where they tend to disagree most.</summary>
    private static IEnumerable<int[]> Triples(int count)
    {
        var used = new bool[count, count];
        foreach (var (a, b) in Numbers.Pairs(count).OrderBy(pair => Math.Abs(pair.Second - pair.First - (count / 3))))
        {
            for (int step = 0; step < count && !used[a, b]; step++)
            {
                int c = (b + (count / 3) + step) % count;
                if (c != a && c != b && !used[a, c] && !used[b, c])
                {
                    used[a, b] = used[b, a] = used[a, c] = used[c, a] = used[b, c] = used[c, b] = true;
                    yield return [.. new[] { a, b, c }.Order()];
                }
            }
        }
    }
}
