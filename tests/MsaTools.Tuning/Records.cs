using System.Diagnostics;
using System.Globalization;

namespace MsaTools.Tuning;

/// <summary>Records each set's accuracy and time, so that a change to the aligner can be held against them.</summary>
internal static class Records
{
    private const int MostNamed = 4;

    /// <summary>Each benchmark, with a strategy after a colon; and one set in how many the quick form takes.</summary>
    private static readonly (string Job, int Every)[] Jobs =
    [
        ("placements", 1),
        ("layouts", 1),
        ("curated", 1),
        ("dna", 2),
        ("coding", 3),
        ("coding:Codon", 3),
        ("frameshifts", 6),
        ("frameshifts:Codon", 6),
        ("fragments", 2),
        ("viral", 2),
        ("thousand", 3),
        ("ribosomal", 2),
        ("families", 4),
        ("rna", 2),
        ("bralibase", 2),
        ("sabre", 2),
        ("balibase3", 6),
        ("balibase3:Fast", 6),
        ("prefab", 12),
        ("balifam1000", 7),
        ("homfam", 15),
    ];

    /// <param name="data">The data folder.</param>
    /// <param name="jobs">"all", "quick", or some benchmarks.</param>
    /// <param name="path">The file to write.</param>
    public static void Write(string data, string jobs, string path)
    {
        var chosen = jobs switch
        {
            "quick" => Jobs,
            "all" => Jobs.Select(own => (own.Job, Every: 1)),
            _ => jobs.Split(',').Select(job => (Job: job, Every: 1)),
        };
        using var file = new StreamWriter(path) { AutoFlush = true };
        foreach (var (job, every) in chosen)
        {
            foreach (var family in Family.Load(data, job.Split(':')[0]).Where((_, index) => index % every == 0))
            {
                file.WriteLine(Of(job, family));
            }
        }
    }

    /// <summary>Prints each benchmark's means in two records, over the sets that both have.</summary>
    public static void Compare(string before, string after)
    {
        var pairs = Read(before).Join(Read(after), Key, Key, (was, now) => (Was: was, Now: now));
        foreach (var job in pairs.GroupBy(pair => pair.Now.Job))
        {
            string Both(Func<Entry, double> figure, string format, bool sums = false) =>
                string.Join(
                    " > ",
                    new[] { job.Sum(pair => figure(pair.Was)), job.Sum(pair => figure(pair.Now)) }.Select(sum =>
                        (sums ? sum : sum / job.Count()).ToString(format, CultureInfo.InvariantCulture)
                    )
                );
            var hurt = job.Select(pair => (pair.Now.Name, Gain: pair.Now.Q - pair.Was.Q))
                .Where(own => own.Gain < -0.005)
                .OrderBy(own => own.Gain)
                .Take(MostNamed);
            Console.WriteLine(
                $"{job.Key, -17} Q {Both(own => own.Q, ".0000")}  TC {Both(own => own.TC, ".000")}  "
                    + $"s {Both(own => own.Seconds, "F1", sums: true)}  "
                    + $"findings {Both(own => own.Findings, "F0", sums: true)}  "
                    + string.Join(' ', hurt.Select(own => $"{own.Name} {own.Gain:F3}"))
            );
        }
    }

    private static (string, string) Key(Entry entry) => (entry.Job, entry.Name);

    private static Entry Of(string job, Family family)
    {
        string way = job.Split(':').ElementAtOrDefault(1) ?? "Auto";
        var options =
            way == "Codon"
                ? new ProgressiveOptions { GeneticCode = 1 }
                : new ProgressiveOptions { Strategy = Enum.Parse<AlignmentStrategy>(way) };
        var started = Process.GetCurrentProcess().TotalProcessorTime;
        var alignment = Msa.Align(family.Sequences, options, new JobOptions { Threads = 1 });
        double seconds = (Process.GetCurrentProcess().TotalProcessorTime - started).TotalSeconds;
        var result = AlignmentComparison.Of(alignment, family.Reference, new Work());
        string plan = $"{alignment.Plan.Route}: {string.Join(' ', alignment.Plan.Reasons)}";
        return new Entry(job, family.Name, result.Q, result.TC, seconds, alignment.Findings.Count, plan);
    }

    private static IEnumerable<Entry> Read(string path) =>
        from line in File.ReadLines(path)
        let cells = line.Split('\t')
        let numbers = Array.ConvertAll(cells[2..6], cell => double.Parse(cell, CultureInfo.InvariantCulture))
        select new Entry(cells[0], cells[1], numbers[0], numbers[1], numbers[2], (int)numbers[3], cells[6]);

    private sealed record Entry(string Job, string Name, double Q, double TC, double Seconds, int Findings, string Plan)
    {
        public override string ToString() => $"{Job}\t{Name}\t{Q:F4}\t{TC:F4}\t{Seconds:F2}\t{Findings}\t{Plan}";
    }
}
