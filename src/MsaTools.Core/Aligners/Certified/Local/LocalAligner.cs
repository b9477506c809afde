using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Local;

/// <summary>
/// Local multiple alignment: one substring of each sequence, with the best sum of pairs. Exact where that is feasible.
/// </summary>
internal static class LocalAligner
{
    public static Alignment Align(IReadOnlyList<Sequence> sequences, ScoringScheme scheme, Work work)
    {
        scheme = PairwiseAlignment.ForLocal(scheme);
        if (sequences.Count < 3)
        {
            return sequences.Count == 2
                ? PairwiseAlignment.Local(sequences, scheme, work)
                : throw new MsaException(
                    MsaError.WrongSequenceCount,
                    "A local alignment takes at least two sequences."
                );
        }
        var set = new EncodedSet(sequences, scheme);
        if (LocalSearch.Suits(set))
        {
            var terms = new PairTerms(scheme, set.Count);
            using var budget = new MemoryBudget(FreeMemory.ForObjects / 2);
            using var search = new LocalSearch(new Lattice(set, terms), budget, work);
            var ranges = search.Run();
            var optimum = ExactAligner.Solve(Pieces(set, ranges), terms, budget, work);
            var exact = Placed(set, ranges, optimum.Layout, work);
            return exact with { Method = "Local", Bound = scheme.ToScore(optimum.Bound) };
        }
        work.Note("The sequences are too many or too long to try all substrings, so a heuristic searches.");
        return new MotifSearch(set, work).Run() with { Method = "Local (heuristic)", Bound = Bound(set, work) };
    }

    public static EncodedSet Pieces(EncodedSet set, Range[] ranges) =>
        new(
            [
                .. set.Sequences.Zip(ranges, (sequence, range) =>
                    sequence.Slice(range.Start.Value, range.End.Value - range.Start.Value)
                ),
            ],
            set.Scheme
        );

    public static Alignment Placed(EncodedSet set, Range[] ranges, Layout layout, Work work) =>
        Alignment
            .FromLayout(Pieces(set, ranges), layout, work)
            .Relabel((row, i) => row with { Start = ranges[i].Start.Value + 1 });

    /// <summary>No pair of rows beats its Smith-Waterman score. Null where adding those up would take long.</summary>
    private static double? Bound(EncodedSet set, Work work)
    {
        // Starting on a pair costs about as much as so many more symbols would.
        const double Overhead = 30;

        double symbols = set.Codes.Sum(codes => codes.Length + Overhead);
        if (symbols * symbols > Planner.MostLocalBoundCells)
        {
            return null;
        }
        long[] costs = work.Map(set.Count, "Bounding the score", first =>
        {
            using var aligner = new PairAligner(set.Costs, work.Inner);
            return set.Codes.Skip(first + 1).Sum(second => aligner.AlignLocally(set.Codes[first], second).Cost);
        });
        return set.Scheme.ToScore(costs.Sum());
    }
}
