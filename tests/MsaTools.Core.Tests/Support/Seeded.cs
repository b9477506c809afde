namespace MsaTools.Tests;

/// <summary>Random inputs that a failing test can repeat from its seed.</summary>
internal static class Seeded
{
    public const string Dna = "ACGT",
        Protein = "ACDEFGHIKLMNPQRSTVWY";

    public static Work Serial { get; } = new() { Threads = 1 };

    public static void Repeat(int runs, Action<Random> test)
    {
        for (int seed = 0; seed < runs; seed++)
        {
            try
            {
                test(new Random(seed));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Seed {seed}: {failure.Message}", failure);
            }
        }
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static string Text(this Random random, int length, string letters = Dna) =>
        new(random.GetItems(letters.AsSpan(), length));

    public static string Mutate(this Random random, string text, double rate, string letters = Dna) =>
        string.Concat(
            text.Select(symbol =>
                random.NextDouble() >= rate
                    ? symbol.ToString()
                    : random.Pick("", random.Text(1, letters), symbol + random.Text(random.Next(1, 4), letters))
            )
        );

    public static Sequence[] Named(params IEnumerable<string> texts) =>
        [.. texts.Select((text, i) => new Sequence($"s{i}", text))];

    public static string Substitute(this Random random, string text, double rate, string letters = Dna) =>
        string.Concat(
            text.Select(symbol =>
                random.NextDouble() < rate ? random.Text(1, letters.Replace(symbol.ToString(), ""))[0] : symbol
            )
        );

    /// <summary>An alignment from gapped rows.</summary>
    public static Alignment Rows(params string[] rows) =>
        Alignment.FromRows(
            [.. Named(rows).Select(row => AlignedRow.Parse(row))],
            new PairTerms(ScoringScheme.UnitCost, rows.Length),
            Serial
        );

    public static Sequence[] Family(this Random random, int count, int length, double rate, string letters = Dna)
    {
        string ancestor = random.Text(length, letters);
        return Named([.. Enumerable.Range(0, count).Select(_ => random.Mutate(ancestor, rate, letters))]);
    }

    /// <summary>Short strings, with empty and identical ones among them.</summary>
    public static Sequence[] Tiny(this Random random, int count, int longest)
    {
        string twin = random.Text(random.Next(longest + 1));
        return Named([
            .. Enumerable
                .Range(0, count)
                .Select(_ => random.Next(5) == 0 ? twin : random.Text(random.Next(longest + 1))),
        ]);
    }

    public static ScoringScheme Scheme(this Random random)
    {
        double scale = random.Pick(1, 1, 1, 0.125, 40, 9001);
        var options = random.Next(5) switch
        {
            0 => new ScoringOptions(),
            1 => new ScoringOptions { Match = random.Next(2), Mismatch = random.Next(1, 6) * scale },
            2 => new ScoringOptions
            {
                Objective = Objective.Maximize,
                Match = random.Next(1, 5),
                Mismatch = -random.Next(5) * scale,
            },
            3 => new ScoringOptions { Matrix = random.Pick("BLOSUM62", "PAM250", "NUC.4.4") },
            _ => new ScoringOptions
            {
                MatrixText =
                    "A C G T\n"
                    + string.Join(
                        '\n',
                        Dna.Select(row => $"{row} {string.Join(' ', Dna.Select(_ => random.Next(-4, 6)))}")
                    ),
            },
        };
        if (random.Next(5) > 0)
        {
            options = options with
            {
                GapOpen = random.Pick(0, 1, 3, 11) * scale,
                GapExtend = random.Pick(0, 1, 1, 2, 8),
                GapModel = random.Pick(GapModel.Natural, GapModel.QuasiNatural),
            };
        }
        return new ScoringScheme(
            random.Next(3) > 0
                ? options
                : options with
                {
                    EndGapOpen = random.Pick(0, 0, 5),
                    EndGapExtend = random.Pick(0, 1, 3),
                }
        );
    }

    /// <summary>Any alignment of the sequences.</summary>
    public static Alignment Scatter(this Random random, Sequence[] sequences, PairTerms terms)
    {
        int width = sequences.Max(sequence => sequence.Length) + random.Next(6);
        int[][] columns =
        [
            .. sequences.Select(sequence =>
                Enumerable.Range(0, width).OrderBy(_ => random.Next()).Take(sequence.Length).Order().ToArray()
            ),
        ];
        return Alignment.FromLayout(
            new EncodedSet(sequences, terms.Scheme),
            Layout.FromColumns(columns, width),
            Serial,
            terms
        );
    }

    public static PairTerms Terms(this Random random, int count)
    {
        var scheme = random.Scheme();
        double[] each = [.. Enumerable.Range(0, count).Select(_ => random.Pick(0, 0.5, 1, 2, 3))];
        return random.Next(6) switch
        {
            0 => new PairTerms(scheme, count, each),
            1 => new PairTerms(scheme, count, [.. each.SelectMany(a => each.Select(b => a + b))]),
            2 => new PairTerms(
                scheme,
                count,
                null,
                Numbers
                    .Pairs(count)
                    .Select(pair => (pair, Own: random.Scheme()))
                    .Where(entry => entry.Own.Objective == scheme.Objective)
                    .ToDictionary(entry => entry.pair, entry => entry.Own)
            ),
            _ => new PairTerms(scheme, count),
        };
    }
}
