using System.Text;
using MsaTools.Analysis;

namespace MsaTools.Formats;

/// <summary>NEXUS (Maddison, Swofford and Maddison): each DATA, CHARACTERS or UNALIGNED block is one set, and other blocks are passed over.</summary>
internal sealed class Nexus : IFormatReader, IAlignmentWriter
{
    public SequenceFormat Id => SequenceFormat.Nexus;
    public IReadOnlyList<string> Endings { get; } = [".nex", ".nexus", ".nxs"];

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head[0].StartsWith("#NEXUS", StringComparison.OrdinalIgnoreCase);

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        var scanner = new NexusScanner(lines);
        if (!scanner.Word().Equals("#NEXUS", StringComparison.OrdinalIgnoreCase))
        {
            throw lines.Expected("'#NEXUS'");
        }
        var (settings, taxa, block) = (new Dictionary<string, string>(), new List<string>(), "");
        while (scanner.PeekPastBlanks() != NexusScanner.End)
        {
            switch (scanner.Word().ToUpperInvariant())
            {
                case ";":
                    break;
                case "BEGIN":
                    block = scanner.Settings().Keys.FirstOrDefault();
                    settings = settings.Where(setting => setting.Key == "NTAX").ToDictionary();
                    break;
                case "TAXLABELS":
                    for (taxa = []; scanner.PeekPastBlanks() != ';'; )
                    {
                        taxa.Add(scanner.Word());
                    }
                    break;
                case "DIMENSIONS" or "FORMAT":
                    scanner.Settings().ToList().ForEach(setting => settings[setting.Key] = setting.Value);
                    break;
                case "MATRIX" when block is "DATA" or "CHARACTERS" or "UNALIGNED":
                    yield return new RecordSet(new Matrix(scanner, lines, settings, taxa, block == "UNALIGNED").Read());
                    break;
                default:
                    scanner.Settings();
                    break;
            }
        }
    }

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        string[] rows = WritableText.Rows(alignment, Id, static symbol =>
            "()[]{}/\\,;:='\"`<>^".Contains(symbol, StringComparison.Ordinal)
        );
        string[] names = WritableText.UniqueNames(
            alignment,
            name => WritableText.OneLine(name) is { Length: > 0 } line ? line : "_",
            Id,
            work,
            Key
        );
        var alphabet = ColumnProfile.AlphabetOf(alignment);
        string type =
            alphabet != Alphabet.Text
                ? alphabet.ToString().ToLowerInvariant()
                : $"standard respectcase symbols=\"{string.Concat(rows.SelectMany(row => row).Distinct().Except("-?").Order())}\"";
        text.Write(
            $"#NEXUS\n\nbegin data;\n  dimensions ntax={alignment.Count.Text()} nchar={alignment.Length.Text()};\n  format datatype={type} missing=? gap=-;\nmatrix\n"
        );
        BlockRows.Write(
            text,
            BlockRows.Labels(Array.ConvertAll(names, Trees.Newick.Quoted)),
            rows,
            alignment.Length,
            work
        );
        text.Write(";\nend;\n");
    }

    /// <summary>NEXUS tells neither letter case nor underscores from blanks in names.</summary>
    private static string Key(string name) => name.Replace('_', ' ').ToUpperInvariant();

    private sealed class Matrix(
        NexusScanner scanner,
        LineReader lines,
        Dictionary<string, string> settings,
        List<string> taxa,
        bool unaligned
    )
    {
        private readonly List<(string Name, StringBuilder Symbols)> _rows = [];
        private bool _warned;

        public List<Sequence> Read()
        {
            if (IsOn("TRANSPOSE") || IsOn("TOKENS") || IsType("CONTINUOUS"))
            {
                throw lines.Expected(
                    "a row of one-letter states for each taxon, not a transposed, token or continuous matrix"
                );
            }
            int count = Number("NTAX"),
                length = unaligned ? int.MaxValue : Number("NCHAR");
            bool interleaved = IsOn("INTERLEAVE"),
                labelled = !IsOn("NOLABELS") && (IsOn("LABELS") || !settings.ContainsKey("LABELS"));
            var byName = new Dictionary<string, int>();
            for (int turn = 0; scanner.PeekPastBlanks() != ';'; turn++)
            {
                int row = turn % count;
                string name =
                    labelled ? scanner.Word()
                    : row < taxa.Count ? taxa[row]
                    : throw lines.Expected("TAXLABELS for a matrix without labels");
                if (turn < count)
                {
                    byName.TryAdd(Key(name), row);
                    _rows.Add((name, new StringBuilder()));
                }
                else if (!interleaved || (Key(name) != Key(_rows[row].Name) && !byName.TryGetValue(Key(name), out row)))
                {
                    throw lines.Expected(
                        $"{(interleaved ? "a name from the first block" : $"';' after {count} rows of {length} columns")}, not {Names.Quote(name)}"
                    );
                }
                ReadStates(_rows[row].Symbols, interleaved, length);
            }
            if (_rows.Count < count || (!unaligned && _rows.Exists(row => row.Symbols.Length != length)))
            {
                throw lines.Expected($"{count} rows{(unaligned ? "" : $" of {length} columns")} before the ';'");
            }
            char gap = Symbol("GAP") ?? '-',
                ditto = Symbol("MATCHCHAR") ?? '\0',
                missing = Symbol("MISSING") ?? '?';
            string first = _rows[0].Symbols.ToString();
            char Plain(char symbol) =>
                symbol == gap ? '-'
                : symbol == missing && !char.IsLetter(symbol) && symbol != '-' ? '?'
                : symbol;
            return _rows.ConvertAll(row => new Sequence(
                row.Name,
                string.Concat(
                    row.Symbols.ToString()
                        .Select((symbol, i) => Plain(symbol == ditto && i < first.Length ? first[i] : symbol))
                )
            ));
        }

        private void ReadStates(StringBuilder symbols, bool interleaved, int length)
        {
            while (scanner.Peek() != ';' && (interleaved || symbols.Length < length))
            {
                int symbol = scanner.Take();
                if ((interleaved && symbol == '\n') || (unaligned && symbol == ','))
                {
                    return;
                }
                if (symbol == NexusScanner.End || symbols.Length > Limits.SequenceLength)
                {
                    throw lines.Expected("';' at the end of the matrix; is the file cut off?");
                }
                _ = char.IsWhiteSpace((char)symbol)
                    ? symbols
                    : symbols.Append(symbol is '{' or '(' ? StateSet() : (char)symbol);
            }
            _ =
                interleaved || scanner.Peek() is ';' or NexusScanner.End || char.IsWhiteSpace((char)scanner.Peek())
                    ? 0
                    : throw lines.Expected($"the row to end after {length} columns");
        }

        /// <summary>Several states in one place: their IUPAC code, or else unknown.</summary>
        private char StateSet()
        {
            int bases = 0;
            for (int symbol; (symbol = scanner.Take()) is not ('}' or ')'); )
            {
                bases |= symbol is not (NexusScanner.End or ';')
                    ? Alphabets.Bases(symbol)
                    : throw lines.Expected("the set of states to be closed");
            }
            if (bases > 0 && (IsType("DNA") || IsType("RNA") || IsType("NUCLEOTIDE")))
            {
                return Alphabets.NucleotideCodes[bases];
            }
            if (!_warned)
            {
                lines.Warn($"Sets of states, as in line {lines.Number}, are read as '?'.");
            }
            _warned = true;
            return '?';
        }

        private bool IsOn(string key) =>
            settings.TryGetValue(key, out string? value) && !value.Equals("no", StringComparison.OrdinalIgnoreCase);

        private bool IsType(string type) =>
            type.Equals(settings.GetValueOrDefault("DATATYPE"), StringComparison.OrdinalIgnoreCase);

        private char? Symbol(string key) => settings.GetValueOrDefault(key) is [char symbol] ? symbol : null;

        private int Number(string key) =>
            int.TryParse(settings.GetValueOrDefault(key), out int number) && number > 0
                ? number
                : throw lines.Expected($"DIMENSIONS with {key} before the matrix");
    }
}
