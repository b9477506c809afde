using System.Buffers;

namespace MsaTools.Model.Sequences;

/// <summary>
/// Tells words, names and prose from residues. Nearly every letter is an amino acid, so case, length and blanks decide.
/// </summary>
internal static class Words
{
    /// <summary>Letters that run on for longer than this are hardly a word.</summary>
    public const int Longest = 24;

    private static readonly SearchValues<char> RowSymbols = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*?!" + Symbols.GapMarks
    );

    /// <summary>
    /// Whether strings of letters are words: they have small letters, are no bases, and are spelt as no protein is,
    /// or are short and not plainly spelt as one.
    /// </summary>
    public static bool AreWords(IEnumerable<string> texts)
    {
        const int Sampled = 200;
        string[] sample = [.. texts.Take(Sampled).Select(Symbols.WithoutGaps)];
        string all = string.Concat(sample.Select(text => text[..Math.Min(text.Length, Sampled)]));
        return all.Any(char.IsLower)
            && !AreBases(all)
            && (
                (sample.All(text => text.Length <= Longest) && !PeptideSpelling.Fits(sample))
                || Share(all, "JOU") > 0.04
            );
    }

    /// <summary>Whether a cell or a line is residues, perhaps with gaps, in blocks, or with position numbers.</summary>
    public static bool AreResidues(string text)
    {
        const int ShortestBlocks = 8;
        string[] blocks = Array.FindAll(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), block =>
            !block.All(char.IsAsciiDigit)
        );
        string joined = string.Concat(blocks);
        if (blocks.Length == 0 || joined.AsSpan().ContainsAnyExcept(RowSymbols))
        {
            return text.AsSpan().IsWhiteSpace();
        }
        bool isEven =
            blocks.SkipLast(1).All(block => block.Length == blocks[0].Length) && blocks[^1].Length <= blocks[0].Length;
        bool isSpaced = text.AsSpan().Trim().Length > joined.Length;
        return AreBases(Symbols.WithoutGaps(joined))
            || (
                isEven
                && (!isSpaced || blocks[0].Length >= ShortestBlocks || joined.Length > Longest)
                && !AreWords([joined])
            );
    }

    private static bool AreBases(string letters) => Share(letters, "ACGTUN!?") >= 0.9;

    private static double Share(string text, string capitals) =>
        text.Length == 0
            ? 1
            : (double)text.Count(letter => capitals.Contains(char.ToUpperInvariant(letter), StringComparison.Ordinal))
                / text.Length;
}
