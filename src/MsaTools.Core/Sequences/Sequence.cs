namespace MsaTools;

/// <summary>A named run of symbols. Every Unicode code point in it is a symbol, a hyphen too.</summary>
public class Sequence
{
    private readonly string? _name;
    private readonly int _number;

    public Sequence(string name, string residues, string description = "")
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(residues);
        _name = name;
        Description = description ?? "";
        Residues = residues;
        Length = Symbols.Count(residues);
    }

    /// <summary>A sequence named Seq1, Seq2 and so on. Most such names are never read, so none is stored.</summary>
    [MethodImpl(Jit.Inline)]
    internal Sequence(int number, string residues) =>
        (_number, Description, Residues, Length) = (number, "", residues, Symbols.Count(residues));

    public string Name => _name ?? "Seq" + _number.Text();

    public string Description { get; }

    public string Residues { get; }

    /// <summary>The number of symbols.</summary>
    public int Length { get; }

    public override string ToString() => Residues;

    internal Sequence WithResidues(string residues) =>
        ReferenceEquals(residues, Residues) ? this : new(Name, residues, Description);

    internal Sequence Slice(int start, int length) =>
        WithResidues(
            Length == Residues.Length
                ? Residues.Substring(start, length)
                : Symbols.Join(Symbols.Of(Residues).AsSpan(start, length))
        );
}
