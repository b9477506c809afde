using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Trees;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class PhylogenyTests
{
    [Fact]
    public void Each_join_is_the_first_best_pair_of_a_full_search() => Repeat(150, random =>
        {
            int count = random.Next(2, 60);
            int range = random.Pick(2, 6, 1 << 20);
            int[][] points =
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => new[] { random.Next(range), random.Next(range), random.Next(range) }),
            ];
            double[][] Matrix() =>
                [
                    .. points.Select(a =>
                        points.Select(b => (double)a.Zip(b, (x, y) => Math.Abs(x - y)).Sum()).ToArray()
                    ),
                ];
            var tree = NeighborJoining.Of(Matrix(), Serial);
            double[][] d = Matrix();
            double[] sums = [.. d.Select(row => row.Sum())];
            int[] rows = Numbers.Range(count);
            int[] nodes = Numbers.Range(count);
            for (int live = count; live > 2; live--)
            {
                var (a, b) = Numbers
                    .Pairs(live)
                    .MinBy(pair =>
                        ((live - 2) * d[rows[pair.First]][rows[pair.Second]])
                        - sums[rows[pair.First]]
                        - sums[rows[pair.Second]]
                    );
                Assert.Equal((nodes[a], nodes[b]), tree[(2 * count) - live]);
                var (kept, gone) = (rows[a], rows[b]);
                sums[kept] = 0;
                foreach (int other in rows[..live].Except([kept, gone]))
                {
                    d[kept][other] = d[other][kept] = (d[kept][other] + d[gone][other] - d[kept][gone]) / 2;
                    sums[other] -= d[kept][other] + d[kept][gone];
                    sums[kept] += d[kept][other];
                }
                (nodes[a], nodes[b], rows[b]) = ((2 * count) - live, nodes[live - 1], rows[live - 1]);
            }
        });

    [Fact]
    public void Rooting_keeps_paths_and_support_and_balances_the_midpoint() => Repeat(300, random =>
        {
            var parts = Enumerable.Range(0, random.Next(2, 12)).Select(leaf => $"t{leaf}:{random.Next(9)}").ToList();
            for (int label = 100; parts.Count > 3 || (parts.Count == 3 && random.Next(2) == 0); label++)
            {
                string[] some =
                [
                    .. parts.OrderBy(_ => random.Next()).Take(Math.Min(parts.Count - 1, random.Pick(2, 2, 3))),
                ];
                parts = [.. parts.Except(some), $"({string.Join(',', some)}){label}:{random.Next(9)}"];
            }
            var tree = Parse($"({string.Join(',', parts)});");
            var middle = Rooting.AtMidpoint(tree);
            int leaf = random.Next(tree.Count);
            var outside = Rooting.AtOutgroup(tree, [leaf], Serial);
            Assert.Equal(Paths(tree), Paths(middle));
            Assert.Equal(Paths(tree), Paths(outside));
            Assert.Subset(Supports(tree), Supports(middle));
            Assert.Subset(Supports(tree), Supports(outside));
            Assert.Contains(outside.Nodes, node => node.Parent == 0 && node.Name == tree.Leaves[leaf]);
            Assert.Equal(
                Paths(tree).Max() / 2,
                middle.LeafNodes().Max(own => Above(middle, own).Sum(node => middle.Nodes[node].Length ?? 0))
            );
        });

    [Fact]
    public void An_outgroup_may_span_the_old_root_and_warns_if_it_is_no_clade()
    {
        var tree = Parse("((a:1,(b:1,c:1)90:2)70:1,(d:1,e:1)70:1);");
        var warnings = new List<string>();
        var work = new Work { Warn = (_, text) => warnings.Add(text) };
        Assert.Equal("((b:1,c:1)90:1,((d:1,e:1)70:2,a:1)90:1);", Rooting.AtOutgroup(tree, [0, 3, 4], work).Newick);
        Assert.Empty(warnings);
        Rooting.AtOutgroup(tree, [0, 1], work);
        Assert.Contains("with 1 more", Assert.Single(warnings));
    }

    [Fact]
    public void Support_is_the_chance_of_drawing_a_telling_column_and_copies_get_none()
    {
        string same = new Random(1).Text(200);
        var alignment = Rows("AC" + same, "AC" + same, "GC" + same, "GC" + same, "GC" + same, "GC" + same);
        var formula = new DistanceFormula(DistanceMethod.Kimura2P, Alphabet.DNA, alignment.Sequences);
        var table = SiteTable.Of(alignment.Sequences, alignment.Layout, Alphabet.DNA, alignment.Scoring);
        var matrix = new DistanceJob(alignment.Sequences, alignment.Scoring, Serial)
        {
            Method = formula.Method,
            Aligned = alignment.Layout,
        }.Matrix();
        GuideTree Run(int threads, int seed) =>
            new Bootstrap(table, formula, TreeMethod.NeighborJoining, new Work { Threads = threads }).Label(
                matrix,
                1000,
                seed
            );
        var supports = Supports(Run(1, 1))
            .ToLookup(entry => entry.Side == "s2 s3 s4 s5", entry => int.Parse(entry.Label, null));
        // One column among many is drawn at least once with probability 1 − 1/e.
        Assert.InRange(Assert.Single(supports[true]), 58, 68);
        Assert.Equal([0, 0], supports[false]);
        Assert.Equal(Run(1, 1), Run(3, 1));
    }

    private static GuideTree Parse(string text) => new(Newick.Read(text, "test").First());

    private static IEnumerable<int> Above(GuideTree tree, int node)
    {
        for (; node > 0; node = tree.Nodes[node].Parent)
        {
            yield return node;
        }
    }

    private static double[] Paths(GuideTree tree)
    {
        int[] leaves = [.. tree.LeafNodes().OrderBy(leaf => tree.Nodes[leaf].Name)];
        double Alone(int one, int other) =>
            Above(tree, one).Except(Above(tree, other)).Sum(node => tree.Nodes[node].Length ?? 0);
        return [.. leaves.SelectMany(one => leaves.Select(other => Alone(one, other) + Alone(other, one)))];
    }

    /// <summary>Each inner label, with the leaves on the side of its branch that lacks the first by name.</summary>
    private static HashSet<(string Side, string Label)> Supports(GuideTree tree)
    {
        int[] leaves = [.. tree.LeafNodes().OrderBy(leaf => tree.Nodes[leaf].Name)];
        string Side(int node) =>
            string.Join(
                ' ',
                leaves
                    .Where(leaf => Above(tree, leaf).Contains(node) != Above(tree, leaves[0]).Contains(node))
                    .Select(leaf => tree.Nodes[leaf].Name)
            );
        return
        [
            .. Numbers
                .Range(tree.Nodes.Count)
                .Where(node => !tree.IsLeaf(node) && tree.Nodes[node].Name is not null)
                .Select(node => (Side(node), tree.Nodes[node].Name)),
        ];
    }
}
