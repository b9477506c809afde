using System.Text.RegularExpressions;

namespace MsaTools.IO.Formats;

/// <summary>The partitions of a joined alignment, as RAxML and IQ-TREE read them.</summary>
internal sealed partial class PartitionFile : IAlignmentWriter
{
    public SequenceFormat Id => SequenceFormat.Partitions;

    public IReadOnlyList<string> Endings { get; } = [".partitions"];

    /// <summary>One "name = first-last" for each partition, under names that those programs take.</summary>
    public static IEnumerable<string> Ranges(IReadOnlyList<AlignmentPartition> partitions, Work work)
    {
        static string Fit(string name) =>
            (name is [var first, ..] && char.IsAsciiLetter(first) ? "" : "p") + NotPlain().Replace(name, "_");
        string[] names = WritableText.UniqueNames(
            [.. partitions.Select(part => part.Name)],
            Fit,
            "A list of partitions",
            work,
            key: name => name.ToUpperInvariant()
        );
        return partitions.Zip(names, (part, name) => new AlignmentPartition(name, part.Start, part.End).ToString());
    }

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        var partitions = alignment.Partitions
            ?? throw new MsaException(
                MsaError.InvalidInput,
                "This alignment has no partitions. Join-Alignment makes them."
            );
        // RAxML has no word for protein but the name of a model.
        string kind = Alphabets.Glance(alignment.Sequences).IsNucleotide() ? "DNA" : "LG";
        foreach (string range in Ranges(partitions, work))
        {
            text.WriteLine($"{kind}, {range}");
        }
    }

    [GeneratedRegex("[^A-Za-z0-9_]")]
    private static partial Regex NotPlain();
}
