using MsaTools.Aligners.Heuristic.Codons;

namespace MsaTools.Tests;

/// <summary>Made-up coding DNA, and changes of the kind that genes keep.</summary>
internal static class Genes
{
    private static readonly string Table = new GeneticCode(GeneticCode.Standard).Table;

    public static string Codons(Random random, int count) =>
        string.Concat(
            Enumerable
                .Range(0, int.MaxValue)
                .Select(_ => random.Text(3))
                .Where(codon => Letter(codon) != GeneticCode.Stop)
                .Take(count)
        );

    /// <summary>A change of amino acid is kept one time in five, and a stop never.</summary>
    public static string Changed(Random random, string gene, double rate) =>
        string.Concat(
            gene.Chunk(3)
                .Select(own =>
                {
                    string codon = new(own);
                    string changed = random.Substitute(codon, Math.Min(1, 2 * rate), Seeded.Dna);
                    bool isKept =
                        own.Length < 3
                        || Letter(changed) == Letter(codon)
                        || (Letter(changed) != GeneticCode.Stop && random.Next(5) == 0);
                    return isKept ? changed : codon;
                })
        );

    private static char Letter(string codon) =>
        Table[
            codon.Aggregate(0, (index, letter) => (4 * index) + Seeded.Dna.IndexOf(letter, StringComparison.Ordinal))
        ];
}
