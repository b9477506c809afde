using MsaTools.Aligners.Certified.Ancestry;
using MsaTools.Comparison.Trees;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class AncestryTests
{
    private const string Letters = "AC";

    [Fact]
    public void Ancestors_are_the_best_for_every_column() => Repeat(200, random =>
        {
            var scheme = Linear(random);
            var sequences = Texts(random, random.Next(2, 6), 4);
            var tree = RandomTree(random, sequences);
            var alignment = random.Scatter(sequences, new PairTerms(scheme, sequences.Length));
            var result = new TreeObjective(sequences, tree, scheme, Serial).Measure(alignment);

            decimal best = 0;
            for (int column = 0; column < alignment.Length; column++)
            {
                string[] leaves = [.. alignment.Texts().Select(row => row[column].ToString())];
                best += Labellings(tree, leaves, ["A", "C", "G", "-"])
                    .Min(labels => Sum(tree, labels, (a, b) => Plain.PairCost(a, b, scheme)));
            }
            Assert.Equal(best, (decimal)result.Score * scheme.Sign);
            AssertScoreIsThatOfItsRows(result);
        });

    [Fact]
    public void Lifting_is_the_best_of_all_liftings() => Repeat(200, random =>
        {
            var scheme = Linear(random);
            var sequences = Texts(random, random.Next(2, 6), 5);
            var tree = RandomTree(random, sequences);
            string[] texts = [.. sequences.Select(sequence => sequence.Residues)];
            bool IsLifted(string[] labels) =>
                Numbers
                    .Range(labels.Length)
                    .All(node =>
                        tree.IsLeaf(node)
                        || Numbers
                            .Range(labels.Length)
                            .Any(child => tree.Nodes[child].Parent == node && labels[child] == labels[node])
                    );
            decimal best = Labellings(tree, texts, texts)
                .Where(IsLifted)
                .Min(labels => Sum(tree, labels, (a, b) => Plain.Optimum(a, b, scheme)));

            var (cost, _) = new Lifting(
                new Phylogeny(tree, sequences),
                new AncestorAlphabet(sequences, scheme),
                Serial
            ).Best();
            Assert.Equal(best, cost * scheme.Unit);
        });

    [Fact]
    public void A_tree_alignment_keeps_its_bound_and_guarantee() => Repeat(120, random =>
        {
            var scheme = new ScoringScheme(
                new ScoringOptions { Mismatch = random.Next(1, 3), GapExtend = random.Next(1, 3) }
            );
            var sequences = Texts(random, random.Next(1, 5), 3);
            var tree = RandomTree(random, sequences);
            var distances = new Dictionary<(string, string), decimal>();
            decimal Distance(string a, string b) =>
                distances.TryGetValue((a, b), out decimal known)
                    ? known
                    : distances[(a, b)] = Plain.Optimum(a, b, scheme);
            decimal best = Labellings(tree, [.. sequences.Select(sequence => sequence.Residues)], EveryText(4))
                .Min(labels => Sum(tree, labels, Distance));

            var result = new TreeObjective(sequences, tree, scheme, Serial).Align();
            Plain.AssertValid(result.Alignment, sequences);
            AssertScoreIsThatOfItsRows(result);
            Assert.InRange((double)best, result.Bound.Value, result.Score);
            Assert.True(result.Score <= result.Guarantee * result.Bound);
        });

    [Fact]
    public void Improving_beats_lifting_on_a_family()
    {
        var random = new Random(1);
        var sequences = random.Family(8, 200, 0.15);
        var tree = RandomTree(random, sequences);
        long lifted = new Lifting(
            new Phylogeny(tree, sequences),
            new AncestorAlphabet(sequences, ScoringScheme.UnitCost),
            Serial
        )
            .Best()
            .Cost;
        Assert.True(new TreeObjective(sequences, tree, ScoringScheme.UnitCost, Serial).Align().Score < 0.85 * lifted);
    }

    [Fact]
    public void A_Steiner_string_is_exact_when_small_and_within_its_claims_when_not() => Repeat(150, random =>
        {
            var scheme = random.Next(2) == 0 ? ScoringScheme.UnitCost : Linear(random);
            var sequences = Texts(random, random.Next(1, 5), 2);
            decimal Total(string text) => sequences.Sum(sequence => Plain.Optimum(text, sequence.Residues, scheme));
            double best = scheme.ToScore(EveryText(sequences.Sum(sequence => sequence.Length)).Min(Total));

            var exact = SteinerString.Of(sequences, scheme, Serial);
            Assert.Equal(
                (best, best, best),
                (exact.Score, exact.Bound, scheme.ToScore(Total(Symbols.Join(exact.Symbols))))
            );
            var quick = SteinerString.Of(sequences, scheme, Serial, mostExactSteps: 0);
            Assert.Equal(quick.Score, scheme.ToScore(Total(Symbols.Join(quick.Symbols))));
            Assert.Equal(scheme.IsMetric, quick.Guarantee is not null);
            Assert.False(quick.Bound > best || quick.Score > (quick.Guarantee * best) + 1e-9);
        });

    [Fact]
    public void A_Steiner_string_recovers_the_ancestor_of_many()
    {
        var random = new Random(2);
        string ancestor = random.Text(300);
        var found = SteinerString.Of(
            Named(Enumerable.Range(0, 30).Select(_ => random.Mutate(ancestor, 0.1))),
            ScoringScheme.UnitCost,
            Serial
        );
        Assert.Equal(ancestor, Symbols.Join(found.Symbols));
    }

    private static ScoringScheme Linear(Random random) =>
        new(
            random.Next(2) == 0
                ? new ScoringOptions { Mismatch = random.Next(1, 6), GapExtend = random.Next(1, 3) }
                : new ScoringOptions
                {
                    Objective = Objective.Maximize,
                    Match = random.Next(3),
                    Mismatch = -random.Next(3),
                    GapExtend = random.Next(1, 4),
                }
        );

    private static Sequence[] Texts(Random random, int count, int longest) =>
        Named([.. Enumerable.Range(0, count).Select(_ => random.Text(random.Next(longest + 1), Letters))]);

    private static string[] EveryText(int longest) =>
        longest == 0
            ? [""]
            : ["", .. EveryText(longest - 1).SelectMany(text => Letters.Select(letter => text + letter))];

    /// <summary>Its leaves are in the sequences' order, and some nodes have three children.</summary>
    private static GuideTree RandomTree(Random random, Sequence[] sequences)
    {
        var tops = sequences.Select(sequence => sequence.Name).ToList();
        while (tops.Count > 1)
        {
            int size = Math.Min(tops.Count, random.Pick(2, 2, 3));
            int start = random.Next(tops.Count - size + 1);
            tops[start] = $"({string.Join(',', tops.GetRange(start, size))})";
            tops.RemoveRange(start + 1, size - 1);
        }
        return new GuideTree(Newick.Read(tops[0] + ";", "tree").First());
    }

    private static IEnumerable<string[]> Labellings(GuideTree tree, string[] leaves, string[] choices) =>
        Numbers
            .Range(tree.Nodes.Count)
            .Aggregate(
                (IEnumerable<string[]>)
                    [
                        [],
                    ],
                (all, node) =>
                    all.SelectMany(labels =>
                        (tree.IsLeaf(node) ? [leaves[Array.IndexOf(tree.LeafNodes(), node)]] : choices).Select(label =>
                            (string[])[.. labels, label]
                        )
                    )
            );

    private static decimal Sum(GuideTree tree, string[] labels, Func<string, string, decimal> cost) =>
        Enumerable.Range(1, labels.Length - 1).Sum(node => cost(labels[tree.Nodes[node].Parent], labels[node]));

    private static void AssertScoreIsThatOfItsRows(TreeAlignment result)
    {
        var rows = result.Alignment.Rows.Concat(result.Ancestors).ToDictionary(row => row.Name, row => row.Aligned);
        var scheme = result.Alignment.Scoring;
        Assert.Equal(
            result.Score,
            scheme.ToScore(
                Sum(result.Tree, [.. result.Tree.Nodes.Select(node => rows[node.Name])], (a, b) =>
                    Plain.PairCost(a, b, scheme)
                )
            )
        );
    }
}
