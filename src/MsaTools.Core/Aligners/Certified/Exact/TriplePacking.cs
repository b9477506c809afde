using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// A bound for sets too large to search: triples that share no pair are solved exactly, and each adds what it costs
/// beyond its pairs' optima.
/// </summary>
internal static class TriplePacking
{
    /// <summary>Listing the triples takes time and memory that grow with the pairs.</summary>
    private const int MostRows = 2000;

    /// <summary>The bound is raised after every so many triples.</summary>
    private const int Batch = 16;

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
            int[][] batch in Triples(Math.Min(set.Count, MostRows), sharers: 1)
                .Chunk(Batch)
                .TakeWhile(_ => !certificate.IsSettled)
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

    /// <summary>
    /// Triples, each with its rows rising, of which no more than so many share a pair. With count − 2 sharers, that is
    /// all.
    /// </summary>
    /// <remarks>Greedy, with each triple's members far apart in the input, where they tend to disagree most.</remarks>
    public static IEnumerable<int[]> Triples(int count, int sharers) =>
        sharers >= count - 2
            ? Numbers
                .Pairs(count)
                .SelectMany(pair =>
                    Enumerable
                        .Range(pair.Second + 1, count - pair.Second - 1)
                        .Select(third => new[] { pair.First, pair.Second, third })
                )
            : Packed(count, sharers);

    private static IEnumerable<int[]> Packed(int count, int sharers)
    {
        int third = count / 3;
        var uses = new byte[count, count];
        var taken = new HashSet<(int, int, int)>();
        var pairs = Numbers.Pairs(count).OrderBy(pair => Math.Abs(pair.Second - pair.First - third));
        for (int most = 1; most <= sharers; most++)
        {
            foreach (var (a, b) in pairs)
            {
                for (int step = 0; step < count && uses[a, b] < most; step++)
                {
                    int c = (b + third + step) % count;
                    if (c == a || c == b || uses[a, c] == most || uses[b, c] == most)
                    {
                        continue;
                    }
                    int[] rows = [.. new[] { a, b, c }.Order()];
                    if (taken.Add((rows[0], rows[1], rows[2])))
                    {
                        foreach (var (first, second) in Numbers.Pairs(rows.Length))
                        {
                            uses[rows[second], rows[first]] = ++uses[rows[first], rows[second]];
                        }
                        yield return rows;
                    }
                }
            }
        }
    }
}
