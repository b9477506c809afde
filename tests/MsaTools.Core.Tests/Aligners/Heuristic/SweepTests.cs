using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Comparison.Seeds;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>
/// The nucleotide sweep against the model's definition, in which every step between two matches is spelled out.
/// </summary>
public class SweepTests
{
    private static readonly BaseModel Model = new([], new EvolutionParameters { PathCredit = 0 });

    [Fact]
    public void Match_probabilities_are_those_of_the_definition() => Repeat(150, random =>
        {
            using var grid = RandomGrid(random, out var plain);
            int diagonal = random.Next(-1, 2);
            int start = Math.Max(0, -diagonal);
            var run = new Run(start, start + diagonal, Math.Min(plain.Rows - start, plain.Columns - start - diagonal));
            var found = new float[plain.Columns];
            PosteriorDecoder.Weigh(grid, [run], found, Serial);
            double[,] before = plain.Table((a, b) => a + b, direction: 1);
            double[,] after = plain.Table((a, b) => a + b, direction: -1);
            double total = plain.Total(before, (a, b) => a + b);
            for (int step = 0; step < run.Length; step++)
            {
                int i = run.First + step + 1;
                int j = run.Second + step + 1;
                Assert.Equal(before[i, j] * after[i, j] / plain.Odds(i, j) / total, found[j - 1], 0.002);
            }
        });

    [Fact]
    public unsafe void The_best_path_is_the_best_of_the_definition() => Repeat(150, random =>
        {
            using var grid = RandomGrid(random, out var plain);
            var (matches, nats) = Traceback.Best(grid, null, Serial);
            double best = Math.Log(plain.Total(plain.Table(Math.Max, 1), Math.Max));
            Assert.Equal(best, nats, 0.3);

            // The path that is returned must itself be that good.
            plain.Only =
            [
                .. matches.SelectMany(run =>
                    Numbers.Range(run.Length).Select(step => (run.First + step + 1, run.Second + step + 1))
                ),
            ];
            Assert.Equal(best, Math.Log(plain.Total(plain.Table(Math.Max, 1), Math.Max)), 0.3);
        });

    [Fact]
    public void Sums_stay_in_range_along_thousands_of_matches_and_a_long_gap()
    {
        string whole = new Random(1).Text(9000);
        Side first = SideOf(whole),
            second = SideOf(whole[..3000] + whole[6000..]);
        List<Run> path = [new(0, 0, 3000), new(6000, 3000, 3000)];
        var strip = WindowPlan.Around(new Window(0, 0, 9000, 6000, true, true), path, 16);
        using var grid = new Grid(first, second, strip, new Separation(0.01f), Model);
        var found = new float[6000];
        PosteriorDecoder.Weigh(grid, path, found, Serial);
        Assert.All(found[20..2980].Concat(found[3020..^20]), probability => Assert.InRange(probability, 0.98, 1));
    }

    [Fact]
    public void Seeds_are_exact_matches_in_order_and_apart() => Repeat(200, random =>
        {
            string text = random.Text(random.Next(2000), random.Pick("ACGT", "AAAT", "ACGTN"));
            byte[] first = Letters.Of(Sets(text));
            byte[] second = Letters.Of(Sets(random.Mutate(text + text[..(text.Length / 3)], 0.05)));
            Run last = default;
            foreach (var seed in SeedChain.Of(new SeedIndex(first), second))
            {
                Assert.True(seed.Length > 0 && seed.First >= last.FirstEnd && seed.Second >= last.SecondEnd);
                Assert.Equal(first[seed.First..seed.FirstEnd], second[seed.Second..seed.SecondEnd]);
                last = seed;
            }
        });

    private static byte[] Sets(string text) => Letters.Sets(new Sequence("s", text));

    private static Side SideOf(string text) => new(new Ancestor(Sets(text), Model), Model);

    private static Grid RandomGrid(Random random, out Definition plain)
    {
        Ancestor Some()
        {
            byte[] sets = Sets(random.Text(random.Next(2, 22), "AACGTNR"));
            return new(
                [.. sets.Select(set => Model.Observed[set] with { Presence = random.Pick(1, 1, 0.5f, 0.05f) })],
                99
            );
        }
        Ancestor first = Some(),
            second = Some();
        var window = new Window(0, 0, first.Width, second.Width, random.Next(2) == 0, random.Next(2) == 0);
        var apart = new Separation(random.Pick(0.01f, 0.2f, 0.8f));
        var strip = new Strip(window);
        strip.Include(-1, -1, first.Width, second.Width, slack: 99, margin: 99);
        var grid = new Grid(new Side(first, Model), new Side(second, Model), strip, apart, Model);
        plain = new Definition(first, second, grid, Model.Along(apart.Distance + Model.Parameters.LeastDistance));
        return grid;
    }

    private sealed class Definition(Ancestor first, Ancestor second, Grid grid, Branch branch)
    {
        public int Rows => first.Width;

        public int Columns => second.Width;

        /// <summary>If set, a path has exactly these matches.</summary>
        public List<(int, int)> Only { get; set; }

        public double Odds(int i, int j) =>
            Presence(first, i)
            * Presence(second, j)
            * BaseModel.Sum(branch.Evolve(At(first, i).Bases) * At(second, j).Bases * Model.Rarities);

        /// <summary>The paths from a border up to and including each match.</summary>
        public double[,] Table(Func<double, double, double> either, int direction)
        {
            var table = new double[Rows + 2, Columns + 2];
            var cells = Numbers
                .Range(Rows + 2)
                .SelectMany(i => Numbers.Range(Columns + 2).Select(j => (i, j)))
                .ToList();
            foreach (var (i, j) in direction > 0 ? cells : Enumerable.Reverse(cells))
            {
                double arriving = Border(i, j, isStart: direction > 0);
                foreach (
                    var (a, b) in cells.Where(cell => (i - cell.i) * direction > 0 && (j - cell.j) * direction > 0)
                )
                {
                    if (table[a, b] > 0 && Only?.Exists(match => match.Item1 > a && match.Item1 < i) != true)
                    {
                        double rows = GapWeights(first, Math.Min(a, i), Math.Max(a, i), either);
                        double columns = GapWeights(second, Math.Min(b, j), Math.Max(b, j), either);
                        arriving = either(arriving, table[a, b] * rows * columns);
                    }
                }
                bool isInner = i > 0 && j > 0 && i <= Rows && j <= Columns;
                table[i, j] = isInner && Only?.Contains((i, j)) == false ? 0 : arriving * Odds(i, j);
            }
            return table;
        }

        public double Total(double[,] forward, Func<double, double, double> either) =>
            Numbers
                .Range(Rows + 2)
                .SelectMany(i => Numbers.Range(Columns + 2).Select(j => forward[i, j] * Border(i, j, isStart: false)))
                .Aggregate(either);

        private static Site At(Ancestor side, int place) =>
            place == 0 || place > side.Width ? new Site(Model.Frequencies, 1) : side[place - 1];

        private static double Presence(Ancestor side, int place) => Math.Min(0.999f, At(side, place).Presence);

        private double Border(int i, int j, bool isStart)
        {
            bool onRow = i == (isStart ? 0 : Rows + 1);
            bool onColumn = j == (isStart ? 0 : Columns + 1);
            bool isFree = isStart ? grid.Window.FreeStart : grid.Window.FreeEnd;
            return onRow && onColumn ? 1
                : (onRow || onColumn) && isFree ? Model.Parameters.Flank
                : 0;
        }

        /// <summary>
        /// The odds of going from one matched place of a side to a later one, given that both are present.
        /// </summary>
        private double GapWeights(Ancestor side, int from, int to, Func<double, double, double> either)
        {
            double P(int place) => Presence(side, place);
            if (to == from + 1)
            {
                return Math.Min(P(from), P(to)) / P(from) / P(to);
            }
            double skip = Math.Max(0, P(from) - P(from + 1)) / P(from) * Math.Max(0, P(to) - P(to - 1)) / P(to);
            double shortGap = grid.ShortOpen;
            double longGap = grid.LongOpen;
            for (int place = from + 1; place < to; place++)
            {
                skip *= (place + 1 < to ? 1 - Math.Max(P(place), P(place + 1)) : 1) / (1 - P(place));
                shortGap *= 1 - (P(place) * Model.Parameters.ShortClose);
                longGap *= 1 - (P(place) * grid.LongClose);
            }
            return either(skip, either(shortGap, longGap));
        }
    }
}
