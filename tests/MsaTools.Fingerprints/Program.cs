// Prints a hash of the engine's output for each of some seeded jobs. -Task Platforms compares them with expected.txt.
using MsaTools;
using MsaTools.Aligners.Certified.Ancestry;
using MsaTools.Aligners.Certified.Local;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Heuristic.Placing;
using MsaTools.Comparison.Distances;
using MsaTools.Tests;
using static MsaTools.Tests.Seeded;

var work = new Work();
var blosum = ScoringScheme.FromMatrix("BLOSUM62");
var affine = new ScoringScheme(
    new ScoringOptions
    {
        Mismatch = 4,
        GapOpen = 6,
        GapExtend = 2,
    }
);
var backbone = new ProgressiveOptions { Tune = fitted => fitted with { MostJoined = 16, Backbone = 16 } };

Print("pair, edits", random => Pair(random.Family(2, 3000, 0.2), ScoringScheme.UnitCost));
Print("pair, wavefronts", random => Pair(random.Family(2, 3000, 0.03), affine));
Print("pair, matrix", random => Pair(random.Family(2, 600, 0.4, Protein), blosum));
Print("all pairs, edits", random => Cells(Msa.Distances(random.Family(40, 90, 0.4))));
Print("all pairs, matrix", random => Cells(Msa.Distances(random.Family(40, 90, 0.4, Protein), blosum)));
Print("star, optimized", random => Text(Msa.Optimize(Msa.CenterStar(random.Family(9, 100, 0.3, Protein), blosum))));
foreach (
    var strategy in (AlignmentStrategy[])[AlignmentStrategy.Accurate, AlignmentStrategy.Fast, AlignmentStrategy.Segment]
)
{
    Print($"proteins, {strategy}", random =>
        Progressive(random.Family(12, 110, 0.4, Protein), new() { Strategy = strategy })
    );
}
Print("proteins, backbone", random => Progressive(random.Family(60, 70, 0.3, Protein), backbone));
Print("proteins, patterns", random => Progressive(
        random.Family(6, 80, 0.2, Protein),
        new()
        {
            Band = 9,
            Patterns = ["XX"],
            RebuildTree = true,
        }
    ));
Print("DNA", random => Progressive(random.Family(10, 700, 0.1), new()));
Print("RNA, folded", random => Progressive(random.Family(6, 70, 0.35, "ACGU"), new()));
Print("codons", random =>
    Text(new CodonAligner(random.Family(5, 240, 0.02, "ACG"), new(), work).Align(new GeneticCode(GeneticCode.Standard)))
);
Print("exact, linear", random => Exact(random.Family(5, 50, 0.4), ScoringScheme.UnitCost));
Print("exact, affine", random => Exact(random.Family(4, 50, 0.5, Protein), blosum));
Print("local", random => Text(LocalAligner.Align(random.Family(3, 40, 0.3, Protein), blosum, work)));
Print("distances and tree", random =>
{
    var rows = Msa.Progressive(random.Family(12, 300, 0.15));
    var matrix = new DistanceJob(rows.Sequences, rows.Scoring, work)
    {
        Method = DistanceMethod.TamuraNei,
        Aligned = rows.Layout,
    }.Matrix();
    return Cells(matrix) + GuideTree.Build(matrix, TreeMethod.NeighborJoining, work);
});
Print("ancestors", random =>
{
    var sequences = random.Family(6, 60, 0.2);
    var tree = GuideTree.Build(Msa.Distances(sequences), TreeMethod.UPGMA, work);
    return string.Join(' ', new TreeObjective(sequences, tree, ScoringScheme.UnitCost, work).Align().Ancestors);
});

static void Print(string name, Func<Random, string> job) => Console.WriteLine($"{Hash(job(new Random(1))):X16} {name}");

// FNV-1a, which unlike SHA-256 needs no system library.
static ulong Hash(string text) => text.Aggregate(0xCBF29CE484222325, (hash, symbol) => (hash ^ symbol) * 0x100000001B3);

static string Text(Alignment alignment) =>
    string.Join(' ', [alignment.Score, alignment.Bound, .. alignment.Rows, .. alignment.Confidence ?? []]);

static string Cells(DistanceMatrix matrix) => string.Join(' ', matrix.Distances.SelectMany(row => row));

static string Pair(Sequence[] two, ScoringScheme scheme) => Text(Msa.Pairwise(two[0], two[1], scheme));

static string Progressive(Sequence[] sequences, ProgressiveOptions options) =>
    Text(Msa.Progressive(sequences, options));

static string Exact(Sequence[] sequences, ScoringScheme scheme)
{
    var result = Msa.Exact(sequences, scheme, new ExactOptions { TimeoutSeconds = 0, NodesBeforeTriples = 0 });
    return $"{Text(result)} {result.Statistics.NodesExpanded}";
}
