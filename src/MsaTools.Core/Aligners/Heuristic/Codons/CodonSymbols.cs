using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>Codons as the symbols of a text, so that the joiners of profiles can align them.</summary>
internal static class CodonSymbols
{
    /// <summary>The private use area has no case and no meaning.</summary>
    private const char First = '\uE000';
    private const char Unknown = (char)(First + 64);

    /// <summary>One symbol stands for all codons that are short or ambiguous.</summary>
    public static char Of(ReadOnlySpan<byte> sets, bool isReverse)
    {
        byte[] letters = isReverse ? Letters.Flipped(Letters.Of(sets)) : Letters.Of(sets);
        return letters.Length < 3 || letters.Contains(Letters.Unknown)
            ? Unknown
            : (char)(First + (letters[0] << 4) + (letters[1] << 2) + letters[2]);
    }

    /// <summary>The codon's place in <see cref="GeneticCode.Table"/>, or null.</summary>
    public static int? Codon(int symbol) => symbol == Unknown ? null : symbol - First;
}
