namespace MsaTools;

/// <summary>A named run of symbols. Every Unicode code point in it is a symbol, a hyphen too.</summary>
public class Sequence
{
    private readonly string? _name;
    private readonly int _number;
    private readonly string? _residues;
    private readonly Func<string>? _derive;

    public Sequence(string name, string residues, string description = "")
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(residues);
        _name = name;
        Description = description ?? "";
        _residues = residues;
        Length = Symbols.Count(residues);
    }

    /// <summary>A sequence named Seq1, Seq2 and so on. Most such names are never read, so none is stored.</summary>
    [MethodImpl(Jit.Inline)]
    internal Sequence(int number, string residues) =>
        (_number, Description, _residues, Length) = (number, "", residues, Symbols.Count(residues));

    /// <summary>A part of another sequence, whose text is put together at each use instead of being held.</summary>
    internal Sequence(Sequence whole, int length, Func<string> derive)
    {
        _name = whole.Name;
        _derive = derive;
        Description = whole.Description;
        Length = length;
    }

    public string Name => _name ?? "Seq" + _number.Text();

    public string Description { get; }

    public string Residues => _residues ?? _derive!();

    /// <summary>The number of symbols.</summary>
    public int Length { get; }

    public override string ToString() => Residues;

    internal Sequence WithResidues(string residues) =>
        ReferenceEquals(residues, Residues) ? this : new(Name, residues, Description);

    /// <summary>The other strand of a nucleotide sequence.</summary>
    internal Sequence Flipped() => WithResidues(Alphabets.ReverseComplement(Residues));

    internal Sequence Slice(int start, int length) =>
        WithResidues(
            Length == Residues.Length
                ? Residues.Substring(start, length)
                : Symbols.Join(Symbols.Of(Residues).AsSpan(start, length))
        );
}
