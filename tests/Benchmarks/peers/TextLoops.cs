using System;
using System.Linq;

/// <summary>Made-up names, and the loops over Quickenshtein that a C# programmer would write for them.</summary>
public static class TextLoops
{
    private static readonly string[] Roles =
    [
        "web",
        "db",
        "cache",
        "app",
        "mail",
        "proxy",
        "build",
        "vpn",
        "dns",
        "log",
    ];
    private static readonly string[] Stages = ["prod", "test", "dev", "stage"];
    private static readonly string[] Sites = ["ams", "fra", "lon", "nyc", "sfo", "sin", "syd", "tok"];

    /// <summary>
    /// Host names after one pattern, which is hard for an index. Each has about as many near ones at any count.
    /// </summary>
    public static string[] Hosts(int count)
    {
        var random = new Random(1);
        int digits = (int)Math.Log10(count) + 1;
        string Number() => random.Next(count / 2).ToString().PadLeft(digits, '0');
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    $"{Pick(random, Roles)}-{Pick(random, Stages)}-{Number()}.{Pick(random, Sites)}.example.com"
                ),
        ];
    }

    /// <summary>Names of two words, made of syllables.</summary>
    public static string[] People(int count)
    {
        var random = new Random(2);
        string Word(int syllables) =>
            string.Concat(
                Enumerable
                    .Range(0, syllables)
                    .Select(_ => $"{"bcdfghklmnprstvz"[random.Next(16)]}{"aeiou"[random.Next(5)]}")
            );
        return [.. Enumerable.Range(0, count).Select(_ => $"{Word(random.Next(2, 4))} {Word(random.Next(3, 6))}")];
    }

    /// <summary>Every tenth name, with one letter mistyped.</summary>
    public static string[] Mistyped(string[] names)
    {
        var random = new Random(3);
        string Slip(string name, int place) => name.Remove(place, 1).Insert(place, "y");
        return [.. names.Where((_, i) => i % 10 == 0).Select(name => Slip(name, random.Next(name.Length)))];
    }

    public static long PairsWithinOne(string[] names)
    {
        long pairs = 0;
        for (int i = 0; i < names.Length; i++)
        {
            for (int j = i + 1; j < names.Length; j++)
            {
                bool isNear =
                    Math.Abs(names[i].Length - names[j].Length) <= 1
                    && Quickenshtein.Levenshtein.GetDistance(names[i], names[j]) <= 1;
                pairs += isNear ? 1 : 0;
            }
        }
        return pairs;
    }

    /// <summary>
    /// The sum of each name's least distance to a candidate. Lengths that cannot do better are passed over.
    /// </summary>
    public static long BestDistances(string[] names, string[] candidates)
    {
        long sum = 0;
        foreach (string name in names)
        {
            int best = int.MaxValue;
            foreach (string candidate in candidates)
            {
                if (Math.Abs(name.Length - candidate.Length) < best)
                {
                    best = Math.Min(best, Quickenshtein.Levenshtein.GetDistance(name, candidate));
                }
            }
            sum += best;
        }
        return sum;
    }

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];
}
