using System.Text.RegularExpressions;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Tuning;

/// <summary>Parts the sets into folds, so that relatives are never on both sides of a test.</summary>
/// <remarks>
/// Families recur within and across the protein benchmarks. Two sets are linked if a sample of their sequences has a
/// gap-free match that chance does not explain, and each cluster of linked sets goes whole into one fold.
/// </remarks>
internal static class Folds
{
    public const int Count = 3;

    /// <summary>So many rows of each reference are sampled, and so many of the other sequences.</summary>
    private const int Sampled = 10;

    private const int WordLength = 4;

    /// <summary>
    /// In BLOSUM62's half bits. Among all the samples, chance reaches this about once.
    /// </summary>
    private const int LeastScore = 80;
    private const int Drop = 20;

    private static readonly string[] ProteinBenchmarks =
    [
        "balibase3",
        "balifam1000",
        "balifam10000",
        "homfam",
        "prefab",
        "sabre",
    ];

    /// <summary>
    /// The sets of some benchmarks, each with its cluster and fold. Null stands for all with proteins.
    /// </summary>
    public static Family[] Load(string data, string[] benchmarks = null)
    {
        benchmarks ??= ProteinBenchmarks;
        Family[] Read(IEnumerable<string> names) => [.. names.SelectMany(name => Family.Load(data, name))];
        var proteins = benchmarks.Intersect(ProteinBenchmarks).Any() ? Read(ProteinBenchmarks) : [];

        // The draws from one RNA family are named after it.
        var others = Read(benchmarks.Except(ProteinBenchmarks))
            .GroupBy(family => Regex.Replace(family.Name, @"[-_][a-z]*\d+$", ""))
            .Select(group => group.ToArray());
        return
        [
            .. Dealt(Clusters(proteins))
                .Concat(Dealt(others))
                .Where(family => benchmarks.Contains(family.Benchmark))
                .OrderBy(family => family.Path, StringComparer.Ordinal),
        ];
    }

    /// <summary>The largest cluster first, each to the fold that has the fewest sets.</summary>
    private static IEnumerable<Family> Dealt(IEnumerable<Family[]> clusters)
    {
        var sizes = new int[Count];
        foreach (var cluster in clusters.OrderByDescending(cluster => cluster.Length))
        {
            int fold = Array.IndexOf(sizes, sizes.Min());
            sizes[fold] += cluster.Length;
            foreach (var family in cluster)
            {
                yield return family with
                {
                    Cluster = cluster[0].Path,
                    Fold = fold,
                };
            }
        }
    }

    private static IEnumerable<Family[]> Clusters(Family[] families)
    {
        var code = LetterCode.AminoAcids;
        int[,] scores = Scores(code);
        int[] parents = Numbers.Range(families.Length);
        int Root(int set) => parents[set] == set ? set : parents[set] = Root(parents[set]);

        var places = new WordTable<(int Set, byte[] Letters, int Start)>();
        for (int set = 0; set < families.Length; set++)
        {
            foreach (byte[] letters in Sample(families[set]).Select(code.Spell))
            {
                for (var words = new KmerReader(letters, WordLength, code); words.MoveNext(); )
                {
                    int start = words.Start;
                    for (int entry = places.First(words.Word); entry != 0; entry = places.Next(entry))
                    {
                        var other = places[entry];
                        if (
                            Root(other.Set) != Root(set)
                            && Score(letters, start, other.Letters, other.Start) >= LeastScore
                        )
                        {
                            parents[Root(other.Set)] = Root(set);
                        }
                    }
                    places.Add(words.Word, (set, letters, start));
                }
            }
        }
        return Numbers.Range(families.Length).GroupBy(Root, set => families[set]).Select(group => group.ToArray());

        int Score(byte[] first, int i, byte[] second, int j) =>
            Reach(first, i, second, j, 1) + Reach(first, i - 1, second, j - 1, -1);

        int Reach(byte[] first, int i, byte[] second, int j, int step)
        {
            int best = 0;
            for (
                int sum = 0;
                sum > best - Drop && (uint)i < first.Length && (uint)j < second.Length;
                i += step, j += step
            )
            {
                sum += scores[first[i], second[j]];
                best = Math.Max(best, sum);
            }
            return best;
        }
    }

    /// <summary>
    /// Only the part of a reference row that is assessed is taken, as other domains would chain all sets together.
    /// </summary>
    private static IEnumerable<Sequence> Sample(Family family)
    {
        var rows = family.Reference.Rows;
        var known = Numbers
            .Spaced(rows.Count, Sampled)
            .Select(row => Regex.Match(rows[row].Residues, "[A-Z](.*[A-Z])?").Value);
        var others = family.Sequences.Length > rows.Count ? Numbers.Spaced(family.Sequences.Length, Sampled) : [];
        return known.Select(text => new Sequence(0, text)).Concat(others.Select(row => family.Sequences[row]));
    }

    private static int[,] Scores(LetterCode code)
    {
        var matrix = SubstitutionMatrix.Named("BLOSUM62");
        string letters = Alphabets.AminoAcids + "X";
        var scores = new int[letters.Length, letters.Length];
        foreach (char first in letters)
        {
            foreach (char second in letters)
            {
                scores[code.Letter(first), code.Letter(second)] = (int)
                    matrix[matrix.IndexOf(first, false), matrix.IndexOf(second, false)];
            }
        }
        return scores;
    }
}
