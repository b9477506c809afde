// Uses each part of the engine as a stranger's program would: through public names alone.
using MsaTools;

var warnings = new List<string>();
var reasons = new List<string>();
var job = new JobOptions
{
    Threads = 1,
    Warning = warnings.Add,
    Verbose = reasons.Add,
};
const string Gene = "ATGGCTAAAGGTGAAGAACTGTTTACCGGTGTTGTTCCGATTCTGGTTGAACTGGATGGTGATGTTAACGGTCATAAA";
Sequence[] genes =
[
    new("a", Gene),
    new("b", Gene.Remove(30, 3)),
    new("c", Gene.Remove(11, 1).Insert(11, "C")),
    new("d", Gene.Remove(50, 1).Insert(50, "C")),
];

var aligned = Msa.Align(genes, job: job);
Expect("plan", aligned.Plan is { Route: AlignmentRoute.Seeded } plan && plan.Reasons.SequenceEqual(reasons));
var byCodons = Msa.Align(genes, new() { GeneticCode = 1 });
Expect("codons", Msa.Translate(byCodons).Length == Gene.Length / 3);
var exact = Msa.AlignExact(genes);
Expect("exact", exact.IsOptimal && exact.Score <= Msa.AlignStar(genes, new() { Center = 1 }).Score);
Expect("check", Msa.Check(exact, genes, recompute: true).IsValid);
Expect("scores", Msa.ScorePairs(exact).Sum(pair => pair.Score) == Msa.Score(exact).Score);
Expect("merge", Msa.Merge([Msa.AlignPair(genes[..2])], genes[2..]).Count == 4);
Expect("consensus", Msa.GetConsensus(aligned).Residues == Gene);
Expect("differences", Msa.GetDifferences(aligned, reference: 0).Count() == 3);
Expect("selection", Msa.Select(aligned, new() { Reference = 1 }).Length == Gene.Length - 3);
Expect("distances", Msa.MeasurePairs(genes, new() { MaxDistance = 1 }).Count() == 2);
var tree = Msa.RootAtOutgroup(Msa.InferTree(aligned, new() { Bootstrap = 10 }), ["b"]);
Expect("tree", Msa.ScoreTree(exact, tree).Score == 5);

string folder = Directory.CreateTempSubdirectory().FullName;
string In(string name) => Path.Combine(folder, name);
Msa.WriteAlignment(aligned, In("genes.sto"));
Msa.WriteSequences(genes, In("genes.fa"));
Msa.WriteTree(tree, In("genes.nwk"));
Msa.WriteMatrix(Msa.MeasureMatrix(genes), In("genes.csv"));
Expect("alignment file", Msa.ReadAlignments(In("genes.sto")).Single().Length == aligned.Length);
Expect("sequence file", Msa.ReadSequences(In("genes.fa")).SequenceEqual(genes));
Expect("tree file", Msa.ReadTrees(In("genes.nwk")).Single().Newick == tree.Newick);
Expect("matrix file", Msa.ReadMatrices(In("genes.csv")).Single().Distances[0][1] == 3);
Directory.Delete(folder, recursive: true);

Expect("match", Msa.FindSimilar(["web01"], ["db-07", "WEB-01"]).Single().Match is "WEB-01");
TextRecord[] people = [new(1, ["Ann", "Lee"]), new(2, ["Bo", "Diaz"]), new(3, ["ann", "LEE"])];
Expect("groups", Msa.GroupSimilar(people).Count() == 2);
Expect("templates", Msa.GetTemplates(["job 1 done", "job 22 done", "job 3 done"]).Single().Count == 3);
NamedText[] files = [new("x", "ssl = on\n"), new("y", "ssl = on\n"), new("z", "ssl = off\n")];
Expect("drift", Msa.GetDrift(files).Single().Name == "z");

Expect("silence", warnings.Count == 0);
var reversed = new Sequence("r", string.Concat(Gene.Reverse().Select(letter => "TGCA"["ACGT".IndexOf(letter)])));
Msa.Align([.. genes, reversed], job: job);
Expect("warning", warnings.Count > 0);
Expect("direction", Msa.Align([.. genes, reversed], new() { Reorient = Reorientation.Direction }).Rows[4].IsReversed);
Expect("refusal", Throws<MsaException>(() => Msa.AlignStar(genes, new() { Center = 4 })));
Expect("stopping", Throws<OperationCanceledException>(() => Msa.Align(genes, job: new() { Cancellation = new(true) })));
Console.WriteLine("A program outside the checkout works with the engine package.");

static void Expect(string what, bool holds)
{
    if (!holds)
    {
        throw new InvalidOperationException($"Wrong result: {what}.");
    }
}

static bool Throws<T>(Action action)
    where T : Exception
{
    try
    {
        action();
        return false;
    }
    catch (T)
    {
        return true;
    }
}
