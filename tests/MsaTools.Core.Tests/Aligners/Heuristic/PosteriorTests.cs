using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class PosteriorTests
{
    [Fact]
    public void Relaxing_adds_the_ways_through_the_likeliest_entries_of_each_third() => Repeat(50, random =>
        {
            int[] lengths = [.. Enumerable.Range(0, 4).Select(_ => random.Next(1, 30))];
            SparsePosterior Drawn(int first, int second, int _)
            {
                uint[][] rows =
                [
                    .. Numbers
                        .Range(lengths[first])
                        .Select(_ =>
                            Numbers
                                .Range(lengths[second])
                                .Where(_ => random.Next(5) == 0)
                                .Take(7)
                                .Select(j => SparsePosterior.Entry(j, random.Next(1, 140)))
                                .ToArray()
                        ),
                ];
                int[] starts = [.. Numbers.Range(rows.Length + 1).Select(row => rows.Take(row).Sum(own => own.Length))];
                return new SparsePosterior(starts, [.. rows.SelectMany(row => row)], lengths[second]);
            }
            var library = new MatchLibrary(lengths, Drawn, "", Serial);
            var relaxed = library.Relaxed(
                (a, b) => [.. Numbers.Range(4).Except([a, b]).Select(third => (third, 0.25f))],
                0,
                Serial
            );

            (int At, int P)[] Row(MatchLibrary own, int a, int b, int row) =>
                [
                    .. own[a, b]
                        [row]
                        .ToArray()
                        .Select(entry => (SparsePosterior.Position(entry), SparsePosterior.Probability(entry))),
                ];
            IEnumerable<(int At, int P)> Best(int a, int b, int row) =>
                Row(library, a, b, row).OrderByDescending(entry => (entry.P, entry.At)).Take(SparsePosterior.Kept);
            for (int row = 0; row < lengths[0]; row++)
            {
                var ways =
                    from third in (int[])[2, 3]
                    from step in Best(0, third, row)
                    from onward in Best(third, 1, step.At)
                    select (onward.At, P: 0.25 * step.P * onward.P / 1024);
                var expected = ways.Concat(Row(library, 0, 1, row).Select(entry => (entry.At, P: 0.5 * entry.P)))
                    .GroupBy(entry => entry.At)
                    .Select(same => (same.Key, (int)same.Sum(entry => entry.P)));
                Assert.Equal(expected.Order(), Row(relaxed, 0, 1, row));
            }
        });

    [Fact]
    public void Vector_and_plain_posteriors_agree() => Repeat(80, random =>
        {
            bool nucleotide = random.Next(3) == 0;
            var sequences = random.Family(
                4,
                random.Pick(3, 7, 8, 9, 17, 64, 150),
                random.Pick(0.1, 0.5, 0.9),
                nucleotide ? Dna : Protein
            );
            var set = new EncodedSet(
                [.. sequences.Select(sequence => sequence.WithResidues(sequence.Residues + "A"))],
                ScoringScheme.FromMatrix(nucleotide ? "NUC.4.4" : "BLOSUM62")
            );
            var model = PairModel.Fitted(
                set,
                nucleotide,
                new HmmParameters(),
                random.Pick(null, ContextNetwork.Fitted)
            );
            var draft = ResidueColumns.Of(random.Scatter([.. set.Sequences], new PairTerms(set.Scheme, 4)).Layout);
            HmmSide Side(params int[] rows) => new(new Part(rows, draft.Project(rows)).Profile(set), model);
            var (first, second) = random.Next(2) == 0 ? (Side(0), Side(1)) : (Side(0, 1), Side(2, 3));

            using var hmm = new PairHmm(Serial);
            var sparse = hmm.Posterior(first, second);
            var (into, total) = Sweep(first, second, forward: true);
            var (onward, backwardTotal) = Sweep(first, second, forward: false);
            Assert.Equal(1, backwardTotal / total, 0.01);
            for (int i = 0; i < first.Length; i++)
            {
                var found = sparse[i]
                    .ToArray()
                    .ToDictionary(SparsePosterior.Position, entry =>
                        (double)SparsePosterior.Probability(entry) / SparsePosterior.Certain
                    );
                for (int j = 0; j < second.Length; j++)
                {
                    Assert.Equal(
                        into[i, j] * Odds(first, i, second, j) * onward[i, j] / total,
                        found.GetValueOrDefault(j),
                        found.ContainsKey(j) ? 0.005 : 0.013
                    );
                }
            }
        });

    [Fact]
    public void A_chain_is_the_heaviest_set_of_matches_that_do_not_cross() => Repeat(200, random =>
        {
            int rows = random.Next(1, 12),
                columns = random.Next(1, 12);
            var (chain, best) = (new MatchChain(rows, columns), new long[rows + 1, columns + 1]);
            for (int i = 0; i < rows; i++)
            {
                for (int j = 0; j < columns; j++)
                {
                    int weight = Math.Max(0, random.Next(-9, 9));
                    best[i + 1, j + 1] = Math.Max(best[i, j] + weight, Math.Max(best[i, j + 1], best[i + 1, j]));
                    if (weight > 0)
                    {
                        chain.Add(i, j, weight);
                    }
                }
            }

            Assert.Equal(best[rows, columns], chain.Heaviest().Sum(link => link.Weight));
        });

    private static double Odds(HmmSide first, int i, HmmSide second, int j)
    {
        var model = first.Model;
        Profile.Entry[] Terms(HmmSide side, int position)
        {
            var terms = new Profile.Entry[model.Symbols + 1];
            return terms[..side.Mixture(position, terms)];
        }

        double gain = 1;
        if (first.Context is { } context)
        {
            double nats =
                context.Shifts(i).Match
                + second.Context.Shifts(j).Match
                + Numbers
                    .Range(ContextReading.Traits)
                    .Sum(trait =>
                        ContextReading.Sign(trait) * context.TraitsOf(i)[trait] * second.Context.TraitsOf(j)[trait]
                    );
            gain = Math.Min(150, Math.Pow(1 + (nats / 16) + (nats * nats / 512), 16));
        }
        return gain
            * Terms(first, i)
                .Sum(a =>
                    Terms(second, j)
                        .Sum(b =>
                            (double)a.Weight
                            * b.Weight
                            * (
                                Math.Max(a.Symbol, b.Symbol) == model.Symbols
                                    ? 1
                                    : model.Odds[(b.Symbol * model.Stride) + a.Symbol]
                            )
                        )
                );
    }

    /// <summary>The recurrence in the header of <see cref="PairHmm"/>, one cell at a time.</summary>
    private static (double[,] Into, double Total) Sweep(HmmSide first, HmmSide second, bool forward)
    {
        int n = first.Length,
            m = second.Length;
        double[,] into = new double[n, m],
            outOf = new double[n + 1, m + 1];
        double[] shortX = new double[m],
            longX = new double[m];
        double total = 0;
        for (int down = 0; down < n; down++)
        {
            double shortY = 0,
                longY = 0;
            for (int across = 0; across < m; across++)
            {
                var (i, j) = forward ? (down, across) : (n - 1 - down, m - 1 - across);
                var (row, column) = forward
                    ? (first.Forward[i], second.Forward[j])
                    : (first.Backward[i], second.Backward[j]);
                double match =
                    (into[i, j] = outOf[down, across] + ((double)row.Before * column.Before))
                    * Odds(first, i, second, j);
                (shortX[j], longX[j], shortY, longY) = (
                    shortX[j] * row.ShortExtend,
                    longX[j] * row.LongExtend,
                    shortY * column.ShortExtend,
                    longY * column.LongExtend
                );
                outOf[down + 1, across + 1] =
                    match
                    + (shortX[j] * row.ShortClose)
                    + (longX[j] * row.LongClose)
                    + (shortY * column.ShortClose)
                    + (longY * column.LongClose);
                longY +=
                    (match + (longX[j] * row.LongClose * Math.Exp(-first.Model.Parameters.Cross))) * column.LongOpen;
                (shortX[j], longX[j], shortY) = (
                    shortX[j] + (match * row.ShortOpen * column.Opposite),
                    longX[j] + (match * row.LongOpen),
                    shortY + (match * column.ShortOpen * row.Opposite)
                );
                total += match * row.After * column.After;
            }
        }

        return (into, total);
    }
}
