namespace MsaTools.IO.Formats;

/// <summary>GenBank and GenPept.</summary>
internal sealed class GenBank() : FlatFile("LOCUS ", "DEFINITION", "ORIGIN")
{
    public override SequenceFormat Id => SequenceFormat.GenBank;
    public override IReadOnlyList<string> Endings { get; } = [".gb", ".gbk", ".genbank", ".gbff", ".gp"];

    protected override string? Name(Func<string, string[]> words) =>
        words("VERSION").Concat(words("ACCESSION")).Concat(words("LOCUS")).FirstOrDefault(word => word != ".");
}
