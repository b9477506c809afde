// Scores and fits the everyday aligner's parameters; docs/testing.md shows how to call it.
using System.Diagnostics;
using System.Globalization;
using MsaTools;
using MsaTools.Tuning;

if (args is ["train", var fitted, var watched, var pairs, var output])
{
    var network = new Trainer(
        Lessons.Of(fitted.Split(','), isHeldOut: false),
        Lessons.Of(watched.Split(','), isHeldOut: true)
    ).Train(int.Parse(pairs, CultureInfo.InvariantCulture));
    File.WriteAllLines(output, Trainer.Lines(network));
    return 0;
}
if (args is ["planted", _, _, _])
{
    int[] numbers = Array.ConvertAll(args[1..], text => int.Parse(text, CultureInfo.InvariantCulture));
    PlantedRuns.Run(firstSeed: numbers[0], count: numbers[1], mostResidues: numbers[2]);
    return 0;
}
if (args is ["matches", var data])
{
    MatchFit.Run(JoinLessons.All(data));
    return 0;
}
if (args is not ["score" or "fit", _, _, _, ..])
{
    Console.Error.WriteLine(
        "score FOLDER STRATEGY ROWS [Name=value ...] [/ Name=value ...]\n"
            + "fit FOLDER STRATEGY ROWS SECONDS NAME-PATTERN [Name=value ...]\n"
            + "train FOLDERS WATCHED-FOLDERS LESSONS FILE\nmatches DATA\nplanted FIRST-SEED COUNT RESIDUES\n"
            + "ROWS caps the sequences a set; "
            + "0 takes all."
    );
    return 2;
}
bool byCodons = args[2] == "Codon";
Family[] families =
[
    .. args[1].Split(',').SelectMany(Family.Load).Select(family => family with { IsCoding = byCodons }),
];
var strategy = byCodons ? AlignmentStrategy.Auto : Enum.Parse<AlignmentStrategy>(args[2]);
int rows = int.Parse(args[3], CultureInfo.InvariantCulture);
var work = new Work();
if (args[0] == "fit")
{
    Fit(int.Parse(args[4], CultureInfo.InvariantCulture), args[5], Settings.Parse(args[6..]));
    return 0;
}

// What stands before the first slash is scored, and then that with each later group of changes.
string[][] groups =
[
    .. string.Join(' ', args[4..]).Split('/').Select(group => group.Split(' ', StringSplitOptions.RemoveEmptyEntries)),
];
families = rows == 0 ? families : [.. families.Select(family => family.Sample(rows, new Random(1)))];
foreach (string[] group in groups)
{
    var values = Settings.Parse([.. groups[0], .. group]);
    var started = Process.GetCurrentProcess().TotalProcessorTime;
    var results = work.Map(families.Length, null, i =>
        families[i].Assess(strategy, fitted => Settings.Apply(fitted, values))
    );
    var held = results.Where((_, i) => families[i].IsHeldOut).ToList();
    Console.WriteLine(
        $"Q {results.Average(r => r.Q):F4} TC {results.Average(r => r.TC):F4}, held out "
            + $"{held.Average(r => r.Q):F4} {held.Average(r => r.TC):F4}, "
            + $"{(Process.GetCurrentProcess().TotalProcessorTime - started).TotalSeconds:F1} s "
            + $"{(group == groups[0] ? "" : string.Join(' ', group))}"
    );
}
return 0;

// Stochastic ascent on the logarithms: each trial tries one random change both ways on a fresh sample.
void Fit(int seconds, string pattern, Dictionary<string, double> given)
{
    const int Trials = 24;
    const double Spread = 0.2;
    Dictionary<string, double> start = [];
    families[0]
        .Assess(strategy, fitted =>
        {
            start = Settings.Matching(Settings.Apply(fitted, given), pattern);
            return fitted;
        });
    var logs = start.ToDictionary(entry => entry.Key, entry => Math.Log(entry.Value));
    Family[] training = [.. families.Where(family => !family.IsHeldOut)];
    var clock = Stopwatch.StartNew();
    int step = 0;
    for (double size = 0; clock.Elapsed.TotalSeconds < seconds; step++)
    {
        var trials = work.Map(Trials, null, trial =>
        {
            var random = new Random((step * Trials) + trial);
            var family = training[random.Next(training.Length)].Sample(rows, random);
            var signs = logs.ToDictionary(entry => entry.Key, _ => (2 * random.Next(2)) - 1);
            double Merit(int way) =>
                family.Assess(strategy, fitted =>
                    Settings.Apply(
                        fitted,
                        given.Concat(
                            logs.Select(entry =>
                                KeyValuePair.Create(
                                    entry.Key,
                                    Math.Exp(entry.Value + (way * Spread * signs[entry.Key]))
                                )
                            )
                        )
                    )
                )
                    is var result
                    ? result.Q + (result.TC / 3)
                    : 0;
            return (Signs: signs, Gain: Math.Clamp(Merit(1) - Merit(-1), -0.1, 0.1));
        });
        size += (Math.Sqrt(trials.Sum(trial => trial.Gain * trial.Gain)) - size) / Math.Min(step + 1, 20);
        double learningRate = 0.06 * (1 - (clock.Elapsed.TotalSeconds / seconds)) / (size + 1e-9);
        logs = logs.ToDictionary(
            entry => entry.Key,
            entry => entry.Value + (learningRate * trials.Sum(trial => trial.Gain * trial.Signs[entry.Key]))
        );
    }
    Console.Error.WriteLine($"{step * Trials} trials");
    Console.WriteLine(string.Join(' ', logs.Select(entry => $"{entry.Key}={Math.Exp(entry.Value):G3}")));
}
