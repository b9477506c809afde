// Scores and fits the everyday aligner's parameters; docs/tuning.md shows how to call it.
using System.Diagnostics;
using System.Globalization;
using MsaTools;
using MsaTools.Tuning;

const string NetworkFolder = "artifacts/networks";
static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

switch (args)
{
    case ["folds", var data]:
        foreach (var cluster in Folds.Load(data).GroupBy(family => (family.Fold, family.Cluster)))
        {
            Console.WriteLine($"{cluster.Key.Fold}\t{string.Join(' ', cluster.Select(family => family.Path))}");
        }
        return 0;
    case ["train", var data]:
        Networks.Train(data, NetworkFolder, Numbers.Range(Folds.Count + 1));
        return 0;
    case ["planted", var first, var count, var residues]:
        PlantedRuns.Run(Number(first), Number(count), Number(residues));
        return 0;
    case ["record", var data, var jobs, var path]:
        Records.Write(data, jobs, path);
        return 0;
    case ["compare", var earlier, var later]:
        Records.Compare(earlier, later);
        return 0;
    case ["matches", var data]:
        MatchFit.Run(JoinLessons.All(data));
        return 0;
    case not (["score", _, _, _, _, ..] or ["fit", _, _, _, _, _, _, ..]):
        Console.Error.WriteLine(
            """
            score DATA BENCHMARKS STRATEGY ROWS [Name=value ...] [/ Name=value ...]
            fit DATA BENCHMARKS STRATEGY ROWS SECONDS NAME-PATTERN [Name=value ...]
            record DATA all|quick|BENCHMARKS FILE
            compare EARLIER-FILE LATER-FILE
            folds DATA
            train DATA
            matches DATA
            planted FIRST-SEED COUNT RESIDUES
            ROWS caps the sequences of a set; 0 takes all.
            """
        );
        return 2;
}

bool byCodons = args[3] == "Codon";
var strategy = byCodons ? AlignmentStrategy.Auto : Enum.Parse<AlignmentStrategy>(args[3]);
int rows = Number(args[4]);
var networks = new Networks(args[1], NetworkFolder);
Family[] whole = [.. Folds.Load(args[1], args[2].Split(',')).Select(family => family with { IsCoding = byCodons })];
Family[] families = rows == 0 ? whole : [.. whole.Select(family => family.Sample(rows, new Random(1)))];
if (args[0] == "fit")
{
    Fit(Number(args[5]), args[6], Settings.Parse(args[7..]));
    return 0;
}

// What stands before the first slash is scored, and then that with each later group of changes.
string[] groups = string.Join(' ', args[5..]).Split('/');
AlignmentComparison[] before = null;
foreach (string group in groups)
{
    var values = Settings.Parse($"{groups[0]} {group}".Split(' ', StringSplitOptions.RemoveEmptyEntries));
    var after = Score(group, _ => values);
    if (before is not null)
    {
        Report.Change(families, before, after);
    }
    before ??= after;
}
return 0;

AlignmentComparison Assess(Family family, Dictionary<string, double> values) =>
    family.Assess(strategy, fitted => Settings.Apply(networks.For(family, fitted), values));

AlignmentComparison[] Score(string title, Func<Family, Dictionary<string, double>> values)
{
    var started = Process.GetCurrentProcess().TotalProcessorTime;
    var results = new Work().Map(families.Length, null, i => Assess(families[i], values(families[i])));
    Console.WriteLine($"{(Process.GetCurrentProcess().TotalProcessorTime - started).TotalSeconds:F1} s {title}");
    Report.Means(families, results);
    return results;
}

// Each fold is scored with what was fitted to the others. The proposal is the geometric mean of those fits.
void Fit(int seconds, string pattern, Dictionary<string, double> given)
{
    Dictionary<string, double> With(Dictionary<string, double> values) =>
        values.UnionBy(given, entry => entry.Key).ToDictionary();
    var start = Fitter.Start(families[0], strategy, fitted => Settings.Apply(fitted, given), pattern);
    var fitter = new Fitter((family, values) => Assess(family, With(values)), rows);
    var fits = Array.ConvertAll(Numbers.Range(Folds.Count), fold =>
        fitter.Fit([.. whole.Where(family => family.Fold != fold)], start, (double)seconds / Folds.Count)
    );
    Report.Change(
        families,
        Score("as given", _ => given),
        Score("as fitted to the other folds", family => With(fits[family.Fold]))
    );
    Console.WriteLine(
        string.Join(' ', start.Keys.Select(name => $"{name}={Math.Exp(fits.Average(fit => Math.Log(fit[name]))):G3}"))
    );
}
