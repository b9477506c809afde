namespace MsaTools.Tuning;

/// <summary>Prints the scores of some families, and how they differ from an earlier run's.</summary>
internal static class Report
{
    private const int MostNamed = 5;

    /// <summary>95% of a normal distribution lies within so many standard errors.</summary>
    private const double Errors = 1.96;

    public static void Means(Family[] families, AlignmentComparison[] results)
    {
        foreach (var benchmark in families.Zip(results).GroupBy(both => both.First.Benchmark, both => both.Second))
        {
            Console.WriteLine(
                $"  {benchmark.Key}: Q {benchmark.Average(own => own.Q):F4}, TC {benchmark.Average(own => own.TC):F4}"
            );
        }
    }

    /// <summary>Relatives gain and lose together, so the interval counts clusters, not sets.</summary>
    public static void Change(Family[] families, AlignmentComparison[] before, AlignmentComparison[] after)
    {
        var gains = families.Select((family, i) => (Family: family, Gain: after[i].Q - before[i].Q)).ToList();
        double mean = gains.Average(own => own.Gain);
        double squares = gains
            .GroupBy(own => own.Family.Cluster, own => own.Gain - mean)
            .Sum(cluster => Math.Pow(cluster.Sum(), 2));
        var hurt = gains.Where(own => own.Gain < 0).OrderBy(own => own.Gain).Take(MostNamed);
        Console.WriteLine(
            $"  Q changes by {mean:F4} ± {Errors * Math.Sqrt(squares) / gains.Count:F4}. Hurt most: "
                + string.Join(", ", hurt.Select(own => $"{own.Family.Path} {own.Gain:F3}"))
        );
    }
}
