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
    internal Sequence(int number, string residues)
    {
        _number = number;
        Description = "";
        _residues = residues;
        Length = Symbols.Count(residues);
    }

    /// <summary>A part of another sequence, whose text is put together at each use instead of being held.</summary>
    internal Sequence(Sequence whole, int length, Func<string> derive)
    {
        _name = whole.Name;
        _derive = derive;
        Description = whole.Description;
        Length = length;
        Vocabulary = whole.Vocabulary;
    }

    private Sequence(Sequence named, string residues)
        : this(named._number, residues)
    {
        _name = named._name;
        Description = named.Description;
    }

    public string Name => _name ?? "Seq" + _number.Text();

    public string Description { get; }

    public string Residues => _residues ?? _derive!();

    /// <summary>The number of symbols.</summary>
    public int Length { get; }

    /// <summary>Set where the residues are the code of words or lines.</summary>
    internal Vocabulary? Vocabulary { get; private init; }

    /// <summary>The residues as users know them.</summary>
    internal string Text => Vocabulary is null ? Residues : Uncoded ?? Vocabulary.Decode(Residues);

    internal bool HasOwnName => _name is not null;

    /// <summary>The whole text as it was given, with its own blanks and line ends.</summary>
    private string? Uncoded { get; init; }

    public override string ToString() => Residues;

    public override bool Equals(object? obj) =>
        obj is Sequence other && (Name, Description, Text) == (other.Name, other.Description, other.Text);

    public override int GetHashCode() => HashCode.Combine(Name, Length);

    internal Sequence WithResidues(string residues) =>
        ReferenceEquals(residues, Residues) ? this : new(this, residues) { Vocabulary = Vocabulary };

    internal Sequence Coded(string residues, Vocabulary vocabulary) =>
        new(this, residues) { Vocabulary = vocabulary, Uncoded = Text };

    internal Sequence Plain() => Vocabulary is null ? this : new(this, Text);

    /// <summary>The other strand of a nucleotide sequence.</summary>
    internal Sequence Flipped() => WithResidues(Alphabets.ReverseComplement(Residues));

    /// <summary>With so many symbols moved from the start to the end.</summary>
    internal Sequence Rotated(int count) =>
        count <= 0 || count >= Length
            ? this
            : WithResidues(Slice(count, Length - count).Residues + Slice(0, count).Residues);

    internal Sequence Slice(int start, int length) =>
        WithResidues(
            Length == Residues.Length
                ? Residues.Substring(start, length)
                : Symbols.Join(Symbols.Of(Residues).AsSpan(start, length))
        );
}
