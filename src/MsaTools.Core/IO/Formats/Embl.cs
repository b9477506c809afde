namespace MsaTools.IO.Formats;

/// <summary>EMBL and UniProt text.</summary>
internal sealed class Embl() : FlatFile("ID   ", "DE", "SQ")
{
    public override SequenceFormat Id => SequenceFormat.Embl;
    public override IReadOnlyList<string> Endings { get; } = [".embl", ".swiss"];

    protected override string? Name(Func<string, string[]> words) =>
        words("ID") is [string accession, "SV", string version, ..] && version.All(char.IsAsciiDigit)
            ? $"{accession}.{version}"
            : words("SV").Concat(words("AC")).Concat(words("ID")).FirstOrDefault();
}
