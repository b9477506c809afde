using System;
using System.Diagnostics;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;

/// <summary>Seeded inputs for the benchmarks, and the plain loop that one of them is compared with.</summary>
public static class Workloads
{
    public static string Random(int length, string letters, int seed) =>
        new(new Random(seed).GetItems(letters.AsSpan(), length));

    /// <summary>Of the changes, 80% are substitutions, 10% insertions and 10% deletions.</summary>
    public static string Mutate(string dna, double rate, int seed)
    {
        var (random, text) = (new Random(seed), new StringBuilder());
        foreach (char letter in dna)
        {
            double kind = random.NextDouble() / rate;
            _ =
                kind >= 1 ? text.Append(letter)
                : kind < 0.8 ? text.Append("ACGT"[("ACGT".IndexOf(letter) + random.Next(1, 4)) & 3])
                : kind < 0.9 ? text.Append(letter).Append("ACGT"[random.Next(4)])
                : text;
        }

        return text.ToString();
    }

    public static string[] Family(string ancestor, int count, double rate)
    {
        var seeds = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => Mutate(ancestor, rate, seeds.Next()))];
    }

    public static string[] Names(int count)
    {
        var random = new Random(1);
        string Word(int length) => Random(length, "abcdefghijklmnopqrstuvwxyz", random.Next());
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => $"{Word(random.Next(3, 9))}-{random.Next(100):00}.{Word(4)}.example.org"),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Levenshtein(string[] texts, string reference)
    {
        long sum = 0;
        var row = new int[reference.Length + 1];
        foreach (string text in texts)
        {
            for (int j = 0; j < row.Length; j++)
            {
                row[j] = j;
            }

            foreach (char letter in text)
            {
                for (int j = 1, diagonal = row[0]++; j < row.Length; j++)
                {
                    (diagonal, row[j]) = (
                        row[j],
                        Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == reference[j - 1] ? 0 : 1))
                    );
                }
            }

            sum += row[^1];
        }

        return sum;
    }

    /// <summary>Bits a second through independent additions and minima in 512-bit vectors.</summary>
    public static double PeakBitRate()
    {
        const int Rounds = 20_000_000,
            Operations = 12;
        long start = Stopwatch.GetTimestamp();
        Spin(Rounds, (sbyte)start);
        return 512.0 * Rounds * Operations / Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static sbyte Spin(int rounds, sbyte seed)
    {
        Vector512<sbyte> step = Vector512.Create(seed),
            a = step,
            b = a + step,
            c = b + step,
            d = c + step,
            e = d + step,
            f = e + step;
        Vector512<sbyte> g = f + step,
            h = g + step,
            i = h + step,
            j = i + step,
            k = j + step,
            l = k + step;
        for (; rounds > 0; rounds--)
        {
            a += step;
            b += step;
            c += step;
            d += step;
            e += step;
            f += step;
            g = Vector512.Min(g, a);
            h = Vector512.Min(h, b);
            i = Vector512.Min(i, c);
            j = Vector512.Min(j, d);
            k = Vector512.Min(k, e);
            l = Vector512.Min(l, f);
        }
        return (g + h + i + j + k + l).ToScalar();
    }
}
