namespace MsaTools.IO.Formats;

/// <summary>
/// UCSC's MAF. An "a" line opens an alignment, and each row is "s name start size strand length text", counted from 0
/// on its own strand.
/// </summary>
internal sealed class Maf : IFormatReader
{
    public SequenceFormat Id => SequenceFormat.Maf;

    public IReadOnlyList<string> Endings { get; } = [".maf"];

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head[0].StartsWith("##maf", StringComparison.Ordinal)
        || (
            head.Where(line => line[0] != '#' && !line.StartsWith("track ", StringComparison.Ordinal)).Take(2).ToList()
                is ["a" or ['a', ' ' or '\t', ..], ['s', ' ' or '\t', ..] row]
            && row.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is [_, _, _, _, "+" or "-", _, _]
        );

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        var rows = new List<Sequence>();
        var origins = new List<(int, bool)>();
        while (lines.NextNotBlank())
        {
            string[] fields = lines.Fields();
            if (fields[0] == "a" && rows.Count > 0)
            {
                yield return new RecordSet(rows) { Origins = origins };
                rows = [];
                origins = [];
            }
            else if (fields[0] == "s")
            {
                if (
                    fields is not [_, var name, var from, var size, "+" or "-", _, var text]
                    || !int.TryParse(from, out int start)
                    || start < 0
                    || (long)start + text.Length >= int.MaxValue
                )
                {
                    throw lines.Expected("'s name start size strand length text'");
                }
                if (Symbols.WithoutGaps(text).Length.Text() != size)
                {
                    throw lines.Expected($"{Names.Quote(size)} residues, as the line says; is the file cut off?");
                }
                rows.Add(new Sequence(name, text));
                origins.Add((start + 1, fields[4] == "-"));
            }
            else if (fields[0] is not (['#', ..] or [_] or "track"))
            {
                throw lines.Expected("a line that starts with one letter, such as 'a' or 's'");
            }
        }
        if (rows.Count > 0)
        {
            yield return new RecordSet(rows) { Origins = origins };
        }
    }
}
