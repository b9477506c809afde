using MsaTools.Analysis;

namespace MsaTools.IO.Rendering;

/// <summary>
/// Residue colours, shared by the terminal, the page and the figure. All are light enough for dark text.
/// </summary>
internal static class Palette
{
    private const string Hydrophobic = "WLVIMAFCYHP";

    /// <summary>Clustal X's classes.</summary>
    public static readonly IReadOnlyList<Colour> Protein =
    [
        new("AILMFWV", "#9db8f2", 111, "hydrophobic"),
        new("KR", "#f59a90", 210, "positive"),
        new("ED", "#dfa0df", 183, "negative"),
        new("NQST", "#8fdc8f", 114, "polar"),
        new("C", "#f6b9c4", 218, "cysteine"),
        new("G", "#f5b67f", 215, "glycine"),
        new("P", "#e3e36b", 185, "proline"),
        new("HY", "#7fd4d4", 80, "aromatic"),
    ];

    public static readonly IReadOnlyList<Colour> Nucleotide =
    [
        new("A", "#8fdc8f", 114, "A"),
        new("C", "#9db8f2", 111, "C"),
        new("G", "#f5c96b", 221, "G"),
        new("TU", "#f59a90", 210, "T or U"),
    ];

    /// <summary>
    /// Clustal X's defaults: where so many percent of a column's rows have one of some residues, it colours these.
    /// </summary>
    private static readonly (int Percent, string Among, string Coloured)[] Thresholds =
    [
        (0, "", "GP"),
        (60, Hydrophobic, "WLVIMFACHYT"),
        (80, Hydrophobic, "S"),
        (50, "P", "WLVIMFACHY"),
        (50, "TS", "TSA"),
        (50, "N", "ND"),
        (50, "QE", "QE"),
        (50, "ED", "ED"),
        (60, "KR", "KRQ"),
        (85, "D", "N"),
        (85, "Q", "KR"),
        (85, "G", "A"),
        (85, "S", "C"),
    ];

    public static IReadOnlyList<Colour> Of(Alphabet alphabet) =>
        alphabet == Alphabet.Text ? []
        : alphabet.IsNucleotide() ? Nucleotide
        : Protein;

    public static Colour? For(int symbol, Alphabet alphabet) =>
        symbol is < 'A' or > 'z'
            ? null
            : Of(alphabet)
                .FirstOrDefault(colour =>
                    colour.Letters.Contains(char.ToUpperInvariant((char)symbol), StringComparison.Ordinal)
                );

    /// <summary>
    /// The amino acids that Clustal X colours in a column. A cysteine is hydrophobic, and written c, unless it is
    /// conserved.
    /// </summary>
    public static string Conserved(ColumnProfile profile, int column)
    {
        bool Reaches(int percent, string among) =>
            100L
                * profile[column]
                    .Where(entry => among.Any(letter => letter == Symbols.Upper(entry.Symbol)))
                    .Sum(entry => entry.Count)
            >= (long)percent * profile.Rows;
        string letters = string.Concat(
            Thresholds.Where(rule => Reaches(rule.Percent, rule.Among)).SelectMany(rule => rule.Coloured).Distinct()
        );
        return Reaches(85, "C") ? letters : letters.Replace('C', 'c');
    }

    /// <summary>An amino acid's colour in a column of which <see cref="Conserved"/> gave these letters.</summary>
    public static Colour? Where(int symbol, string conserved) =>
        symbol is 'C' or 'c' && conserved.Contains('c', StringComparison.Ordinal) ? Protein[0]
        : conserved.Any(letter => letter == Symbols.Upper(symbol)) ? For(symbol, Alphabet.Protein)
        : null;

    /// <summary>A colour for the web, the nearest of a terminal's 256, and what it means.</summary>
    internal sealed record Colour(string Letters, string Web, int Terminal, string Meaning);
}
