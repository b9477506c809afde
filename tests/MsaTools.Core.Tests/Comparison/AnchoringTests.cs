using MsaTools.Comparison.Anchoring;
using MsaTools.Comparison.Pairwise;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class AnchoringTests
{
    private static readonly ScoringScheme[] Weighted =
    [
        new(
            new ScoringOptions
            {
                Matrix = "NUC.4.4",
                GapOpen = 12,
                GapExtend = 4,
            }
        ),
        new(
            new ScoringOptions
            {
                Mismatch = 3,
                GapOpen = 2,
                GapExtend = 1,
            }
        ),
    ];

    [Fact]
    public void A_pair_too_long_to_trace_in_tiles_is_aligned_at_its_distance()
    {
        var random = new Random(1);
        string first = random.Text(600_000, "ACGT");
        string second = string.Concat(
            first.Select(own => random.Next(25) > 0 ? $"{own}" : random.Text(random.Next(3), "ACGT"))
        );
        var set = new EncodedSet([new Sequence("a", first), new Sequence("b", second)], ScoringScheme.UnitCost);
        using var aligner = new PairAligner(set.Costs, Serial);
        var (cost, path) = aligner.Align(set.Codes[0], set.Codes[1]);
        Assert.False(TileTrace.Fits(first.Length, cost));
        char[][] rows = [path.Rows[0].Spread(first.ToCharArray(), '-'), path.Rows[1].Spread(second.ToCharArray(), '-')];
        Assert.Equal(cost, rows[0].Zip(rows[1]).Count(column => column.First != column.Second));
    }

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Tiles_give_the_distance_within_a_limit_and_say_when_it_is_passed(int bits)
    {
        var tiles = new MyersTiles(Serial with { VectorBits = bits });
        long whole = 0;
        Repeat(400, random =>
        {
            string letters = random.Pick("AC", Dna, "ACGTNRYKMSWBDHV-");
            string text = random.Text(random.Pick(1, 31, 32, 33, 64, 300, 1500), letters);
            string other = random.Pick(
                random.Mutate(text, random.Pick(0.01, 0.3), letters),
                random.Text(random.Next(1500), letters),
                text[(text.Length / 3)..] + "AAA"
            );
            var set = new EncodedSet(Named(text, other), ScoringScheme.UnitCost);
            int distance = (int)Plain(set, 0, 1);
            Assert.Equal(distance, tiles.Within(set.Codes[0], set.Codes[1], distance));
            Assert.Equal(distance, tiles.Within(set.Codes[1], set.Codes[0], distance + random.Next(2000)));
            Assert.Equal(distance, tiles.Search(set.Codes[0], set.Codes[1], long.MaxValue));
            Assert.True(tiles.Within(set.Codes[0], set.Codes[1], distance - 1) >= distance);
            var (a, b, trace) = (set.Codes[0], set.Codes[1], new TileTrace());
            tiles.Within(a, b, distance + random.Pick(0, 100), trace);
            using var sweep = new MyersSweep(a, b, set.Costs.Size, Band.Around(a.Length, b.Length), Serial);
            Assert.Equal(
                sweep.Align().Path.Rows.Select(row => row.Runs),
                trace.Path(a, b).Rows.Select(row => row.Runs)
            );
            whole += 5L * Numbers.DivideUp(text.Length, 32) * Numbers.DivideUp(other.Length, 32);
        });
        Assert.InRange(tiles.Filled, 1, whole * 3 / 4);
    }

    [Theory]
    [InlineData(true, 120)]
    [InlineData(false, 50)]
    public void Pieces_between_cuts_give_the_optimum(bool isUnit, int runs)
    {
        (long All, long BesideRuns) cuts = default;
        Repeat(runs, random =>
        {
            var set = new EncodedSet(Genomes(random), isUnit ? ScoringScheme.UnitCost : random.Pick(Weighted));
            if (AnchoredSet.Of(set.Codes, set.Costs, random.Pick(10, 1000), Serial, shortest: 1) is not { } anchored)
            {
                return;
            }
            using var pairs = new AnchoredPairs(anchored, Serial);
            foreach (var (first, second) in Numbers.Pairs(set.Count))
            {
                long cost = Plain(set, first, second);
                Assert.Equal(cost, pairs.Cost(first, second));
                Assert.Equal(cost, pairs.Cost(second, first, cost));
                Assert.True(pairs.Cost(first, second, cost - 1) >= cost);
                var path = pairs.Align(first, second);
                Assert.Equal(path.Width, set.Codes[second].Length + path.Rows[1].Total);
                Assert.Equal(
                    cost,
                    SumOfPairs.PairCost(set.Codes[first], path.Rows[0], set.Codes[second], path.Rows[1], set.Costs)
                );
            }
            cuts = (cuts.All + pairs.Cutter.Cuts.All, cuts.BesideRuns + pairs.Cutter.Cuts.BesideRuns);
        });
        Assert.InRange(cuts.All, 10 * runs, long.MaxValue);
        Assert.InRange(cuts.BesideRuns, runs / 2, long.MaxValue);
    }

    [Theory]
    [InlineData(1999, 10, false)]
    [InlineData(2000, 9, false)]
    [InlineData(2000, 10, true)]
    public void An_anchor_is_taken_for_enough_long_pairs(int length, int pairs, bool isTaken)
    {
        var set = new EncodedSet(new Random(1).Family(5, length, 0), ScoringScheme.UnitCost);
        Assert.Equal(isTaken, AnchoredSet.Of(set.Codes, set.Costs, pairs, Serial) is not null);
    }

    [Theory]
    [InlineData(0.04, true)]
    [InlineData(0.6, false)]
    public void An_anchor_is_taken_only_for_relatives(double rate, bool isTaken)
    {
        var set = new EncodedSet(new Random(1).Family(5, 3000, rate), ScoringScheme.UnitCost);
        Assert.Equal(isTaken, AnchoredSet.Of(set.Codes, set.Costs, 10, Serial) is not null);
    }

    /// <summary>
    /// With repeats that tempt a path off the anchor's, and runs of N that overlap, abut and end rows.
    /// </summary>
    private static Sequence[] Genomes(Random random)
    {
        string Repeats() =>
            random.Mutate(
                string.Concat(Enumerable.Repeat(random.Text(random.Pick(1, 2, 7, 40)), 300)),
                random.Pick(0, 0.02, 0.2)
            )[..random.Next(200)];
        string ancestor = string.Concat(
            Enumerable.Range(0, 6).Select(_ => random.Text(random.Next(100, 300)) + random.Pick("", Repeats()))
        );
        int[] spots = [0, .. Enumerable.Range(0, 4).Select(_ => random.Next(ancestor.Length)), ancestor.Length];
        string Genome()
        {
            string own = ancestor;
            for (int change = random.Next(5); change > 0; change--)
            {
                int length = random.Pick(1, 2, 7, 20, 40, 90);
                int start = Math.Clamp(
                    random.Pick(spots) + random.Pick(0, -length, random.Next(-150, 150)),
                    0,
                    own.Length - length
                );
                string stretch = own.Substring(start, length);
                string run = new(random.Pick('N', 'N', 'N', 'R', 'A'), length + random.Pick(0, 0, 0, -1, 5));
                own =
                    own[..start]
                    + random.Pick(run, run, run, "", stretch + stretch, random.Text(length))
                    + own[(start + length)..];
            }
            return random.Mutate(own, random.Pick(0, 0.002, 0.01), "ACGTACGTN");
        }
        return Named([.. Enumerable.Range(0, 5).Select(_ => Genome())]);
    }

    /// <summary>Gotoh's recurrence over the whole table.</summary>
    private static long Plain(EncodedSet set, int first, int second)
    {
        var (a, b, costs) = (set.Codes[first], set.Codes[second], set.Costs);
        long[] best =
        [
            .. Enumerable.Range(0, b.Length + 1).Select(j => j == 0 ? 0 : costs.Open + ((long)j * costs.Extend)),
        ];
        long[] down = [.. best.Select(_ => long.MaxValue / 2)];
        for (int i = 1; i <= a.Length; i++)
        {
            long diagonal = best[0];
            long right = long.MaxValue / 2;
            best[0] = costs.Open + ((long)i * costs.Extend);
            for (int j = 1; j <= b.Length; j++)
            {
                down[j] = Math.Min(down[j], best[j] + costs.Open) + costs.Extend;
                right = Math.Min(right, best[j - 1] + costs.Open) + costs.Extend;
                (diagonal, best[j]) = (
                    best[j],
                    Math.Min(diagonal + costs[a[i - 1], b[j - 1]], Math.Min(down[j], right))
                );
            }
        }
        return best[^1];
    }
}
