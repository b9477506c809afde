namespace MsaTools.IO.Formats;

/// <summary>
/// Picks the format, by content for reading and by ending for writing, and turns records into sequences and alignments.
/// </summary>
internal static class SequenceFiles
{
    /// <summary>In the order in which they are tried: firm signatures first.</summary>
    private static readonly IFormat[] Formats =
    [
        new Stockholm(),
        new Nexus(),
        new Mega(),
        new Maf(),
        new Msf(),
        new Fastq(),
        new Phylip(strict: false),
        new Phylip(strict: true),
        new GenBank(),
        new Embl(),
        new Delimited(','),
        new Delimited('\t'),
        new Clustal(),
        new Pir(),
        new Xmfa(),
        new A2m(padded: true),
        new A2m(padded: false),
        new Fasta(),
        new RawSequence(),
        new HtmlPage(),
        new SvgFigure(),
        new Vcf(),
        new PartitionFile(),
    ];

    public static IFormatReader? Recognise(IReadOnlyList<string> head, string source) =>
        head.Count == 0
            ? null
            : Formats.OfType<IFormatReader>().FirstOrDefault(format => format.Recognises(head, source));

    /// <summary>Whether a text is plainly in some other format, so that it cannot be read as this one.</summary>
    public static bool IsInAnother(SequenceFormat format, LineReader lines)
    {
        var asked = Array.Find(Formats, own => own.Id == format);
        var found = Recognise(lines.Head(), lines.Source);
        return found is not null && found.GetType() != asked?.GetType() && !(asked is A2m && found is Fasta);
    }

    /// <summary>In lower case, looking past .gz.</summary>
    public static string EndingOf(string path) =>
        Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path)
            .ToLowerInvariant();

    public static IFormat? ByEnding(string path) =>
        Array.Find(Formats, format => format.Endings.Contains(EndingOf(path)));

    public static TWriter Writer<TWriter>(string path, SequenceFormat? chosen)
        where TWriter : class, IFormat =>
        (chosen is null ? ByEnding(path) : Array.Find(Formats, format => format.Id == chosen)) as TWriter
        ?? throw new MsaException(
            MsaError.UnknownFormat,
            (
                chosen is null
                    ? $"The ending of {Names.Quote(Path.GetFileName(path))} names no format that this command writes."
                    : $"This command does not write {chosen}."
            )
                + " Use an ending or -Format: "
                + $"{string.Join(", ", Formats.OfType<TWriter>().Select(WithEndings))}.",
            path
        );

    private static string WithEndings(IFormat format) =>
        $"{format.Id} {string.Join('/', format.Endings.Take(2))}".TrimEnd();

    /// <summary>Streams every record, without its gaps.</summary>
    public static IEnumerable<Sequence> Sequences(LineReader lines, SequenceFormat? format, Work work)
    {
        bool any = false;
        bool warned = false;
        foreach (var set in Sets(lines, format, work))
        {
            foreach (var record in set.Records)
            {
                any = true;
                string residues = Symbols.WithoutGaps(record.Residues);
                if (residues.Length == record.Residues.Length || set.IsText?.Invoke(record) == true)
                {
                    yield return record;
                    continue;
                }
                if (!warned && LooksLikeText(residues))
                {
                    warned = true;
                    lines.Warn(
                        MsaWarning.TextAsSequence,
                        $"{Names.Quote(record.Name)} looks like text, but in a sequence file - . "
                            + "and ~ are gaps, and are dropped. To keep them, pipe in strings or use CSV."
                    );
                }
                yield return record.WithResidues(residues);
            }
        }
        if (!any)
        {
            throw NoRecords(lines);
        }
    }

    public static IEnumerable<Alignment> Alignments(
        LineReader lines,
        SequenceFormat? format,
        ScoringScheme scheme,
        Work work
    ) => RowSets(lines, format, work).Select(set => ToAlignment(set, lines.Source, scheme, work));

    public static Alignment ToAlignment(RowSet set, string source, ScoringScheme scheme, Work work)
    {
        Alignment.RequireEqualWidths(set.Rows, source);
        return Alignment.FromRows(set.Rows, new PairTerms(scheme, set.Rows.Count), work) with
        {
            Source = source,
            Method = "Imported",
            Annotations = set.Annotations,
        };
    }

    /// <summary>Each set of rows in a file, whether they are of one length or not.</summary>
    public static IEnumerable<RowSet> RowSets(LineReader lines, SequenceFormat? format, Work work)
    {
        bool any = false;
        foreach (var read in Sets(lines, format, work))
        {
            var set = read.Arrange?.Invoke(Gather(read.Records, lines.Source)) ?? read;
            var rows = Rows(set, lines);
            if (A2m.IfUnpadded(rows, lines) is { } spread)
            {
                set = spread;
                rows = Rows(set, lines);
            }
            any = true;
            yield return new RowSet(rows.Count > 0 ? rows : throw NoRecords(lines), set.Annotations);
        }
        if (!any)
        {
            throw NoRecords(lines);
        }
    }

    /// <summary>Holds streamed records in memory, up to the limit on rows.</summary>
    public static List<T> Gather<T>(IEnumerable<T> records, string source)
    {
        var all = records.Take(Limits.Rows + 1).ToList();
        return all.Count <= Limits.Rows
            ? all
            : throw Limits.Exceeded($"{source}: The number of rows", Limits.Rows, source);
    }

    private static bool LooksLikeText(string residues) =>
        residues.AsSpan().ContainsAnyInRange('0', '9')
        || (residues.Length <= Words.Longest && Words.AreWords([residues]));

    private static List<AlignedRow> Rows(RecordSet set, LineReader lines)
    {
        AlignedRow Row(Sequence record, int index)
        {
            var row = AlignedRow.Parse(record, set.IsText?.Invoke(record) == true ? "-" : Symbols.GapMarks);
            return set.Origins?[index] is { } origin
                ? row with
                {
                    Start = origin.Start,
                    IsReversed = origin.IsReversed,
                }
                : row;
        }
        return Gather(set.Records.Select(Row), lines.Source);
    }

    private static IEnumerable<RecordSet> Sets(LineReader lines, SequenceFormat? chosen, Work work)
    {
        string[] head = lines.Head();
        if (head.All(line => Fasta.IsComment(line)) && Recognise(head, lines.Source) is null && chosen is null)
        {
            chosen = SequenceFormat.Fasta;
        }
        var readers = Formats.OfType<IFormatReader>();
        var reader = (
            chosen is null ? Recognise(head, lines.Source) : readers.FirstOrDefault(format => format.Id == chosen)
        )
            ?? throw new MsaException(
                MsaError.UnknownFormat,
                $"{lines.Source}: "
                    + (
                        chosen is null
                            ? $"No known format starts with {Names.Quote(head[0])}"
                            : $"{chosen} cannot be read"
                    )
                    + $". The formats are {string.Join(", ", readers.Select(format => format.Id))}."
                    + " For one sequence a line, pipe in Get-Content.",
                lines.Source
            );
        work.Note($"Reading {lines.Source} as {reader.Id}.");
        return reader.Read(lines);
    }

    private static MsaException NoRecords(LineReader lines) =>
        new(MsaError.NoSequences, $"{lines.Source}: The file holds no sequences.", lines.Source);
}
