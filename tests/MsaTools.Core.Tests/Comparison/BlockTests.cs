using MsaTools.Aligners.Heuristic.Refining.ByBlocks;
using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>The parts from which the audit and its mending are built, against plain oracles.</summary>
public class BlockTests
{
    [Fact]
    public void Shared_blocks_are_matched_and_what_lies_between_them_is_not() => Repeat(100, random =>
        {
            string head = random.Text(random.Next(60, 900));
            string tail = random.Text(random.Next(60, 900));
            string Row() => head + random.Text(random.Next(100, 900)) + tail;
            var pair = Pair(Row(), Row());
            var blocks = BlockAligner.Blocks(BlockAligner.Align(pair, Serial).Matches);
            Assert.Equal(
                [0, pair.Second.Length - pair.First.Length],
                blocks.Select(block => block.MaxBy(run => run.Length).Diagonal)
            );
            Assert.InRange(blocks.Sum(block => block.Sum(run => run.Length)) - head.Length - tail.Length, -10, 60);
        });

    [Fact]
    public void A_sweep_between_anchors_finds_the_best_matches() => Repeat(200, random =>
        {
            string first = random.Text(random.Next(1, 30));
            string second = random.Mutate(first, 0.2) + random.Text(random.Pick(1, 20));
            var pair = Pair("A" + first + "A", "A" + second + "A");
            var scores = new MatchScores(pair.Code, random.Pick(0.7f, 0.95f));
            var (start, end) = (new Run(0, 0, 1), new Run(first.Length + 1, second.Length + 1, 1));

            // The best score of a path whose last match is each cell, from every earlier match.
            var best = new float[pair.First.Length, pair.Second.Length];
            foreach (var (i, j) in Cells(end.First, end.Second).Append((end.First, end.Second)))
            {
                best[i, j] =
                    scores.Of(pair.First[i], pair.Second[j])
                    + Cells(i, j)
                        .Append((I: 0, J: 0))
                        .Max(cell =>
                            best[cell.I, cell.J] - scores.GapCost(i - cell.I - 1) - scores.GapCost(j - cell.J - 1)
                        );
            }
            List<Run> found = [start, .. new BlockSweep(pair, scores, Serial).Between(start, end), end];
            Assert.Equal(best[end.First, end.Second] + scores.Match, RelatedBlocks.Nats(pair, found, scores), 1e-2);
        });

    [Fact]
    public void A_related_block_ends_where_the_likeness_does() => Repeat(50, random =>
        {
            int length = random.Next(40, 2000);
            string shared = random.Text(length);
            var pair = Pair(shared + new string('C', 30), shared + new string('A', 30));
            var blocks = RelatedBlocks.Of(pair, [new Run(0, 0, length + 30)], new MatchScores(pair.Code, 0.9f), 9);
            Assert.Equal(
                [
                    [new Run(0, 0, length)],
                ],
                blocks
            );
        });

    [Fact]
    public void A_graph_keeps_every_row_in_order_whatever_it_is_offered() => Repeat(200, random =>
        {
            var graph = new ColumnGraph();
            var rows = new List<int[]>();
            for (int row = 0; row < 8; row++)
            {
                int[] nodes = ColumnGraph.Nones(random.Next(1, 15));
                for (int offer = 0; offer < 3; offer++)
                {
                    graph.Offer(nodes, [.. graph.Order.Select(_ => random.Next(-1, nodes.Length))]);
                }
                graph.Add(nodes);
                rows.Add(nodes);
            }
            Assert.Equal(Enumerable.Range(0, graph.Count), graph.Order.Order());
            Assert.All(rows, nodes => Assert.Equal(nodes, graph.Order.Where(nodes.Contains)));
        });

    private static IEnumerable<(int I, int J)> Cells(int rows, int columns) =>
        from i in Enumerable.Range(1, rows - 1)
        from j in Enumerable.Range(1, columns - 1)
        select (i, j);

    private static LetterPair Pair(string first, string second) =>
        new(LetterCode.Bases.Spell(new(0, first)), LetterCode.Bases.Spell(new(1, second)), LetterCode.Bases);
}
