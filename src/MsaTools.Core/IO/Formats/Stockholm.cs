namespace MsaTools.IO.Formats;

/// <summary>
/// Stockholm 1.0. Markup is kept as lines, with those that run along the columns joined across blocks.
/// </summary>
internal sealed class Stockholm : IFormatReader, IAlignmentWriter
{
    private const string Header = "# STOCKHOLM";

    public SequenceFormat Id => SequenceFormat.Stockholm;
    public IReadOnlyList<string> Endings { get; } = [".sto", ".sth", ".stk", ".stockholm"];
    public bool HoldsMany => true;

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head[0].StartsWith(Header, StringComparison.OrdinalIgnoreCase);

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        while (lines.NextNotBlank())
        {
            yield return lines.StartsWith(Header) ? ReadOne(lines) : throw lines.Expected($"'{Header} 1.0'");
        }
    }

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        string[] rows = WritableText.Rows(alignment, Id, static symbol => symbol == '_');
        string[] names = WritableText.UniqueNames(
            alignment,
            name => WritableText.OneWord(name is ['#', ..] or ['/', '/', ..] ? "_" + name : name),
            Id,
            work
        );
        var markup = (alignment.Annotations ?? [])
            .Select(line => Markup.Parse(WritableText.OneLine(line)))
            .OfType<Markup>()
            .ToList();
        var described = markup
            .Where(line => line is { Kind: "#=GS", Feature: "DE" })
            .Select(line => line.Row)
            .ToHashSet();
        var tracks = markup.Where(line => line.Kind == "#=GR").ToLookup(line => line.Row);
        int width =
            1
            + names.Concat(markup.Where(line => line.RunsAlong).Select(line => line.Label)).Max(label => label.Length);
        void Put(Markup line) =>
            text.WriteLine(line.RunsAlong ? line.Label.PadRight(width) + line.Text : line.ToString());

        text.WriteLine($"{Header} 1.0");
        markup.FindAll(line => !line.RunsAlong).ForEach(Put);
        foreach (
            var (row, name) in alignment
                .Rows.Zip(names)
                .Where(pair => !described.Contains(pair.Second) && WritableText.OneLine(pair.First.Description) != "")
        )
        {
            Put(new Markup("#=GS", name, "DE", WritableText.OneLine(row.Description)));
        }
        for (int row = 0; row < rows.Length; row++)
        {
            work.ThrowIfStopped();
            text.WriteLine(names[row].PadRight(width) + rows[row]);
            tracks[names[row]].ToList().ForEach(Put);
        }
        markup.FindAll(line => line.Kind == "#=GC").ForEach(Put);
        text.WriteLine("//");
    }

    private static RecordSet ReadOne(LineReader lines)
    {
        var rows = new BlockRows(lines);
        var markup = new List<(Markup Line, ResidueBuffer? Track)>();
        var tracks = new Dictionary<string, ResidueBuffer>();
        while (
            lines.Next()
                ? lines.Line.TrimStart() is not "//"
                : throw lines.Expected("'//' at the end of the alignment; is the file cut off?")
        )
        {
            if (lines.Line.IsEmpty)
            {
                rows.EndBlock();
            }
            else if (!lines.StartsWith("#"))
            {
                string[] fields = lines.Fields();
                rows.Row(fields[0])
                    .Add(
                        fields.Length == 2
                            ? fields[1].Replace('_', '-')
                            : throw lines.Expected("a name and then its aligned residues")
                    );
            }
            else if (Markup.Parse(lines.Line.ToString()) is { } line)
            {
                if (!line.RunsAlong || tracks.TryAdd(line.Label, new ResidueBuffer(lines)))
                {
                    markup.Add((line, tracks.GetValueOrDefault(line.Label)));
                }
                tracks.GetValueOrDefault(line.Label)?.Add(line.Text);
            }
            else if (lines.StartsWith("#="))
            {
                lines.Warn(
                    MsaWarning.PartSkipped,
                    $"Line {lines.Number} is no markup such as '#=GR name feature text', and is taken as a comment."
                );
            }
        }
        var kept = markup.ConvertAll(entry =>
            entry.Track is null ? entry.Line : entry.Line with { Text = entry.Track.Take() }
        );
        var descriptions = kept.Where(line => line is { Kind: "#=GS", Feature: "DE" })
            .ToLookup(line => line.Row, line => line.Text);
        return new RecordSet(
            rows.Take()
                .ConvertAll(row => new Sequence(row.Name, row.Residues, string.Join(' ', descriptions[row.Name]))),
            kept.Count == 0 ? null : kept.ConvertAll(line => line.ToString()).AsReadOnly()
        );
    }
}
