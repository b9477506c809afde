using MsaTools.Comparison.Trees;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class TreeTests
{
    [Fact]
    public void Neighbour_joining_recovers_an_additive_tree() => Repeat(100, random =>
        {
            var tree = new Dendrogram(random.Next(2, 20));
            for (var tops = Numbers.Range(tree.Leaves).ToList(); tops.Count > 1; )
            {
                int[] two = [.. tops.OrderBy(_ => random.Next()).Take(2)];
                tops = [.. tops.Except(two), tree.Join(two[0], random.Next(1, 20), two[1], random.Next(1, 20))];
            }

            Assert.Equal(Paths(tree), Paths(NeighborJoining.Of(Paths(tree), Serial)));
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Linkage_equals_joining_the_nearest_clusters_one_by_one(bool byNearest) => Repeat(60, random =>
        {
            double[] points = [.. Enumerable.Range(0, random.Next(2, 16)).Select(_ => random.NextDouble())];
            double[][] Matrix() => [.. points.Select(a => points.Select(b => Math.Abs(a - b)).ToArray())];
            double[][] expected = Matrix();
            for (
                var clusters = Numbers.Range(points.Length).Select(leaf => new[] { leaf }).ToList();
                clusters.Count > 1;

            )
            {
                double Between(int[] a, int[] b) =>
                    a.SelectMany(x => b.Select(y => Math.Abs(points[x] - points[y]))) is var all && byNearest
                        ? all.Min()
                        : all.Average();
                var (left, right) = Numbers
                    .Pairs(clusters.Count)
                    .Select(pair => (clusters[pair.First], clusters[pair.Second]))
                    .MinBy(pair => Between(pair.Item1, pair.Item2));
                Array.ForEach(left, x =>
                    Array.ForEach(right, y => expected[x][y] = expected[y][x] = Between(left, right))
                );
                clusters = [.. clusters.Except([left, right]), [.. left, .. right]];
            }

            double[][] found = Paths(
                byNearest ? Clustering.SingleLinkage(points.Length, Matrix()) : Clustering.Upgma(Matrix(), Serial)
            );
            Assert.All(Numbers.Pairs(points.Length), pair =>
                Assert.Equal(expected[pair.First][pair.Second], found[pair.First][pair.Second], 1e-9)
            );
        });

    [Fact]
    public void Awkward_names_survive_Newick() => Repeat(100, random =>
        {
            Sequence[] sequences =
            [
                .. random
                    .Tiny(random.Next(1, 7), 9)
                    .Select((own, i) => new Sequence(random.Text(4, "a_ (),:;'[]é|") + i, own.Residues)),
            ];
            var tree = GuideTree.Build(Msa.Distances(sequences), random.Pick(Enum.GetValues<TreeMethod>()), Serial);
            var copy = new GuideTree(Newick.Read(tree.Newick, "copy").Single());
            Assert.Equal(tree.Newick, copy.Newick);
            Assert.Equal(sequences.Select(own => own.Name).Order(), copy.Leaves.Order());
        });

    [Fact]
    public void Damaged_Newick_gives_a_tree_or_a_parse_error() => Repeat(2000, random =>
        {
            var failure = Record.Exception(() =>
                Newick
                    .Read(random.Mutate("((a:1,'b c':2e-1)x:3[note],c,(d,e));", 0.1, "(),:;'[]1a \n"), "text")
                    .Select(nodes => new GuideTree(nodes))
                    .ToList()
            );
            Assert.True(failure is null or MsaException { Error: MsaError.ParseError }, failure?.ToString());
        });

    [Fact]
    public void A_ladder_of_100000_leaves_is_read_written_and_aligned_along()
    {
        const int Count = 100_000;
        string text =
            new string('(', Count - 1)
            + "s0"
            + string.Concat(Enumerable.Range(1, Count - 1).Select(leaf => $",s{leaf})"))
            + ";";
        var tree = new GuideTree(Newick.Read(text, "ladder").Single());
        Assert.Equal(text, tree.Newick);
        var options = new ProgressiveOptions { GuideTree = tree, Strategy = AlignmentStrategy.Fast };
        Assert.Equal(4, Msa.Progressive(Named(Enumerable.Repeat("ACGT", Count)), options).Length);
    }

    private static double[][] Paths(Dendrogram tree)
    {
        var below = Enumerable.Range(0, tree.Root).Select(tree.LeavesBelow).ToList();
        int[] leaves = Numbers.Range(tree.Leaves);
        return
        [
            .. leaves.Select(a =>
                leaves
                    .Select(b =>
                        Math.Round(
                            below
                                .Select((own, node) => own.Contains(a) != own.Contains(b) ? tree.Branch[node] : 0)
                                .Sum(),
                            10
                        )
                    )
                    .ToArray()
            ),
        ];
    }
}
