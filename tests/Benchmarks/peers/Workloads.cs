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

    /// <summary>
    /// Aligned genomes, each from a random earlier one by so many substitutions, and with a run of N.
    /// </summary>
    public static string[] Outbreak(int count, int length, int changes, int longestUnread)
    {
        var random = new Random(1);
        var genomes = new string[count];
        genomes[0] = Random(length, "ACGT", 1);
        for (int next = 1; next < count; next++)
        {
            char[] own = genomes[random.Next(next)].ToCharArray();
            for (int change = 0; change < changes; change++)
            {
                own[random.Next(length)] = "ACGT"[random.Next(4)];
            }
            genomes[next] = new string(own);
        }
        return Array.ConvertAll(genomes, genome =>
        {
            int unread = random.Next(longestUnread + 1);
            int start = random.Next(length - unread);
            return genome.Remove(start, unread).Insert(start, new string('N', unread));
        });
    }

    /// <summary>
    /// A hash of the leaves below each inner branch of at least some length, in Newick text without quotes.
    /// </summary>
    public static string[] Clades(string newick, double shortest)
    {
        var open = new System.Collections.Generic.Stack<long>(new long[] { 0 });
        var clades = new System.Collections.Generic.List<string>();
        foreach (string part in newick.Replace("(", "(,").Replace(")", ",)").TrimEnd(';').Split(','))
        {
            string[] fields = part.Split(':');
            if (part == "(")
            {
                open.Push(0);
                continue;
            }
            long own = part[0] == ')' ? open.Pop() : fields[0].GetHashCode();
            if (
                part[0] == ')'
                && fields.Length > 1
                && double.Parse(fields[1], System.Globalization.CultureInfo.InvariantCulture) >= shortest
            )
            {
                clades.Add(own.ToString());
            }
            open.Push(open.Pop() + own);
        }
        return clades.ToArray();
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

    /// <summary>
    /// Each record is an original with a share of its positions changed, a twentieth of them by a short insertion or a
    /// deletion.
    /// </summary>
    public static void AppendDescendants(string path, string[] originals, int count, double change)
    {
        var random = new Random(1);
        string pool = string.Concat(originals.Take(200));
        string Drawn(int length) =>
            string.Concat(Enumerable.Range(0, length).Select(_ => pool[random.Next(pool.Length)]));
        using var file = System.IO.File.AppendText(path);
        for (int number = 0; number < count; number++)
        {
            string[] cells = originals[random.Next(originals.Length)].Select(char.ToString).ToArray();
            for (int changed = 0; changed < Math.Round(cells.Length * change); changed++)
            {
                int place = random.Next(cells.Length);
                cells[place] = random.Next(40) switch
                {
                    0 => cells[place] + Drawn(random.Next(1, 4)),
                    1 => "",
                    _ => Drawn(1),
                };
            }
            file.Write($">made{number}\n{string.Concat(cells)}\n");
        }
    }

    /// <summary>Cuts a FASTA file down to some of its records.</summary>
    public static void KeepRecords(string path, string[] names)
    {
        bool isKept = false;
        var lines = System
            .IO.File.ReadLines(path)
            .Where(line => isKept = line.StartsWith('>') ? names.Contains(line[1..].Split(' ')[0]) : isKept);
        System.IO.File.WriteAllLines(path, lines.ToList());
    }
}
