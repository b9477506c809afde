using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Classifying;

/// <summary>How two rows of an alignment differ, which decides what more work they need.</summary>
/// <param name="Identity">The share of bases in which they agree.</param>
/// <param name="OneBaseIndels">
/// The share of their differences that are one base more or less, as a sequencer makes them.
/// </param>
internal sealed record PairSummary(double Identity, double OneBaseIndels)
{
    private const int MostRows = 12;

    /// <summary>Any two sequences can overlap by fewer bases.</summary>
    private const int LeastOverlap = 12;

    /// <summary>They keep a pair with a few differences from passing for reads.</summary>
    private const int MadeUpDifferences = 10;

    /// <summary>The medians over a sample of the pairs; null if none of them overlaps.</summary>
    public static PairSummary? Median(byte[][] sets, Layout layout)
    {
        int[] rows = Numbers.Spaced(sets.Length, MostRows);
        PairSummary? Between(int first, int second) =>
            Of(sets[first], sets[second], Runs.Matches(layout.Width, layout.Rows[first], layout.Rows[second]));

        PairSummary[] pairs =
        [
            .. Numbers
                .Pairs(rows.Length)
                .Select(pair => Between(rows[pair.First], rows[pair.Second]))
                .OfType<PairSummary>(),
        ];
        double Middle(Func<PairSummary, double> measure) => pairs.Select(measure).Order().ElementAt(pairs.Length / 2);
        return pairs.Length == 0 ? null : new(Middle(pair => pair.Identity), Middle(pair => pair.OneBaseIndels));
    }

    /// <summary>
    /// A gap in one row is no difference, but bases left unmatched in both are: else only the best parts would count.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static PairSummary? Of(byte[] first, byte[] second, List<Run> matches)
    {
        int matched = 0;
        int known = 0;
        int same = 0;

        foreach (var run in matches)
        {
            matched += run.Length;
            for (int step = 0; step < run.Length; step++)
            {
                int own = first[run.First + step] & Letters.AnyBase;
                int other = second[run.Second + step] & Letters.AnyBase;
                bool isKnown = own != Letters.AnyBase && other != Letters.AnyBase;

                known += isKnown ? 1 : 0;
                same += isKnown && (own & other) != 0 ? 1 : 0;
            }
        }
        if (matched == 0 || known < Math.Min(LeastOverlap, Math.Min(first.Length, second.Length)))
        {
            return null;
        }
        int inner = Math.Min(matches[^1].FirstEnd - matches[0].First, matches[^1].SecondEnd - matches[0].Second);
        int before = Math.Min(matches[0].First, matches[0].Second);
        int after = Math.Min(first.Length - matches[^1].FirstEnd, second.Length - matches[^1].SecondEnd);
        int[] shifts = [.. matches.Zip(matches.Skip(1), (one, next) => Math.Abs(next.Diagonal - one.Diagonal))];
        int differences = known - same + shifts.Count(shift => shift > 0);
        return new PairSummary(
            Identity: (double)same / (known + (before + inner + after - matched)),
            OneBaseIndels: (double)shifts.Count(shift => shift == 1) / (differences + MadeUpDifferences)
        );
    }
}
