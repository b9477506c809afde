using System.Diagnostics;
using MsaTools.Tests;

namespace MsaTools.Tuning;

/// <summary>Aligns generated cases, and counts those that are wrong in silence or doubted though right.</summary>
internal static class PlantedRuns
{
    private const double LeastRight = 0.9;

    public static void Run(int firstSeed, int count, int mostResidues)
    {
        var results = new Work().Map(count, null, index =>
        {
            var planted = new PlantedCase(firstSeed + index, mostResidues);
            var clock = Stopwatch.StartNew();
            var alignment = Msa.Align(planted.Sequences, planted.Options, new JobOptions { Threads = 1 });
            double q = planted.Q(alignment);
            bool isRight = q >= LeastRight;
            bool isDoubted = alignment.Findings.Any(finding => !isRight || !planted.IsTrue(finding));
            if (!isRight || isDoubted)
            {
                string kinds = string.Join(' ', alignment.Findings.Select(finding => finding.Kind).Distinct());
                Console.WriteLine($"{firstSeed + index}: Q {q:F3}, {(isDoubted ? kinds : "silent")}: {planted}");
            }
            return (Q: q, IsRight: isRight, IsDoubted: isDoubted, Seconds: clock.Elapsed.TotalSeconds);
        });
        var right = results.Where(result => result.IsRight).ToList();
        int silent = results.Count(result => !result.IsRight && !result.IsDoubted);
        double seconds = results.Sum(result => result.Seconds);
        Console.WriteLine(
            $"{count} cases, mean Q {results.Average(result => result.Q):F4}, {seconds:F0} s. "
                + $"Below Q {LeastRight}: {count - right.Count}, in silence {silent}. "
                + $"Right but with false findings: {right.Count(result => result.IsDoubted)}."
        );
    }
}
