using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Planning;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class FoldingTests
{
    private static readonly string[] Pairs = ["CG", "GC", "AU", "UA"];
    private static readonly double[,] Stacks =
    {
        { 2.4, 3.3, 2.1, 2.1 },
        { 3.3, 3.4, 2.2, 2.4 },
        { 2.1, 2.2, 1.1, 0.9 },
        { 2.1, 2.4, 0.9, 1.3 },
    };

    [Fact]
    public void Pairing_probabilities_equal_a_sum_over_every_structure() => Repeat(60, random =>
        {
            // Without both G and U there are no wobble pairs, which keeps the oracle's table small.
            string rna = random.Text(random.Next(19), random.Pick("CCGGA", "AAUUC", "CGN"));
            var parameters = new FoldingParameters { Hairpin = 1, Loop = 0.4f };
            var sums = new double[Folding.States * rna.Length];
            double total = 0;
            foreach (var structure in Structures(rna, 0, rna.Length))
            {
                double weight = Weight(rna, structure, parameters);
                total += weight;
                for (int i = 0; i < rna.Length; i++)
                {
                    sums[
                        (Folding.States * i)
                            + (
                                structure.Any(pair => pair.I == i) ? 1
                                : structure.Any(pair => pair.J == i) ? 2
                                : 0
                            )
                    ] += weight;
                }
            }
            float[] shares = Fold(rna, parameters);
            Assert.All(Enumerable.Range(0, sums.Length), at => Assert.Equal(sums[at] / total, shares[at], 1e-3));
        });

    [Fact]
    public void Sums_that_overflow_leave_every_base_loose()
    {
        float[] shares = Fold(new string('G', 300) + new string('C', 300), new FoldingParameters { Coldness = 3 });
        Assert.Equal(Enumerable.Range(0, shares.Length).Select(at => at % Folding.States == 0 ? 1f : 0f), shares);
    }

    [Fact]
    public void Folded_families_align_validly_at_any_thread_count() => Repeat(12, random =>
        {
            var sequences = random.Family(
                random.Pick(2, 7, 20),
                random.Pick(3, 90),
                random.Pick(0.02, 0.3),
                "ACGUACGUN"
            );
            var options = new ProgressiveOptions { Alphabet = Alphabet.RNA };
            var alignment = ProgressiveAligner.Align(sequences, options, Serial);
            Plain.AssertValid(alignment, sequences);
            Assert.Equal(
                alignment.Texts(),
                ProgressiveAligner.Align(sequences, options, new Work { Threads = 3 }).Texts()
            );
        });

    private static float[] Fold(string rna, FoldingParameters parameters) =>
        new Folding([.. rna.Select(letter => Alphabets.Bases(letter))], parameters).Probabilities();

    private static int Kind(string rna, int i, int j) => Array.IndexOf(Pairs, $"{rna[i]}{rna[j]}");

    private static IEnumerable<(int I, int J)[]> Structures(string rna, int start, int to) =>
        to - start < 5
            ?
            [
                [],
            ]
            : Structures(rna, start + 1, to)
                .Concat(
                    from mate in Enumerable.Range(start + 4, to - start - 4)
                    where Kind(rna, start, mate) >= 0
                    from inside in Structures(rna, start + 1, mate)
                    from after in Structures(rna, mate + 1, to)
                    select ((int, int)[])[(start, mate), .. inside, .. after]
                );

    private static double Weight(string rna, (int I, int J)[] structure, FoldingParameters p)
    {
        double Of(double cost) => Math.Exp(-p.Coldness * cost);
        double End((int I, int J) pair) => Kind(rna, pair.I, pair.J) >= 2 ? p.WeakEnd : 0;
        List<(int I, int J)> Outermost(int left, int right)
        {
            var inside = structure.Where(pair => pair.I > left && pair.J < right).ToList();
            return inside.FindAll(pair => !inside.Any(other => other.I < pair.I && other.J > pair.J));
        }
        double weight = Of(Outermost(-1, rna.Length).Sum(End));
        foreach (var (i, j) in structure)
        {
            var branches = Outermost(i, j);
            int loose = j - i - 1 - branches.Sum(pair => pair.J - pair.I + 1);
            double asLoop = Of(
                End((i, j))
                    + (branches.Count == 0 ? p.Hairpin : p.Loop)
                    + (loose * p.Loose)
                    + branches.Sum(pair => p.Branch + End(pair))
            );
            weight *=
                asLoop
                + (branches.Contains((i + 1, j - 1)) ? Of(-Stacks[Kind(rna, i, j), Kind(rna, j - 1, i + 1)]) : 0);
        }
        return weight;
    }
}
