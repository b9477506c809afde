namespace MsaTools.Tests;

/// <summary>
/// The oracles: slow, and as close to the definitions as can be. All work in costs, in the scheme's own scale.
/// </summary>
internal static class Plain
{
    public static decimal Cost(this Alignment alignment) => (decimal)alignment.Score * alignment.Scoring.Sign;

    public static string[] Texts(this Alignment alignment) => [.. alignment.Rows.Select(row => row.Aligned)];

    public static decimal Substitution(char a, char b, ScoringScheme scheme) =>
        scheme.Sign
        * (decimal)(
            scheme.Table is { } table ? table[table.IndexOf(a, false), table.IndexOf(b, false)]
            : a == b || (!scheme.CaseSensitive && char.ToUpperInvariant(a) == char.ToUpperInvariant(b))
                ? scheme.Match.Value
            : scheme.Mismatch.Value
        );

    /// <summary>Gotoh's three full tables.</summary>
    public static decimal Optimum(string a, string b, ScoringScheme scheme, bool local = false)
    {
        const long Far = long.MaxValue / 4;
        static long Fine(double value) => (long)Math.Round(value * 1000);
        var match = a.Distinct()
            .SelectMany(x => b.Distinct().Select(y => (x, y)))
            .ToDictionary(pair => pair, pair => (long)(1000 * Substitution(pair.x, pair.y, scheme)));
        (long Open, long Extend) Gap(bool end) =>
            end && !local
                ? (Fine(scheme.EndGapOpen), Fine(scheme.EndGapExtend))
                : (Fine(scheme.GapOpen), Fine(scheme.GapExtend));
        long[,] best = new long[a.Length + 1, b.Length + 1],
            down = new long[a.Length + 1, b.Length + 1],
            right = new long[a.Length + 1, b.Length + 1];
        long least = 0;
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                var (inB, inA) = (Gap(j == 0 || j == b.Length), Gap(i == 0 || i == a.Length));
                down[i, j] = i == 0 ? Far : Math.Min(down[i - 1, j], best[i - 1, j] + inB.Open) + inB.Extend;
                right[i, j] = j == 0 ? Far : Math.Min(right[i, j - 1], best[i, j - 1] + inA.Open) + inA.Extend;
                long diagonal = i > 0 && j > 0 ? best[i - 1, j - 1] + match[(a[i - 1], b[j - 1])] : Far;
                least = Math.Min(
                    least,
                    best[i, j] = Math.Min(
                        Math.Min(diagonal, local || i + j == 0 ? 0 : Far),
                        Math.Min(down[i, j], right[i, j])
                    )
                );
            }
        }
        return (local ? least : best[a.Length, b.Length]) / 1000m;
    }

    public static decimal PairCost(string a, string b, ScoringScheme scheme)
    {
        decimal cost = 0;
        for (int column = 0, open = 0; column < a.Length; column++)
        {
            int gaps = (a[column] == '-' ? 1 : 0) | (b[column] == '-' ? 2 : 0);
            if (gaps is 1 or 2)
            {
                var row = (gaps == 1 ? a : b).AsSpan();
                bool end = !row[..column].ContainsAnyExcept('-') || !row[column..].ContainsAnyExcept('-');
                cost +=
                    (decimal)(end ? scheme.EndGapExtend : scheme.GapExtend)
                    + (gaps == open ? 0 : (decimal)(end ? scheme.EndGapOpen : scheme.GapOpen));
            }
            cost += gaps == 0 ? Substitution(a[column], b[column], scheme) : 0;
            open = gaps == 3 && scheme.GapModel == GapModel.Natural ? open : gaps;
        }
        return cost;
    }

    public static decimal SumOfPairs(IReadOnlyList<string> rows, PairTerms terms) =>
        Numbers
            .Pairs(rows.Count)
            .Sum(pair =>
                terms.Weight(pair.First, pair.Second)
                * PairCost(
                    rows[pair.First],
                    rows[pair.Second],
                    terms.PairSchemes?.GetValueOrDefault(pair) ?? terms.Scheme
                )
            );

    public static IEnumerable<string[]> EveryAlignment(string[] texts) =>
        texts.All(text => text == "")
            ? [texts]
            : from column in Enumerable.Range(1, (1 << texts.Length) - 1)
            where texts.Where((text, row) => text == "" && ((column >> row) & 1) == 1).ToList().Count == 0
            from rest in EveryAlignment([.. texts.Select((text, row) => text[((column >> row) & 1)..])])
            select texts.Select((text, row) => (((column >> row) & 1) == 1 ? text[0] : '-') + rest[row]).ToArray();

    public static decimal BruteForce(IEnumerable<Sequence> sequences, PairTerms terms) =>
        EveryAlignment([.. sequences.Select(sequence => sequence.Residues)]).Min(rows => SumOfPairs(rows, terms));

    /// <summary>What holds of every aligner's result.</summary>
    public static void AssertValid(Alignment alignment, IEnumerable<Sequence> input)
    {
        string[] rows = alignment.Texts();
        Assert.Equal(
            input.Select(sequence => (sequence.Name, sequence.Residues)),
            alignment.Rows.Zip(rows, (row, text) => (row.Name, text.Replace("-", "")))
        );
        Assert.All(rows, row => Assert.Equal(alignment.Length, row.Length));
        Assert.DoesNotContain(Enumerable.Range(0, alignment.Length), column => rows.All(row => row[column] == '-'));
        Assert.Equal(SumOfPairs(rows, alignment.Terms), alignment.Cost());
    }
}
