using System.Text;

namespace MsaTools.IO.Formats;

/// <summary>
/// A2M and A3M: FASTA in which lower-case letters are insertions between the match columns. A3M leaves out the dots
/// that pad them.
/// </summary>
/// <remarks>An alignment remembers its match columns as Stockholm does, in an RF line.</remarks>
internal sealed class A2m(bool padded) : IFormatReader, IAlignmentWriter
{
    private const string MatchLabel = "#=GC RF";

    public SequenceFormat Id => padded ? SequenceFormat.A2m : SequenceFormat.A3m;

    public IReadOnlyList<string> Endings { get; } = [padded ? ".a2m" : ".a3m"];

    /// <summary>
    /// Where FASTA rows of unequal length are A3M, those rows with their insertions spread into columns; else null.
    /// </summary>
    /// <remarks>
    /// Soft-masked sequences have lower case too, but no gaps. Without gaps, only proteins under another ending than
    /// FASTA's are taken.
    /// </remarks>
    public static RecordSet? IfUnpadded(List<AlignedRow> rows, LineReader lines)
    {
        if (rows.TrueForAll(row => row.Width == rows[0].Width) || !rows.Exists(row => row.Residues.Any(char.IsLower)))
        {
            return null;
        }
        var records = rows.ConvertAll(row => row.Sequence.WithResidues(row.Aligned));
        bool mayBeMasked =
            rows.TrueForAll(row => row.Gaps.Total == 0)
            && (SequenceFiles.ByEnding(lines.Source) is Fasta || Alphabets.Glance(records).IsNucleotide());
        int matches = Matches(records[0]);
        return !mayBeMasked && matches > 0 && records.TrueForAll(record => Matches(record) == matches)
            ? Arranged([.. WithoutTracks(records, lines)], lines)
            : null;
    }

    public static IEnumerable<Sequence> WithoutTracks(IEnumerable<Sequence> records, LineReader lines)
    {
        foreach (var record in records)
        {
            if (IsTrack(record.Name))
            {
                lines.Warn(
                    MsaWarning.PartSkipped,
                    $"{record.Name} is a structure track, not a sequence, and is left out."
                );
                continue;
            }
            yield return record;
        }
    }

    /// <summary>Where rows are equally long, only the ending tells these from FASTA.</summary>
    public bool Recognises(IReadOnlyList<string> head, string source) =>
        SequenceFiles.ByEnding(source) == this && head.Any(line => line[0] == '>');

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        while (lines.NextNotBlank())
        {
            lines.Back();
            yield return new RecordSet(WithoutTracks(Fasta.Records(lines, onePart: true), lines))
            {
                Arrange = records => Arranged(records, lines),
            };
        }
    }

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        string[] rows = WritableText.Rows(alignment, Id, Fasta.IsReserved);
        bool[] inserts = StatedInserts(alignment) ?? LowerCaseColumns(rows);
        var records = new List<Sequence>();
        bool changesCase = false;
        foreach (var (row, symbols) in alignment.Rows.Zip(rows))
        {
            work.ThrowIfStopped();
            if (IsTrack(row.Name))
            {
                throw new MsaException(
                    MsaError.UnwritableText,
                    $"{Id} keeps the name {row.Name} for a structure track. Rename the row."
                );
            }
            var cased = new StringBuilder(
                string.Concat(symbols.Select((symbol, column) => Cased(symbol, inserts[column])))
            );
            changesCase |= cased.ToString().Replace('.', '-') != symbols;
            foreach (var (column, residues) in row.Clipped().Reverse())
            {
                cased.Insert(column, residues.ToLowerInvariant());
            }
            records.Add(row.Sequence.WithResidues(cased.ToString()));
        }
        if (padded && records.Exists(record => record.Length != alignment.Length))
        {
            records = Spread(records, "The alignment");
        }
        foreach (var (row, record) in alignment.Rows.Zip(records))
        {
            Fasta.Write(
                text,
                row,
                padded ? record.Residues : record.Residues.Replace(".", "", StringComparison.Ordinal),
                Id,
                work
            );
        }
        if (changesCase)
        {
            work.Warn(
                MsaWarning.FormatLoss,
                $"In {Id} lower case marks insertions, so the case of some residues is changed."
            );
        }
    }

    /// <summary>HH-suite's structure tracks, which look like records.</summary>
    private static bool IsTrack(string name) =>
        name is "ss_pred" or "ss_conf" or "ss_dssp" or "sa_dssp" or "aa_dssp" or "aa_pred" or "aa_conf";

    private static char Cased(char symbol, bool isInsert) =>
        !isInsert ? char.ToUpperInvariant(symbol)
        : symbol == '-' ? '.'
        : char.IsLetter(symbol) ? char.ToLowerInvariant(symbol)
        : throw new MsaException(
            MsaError.UnwritableText,
            $"'{symbol}' has no lower case, so it cannot stand in an insertion. Use Stockholm."
        );

    private static bool IsInsert(char symbol) => symbol == '.' || char.IsLower(symbol);

    private static int Matches(Sequence record) => record.Residues.Count(symbol => !IsInsert(symbol));

    private static RecordSet Arranged(List<Sequence> records, LineReader lines)
    {
        if (records.Count == 0)
        {
            return new RecordSet(records);
        }
        bool isPadded =
            records.Exists(record => record.Residues.Contains('.', StringComparison.Ordinal))
            && records.TrueForAll(record => record.Length == records[0].Length);
        records = isPadded ? records : Spread(records, lines.Source);
        string marks = string.Concat(records[0].Residues.Select(symbol => IsInsert(symbol) ? '.' : 'x'));
        bool isAgreed = records.TrueForAll(record =>
            record.Residues.Select(IsInsert).SequenceEqual(marks.Select(IsInsert))
        );
        return new RecordSet(
            records,
            isAgreed && marks.Contains('.', StringComparison.Ordinal) ? [$"{MatchLabel} {marks}"] : null
        );
    }

    /// <summary>Pads each insertion with dots to the longest at its place.</summary>
    private static List<Sequence> Spread(List<Sequence> records, string source)
    {
        var room = new int[Matches(records[0]) + 1];
        foreach (var record in records)
        {
            if (Matches(record) != room.Length - 1)
            {
                throw new MsaException(
                    MsaError.UnequalRowLengths,
                    $"{source}: Row {Names.Quote(record.Name)} has {Matches(record)} match columns, but "
                        + $"{Names.Quote(records[0].Name)} has {room.Length - 1}.",
                    source
                );
            }
            int slot = 0;
            int run = 0;
            foreach (char symbol in record.Residues.Where(symbol => symbol != '.'))
            {
                slot += char.IsLower(symbol) ? 0 : 1;
                run = char.IsLower(symbol) ? run + 1 : 0;
                room[slot] = Math.Max(room[slot], run);
            }
        }
        Limits.RequireMemory(
            2.0 * records.Count * (room.Sum(length => (long)length) + room.Length),
            $"{source}: Spreading the insertions into columns",
            "Use Import-Sequence."
        );
        return records.ConvertAll(record => record.WithResidues(Padded(record.Residues, room)));
    }

    private static string Padded(string symbols, int[] room)
    {
        var row = new StringBuilder();
        int slot = 0;
        int run = 0;
        foreach (char symbol in symbols.Where(symbol => symbol != '.'))
        {
            if (!char.IsLower(symbol))
            {
                row.Append('.', room[slot++] - run);
            }
            row.Append(symbol);
            run = char.IsLower(symbol) ? run + 1 : 0;
        }
        return row.Append('.', room[slot] - run).ToString();
    }

    private static bool[]? StatedInserts(Alignment alignment) =>
        alignment.Annotations?.Select(Markup.Parse).FirstOrDefault(line => line?.Label == MatchLabel) is { } marks
        && marks.Text.Length == alignment.Length
            ? [.. marks.Text.Select(mark => mark is '.' or '-' or '_' or '~')]
            : null;

    /// <summary>Columns that hold only lower case, unless all do.</summary>
    private static bool[] LowerCaseColumns(string[] rows)
    {
        bool IsLowerCase(int column) =>
            rows.All(row => row[column] == '-' || char.IsLower(row[column])) && rows.Any(row => row[column] != '-');
        bool[] inserts = Array.ConvertAll(Numbers.Range(rows[0].Length), IsLowerCase);
        return Array.TrueForAll(inserts, insert => insert) ? new bool[inserts.Length] : inserts;
    }
}
