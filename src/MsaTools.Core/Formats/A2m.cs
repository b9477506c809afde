using System.Text;

namespace MsaTools.Formats;

/// <summary>A2M and A3M: FASTA in which lower-case letters are insertions between the match columns. A3M leaves out the dots that pad them.</summary>
internal sealed class A2m(bool padded) : IFormatReader, IAlignmentWriter
{
    /// <summary>HH-suite's structure tracks, which look like records.</summary>
    private static readonly string[] Tracks = ["ss_pred", "ss_conf", "ss_dssp", "sa_dssp"];

    public SequenceFormat Id => padded ? SequenceFormat.A2m : SequenceFormat.A3m;
    public IReadOnlyList<string> Endings { get; } = [padded ? ".a2m" : ".a3m"];

    /// <summary>Rows of unequal length that have the same number of match columns, with their insertions spread into columns; else the rows as they are.</summary>
    public static List<AlignedRow> ExpandIfRagged(List<AlignedRow> rows, LineReader lines)
    {
        if (rows.TrueForAll(row => row.Width == rows[0].Width) || !rows.Exists(row => row.Residues.Any(char.IsLower)))
        {
            return rows;
        }
        var records = rows.ConvertAll(row => row.Sequence.WithResidues(row.Aligned));
        int matches = Matches(records[0]);
        return matches > 0 && records.TrueForAll(record => Matches(record) == matches)
            ? Expand(WithoutTracks(records, lines).ToList(), lines).ConvertAll(record => AlignedRow.Parse(record))
            : rows;
    }

    /// <summary>Where rows are equally long, only the ending tells these from FASTA.</summary>
    public bool Recognises(IReadOnlyList<string> head, string source) =>
        SequenceFiles.ByEnding(source) == this && head.Any(line => line[0] == '>');

    public IEnumerable<RecordSet> Read(LineReader lines) =>
        [new RecordSet(WithoutTracks(Fasta.Records(lines), lines)) { Arrange = records => Expand(records, lines) }];

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        string[] rows = WritableText.Rows(alignment, Id, Fasta.IsReserved);
        bool[] inserts = InsertColumns(rows);
        bool changed = false;
        for (int row = 0; row < rows.Length; row++)
        {
            work.ThrowIfStopped();
            string written = string.Concat(
                rows[row]
                    .Select(
                        (symbol, column) =>
                            !inserts[column] ? char.ToUpperInvariant(symbol)
                            : symbol == '-' ? '.'
                            : symbol
                    )
            );
            changed |= written.Replace('.', '-') != rows[row];
            var named = Tracks.Contains(alignment.Rows[row].Name)
                ? throw new MsaException(
                    MsaError.UnwritableText,
                    $"{Id} keeps the name {alignment.Rows[row].Name} for a structure track. Rename the row."
                )
                : alignment.Rows[row];
            Fasta.Write(text, named, padded ? written : written.Replace(".", "", StringComparison.Ordinal), Id, work);
        }
        if (changed)
        {
            work.Warn($"In {Id} lower case marks insertions, so other lower-case residues are written in upper case.");
        }
    }

    private static IEnumerable<Sequence> WithoutTracks(IEnumerable<Sequence> records, LineReader lines)
    {
        foreach (var record in records)
        {
            if (Tracks.Contains(record.Name))
            {
                lines.Warn($"{record.Name} is a structure track, not a sequence, and is left out.");
                continue;
            }
            yield return record;
        }
    }

    private static int Matches(Sequence record) =>
        record.Residues.Count(symbol => symbol != '.' && !char.IsLower(symbol));

    private static List<Sequence> Expand(List<Sequence> records, LineReader lines)
    {
        bool dotted = records.Exists(record => record.Residues.Contains('.', StringComparison.Ordinal));
        if (records.TrueForAll(record => dotted && record.Length == records[0].Length))
        {
            return records;
        }
        var room = new int[Matches(records[0]) + 1];
        foreach (var record in records)
        {
            if (Matches(record) != room.Length - 1)
            {
                throw new MsaException(
                    MsaError.UnequalRowLengths,
                    $"{lines.Source}: Row {Names.Quote(record.Name)} has {Matches(record)} match columns, but {Names.Quote(records[0].Name)} has {room.Length - 1}.",
                    lines.Source
                );
            }
            int slot = 0,
                run = 0;
            foreach (char symbol in record.Residues.Where(symbol => symbol != '.'))
            {
                (slot, run) = char.IsLower(symbol) ? (slot, run + 1) : (slot + 1, 0);
                room[slot] = Math.Max(room[slot], run);
            }
        }
        Limits.RequireMemory(
            2.0 * records.Count * (room.Sum(length => (long)length) + room.Length),
            $"{lines.Source}: Spreading the insertions into columns",
            "Use Import-Sequence."
        );
        return records.ConvertAll(record =>
        {
            var (row, slot, run) = (new StringBuilder(), 0, 0);
            foreach (char symbol in record.Residues.Where(symbol => symbol != '.'))
            {
                row.Append('-', char.IsLower(symbol) ? 0 : room[slot] - run).Append(symbol);
                (slot, run) = char.IsLower(symbol) ? (slot, run + 1) : (slot + 1, 0);
            }
            return record.WithResidues(row.Append('-', room[slot] - run).ToString());
        });
    }

    /// <summary>Columns that hold only lower case. A3M cannot place an insertion's residues, so it takes only runs that lie to the left already.</summary>
    private bool[] InsertColumns(string[] rows)
    {
        bool[] inserts =
        [
            .. Enumerable
                .Range(0, rows[0].Length)
                .Select(column =>
                    rows.All(row => row[column] == '-' || char.IsLower(row[column]))
                    && rows.Any(row => row[column] != '-')
                ),
        ];
        bool allLower = Array.TrueForAll(inserts, insert => insert);
        for (int start = 0, end; start < inserts.Length; start = end + 1)
        {
            end = Array.IndexOf(inserts, false, start) is int match and >= 0 ? match : inserts.Length;
            var range = start..end;
            if (allLower || (!padded && end > start && rows.Any(row => row.AsSpan(range).TrimEnd('-').Contains('-'))))
            {
                inserts.AsSpan(range).Clear();
            }
        }
        return inserts;
    }
}
