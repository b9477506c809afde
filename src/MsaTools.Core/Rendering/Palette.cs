namespace MsaTools.Rendering;

/// <summary>Residue colours, shared by the terminal, the page and the figure. All are light enough for dark text.</summary>
internal static class Palette
{
    /// <summary>Clustal X's classes: hydrophobic, positive, negative, polar, cysteine, glycine, proline, aromatic.</summary>
    public static readonly IReadOnlyList<Colour> Protein =
    [
        new("AILMFWV", "#9db8f2", 111),
        new("KR", "#f59a90", 210),
        new("ED", "#dfa0df", 183),
        new("NQST", "#8fdc8f", 114),
        new("C", "#f6b9c4", 218),
        new("G", "#f5b67f", 215),
        new("P", "#e3e36b", 185),
        new("HY", "#7fd4d4", 80),
    ];

    public static readonly IReadOnlyList<Colour> Nucleotide =
    [
        new("A", "#8fdc8f", 114),
        new("C", "#9db8f2", 111),
        new("G", "#f5c96b", 221),
        new("TU", "#f59a90", 210),
    ];

    public static Colour? For(int symbol, Alphabet alphabet) =>
        symbol is < 'A' or > 'z' || alphabet == Alphabet.Text
            ? null
            : (alphabet.IsNucleotide() ? Nucleotide : Protein).FirstOrDefault(colour =>
                colour.Letters.Contains(char.ToUpperInvariant((char)symbol), StringComparison.Ordinal)
            );

    /// <summary>A colour for the web, and the nearest of a terminal's 256.</summary>
    internal sealed record Colour(string Letters, string Web, int Terminal);
}
