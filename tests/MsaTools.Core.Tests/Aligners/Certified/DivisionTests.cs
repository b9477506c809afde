using MsaTools.Aligners.Certified.Division;
using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Certified.Relaxation;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class DivisionTests
{
    private static readonly ExactOptions PlainLattice = new()
    {
        Algorithm = ExactAlgorithm.CarrilloLipman,
        TimeoutSeconds = 0,
    };

    [Fact]
    public void Equal_rows_merge_without_changing_the_optimum()
    {
        int merged = 0;
        Repeat(300, random =>
        {
            int count = random.Next(3, 6);
            string[] texts = [.. random.Tiny(3, 9 - count).Select(sequence => sequence.Residues)];
            var sequences = Named(random.GetItems(texts, count));
            var terms = random.Terms(count);
            var set = new EncodedSet(sequences, terms.Scheme);
            var window = new Window(
                PairSum.Of(set, terms),
                new int[count],
                [.. set.Codes.Select(codes => codes.Length)],
                default
            );
            var own = new ExactAligner(window.Sum.Set, window.Sum.Terms, PlainLattice, Serial).Align();
            var best = ExactTests.Solve(sequences, terms, PlainLattice);
            Assert.Equal(best.Cost(), (window.Sum.Cost(own.Layout, Serial) + window.WithinGroups) * window.Sum.Unit);
            Assert.Equal(best.Score, Alignment.FromLayout(set, window.Expand(own.Layout), Serial, terms).Score);
            merged += window.Sum.Count < count ? 1 : 0;
        });
        Assert.InRange(merged, 90, 270);
    }

    /// <summary>The start is often poor, so that a false cut would hide the optimum.</summary>
    [Fact]
    public void Pieces_between_proven_cuts_bound_the_optimum()
    {
        var (divided, closed, improved) = (0, 0, 0);
        Repeat(600, random =>
        {
            var (sequences, terms) = Blocks(random);
            var best = ExactTests.Solve(sequences, terms, PlainLattice);
            var set = new EncodedSet(sequences, terms.Scheme);
            var whole = PairSum.Of(set, terms);
            var start = random.Next(4) == 0 ? best.Layout : Msa.AlignStar(sequences).Layout;
            bool[] disputed =
                random.Next(4) > 0
                    ? Disputes.Find(whole, start, Serial)
                    : [.. Enumerable.Range(0, start.Width).Select(_ => random.Next(15) == 0)];
            using var partition = new Partition(whole, start, disputed, random.Next(1, 3), Serial);
            var floors = BoundSweep.Run(partition, new long[partition.Stretches.Count], Serial).Floors;
            partition.Stretches.Zip(floors).ToList().ForEach(entry => entry.First.Floor = entry.Second);
            long cost = whole.Cost(partition.Layout, Serial);
            long optimum = whole.Cost(best.Layout, Serial);
            long floor = partition.BoundOf(..).Value;
            var cuts = CutProof.Prove(partition, cost, Serial);
            var cover = new PieceCover(partition, cuts, null);
            using var budget = new MemoryBudget(1 << 28);
            cover.Search(
                Lattice.MostRows,
                (rows, own, piece, _) => new LatticeSolver(new(), budget, Serial, () => { }).Search(rows, own, piece),
                Serial
            );
            Assert.True(floor <= optimum);
            Assert.True(Math.Min(cost, cover.Bound) <= optimum);
            var result = Alignment.FromLayout(set, partition.Layout, Serial, terms);
            Plain.AssertValid(result, sequences);
            divided += cuts.Count > 0 && cost > optimum ? 1 : 0;
            closed += cuts.Count > 0 && floor < optimum && cover.Bound >= optimum ? 1 : 0;
            improved += cuts.Count > 0 && cost > optimum && result.Score == best.Score ? 1 : 0;
        });
        Assert.True(
            Math.Min(divided, Math.Min(closed, improved)) > 15,
            $"Too few cuts: {(divided, closed, improved)}."
        );
    }

    [Fact]
    public void Dividing_equals_the_plain_lattice()
    {
        int narrow = 0;
        Repeat(300, random =>
        {
            var (sequences, terms) = Blocks(random);
            var notes = new List<string>();
            var options = new ExactOptions { Margin = random.Next(1, 3), TimeoutSeconds = 0 };
            var result = ExactTests.Solve(sequences, terms, options, Serial with { Note = notes.Add });
            Plain.AssertValid(result, sequences);
            Assert.Equal(
                (ExactTests.Solve(sequences, terms, PlainLattice).Score, true),
                (result.Score, result.IsOptimal)
            );
            Assert.Empty(result.Unsettled);
            string width = notes.LastOrDefault(note => note.StartsWith("Columns in", StringComparison.Ordinal));
            narrow += width is not null && int.Parse(width.Split(' ')[^1].TrimEnd('.'), null) < result.Length ? 1 : 0;
        });
        Assert.True(narrow > 90, $"Only {narrow} inputs were divided.");
    }

    /// <summary>
    /// A few kinds of row in many copies are too many rows for the lattice, but it can solve the kinds.
    /// </summary>
    [Fact]
    public void Many_copies_are_proven_as_their_weighted_kinds() => Repeat(25, random =>
        {
            var kinds = random.Family(4, 14, 0.25);
            int[] copies = [.. kinds.Select(_ => random.Pick(1, 2, 15, 40))];
            var sequences = Named(
                kinds.Zip(copies, (kind, count) => Enumerable.Repeat(kind.Residues, count)).SelectMany(texts => texts)
            );
            var weighted = new PairTerms(ScoringScheme.UnitCost, 4, [.. copies.Select(count => (double)count)]);
            var result = Msa.AlignExact(sequences, new() { TimeoutSeconds = 0 });
            Assert.Equal(
                (ExactTests.Solve(kinds, weighted, PlainLattice).Score, true),
                (result.Score, result.IsOptimal)
            );
        });

    /// <summary>
    /// Repeating a row, or lengthening a shared flank, crosses the limit between searching whole and dividing.
    /// </summary>
    [Theory]
    [InlineData(6, 1500, false)]
    [InlineData(7, 1500, true)]
    [InlineData(6, 1501, true)]
    public void Both_sides_of_the_limit_prove_the_same(int count, int longest, bool divides) => Repeat(3, random =>
        {
            string[] blocks = [.. random.Family(6, 8, 0.3).Select(sequence => sequence.Residues)];
            string flank = random.Text(longest - blocks.Max(block => block.Length));
            var sequences = Named(Enumerable.Range(0, count).Select(row => flank + blocks[row % 6]));
            var terms = new PairTerms(ScoringScheme.UnitCost, 6, [count - 5, 1, 1, 1, 1, 1]);
            var result = Msa.AlignExact(sequences, new() { TimeoutSeconds = 0 });
            Assert.Equal(divides, result.Plan.Reasons[0].Contains("stretches", StringComparison.Ordinal));
            Assert.Equal(
                (ExactTests.Solve(Named(blocks), terms, PlainLattice).Score, true),
                (result.Score, result.IsOptimal)
            );
        });

    [Fact]
    public void Threads_change_nothing() => Repeat(2, random =>
        {
            var sequences = random.Family(random.Pick(12, 35), 40, 0.04);
            var terms = new PairTerms(ScoringScheme.UnitCost, sequences.Length);
            var options = new ExactOptions { TimeoutSeconds = 0 };
            Assert.Equal(
                ExactTests.Solve(sequences, terms, options, Serial),
                ExactTests.Solve(sequences, terms, options, new Work { Threads = 3 })
            );
        });

    /// <summary>
    /// No search of the lattice fits, so a gap stays. The columns outside its ranges must be at their best.
    /// </summary>
    [Fact]
    public void The_unsettled_ranges_hold_all_that_can_be_gained()
    {
        int located = 0;
        Repeat(300, random =>
        {
            var (sequences, terms) = Blocks(random);
            terms = new PairTerms(ScoringScheme.UnitCost, sequences.Length);
            var whole = PairSum.Of(new EncodedSet(sequences, terms.Scheme), terms);
            var start = Msa.AlignStar(sequences).Layout;
            using var partition = new Partition(whole, start, Disputes.Find(whole, start, Serial), 1, Serial);
            var floors = BoundSweep.Run(partition, new long[partition.Stretches.Count], Serial).Floors;
            partition.Stretches.Zip(floors).ToList().ForEach(entry => entry.First.Floor = entry.Second);
            string[] rows = Alignment.FromLayout(whole.Set, partition.Layout, Serial).Texts();
            decimal Gain(int from, int to)
            {
                string[] slice = [.. rows.Select(row => row[from..to])];
                return Plain.SumOfPairs(slice, terms)
                    - ExactTests.Solve(Named(slice.Select(row => row.Replace("-", ""))), terms, PlainLattice).Cost();
            }
            var ranges = partition.Unsettled();
            int[] starts = [0, .. ranges.Select(range => range.End)];
            Assert.All(ranges, range => Assert.InRange(Gain(range.Start, range.End), 0, range.Cost));
            Assert.All(starts.Zip([.. ranges.Select(range => range.Start), rows[0].Length]), between =>
                Assert.Equal(0, Gain(between.First, between.Second))
            );
            Assert.True(ranges.Sum(range => range.Cost) >= partition.CostOf(..) - partition.BoundOf(..));
            located += ranges.Count > 0 && ranges.Sum(range => range.End - range.Start) < rows[0].Length / 2 ? 1 : 0;
        });
        Assert.True(located > 50, $"Only {located} gaps were located.");
    }

    [Fact]
    public void Little_memory_or_time_leaves_a_true_bound() => Repeat(150, random =>
        {
            var (sequences, terms) = Blocks(random);
            var options =
                random.Next(2) == 0
                    ? new ExactOptions
                    {
                        Margin = 1,
                        MemoryLimit = 1 << random.Next(8, 18),
                        TimeoutSeconds = 0,
                    }
                    : new ExactOptions { Margin = 1, TimeoutSeconds = random.NextDouble() / 100 };
            var result = ExactTests.Solve(sequences, terms, options);
            Plain.AssertValid(result, sequences);
            Assert.InRange(
                ExactTests.Solve(sequences, terms, PlainLattice).Cost(),
                (decimal)result.Bound * terms.Scheme.Sign,
                result.Cost()
            );
            Assert.Equal(result.IsOptimal, result.Unsettled.Count == 0);
            Assert.True(result.Statistics.PeakMemory <= (options.MemoryLimit ?? long.MaxValue));
        });

    /// <summary>
    /// Both sides of the limits on length and gaps. A guide tree keeps the same rows off the anchored route.
    /// </summary>
    [Fact]
    public void Anchored_rows_score_as_well_as_those_joined_up_a_tree()
    {
        var routes = new HashSet<AlignmentRoute>();
        Repeat(24, random =>
        {
            var sequences = random.Family(
                random.Next(3, 14),
                random.Pick(950, 1050, 2000),
                random.Pick(0.002, 0.004, 0.01)
            );
            var options = new ProgressiveOptions
            {
                Scoring = random.Pick(
                    ScoringScheme.UnitCost,
                    new ScoringScheme(
                        new()
                        {
                            Mismatch = 4,
                            GapOpen = 6,
                            GapExtend = 2,
                        }
                    )
                ),
            };
            var result = Msa.Align(sequences, options);
            var joined = Msa.Align(sequences, options with { GuideTree = Msa.BuildTree(Msa.MeasureMatrix(sequences)) });
            Plain.AssertValid(result, sequences);
            Assert.InRange(
                result.Score,
                0,
                result.Plan.Route == AlignmentRoute.Anchored ? 1.005 * joined.Score : double.MaxValue
            );
            routes.Add(result.Plan.Route);
        });
        Assert.Equal([AlignmentRoute.Progressive, AlignmentRoute.Anchored], routes.Order());
    }

    /// <summary>
    /// Rows that share flanks, some of them repeats, around blocks in which they differ or are near-copies.
    /// </summary>
    private static (Sequence[] Sequences, PairTerms Terms) Blocks(Random random)
    {
        // Four rows with affine gaps, or with a pair of no weight, are too many for the plain lattice.
        var terms = random.Next(3) == 0 ? new PairTerms(ScoringScheme.UnitCost, 3) : random.Terms(3);
        bool isEasy = terms is { IsPlain: true, Scheme: { GapOpen: 0, EndGapOpen: 0, GapExtend: > 0 } };
        int count = isEasy ? random.Next(3, 5) : 3;
        string[] rows = [.. Enumerable.Repeat("", count)];
        for (int block = 0, blocks = count == 3 ? random.Next(2, 5) : 2; block <= blocks; block++)
        {
            string unit = random.Text(random.Next(1, 4));
            string flank =
                random.Next(4) == 0
                    ? string.Concat(Enumerable.Repeat(unit, random.Next(1, 5)))
                    : random.Text(random.Next(count == 3 ? 22 : 12));
            string core = block == blocks ? "" : random.Text(random.Next(1, 5));
            double rate = random.Pick(0, 0, 0, 0.05);
            rows =
            [
                .. rows.Select(row =>
                    row + random.Mutate(flank, rate) + (random.Next(3) == 0 ? core : random.Mutate(core, 0.6))
                ),
            ];
        }
        return (Named(rows), count == 3 ? terms : new PairTerms(terms.Scheme, count));
    }
}
