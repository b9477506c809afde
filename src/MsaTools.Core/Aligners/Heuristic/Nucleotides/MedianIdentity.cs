using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Nucleotides;

/// <summary>How alike the rows of an alignment are, which decides how much more work they need.</summary>
internal static class MedianIdentity
{
    private const int MostRows = 12;

    /// <summary>Any two sequences can overlap by fewer bases.</summary>
    private const int LeastOverlap = 12;

    /// <summary>The median share of equal bases, over a sample of the pairs that overlap; 0 if none does.</summary>
    public static double Of(byte[][] sets, Layout layout)
    {
        int[] rows = Numbers.Spaced(sets.Length, MostRows);
        var sampled = Numbers.Pairs(rows.Length).Select(pair => (rows[pair.First], rows[pair.Second]));
        double[] identities = Identities(sampled, sets, layout);
        if (identities.Length == 0)
        {
            // Reads in a long chain overlap only their neighbours.
            int[] order = [.. Numbers.Range(sets.Length).OrderBy(row => layout.Rows[row].Span(sets[row].Length).Start)];
            identities = Identities(order.Zip(order.Skip(1)), sets, layout);
        }
        return identities.Length > 0 ? identities[identities.Length / 2] : 0;
    }

    private static double[] Identities(IEnumerable<(int, int)> pairs, byte[][] sets, Layout layout) =>
        [
            .. pairs
                .Select(pair =>
                    Identity(
                        sets[pair.Item1],
                        sets[pair.Item2],
                        Runs.Matches(new Layout(layout.Width, [layout.Rows[pair.Item1], layout.Rows[pair.Item2]]))
                    )
                )
                .OfType<double>()
                .Order(),
        ];

    /// <summary>
    /// A gap in one row is no difference, but bases left unmatched in both are: else only the best parts would count.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static double? Identity(byte[] first, byte[] second, List<Run> matches)
    {
        int matched = 0;
        int known = 0;
        int same = 0;
        foreach (var run in matches)
        {
            matched += run.Length;
            for (int step = 0; step < run.Length; step++)
            {
                byte own = first[run.First + step];
                byte other = second[run.Second + step];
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
        return (double)same / (known + (before + inner + after - matched));
    }
}
