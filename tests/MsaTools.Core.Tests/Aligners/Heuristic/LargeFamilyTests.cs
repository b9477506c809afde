using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Heuristic.Placing;
using MsaTools.Aligners.Heuristic.Trees;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class LargeFamilyTests
{
    [Fact]
    public void Placing_on_a_backbone_keeps_the_rows_and_finds_a_motif() => Repeat(12, random =>
        {
            const string Motif = "WCHWMYCW";
            string left = random.Text(30, "ADEGKLST");
            string right = random.Text(30, "ADEGKLST");
            var sequences = Named([
                .. Enumerable
                    .Range(0, 120)
                    .Select(_ => random.Mutate(left, 0.2, "ADEGKLST") + Motif + random.Mutate(right, 0.2, "ADEGKLST")),
            ]);
            var options = new ProgressiveOptions
            {
                Alphabet = Alphabet.Protein,
                Strategy = random.Pick(AlignmentStrategy.Auto, AlignmentStrategy.Fast),

                RebuildTree = random.Next(2) == 0,
                Tune = fitted => fitted with { MostJoined = 20, Backbone = 20 },
            };
            var alignment = ProgressiveAligner.Align(sequences, options, Serial);
            Plain.AssertValid(alignment, sequences);
            Assert.Single(alignment.Texts().Select(row => row.IndexOf('H', StringComparison.Ordinal)).Distinct());
            Assert.Equal(alignment, ProgressiveAligner.Align(sequences, options, new Work { Threads = 3 }));
        });

    [Fact]
    public void A_cover_takes_in_a_rare_subfamily_and_names_each_nearest() => Repeat(10, random =>
        {
            var sequences = random
                .Family(500, 60, 0.1, Protein)
                .Concat(random.Family(2, 60, 0.1, Protein))
                .OrderBy(own => own.Length)
                .ToArray();
            var set = new EncodedSet(sequences, ScoringScheme.UnitCost);
            var cover = RepresentativeSample.Of(set.Codes, 16, set.Costs.Size, Serial);
            Assert.Equal(16, cover.Sample.Length);
            Assert.All(Numbers.Range(set.Count), row =>
                Assert.True(
                    Plain.Optimum(
                        sequences[row].Residues,
                        sequences[cover.Sample[cover.Representatives[row]]].Residues,
                        set.Scheme
                    ) < 35
                )
            );
        });

    [Fact]
    public void Packed_gaps_are_the_same_gaps() => Repeat(100, random =>
        {
            int[] columns =
            [
                .. Enumerable
                    .Range(0, random.Next(300))
                    .Select(_ => random.Next(random.Pick(400, 100_000_000)))
                    .Distinct()
                    .Order(),
            ];
            var gaps = Gaps.FromColumns(columns, 100_000_000);
            Assert.Equal(gaps.Runs, gaps.Packed().Runs);
        });

    [Fact]
    public void Parts_hold_every_sequence_once_and_keep_families_whole() => Repeat(20, random =>
        {
            int count = random.Next(1, 5);
            var families = Enumerable
                .Range(0, count)
                .Select(_ => random.Family(random.Next(30, 33), 80, 0.1, Protein))
                .ToArray();
            var sequences = Named([
                .. families.SelectMany(family => family).Select(own => own.Residues).OrderBy(_ => random.Next()),
            ]);
            var parts = SequencePart.Split(sequences, count, null, Serial).ToList();
            Assert.Equal(families.Select(Key).Order(), parts.Select(part => Key(part.Sequences)).Order());
            Assert.All(SequencePart.Split(sequences, sequences.Length, null, Serial), part =>
                Assert.Single(part.Sequences)
            );
        });

    [Fact]
    public void A_rebuilt_tree_counts_the_joins_above_a_change()
    {
        var rows = Named("A", "C", "G", "T");
        Dendrogram Tree(string newick) => new GuideTree(Newick.Read(newick, "tree").First()).Over(rows);
        var ladder = Tree("(((s0,s1),s2),s3);");
        Assert.Equal(0, AlignedTree.ChangedJoins(ladder, Tree("(s3,((s1,s0),s2));")));
        Assert.Equal(2, AlignedTree.ChangedJoins(ladder, Tree("((s1,s0),(s2,s3));")));
    }

    [Fact]
    public void A_layer_equals_its_plain_sums() => Repeat(30, random =>
        {
            var layer = new Layer(random.Next(1, 30), random.Next(1, 9), 8 * random.Next(1, 4));
            const int Positions = 8;
            float[] inputs =
            [
                .. Enumerable
                    .Range(0, (Positions * layer.Stride) + layer.Inputs)
                    .Select(_ => (float)random.Next(-9, 9)),
            ];
            Array.ConvertAll(layer.Weights, _ => (float)random.Next(-9, 9)).CopyTo(layer.Weights, 0);
            var sums = new float[Positions * layer.Outputs];
            layer.AddTo(sums, inputs, Positions);
            float Plainly(int cell) =>
                Numbers
                    .Range(layer.Inputs)
                    .Sum(input =>
                        inputs[(cell / layer.Outputs * layer.Stride) + input]
                        * layer.Weights[(input * layer.Outputs) + (cell % layer.Outputs)]
                    );
            Assert.Equal(Numbers.Range(sums.Length).Select(Plainly), sums);
        });

    private static string Key(IEnumerable<Sequence> sequences) =>
        string.Join(' ', sequences.Select(own => own.Residues).Order());

    [Fact]
    public void A_step_without_checks_can_still_be_stopped()
    {
        using var stop = new CancellationTokenSource();
        var released = new TaskCompletionSource<int>();
        int Step()
        {
            stop.Cancel();
            return released.Task.Result;
        }
        Assert.Throws<OperationCanceledException>(() => new Work { Cancellation = stop.Token }.Aside(1_000_000, Step));
        released.SetResult(0);
    }

    [Fact]
    public void Too_many_texts_for_all_pairs_still_get_a_whole_tree()
    {
        var random = new Random(1);
        var texts = Named(Enumerable.Range(0, SimilarityTree.MostForAllPairs + 1).Select(_ => random.Text(8, Protein)));
        var set = new EncodedSet(texts, ScoringScheme.UnitCost);
        var tree = SimilarityTree.Of(set.Codes, set.Costs.Size, Serial);
        Assert.Equal(Numbers.Range(set.Count), tree.LeavesBelow(tree.Root).Order());
    }

    [Fact]
    public void A_tree_of_neighbours_is_nearly_the_shortest_on_any_threads() => Repeat(2, random =>
        {
            List<string> rows = [random.Text(60, Protein)];
            while (rows.Count <= SimilarityTree.MostForAllPairs)
            {
                rows.Add(random.Substitute(rows[random.Next(rows.Count)], 0.1, Protein));
            }
            var set = new EncodedSet(Named(rows), ScoringScheme.UnitCost);
            using var distances = IQuickDistances.Of(set.Codes, set.Costs.Size, Serial);
            double shortest = Clustering.SingleLinkage(rows.Count, distances.ToEarlier()).Height.Sum();

            var tree = SimilarityTree.Of(set.Codes, set.Costs.Size, Serial);
            Assert.InRange(tree.Height.Sum() / shortest, 0.999999, 1.02);
            var threaded = SimilarityTree.Of(set.Codes, set.Costs.Size, new Work { Threads = 3 });
            Assert.Equal(tree.Parents(), threaded.Parents());
        });
}
