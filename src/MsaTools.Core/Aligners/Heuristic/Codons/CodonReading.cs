namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>
/// A sequence cut into codons. One of fewer than three bases is a ragged end or, further in, a frameshift.
/// </summary>
/// <param name="Sets">Each residue's set of bases.</param>
/// <param name="Starts">The index at which each codon starts, and last the sequence's length.</param>
/// <param name="Code">How codons translate.</param>
internal sealed record CodonReading(byte[] Sets, int[] Starts, GeneticCode Code)
{
    public int Count => Starts.Length - 1;

    /// <summary>The indices of the bases that start a frameshift.</summary>
    public IEnumerable<int> Frameshifts => Inner(1, Count - 1, codon => this[codon].Length < 3);

    public IEnumerable<int> InnerStops =>
        Inner(0, Count - 1, codon => Starts[codon] + 6 <= Sets.Length && Letter(codon) == GeneticCode.Stop);

    /// <summary>Whether it is whole codons from end to end, with no stop before the last.</summary>
    public bool IsClean => 3 * Count == Sets.Length && !InnerStops.Any();

    public string Protein => string.Concat(Enumerable.Range(0, Count).Select(Letter));

    public ReadOnlySpan<byte> this[int codon] => Sets.AsSpan(Starts[codon]..Starts[codon + 1]);

    /// <summary>In threes from the first base.</summary>
    public static CodonReading Plain(byte[] sets, GeneticCode code) =>
        new(
            sets,
            [.. Enumerable.Range(0, Numbers.DivideUp(sets.Length, 3)).Select(codon => 3 * codon), sets.Length],
            code
        );

    /// <summary>Indices as positions from 1, such as "121,400"; null for none.</summary>
    public static string? Listed(IEnumerable<int> indices) =>
        string.Join(',', indices.Select(index => (index + 1).Text())) is { Length: > 0 } text ? text : null;

    public char Letter(int codon) => this[codon].Length == 3 ? Code.Translate(this[codon]) : GeneticCode.Unknown;

    private IEnumerable<int> Inner(int from, int to, Func<int, bool> counts) =>
        Enumerable.Range(from, Math.Max(0, to - from)).Where(counts).Select(codon => Starts[codon]);
}
